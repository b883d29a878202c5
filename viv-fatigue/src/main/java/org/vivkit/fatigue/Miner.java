package org.vivkit.fatigue;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.SnCurve;

/** The damage 1 / N that an S-N curve gives to one cycle, and its mean over distributions of ranges. */
final class Miner {
    private static final int PANELS = 24;
    private static final int MAX_DEPTH = 30;
    private static final double TOLERANCE = 1e-7;

    /** Quadrature ends at ranges that are exceeded with the probability e to the minus this. */
    private static final double TAIL = 100;

    private final SnCurve curve;

    Miner(SnCurve curve) {
        this.curve = Objects.requireNonNull(curve, "curve");
    }

    SnCurve curve() {
        return curve;
    }

    /** Returns the damage of one cycle of a range in Pa. */
    double cycle(double range) {
        if (curve instanceof PowerLawCurve lines) {
            return lines.damage(range);
        }
        if (range == 0) {
            return 0;
        }
        double cycles = curve.cyclesToFailure(range);
        if (cycles > 0) {
            return 1 / cycles;
        }
        throw Check.invalid("cycles to failure", cycles, "", "above zero")
                .at("the S-N curve at a range of " + Text.of(range) + " Pa");
    }

    /** Returns the mean damage of a cycle of a narrow-band Gaussian stress with an RMS in Pa. */
    double rayleigh(double rms) {
        return rms == 0 ? 0 : weibull(2, Math.sqrt(8) * rms);
    }

    /** Returns the mean damage of a cycle among exponentially distributed ranges with a mean in Pa. */
    double exponential(double meanRange) {
        return meanRange == 0 ? 0 : weibull(1, meanRange);
    }

    /** Returns the damage of a year from that of a second. */
    static double perYear(double perSecond) {
        return finite(perSecond * Fatigue.SECONDS_PER_YEAR);
    }

    /** Returns a damage, unless the stresses were so large that it overflowed. */
    static double finite(double damage) {
        if (Double.isFinite(damage)) {
            return damage;
        }
        throw new InputException("stress", "the stress is too large for its damage to be a number; it must be in Pa");
    }

    private double weibull(int shape, double scale) {
        if (curve instanceof PowerLawCurve lines) {
            return lines.weibullDamage(shape, scale);
        }
        if (curve instanceof TabulatedSnCurve points) {
            return points.weibullDamage(shape, scale);
        }
        // With x = (range / scale)^shape = u², the density e^(−x) dx is 2 u e^(−u²) du for either shape.
        return integrate(u -> 2 * u * Math.exp(-u * u) * cycle(scale * (shape == 2 ? u : u * u)));
    }

    /** Simpson's rule, refined locally, because a user's curve may have knees and a cut-off anywhere. */
    private static double integrate(DoubleUnaryOperator f) {
        double step = Math.sqrt(TAIL) / (2 * PANELS);
        double[] values = new double[2 * PANELS + 1];
        double rough = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = f.applyAsDouble(i * step);
            rough += step * values[i];
        }
        double tolerance = TOLERANCE * finite(rough);
        double sum = 0;
        for (int i = 0; i < 2 * PANELS; i += 2) {
            sum += refine(f, i * step, 2 * step, values[i], values[i + 1], values[i + 2], tolerance, MAX_DEPTH);
        }
        return sum;
    }

    private static double refine(
            DoubleUnaryOperator f,
            double from,
            double width,
            double first,
            double middle,
            double last,
            double tolerance,
            int depth) {
        double left = f.applyAsDouble(from + width / 4);
        double right = f.applyAsDouble(from + 3 * width / 4);
        double coarse = width / 6 * (first + 4 * middle + last);
        double fine = finite(width / 12 * (first + 4 * left + 2 * middle + 4 * right + last));
        if (depth == 0 || Math.abs(fine - coarse) <= Math.max(tolerance, TOLERANCE * fine)) {
            return fine + (fine - coarse) / 15;
        }
        return refine(f, from, width / 2, first, left, middle, tolerance, depth - 1)
                + refine(f, from + width / 2, width / 2, middle, right, last, tolerance, depth - 1);
    }
}
