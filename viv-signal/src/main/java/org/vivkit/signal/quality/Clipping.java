package org.vivkit.signal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.series.Span;

/** Finds samples held at a sensor's limit, and tells them from the level top of a finely sampled, rounded peak. */
final class Clipping {
    private Clipping() {}

    /** Returns the runs at a channel's least and greatest value, where they pile up. */
    static List<Span> find(double[] values, double min, double max) {
        boolean top = at(values, max, max - min);
        boolean bottom = at(values, min, max - min);
        return top || bottom
                ? Spans.where(values.length, i -> (top && values[i] == max) || (bottom && values[i] == min))
                : List.of();
    }

    /** Returns whether samples pile up at an extreme value of a channel, whose values cover the given range. */
    private static boolean at(double[] values, double extreme, double range) {
        if (!repeats(values, extreme)) {
            return false;
        }
        List<Span> plateaus = Spans.where(values.length, i -> values[i] == extreme);
        if (plateaus.stream().anyMatch(plateau -> plateau.size() >= 3 && isSharp(values, plateau, range))) {
            return true;
        }
        // A rounded parabola spends at most 1 / (√2 - 1) = 2.4 times as long on its top level as on the next.
        double[] depths = Arrays.stream(values)
                .map(x -> Math.abs(x - extreme))
                .filter(d -> d > 0)
                .toArray();
        double level = Arrays.stream(depths).min().orElseThrow();
        long next = Arrays.stream(depths).filter(d -> d < 1.5 * level).count();
        return plateaus.stream().mapToInt(Span::size).sum() > 3 * next + 3;
    }

    private static boolean repeats(double[] values, double extreme) {
        for (int i = 1; i < values.length; i++) {
            if (values[i] == extreme && values[i - 1] == extreme) {
                return true;
            }
        }
        return false;
    }

    /** A smooth peak that is level for three samples cannot fall by a twentieth of the range in one step. */
    private static boolean isSharp(double[] values, Span plateau, double range) {
        double top = values[plateau.from()];
        return IntStream.of(plateau.from() - 1, plateau.to())
                .anyMatch(i -> i >= 0 && i < values.length && Math.abs(values[i] - top) > range / 20);
    }
}
