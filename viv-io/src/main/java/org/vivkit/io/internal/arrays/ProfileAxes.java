package org.vivkit.io.internal.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.io.internal.yaml.Node;

/** Which of a velocity's axes runs from one profile to the next, and which downwards. Any other must be picked. */
final class ProfileAxes {
    final Optional<Variable> time;
    final Vertical vertical;

    /** That of the profiles and then that of the depths, of those that there are. */
    final List<Axis> axes;

    private final Samples samples;
    private final Selection selection;
    private final Optional<Axis> across;
    private final Optional<Axis> down;
    private final Optional<Variable> namer;

    ProfileAxes(Variable velocity, Samples samples, Map<String, String> columns, Optional<Node> depths) {
        this.samples = samples;
        selection = samples.selection;
        List<Axis> free = selection.free(velocity);
        namer = Optional.ofNullable(columns.get("time"))
                .flatMap(name -> selection.find(name).stream().findFirst())
                .filter(one -> free.containsAll(selection.free(one)));
        Optional<Variable> found =
                namer.or(() -> Coordinates.time(selection, List.of(velocity), one -> isTimeOf(one, velocity)));
        List<Axis> along = found.map(one -> one.axes).orElse(List.of());
        vertical = depths.map(list -> Vertical.listed(list, velocity, along, samples))
                .or(() -> Vertical.of(velocity, along, samples, columns))
                .orElseThrow(
                        () -> Refusal.of(velocity + " has no depth; name one under current.columns, or list them under"
                                + " current.depths. The arrays are " + Variable.list(selection.contents.variables)));
        List<Axis> ofDepth = selection.free(vertical.variable);
        // A lowered meter has a time for each depth of its one profile.
        time = found.filter(one -> !(free.size() == 1 && selection.free(one).equals(free) && isCast(one)));
        List<Axis> ofTime = time.map(selection::free).orElse(List.of());
        if (ofTime.size() > 1) {
            throw selection.several(
                    time.orElseThrow() + " holds several runs of times", ofTime.subList(0, ofTime.size() - 1));
        }
        across = ofTime.stream()
                .findFirst()
                .or(() -> free.stream()
                        .filter(axis -> isOfProfiles(axis, ofDepth, free))
                        .findFirst());
        List<Axis> rest =
                free.stream().filter(axis -> !across.equals(Optional.of(axis))).toList();
        down = rest.stream()
                .filter(axis -> ofDepth.contains(axis) && !Places.isOfGrid(selection, axis))
                .filter(axis -> (rest.size() == 1 && across.isEmpty()) || !Places.changeAlong(selection, axis))
                .reduce((earlier, later) -> later);
        axes = Stream.concat(across.stream(), down.stream()).toList();
        var others = new ArrayList<>(free);
        others.removeAll(axes);
        if (!others.isEmpty()) {
            throw selection.several(
                    velocity + " is given at " + (long) selection.count(others) + " places or cases", others);
        }
        axes.stream().limit(1).forEach(axis -> Places.check(samples, axis));
    }

    int levels() {
        return down.map(selection::count).orElse(1);
    }

    /** Returns false for a flat list of samples, in which a time comes once for each depth. */
    boolean hasOneDepthATime() {
        return down.isPresent()
                || time.map(selection::stored)
                        .map(times -> Arrays.stream(times).distinct().count() == times.length)
                        .orElseGet(() ->
                                across.isEmpty() || names().stream().distinct().count() == selection.count(axes));
    }

    /** Returns for each point the number from 1 of its profile in the file, or of its depth if there is one profile. */
    int[] lines(int[] points) {
        int[] indices = axes.isEmpty() ? new int[1] : selection.indices(axes.get(0));
        int step = across.isPresent() ? levels() : 1;
        return Arrays.stream(points).map(point -> indices[point / step] + 1).toArray();
    }

    /** Returns the names of profiles that have no times. */
    List<String> names() {
        Axis axis = across.orElseThrow();
        Optional<Variable> names = selection.contents.variables.stream()
                .filter(one -> selection.free(one).equals(List.of(axis)) && Coordinates.guide(one) > 1)
                .max(Comparator.comparingInt(Coordinates::guide));
        names.ifPresent(samples::use);
        return names.map(selection::labels)
                .orElseGet(() -> IntStream.of(selection.indices(axis))
                        .mapToObj(i -> Integer.toString(i + 1))
                        .toList());
    }

    /** A lone date, such as that of a deployment, is the time only where no other is. */
    private boolean isTimeOf(Variable one, Variable velocity) {
        return selection.serves(one, velocity)
                && (!selection.free(one).isEmpty()
                        || selection.contents.variables.stream()
                                .noneMatch(other -> Coordinates.isTime(other)
                                        && !selection.free(other).isEmpty()
                                        && selection.serves(other, velocity)));
    }

    private boolean isCast(Variable time) {
        return namer.isEmpty()
                && !time.isCoordinate()
                && selection.free(vertical.variable).equals(selection.free(time))
                && (vertical.variable.isCoordinate()
                        || (selection.contents.global.text("featuretype").equalsIgnoreCase("profile")
                                && Arrays.stream(selection.stored(time))
                                                .distinct()
                                                .count()
                                        == selection.count(time.axes)));
    }

    /** Without times, an axis is that of the profiles if its name, a probability or a profile's name says so. */
    private boolean isOfProfiles(Axis axis, List<Axis> ofDepth, List<Axis> free) {
        boolean marked = axis.leaf().matches("(?i)(n_?)?(prof(ile)?|case|cast|time)s?")
                || selection.contents.variables.stream()
                        .anyMatch(one -> selection.free(one).equals(List.of(axis))
                                && (one.isCalled("probability|profiles?|names?")
                                        || one.says("cf_role").equals("profile_id")));
        boolean unnamed =
                !axis.isNamed() && free.size() == 2 && !ofDepth.contains(axis) && !Places.changeAlong(selection, axis);
        return (marked || unnamed) && !(ofDepth.equals(List.of(axis)) && free.size() > 1);
    }
}
