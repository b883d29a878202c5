package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Evens out CF's ragged arrays, in which the samples of many profiles or stations lie along one axis. What the file
 * gives once for each profile or station is repeated for each of its samples.
 */
final class Ragged {
    private static final String COUNTS = "sample_dimension";
    private static final String INDICES = "instance_dimension";

    private Ragged() {}

    static List<Variable> evened(List<Variable> variables) {
        List<Variable> evened = variables;
        // Stations own profiles by index, and profiles own samples by count, so the indices go first.
        for (int level = 0; level < 2; level++) {
            Optional<Variable> link = evened.stream()
                    .filter(Ragged::isLink)
                    .min(Comparator.comparing(variable -> variable.attributes.has(COUNTS)));
            if (link.isPresent()) {
                evened = evened(evened, link.get());
            }
        }
        if (evened.stream().anyMatch(Ragged::isLink)) {
            throw Refusal.of("the file has more than two levels of ragged arrays");
        }
        return evened;
    }

    private static boolean isLink(Variable variable) {
        return variable.axes.size() == 1 && (variable.attributes.has(COUNTS) || variable.attributes.has(INDICES));
    }

    private static List<Variable> evened(List<Variable> variables, Variable link) {
        boolean counts = link.attributes.has(COUNTS);
        String name = link.attributes.text(counts ? COUNTS : INDICES);
        Optional<Axis> other = variables.stream()
                .flatMap(variable -> variable.axes.stream())
                .filter(axis -> axis.leaf().equals(name))
                .findFirst();
        if (other.isEmpty()) {
            throw Refusal.of(link + " ties its values to the dimension " + name + ", which no variable has");
        }
        Axis owners = counts ? link.axes.get(0) : other.get();
        Axis samples = counts ? other.get() : link.axes.get(0);
        Supplier<double[]> ownerOf = () -> counts ? byCounts(link, samples) : link.all();
        return variables.stream()
                .filter(variable -> !variable.equals(link))
                .map(variable -> variable.axes.equals(List.of(owners))
                        ? variable.with(List.of(samples), indices -> repeated(variable, ownerOf.get(), indices[0]))
                        : variable)
                .toList();
    }

    private static double[] repeated(Variable variable, double[] ownerOf, int[] samples) {
        double[] values = variable.all();
        return Arrays.stream(samples)
                .mapToDouble(i -> ownerOf[i] >= 0 && ownerOf[i] < values.length ? values[(int) ownerOf[i]] : Double.NaN)
                .toArray();
    }

    private static double[] byCounts(Variable link, Axis samples) {
        Refusal.requireRoom(samples.size(), samples.toString());
        double[] counts = Arrays.stream(link.all())
                .map(count -> count > 0 ? Math.rint(count) : 0)
                .toArray();
        if (Arrays.stream(counts).sum() != samples.size()) {
            throw Refusal.of("the counts in " + link + " add up to "
                    + (long) Arrays.stream(counts).sum() + ", but " + samples + " has " + samples.size() + " samples");
        }
        double[] ownerOf = new double[samples.size()];
        int next = 0;
        for (int owner = 0; owner < counts.length; owner++) {
            Arrays.fill(ownerOf, next, next + (int) counts[owner], owner);
            next += (int) counts[owner];
        }
        return ownerOf;
    }
}
