package org.vivkit.io.internal.arrays;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** What the words after the # of a file's name pick: variables and groups, points along axes, and flags to keep. */
final class Selection {
    final Contents contents;

    private final Set<Variable> named = new LinkedHashSet<>();
    private final Map<Axis, int[]> kept = new HashMap<>();
    private final List<String> keptFlags = new ArrayList<>();

    Selection(Contents contents, String part) {
        this.contents = contents;
        var matches = new LinkedHashMap<List<Axis>, BitSet>();
        List<String> picks = Arrays.stream(part.split("[,&]", -1))
                .filter(pick -> !pick.isBlank())
                .sorted(Comparator.comparing(pick -> pick.contains("=")))
                .toList();
        for (String pick : picks) {
            int equals = pick.indexOf('=');
            String name = (equals < 0 ? pick : pick.substring(0, equals)).strip();
            String value = pick.substring(equals + 1).strip();
            if (equals < 0) {
                named.addAll(called(name));
            } else if (name.equals("keep") && value.matches("all|\\d{1,9}(\\+\\d{1,9}){0,99}")) {
                keptFlags.addAll(List.of(value.split("\\+", -1)));
            } else if (name.equals("keep")) {
                throw Refusal.of("keep takes all, or the flags to keep as in keep=3+4, not " + TextFile.quote(value));
            } else {
                match(name, value, matches);
            }
        }
        matches.forEach(this::narrow);
    }

    /** Returns the variables that are picked, or all if none is. */
    List<Variable> variables() {
        return named.isEmpty() ? contents.variables : List.copyOf(named);
    }

    boolean picksVariables() {
        return !named.isEmpty();
    }

    boolean picks(Variable variable) {
        return named.contains(variable);
    }

    /** Returns whether one variable may tell of another: it lies along the other's axes, and is no stranger to it. */
    boolean serves(Variable one, Variable other) {
        return free(other).containsAll(free(one))
                && (other.path.startsWith(one.group())
                        || picks(one)
                        || !free(one).isEmpty());
    }

    boolean keepsFlag(double flag) {
        return keptFlags.contains("all") || keptFlags.contains(Long.toString((long) flag));
    }

    /** Returns the variables of this name or in this group, or failing that those of it in another letter case. */
    List<Variable> find(String name) {
        String wanted = "." + name.replace('/', '.').replaceAll("^\\.|\\.$", "") + ".";
        List<Variable> exact = contents.variables.stream()
                .filter(variable -> ("." + variable + ".").contains(wanted))
                .toList();
        return !exact.isEmpty()
                ? exact
                : contents.variables.stream()
                        .filter(variable -> ("." + variable + ".")
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted.toLowerCase(Locale.ROOT)))
                        .toList();
    }

    int count(Axis axis) {
        int[] some = kept.get(axis);
        return some == null ? axis.size() : some.length;
    }

    double count(List<Axis> axes) {
        return axes.stream().mapToDouble(this::count).reduce(1, (a, b) -> a * b);
    }

    int[] indices(Axis axis) {
        int[] some = kept.get(axis);
        return some == null ? IntStream.range(0, axis.size()).toArray() : some;
    }

    /** Returns the axes along which a variable is not down to one point. */
    List<Axis> free(Variable variable) {
        return variable.axes.stream().filter(axis -> count(axis) != 1).toList();
    }

    /** Returns the picked values as they are stored. */
    double[] stored(Variable variable) {
        if (count(variable.axes) == 0) {
            return new double[0];
        }
        // A text takes the room of about ten numbers.
        Refusal.requireRoom(count(variable.axes) * (variable.encoding == Encoding.TEXT ? 10 : 1), variable.toString());
        return variable.source.read(variable.axes.stream().map(this::indices).toArray(int[][]::new));
    }

    /**
     * Returns, for each place in an array over some axes, the place among a variable's picked values. The axes must
     * hold those that are free in the variable, in any order.
     */
    IntUnaryOperator places(Variable variable, List<Axis> over) {
        List<Axis> own = free(variable);
        if (own.equals(over)) {
            return place -> place;
        }
        int[] counts = over.stream().mapToInt(this::count).toArray();
        int[] strides = over.stream()
                .mapToInt(axis -> own.contains(axis) ? (int) count(own.subList(own.indexOf(axis) + 1, own.size())) : 0)
                .toArray();
        return place -> {
            int found = 0;
            int rest = place;
            for (int i = counts.length - 1; i >= 0; i--) {
                found += rest % counts[i] * strides[i];
                rest /= counts[i];
            }
            return found;
        };
    }

    /** Returns a variable's picked values, as a user would write them to pick one. */
    List<String> labels(Variable variable) {
        return labels(variable, stored(variable)).toList();
    }

    /** Returns the error for axes along which one point must be picked. */
    InputException several(String what, List<Axis> axes) {
        var choices = new ArrayList<String>();
        var example = new ArrayList<String>();
        List<Variable> guides = contents.variables.stream()
                .filter(variable -> !free(variable).isEmpty() && axes.containsAll(free(variable)))
                .filter(variable -> count(variable.axes) > 0 && Coordinates.guide(variable) > 0)
                .sorted(Comparator.comparingInt(Coordinates::guide).reversed())
                .toList();
        for (Axis axis : axes) {
            Optional<Variable> guide = guides.stream()
                    .filter(variable -> free(variable).equals(List.of(axis))
                            && labels(variable).stream().distinct().count() > 1)
                    .findFirst();
            if (guide.isPresent()) {
                List<String> labels = labels(guide.get()).stream().distinct().toList();
                choices.add(guide.get() + " has " + Spelling.list(labels));
                example.add(guide.get() + "=" + labels.get(0));
            } else if (axis.isNamed()) {
                choices.add(axis + " has 1 to " + axis.size());
                example.add(axis + "=1");
            } else {
                choices.add("nothing in the file says what " + axis + " is");
            }
        }
        return Refusal.of(what
                + (example.isEmpty() ? "" : "; pick one by ending the file's name as in #" + String.join(",", example))
                + ". Of the choices, " + String.join("; ", choices));
    }

    private List<Variable> called(String name) {
        List<Variable> found = find(name);
        if (found.isEmpty()) {
            throw Refusal.of("there is no array " + TextFile.quote(name) + "; "
                    + Spelling.advice(
                            name,
                            contents.variables.stream().map(Variable::toString).toList()));
        }
        return found;
    }

    /** Picks by a variable's value, or along an axis that has no variable by the number from 1. */
    private void match(String name, String value, Map<List<Axis>, BitSet> matches) {
        Optional<Axis> axis = contents.variables.stream()
                .flatMap(variable -> variable.axes.stream())
                .filter(one -> one.isNamed() && one.leaf().equalsIgnoreCase(name))
                .findFirst();
        List<Variable> found = find(name);
        var places = new BitSet();
        List<Axis> axes;
        if (found.isEmpty() && axis.isPresent()) {
            if (!value.matches("[1-9]\\d{0,8}")
                    || Integer.parseInt(value) > axis.get().size()) {
                throw several("there is no " + name + " " + TextFile.quote(value), List.of(axis.get()));
            }
            axes = List.of(axis.get());
            places.set(Integer.parseInt(value) - 1);
        } else {
            Variable variable = only(name, found);
            axes = variable.axes;
            places = matching(variable, value);
        }
        matches.merge(axes, places, (earlier, later) -> {
            earlier.and(later);
            return earlier;
        });
    }

    private Variable only(String name, List<Variable> given) {
        List<Variable> found = given;
        if (found.isEmpty() && name.matches("(?i)lat(itude)?|lon(gitude)?")) {
            found = contents.variables.stream()
                    .filter(name.matches("(?i)lat.*") ? Coordinates::isLatitude : Coordinates::isLongitude)
                    .toList();
        }
        found = Coordinates.preferred(found.isEmpty() ? called(name) : found, this::picks);
        if (found.size() > 1) {
            throw Refusal.of(TextFile.quote(name) + " could be any of " + Variable.list(found));
        }
        return found.get(0);
    }

    /** No nearest point is taken: the next one may lie across a front or on land. */
    private static BitSet matching(Variable variable, String value) {
        double[] stored = variable.all();
        double[] values = variable.isText() ? stored : new Unpacking(variable, false).apply(stored.clone());
        double number = value.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")
                ? Double.parseDouble(value)
                : Double.NaN;
        double turn = Coordinates.isLongitude(variable) ? 360 : Double.POSITIVE_INFINITY;
        // A float holds seven digits, but a whole number is exact.
        double tolerance =
                variable.encoding.isWhole() && !variable.attributes.has("scale_factor") ? 0 : 1e-6 * Math.abs(number);
        DoublePredicate fits = variable.isText()
                ? one -> variable.text(one).equals(value)
                : one -> Math.abs(Math.IEEEremainder(one - number, turn)) <= (turn == 360 ? 4e-5 : tolerance);
        var places = new BitSet();
        IntStream.range(0, values.length).filter(i -> fits.test(values[i])).forEach(places::set);
        if (places.isEmpty()) {
            List<String> nearest = variable.isText() || Double.isNaN(number)
                    ? labels(variable, stored).distinct().toList()
                    : Arrays.stream(values)
                            .filter(Double::isFinite)
                            .distinct()
                            .boxed()
                            .sorted(Comparator.comparingDouble(one -> Math.abs(Math.IEEEremainder(one - number, turn))))
                            .limit(4)
                            .map(Selection::label)
                            .toList();
            throw Refusal.of("no " + variable + " is " + TextFile.quote(value) + "; the "
                    + (variable.isText() || Double.isNaN(number) ? "choices" : "nearest") + " are "
                    + Spelling.list(nearest));
        }
        return places;
    }

    private void narrow(List<Axis> axes, BitSet places) {
        int stride = 1;
        for (int i = axes.size() - 1; i >= 0; i--) {
            int step = stride;
            int size = axes.get(i).size();
            int[] earlier = kept.get(axes.get(i));
            int[] some = places.stream()
                    .map(place -> place / step % size)
                    .filter(index -> earlier == null || Arrays.binarySearch(earlier, index) >= 0)
                    .sorted()
                    .distinct()
                    .toArray();
            if (some.length == 0) {
                throw Refusal.of(
                        "no point along " + axes.stream().map(Axis::toString).collect(Collectors.joining(" and "))
                                + " has all the values that are picked");
            }
            kept.put(axes.get(i), some);
            stride *= size;
        }
    }

    private static Stream<String> labels(Variable variable, double[] stored) {
        return variable.isText()
                ? Arrays.stream(stored).mapToObj(variable::text)
                : Arrays.stream(new Unpacking(variable, false).apply(stored))
                        .mapToObj(value -> variable.encoding.isWhole() && value == Math.rint(value)
                                ? Long.toString((long) value)
                                : label(value));
    }

    private static String label(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(value == Math.rint(value) ? 17 : 8))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }
}
