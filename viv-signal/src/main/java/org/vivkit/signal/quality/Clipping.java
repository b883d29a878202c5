package org.vivkit.signal.quality;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.series.Span;

/**
 * Finds samples held at a sensor's limit. Rounding levels a peak too, but takes under a step off it, so a level top
 * counts only if the signal about it says that more is missing.
 */
final class Clipping {
    /** A channel with few levels is quiet if it nearly always stays within this many steps of an extreme. */
    private static final double FEW_STEPS = 3.5;

    private static final double NEARLY_ALWAYS = 0.98;

    /** What noise and the rounding of a neighbour may add to its depth, in steps. */
    private static final double SLACK = 1.5;

    /** Half its width beyond a level top, a rounded parabola is at most 4 steps down. Harmonics flatten real peaks. */
    private static final double FLANK = 8.5;

    private final double[] values;
    private final double extreme;
    private final double range;
    private final Levels levels;

    private Clipping(double[] values, double extreme, double range, Levels levels) {
        this.values = values;
        this.extreme = extreme;
        this.range = range;
        this.levels = levels;
    }

    /** Returns the runs at a channel's least and greatest value, where they pile up. */
    static List<Span> find(double[] values, double min, double max) {
        boolean top = at(values, max, max - min);
        boolean bottom = at(values, min, max - min);
        return top || bottom
                ? Spans.where(values.length, i -> (top && values[i] == max) || (bottom && values[i] == min))
                : List.of();
    }

    /** Finding the levels takes a sort, and can only clear a channel, so it comes last. */
    private static boolean at(double[] values, double extreme, double range) {
        return repeats(values, extreme)
                && new Clipping(values, extreme, range, new Levels(false, 0)).isClipped()
                && new Clipping(values, extreme, range, Levels.of(values)).isClipped();
    }

    private static boolean repeats(double[] values, double extreme) {
        for (int i = 1; i < values.length; i++) {
            if (values[i] == extreme && values[i - 1] == extreme) {
                return true;
            }
        }
        return false;
    }

    private boolean isClipped() {
        double[] depths = Arrays.stream(values)
                .map(x -> Math.abs(x - extreme))
                .filter(depth -> !Double.isNaN(depth))
                .toArray();
        if (levels.areFew() && within(depths, FEW_STEPS * levels.step()) >= NEARLY_ALWAYS * depths.length) {
            return false;
        }
        List<Span> plateaus = Spans.where(values.length, i -> values[i] == extreme);
        if (plateaus.stream().anyMatch(plateau -> plateau.size() >= 3 && isCut(plateau))) {
            return true;
        }
        // A rounded parabola spends at most 1 / (√2 - 1) = 2.4 times as long on its top level as on the next.
        double level = Arrays.stream(depths).filter(depth -> depth > 0).min().orElseThrow();
        long top = plateaus.stream().mapToInt(Span::size).sum();
        long next = within(depths, 1.5 * Math.max(level, levels.step())) - top;
        // Sampling may move one sample of each peak from the next level to the top.
        return top - Math.min(next, plateaus.size()) > 3 * next + 3;
    }

    private static long within(double[] depths, double limit) {
        return Arrays.stream(depths).filter(depth -> depth < limit).count();
    }

    /**
     * Returns whether the signal falls from a level top faster than from a smooth peak: by a twentieth of the range,
     * and by more than the rounding explains. A parabola that is within a step of its top for n samples is at most
     * ((n + 1) / (n - 1))² steps down at the next.
     */
    private boolean isCut(Span plateau) {
        double widening = (plateau.size() + 1.0) / (plateau.size() - 1);
        // Two samples, so that a spike beside the top is no edge.
        double edge = Math.max(
                Math.min(depth(plateau.from() - 1), depth(plateau.from() - 2)),
                Math.min(depth(plateau.to()), depth(plateau.to() + 1)));
        int half = (plateau.size() - 1) / 2;
        double flank = Math.min(depth(plateau.from() - half), depth(plateau.to() - 1 + half));
        return edge > Math.max(range / 20, (widening * widening + SLACK) * levels.step())
                || flank > Math.max(range / 20, FLANK * levels.step());
    }

    /** Returns how far a sample is from the extreme, or 0 if there is none. */
    private double depth(int index) {
        return index < 0 || index >= values.length || Double.isNaN(values[index])
                ? 0
                : Math.abs(values[index] - extreme);
    }
}
