package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.SnCurve;

/**
 * An S-N curve through points, straight between them on logarithmic axes. Its first and last lines go on beyond the
 * points. Stress ranges under its cut-off do no damage.
 *
 * <pre>{@code
 * SnCurve weld = TabulatedSnCurve.of(new double[] {20e6, 50e6, 300e6}, new double[] {1e9, 1e7, 5e4}).withCutOff(5e6);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class TabulatedSnCurve implements SnCurve {
    private static final int MAX_POINTS = 100;
    private static final double STEEPEST = 100;
    private static final double FLATTEST = 0.1;

    private final double[] ranges;
    private final double[] cycles;

    /** The negative inverse slope m from each point to the next. */
    private final double[] slopes;

    private final double cutOff;

    private TabulatedSnCurve(double[] ranges, double[] cycles, double[] slopes, double cutOff) {
        this.ranges = ranges;
        this.cycles = cycles;
        this.slopes = slopes;
        this.cutOff = cutOff;
    }

    /**
     * Returns the curve through 2 to 100 points, without a cut-off.
     *
     * @param stressRanges peak to trough, Pa, rising
     * @param cycles to failure at each, falling
     * @throws InputException also if the slope m between two points is not from 0.1 to 100
     */
    public static TabulatedSnCurve of(double[] stressRanges, double[] cycles) {
        Check.count("number of S-N points", stressRanges.length, 2, MAX_POINTS);
        Check.length("cycles to failure", cycles.length, stressRanges.length);
        double[] ranges = Check.risingCopy("stress range", stressRanges, "Pa");
        double[] counts = Arrays.stream(cycles)
                .map(count -> Check.positive("cycles to failure", count, ""))
                .toArray();
        Check.positive("stress range", ranges[0], "Pa");
        double[] slopes = new double[ranges.length - 1];
        for (int i = 0; i < slopes.length; i++) {
            String place = " from " + Text.of(ranges[i]) + " to " + Text.of(ranges[i + 1]) + " Pa";
            Check.require(
                    counts[i + 1] < counts[i],
                    "cycles to failure",
                    counts[i + 1],
                    "",
                    "under " + Text.exact(counts[i]) + ", as the stress range rises" + place);
            slopes[i] = Check.between(
                    "S-N slope m" + place,
                    Math.log(counts[i] / counts[i + 1]) / Math.log(ranges[i + 1] / ranges[i]),
                    FLATTEST,
                    STEEPEST,
                    "");
        }
        return new TabulatedSnCurve(ranges, counts, slopes, 0);
    }

    /** Returns a copy on which stress ranges under this one, Pa, do no damage. It must be under the last point's. */
    public TabulatedSnCurve withCutOff(double stressRange) {
        double last = ranges[ranges.length - 1];
        Check.require(
                stressRange >= 0 && stressRange < last,
                "cut-off stress range",
                stressRange,
                "Pa",
                "from 0 to under the last point's " + Text.exact(last) + " Pa");
        return new TabulatedSnCurve(ranges, cycles, slopes, stressRange);
    }

    @Override
    public double cyclesToFailure(double stressRange) {
        if (Check.nonNegative("stress range", stressRange, "Pa") < cutOff || stressRange == 0) {
            return Double.POSITIVE_INFINITY;
        }
        int i = Linear.interval(ranges, stressRange);
        return cycles[i] * Math.pow(stressRange / ranges[i], -slopes[i]);
    }

    /**
     * Returns the mean of 1 / N over Weibull ranges of a shape h and a scale q in Pa. Each line gives its
     * (q / S)^m / N times the integral of x^(m/h) e^(−x) over its own stretch of x = (range / q)^h.
     */
    double weibullDamage(int shape, double scale) {
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            double order = 1 + slopes[i] / shape;
            double from = Math.pow(Math.max(cutOff, i == 0 ? 0 : ranges[i]) / scale, shape);
            double to = i == slopes.length - 1 ? Double.POSITIVE_INFINITY : Math.pow(ranges[i + 1] / scale, shape);
            double part = from < to ? between(order, from, to) : 0;
            if (part > 0) {
                sum += Math.exp(slopes[i] * Math.log(scale / ranges[i]) + Gamma.logGamma(order) + Math.log(part))
                        / cycles[i];
            }
        }
        return sum;
    }

    /** Returns the share of a gamma distribution between two values, from whichever tail keeps its digits. */
    private static double between(double order, double from, double to) {
        return to < order
                ? Gamma.regularizedGammaP(order, to) - Gamma.regularizedGammaP(order, from)
                : above(order, from) - above(order, to);
    }

    private static double above(double order, double x) {
        // Past this the tail is less than a double can hold.
        return x > 800 + 10 * order ? 0 : Gamma.regularizedGammaQ(order, x);
    }

    @Override
    public String toString() {
        return IntStream.range(0, ranges.length)
                        .mapToObj(i -> Text.of(cycles[i]) + " cycles at " + Text.of(ranges[i] / 1e6) + " MPa")
                        .collect(Collectors.joining(", ", "S-N curve [", ""))
                + (cutOff == 0 ? "]" : "; no damage under " + Text.of(cutOff / 1e6) + " MPa]");
    }
}
