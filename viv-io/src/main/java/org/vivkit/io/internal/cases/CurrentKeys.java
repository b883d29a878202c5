package org.vivkit.io.internal.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.currents.CurrentFile;
import org.vivkit.io.internal.currents.Depths;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.io.internal.yaml.YamlReader;

/** Reads a current. */
public final class CurrentKeys {
    /** The keys that say how to read one current from a file. */
    public static final List<String> FILE_KEYS =
            Stream.concat(CurrentFile.KEYS.stream(), Stream.of("at")).toList();

    private CurrentKeys() {}

    /** Reads the {@code profile} among a set of keys, with its vessel {@code offset} if there is one. */
    static Current withOffset(Node keys, CaseInput input) {
        return withOffset(profile(keys.get("profile"), input), keys, input);
    }

    /** Returns a current with the vessel {@code offset} among a set of keys, if there is one. */
    public static Current withOffset(Current given, Node keys, CaseInput input) {
        return keys.with(given, "offset", (current, offset) -> {
            if (current.offset().isPresent()) {
                throw offset.error("the profile's file gives an offset already");
            }
            Current moved = ShapeKeys.offset(offset, current::withOffset);
            moved.move(input.riser());
            return moved;
        });
    }

    /** Reads a list of points, the name of a file, or {@code file} with the keys that say how to read it. */
    public static Current profile(Node node, CaseInput input) {
        if (!node.isScalar() && !node.has("file")) {
            return profile(node, input.riser());
        }
        Node keys = node.isScalar()
                ? YamlReader.keys("")
                : node.only(Stream.concat(Stream.of("file"), FILE_KEYS.stream()).toList());
        Node file = node.isScalar() ? node : node.get("file");
        Current current = file.check(() ->
                oneOf(CurrentFile.read(input.path(file), keys, input.riser().isCurved()), keys, input::warn));
        file.check(() -> current.along(input.riser()));
        return current;
    }

    /** Returns a file's only profile, or the one that the key {@code at} names. */
    public static Current oneOf(Path file, Node keys, Consumer<Warning> warn) {
        return oneOf(CurrentFile.read(file, keys, false), keys, warn);
    }

    private static Current oneOf(CurrentFile meter, Node keys, Consumer<Warning> warn) {
        meter.directionWarning().ifPresent(warn);
        return meter.one(keys.find("at"), warn);
    }

    /** Reads a list of {@code {z or depth, speed, direction}}, which must meet the riser. */
    public static Current profile(Node node, Riser riser) {
        List<Node> points = node.rows("z", "depth", "speed", "direction");
        boolean byDepth = points.get(0).has("depth");
        boolean turns = points.stream().anyMatch(point -> point.has("direction"));
        for (Node point : points) {
            if (point.has(byDepth ? "z" : "depth")) {
                throw point.error("give every point by z or every point by depth, not some of each");
            }
            if (turns && !point.has("direction")) {
                throw point.error("the key \"direction\" is missing; give it at every point or at none");
            }
            point.check(() -> Check.between(
                    "current speed", point.number("speed", Dimension.SPEED), 0, Current.MAX_SPEED, "m/s"));
        }
        double[] positions = node.column(byDepth ? "depth" : "z", Dimension.LENGTH);
        double[] speeds = node.column("speed", Dimension.SPEED);
        double[] directions = turns ? node.column("direction", Dimension.ANGLE) : new double[speeds.length];
        if (!byDepth && Depths.areFromSurface(positions)) {
            throw node.error("z is measured up from the riser's lower end, and these points lie mostly below that;"
                    + " give heights from the surface as depth");
        }
        Current current = node.check(() -> byDepth
                ? Current.byDepth(Depths.down(positions), speeds, directions)
                : Current.of(positions, speeds, directions));
        node.check(() -> current.along(riser));
        return current;
    }
}
