package org.vivkit.io.internal.cases;

import java.util.List;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads a current. */
public final class CurrentKeys {
    private CurrentKeys() {}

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
        Current current = node.check(() ->
                byDepth ? Current.byDepth(positions, speeds, directions) : Current.of(positions, speeds, directions));
        node.check(() -> current.along(riser));
        return current;
    }
}
