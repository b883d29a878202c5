package org.vivkit.io.internal.currents;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;

/** Depths of either sign. */
public final class Depths {
    private Depths() {}

    /** Returns whether heights are from the surface: no riser lies mostly below its own lower end. */
    public static boolean areFromSurface(double[] heights) {
        var range = Arrays.stream(heights).summaryStatistics();
        return range.getMin() < 0 && -range.getMin() >= range.getMax();
    }

    /** Cuts a profile by height off at the surface, where it gets a point between its neighbours if it has none. */
    static void cutAtSurface(List<Bins.Point> points) {
        Comparator<Bins.Point> upwards = Comparator.comparingDouble(Bins.Point::position);
        Optional<Bins.Point> above =
                points.stream().filter(point -> point.position() > 0).min(upwards);
        points.removeIf(point -> point.position() > 0);
        Optional<Bins.Point> below = points.stream().max(upwards);
        if (above.isPresent() && below.isPresent() && below.get().position() < 0) {
            Bins.Point low = below.get();
            Bins.Point high = above.get();
            double share = low.position() / (low.position() - high.position());
            double turn = Math.IEEEremainder(high.direction() - low.direction(), 2 * Math.PI);
            points.add(new Bins.Point(
                    0, low.speed() + share * (high.speed() - low.speed()), low.direction() + share * turn));
        }
    }

    /** Returns depths as distances below the surface. They must not have both signs. */
    public static double[] down(double[] depths) {
        var range = Arrays.stream(depths).summaryStatistics();
        if (range.getMin() < 0 && range.getMax() > 0) {
            throw new InputException(
                    "current depth",
                    "the depths run from " + Text.exact(range.getMin()) + " to " + Text.exact(range.getMax())
                            + " m, so it is not clear which way is down; give them all one sign");
        }
        return Arrays.stream(depths).map(Math::abs).toArray();
    }
}
