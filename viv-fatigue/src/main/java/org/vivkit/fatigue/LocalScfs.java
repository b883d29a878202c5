package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.ScfPoint;

/** A riser's stress concentrations at points, each on the nearest position of a response. */
final class LocalScfs {
    private static final int SHOWN = 5;

    private final List<ScfPoint> points;
    private final double[] z;
    private final double slack;
    private final Map<Integer, Double> factors = new HashMap<>();
    private final Set<Integer> assessed = new HashSet<>();

    /** Takes the positions, and how far from a point one may lie and be on it, m. */
    LocalScfs(Riser riser, double[] z, double slack) {
        points = riser.scfPoints();
        this.z = z;
        this.slack = slack;
        points.forEach(point -> factors.merge(nearest(point), point.scf(), Math::max));
    }

    private int nearest(ScfPoint point) {
        return Linear.nearest(z, point.z());
    }

    /** Returns the factor at a position that is being assessed, given that of its section. */
    double at(int position, double otherwise) {
        if (factors.isEmpty() || !factors.containsKey(position)) {
            return otherwise;
        }
        assessed.add(position);
        return factors.get(position);
    }

    List<String> assumptions() {
        return points.isEmpty()
                ? List.of()
                : List.of("In place of any other, the stress concentration factor is " + list(points) + ".");
    }

    /** Returns the warnings, once every position has been assessed. */
    List<Warning> warnings() {
        var warnings = new ArrayList<Warning>();
        List<ScfPoint> missed = points.stream()
                .filter(point -> Math.abs(z[nearest(point)] - point.z()) > slack || !assessed.contains(nearest(point)))
                .toList();
        if (!missed.isEmpty()) {
            warnings.add(new Warning(
                    "scf-point-missed",
                    "The response has no assessed position on the stress concentration of " + list(missed)
                            + ". The factor is applied at the nearest position, if its section is assessed."));
        }
        List<ScfPoint> low = points.stream().filter(point -> point.scf() < 1).toList();
        if (!low.isEmpty()) {
            warnings.add(new Warning(
                    "scf-under-one",
                    "The stress concentration factor is under 1, which lengthens the life: " + list(low) + "."));
        }
        return warnings;
    }

    private static String list(List<ScfPoint> points) {
        return points.stream()
                        .limit(SHOWN)
                        .map(point -> Text.of(point.scf()) + " at z = " + Text.of(point.z()) + " m")
                        .collect(Collectors.joining(", "))
                + (points.size() > SHOWN ? " and " + (points.size() - SHOWN) + " more" : "");
    }
}
