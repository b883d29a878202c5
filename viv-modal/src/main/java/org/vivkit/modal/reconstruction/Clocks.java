package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * Finds the offsets of stand-alone loggers' clocks. A first prior is learnt from the sizes of the readings, which no
 * offset changes. The loggers then join from the bottom up, each at the offset that agrees best with those under it;
 * and then each in turn is moved to agree with all the others, as the prior is learnt again.
 */
final class Clocks {
    private static final int ROUNDS = 2;

    /** The largest offset from one logger to the others, as a share of the record. */
    private static final double FURTHEST = 0.05;

    private final List<List<Row>> planes;
    private final Grid grid;
    private final BiFunction<Integer, List<Row>, List<Slice>> slicer;
    private final NavigableMap<Double, Double> offsets = new TreeMap<>();

    Clocks(List<List<Row>> planes, Grid grid, BiFunction<Integer, List<Row>, List<Slice>> slicer) {
        this.planes = planes;
        this.grid = grid;
        this.slicer = slicer;
        planes.forEach(rows -> rows.forEach(row -> offsets.put(row.sensor.z(), 0.0)));
    }

    /** Returns each plane's rows on the lowest logger's clock. */
    List<List<Row>> aligned(Notes notes) {
        if (offsets.size() < 2) {
            return planes;
        }
        List<Double> loggers = List.copyOf(offsets.keySet());
        for (int round = 0; round <= ROUNDS; round++) {
            List<Prior> priors = priors(round == 0 ? Slice::costOfSizes : Slice::cost);
            for (double z : loggers) {
                align(z, round == 0 ? z : offsets.lastKey(), priors);
            }
        }
        double lowest = offsets.firstEntry().getValue();
        offsets.replaceAll((z, offset) -> offset - lowest);
        notes.assume("The loggers' clocks are taken to be ahead of the lowest one's by, from the bottom up, "
                + offsets.values().stream().map(Text::of).collect(Collectors.joining(", ")) + " s.");
        notes.warn(
                "clocks-estimated",
                "The clocks' offsets are estimated. Where the motion is regular they are known"
                        + " only to within whole or half periods, so trust the RMS and damage more than"
                        + " phases and series.");
        return planes.stream().map(rows -> moved(rows, offsets.lastKey())).toList();
    }

    private List<Prior> priors(ToDoubleBiFunction<Slice, Prior> cost) {
        return IntStream.range(0, planes.size())
                .mapToObj(p -> slicer.apply(p, moved(planes.get(p), offsets.lastKey())))
                .map(slices -> slices.isEmpty() ? Prior.USUAL : Learning.shared(slices, cost))
                .toList();
    }

    private List<Row> moved(List<Row> rows, double highest) {
        return rows.stream()
                .filter(row -> row.sensor.z() <= highest)
                .map(row -> row.advanced(offsets.getOrDefault(row.sensor.z(), 0.0), grid))
                .toList();
    }

    private void align(double z, double highest, List<Prior> priors) {
        double[] cross = grid.spectrum();
        for (int p = 0; p < planes.size(); p++) {
            List<Slice> slices = Learning.strongest(slicer.apply(p, moved(planes.get(p), highest)));
            for (Slice slice : slices) {
                Check.notInterrupted();
                slice.addAgreement(
                        priors.get(p),
                        z,
                        Math.sqrt(slice.importance() / slices.get(0).importance()),
                        cross);
            }
        }
        double[] agreement = grid.period(cross);
        int size = agreement.length;
        double step = 1 / (grid.frequency(1) * size);
        int furthest = (int) Math.ceil(FURTHEST * grid.resolvedSize());
        double best = Double.NEGATIVE_INFINITY;
        double shift = 0;
        for (int lag = -furthest; lag <= furthest; lag++) {
            double[] three = {
                agreement[Math.floorMod(lag - 1, size)],
                agreement[Math.floorMod(lag, size)],
                agreement[Math.floorMod(lag + 1, size)]
            };
            // Among peaks of nearly one height, as a regular motion gives, the nearest is taken.
            double height = Extent.peak(three, 1) * (1 - 0.02 * Math.abs(lag) / furthest);
            if (three[1] > three[0] && three[1] >= three[2] && height > best) {
                best = height;
                shift = step * (lag + (three[2] - three[0]) / (2 * (2 * three[1] - three[0] - three[2])));
            }
        }
        offsets.merge(z, shift, Double::sum);
    }
}
