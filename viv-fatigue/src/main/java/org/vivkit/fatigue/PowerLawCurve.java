package org.vivkit.fatigue;

import java.util.Objects;
import org.apache.commons.math3.special.Gamma;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.SnCurve;

/**
 * An S-N curve of one or two straight lines on logarithmic axes: log₁₀ N = log a − m log₁₀ S.
 *
 * <p>As in the standards, log a is for the stress <em>range in MPa</em>. Stresses passed to the curve are in Pa, like
 * every other.
 *
 * <pre>{@code
 * SnCurve weld = PowerLawCurve.of(3, 12.164).withSecondSlope(5, 1e7).withThicknessCorrection(0.025, 0.2);
 * }</pre>
 */
public final class PowerLawCurve implements SnCurve {
    /** The F2 curve as Shi et al. (2010, equation 7) use it: N = 4.266·10¹¹ / S³ with S in MPa. */
    public static final PowerLawCurve F2 = of(3, Math.log10(4.266e11)).withName("F2");

    /** How far the two lines of a rounded table may lie apart at the knee, in log₁₀ N. */
    private static final double KNEE_TOLERANCE = 0.05;

    private final String name;
    private final Line upper;
    private final Line lower;
    private final double kneeRange;
    private final double referenceThickness;
    private final double thicknessExponent;

    private PowerLawCurve(
            String name, Line upper, Line lower, double kneeRange, double referenceThickness, double exponent) {
        this.name = name;
        this.upper = upper;
        this.lower = lower;
        this.kneeRange = kneeRange;
        this.referenceThickness = referenceThickness;
        this.thicknessExponent = exponent;
    }

    /**
     * Returns a curve of one slope.
     *
     * @param m the negative inverse slope, from 1 to 30; 3 for most welds
     * @param logA log₁₀ of the cycles to failure at a range of 1 MPa, from 0 to 100
     */
    public static PowerLawCurve of(double m, double logA) {
        Line line = Line.of(m, logA);
        return new PowerLawCurve("", line, line, 0, 1, 0);
    }

    /** Returns a copy that goes on with the slope m beyond a number of cycles, without a step. */
    public PowerLawCurve withSecondSlope(double m, double kneeCycles) {
        return withSecondSlope(m, continuousLogA(m, kneeCycles), kneeCycles);
    }

    /**
     * Returns a copy with a second line as a standard tabulates it. It holds for the ranges at which the first line
     * gives more than {@code kneeCycles}.
     *
     * @throws InputException if the lines miss each other at the knee by more than rounding explains
     */
    public PowerLawCurve withSecondSlope(double m, double logA, double kneeCycles) {
        double meeting = continuousLogA(m, kneeCycles);
        Check.require(
                Math.abs(logA - meeting) <= KNEE_TOLERANCE,
                "log a of the second slope",
                logA,
                "",
                "about " + Text.of(meeting) + ", to meet the first at " + Text.of(kneeCycles) + " cycles");
        double knee = upper.rangeAt(kneeCycles);
        return new PowerLawCurve(name, upper, Line.of(m, logA), knee, referenceThickness, thicknessExponent);
    }

    /**
     * Returns a copy that multiplies the stress in a wall thicker than the reference by (t / reference)^exponent.
     *
     * @param referenceThickness m, up to 1
     * @param exponent k, from 0 to 1
     */
    public PowerLawCurve withThicknessCorrection(double referenceThickness, double exponent) {
        Check.positive("reference thickness", referenceThickness, "m");
        Usual.REFERENCE_THICKNESS.guard(
                referenceThickness, () -> Check.between("reference thickness", referenceThickness, 0, 1, "m"));
        Check.between("thickness exponent", exponent, 0, 1, "");
        return new PowerLawCurve(name, upper, lower, kneeRange, referenceThickness, exponent);
    }

    /** Returns a copy with a name for reports. */
    public PowerLawCurve withName(String name) {
        Objects.requireNonNull(name, "name");
        return new PowerLawCurve(name, upper, lower, kneeRange, referenceThickness, thicknessExponent);
    }

    @Override
    public double cyclesToFailure(double stressRange) {
        return 1 / damage(Math.abs(Check.nonNegative("stress range", stressRange, "Pa")));
    }

    /** Returns the stress range in Pa that the detail endures for a number of cycles. */
    public double stressRangeAt(double cycles) {
        double range = upper.rangeAt(Check.positive("number of cycles", cycles, ""));
        return range >= kneeRange ? range : lower.rangeAt(cycles);
    }

    @Override
    public double thicknessFactor(double thickness) {
        Check.positive("wall thickness", thickness, "m");
        return Math.pow(Math.max(1, thickness / referenceThickness), thicknessExponent);
    }

    /** Returns 1 / N for a range in Pa. */
    double damage(double range) {
        return range >= kneeRange ? upper.damage(range) : lower.damage(range);
    }

    /**
     * Returns the mean of 1 / N over Weibull ranges of a shape h, 1 or 2, and a scale q in Pa:
     * Γ(1 + m₁/h, x) / N₁(q) + γ(1 + m₂/h, x) / N₂(q), with x = (knee / q)^h.
     */
    double weibullDamage(int shape, double scale) {
        if (kneeRange == 0) {
            return upper.weibullDamage(shape, scale);
        }
        double upperOrder = 1 + upper.m() / shape;
        double lowerOrder = 1 + lower.m() / shape;
        double x = power(kneeRange / scale, shape);
        // Past this, the ranges above the knee add nothing that a double can hold.
        if (x > 40 + 3 * Math.max(upperOrder, lowerOrder)) {
            return lower.weibullDamage(shape, scale);
        }
        return Gamma.regularizedGammaQ(upperOrder, x) * upper.weibullDamage(shape, scale)
                + Gamma.regularizedGammaP(lowerOrder, x) * lower.weibullDamage(shape, scale);
    }

    private double continuousLogA(double m, double kneeCycles) {
        Check.between("S-N slope m", m, 1, 30, "");
        double logCycles = Math.log10(Check.between("cycles at the knee", kneeCycles, 100, 1e15, ""));
        return logCycles + m * (upper.logA() - logCycles) / upper.m();
    }

    private static double power(double base, double exponent) {
        double square = base * base;
        if (exponent == 3) {
            return square * base;
        }
        if (exponent == 5) {
            return square * square * base;
        }
        return exponent == 4 ? square * square : Math.pow(base, exponent);
    }

    @Override
    public String toString() {
        String lines =
                kneeRange == 0 ? upper.toString() : upper + "; under " + Text.of(kneeRange / 1e6) + " MPa " + lower;
        String thickness = thicknessExponent == 0
                ? ""
                : "; k " + Text.of(thicknessExponent) + " above " + Text.of(1000 * referenceThickness) + " mm";
        return (name.isEmpty() ? "S-N curve" : name) + " [" + lines + thickness + "]";
    }

    /** One line, which has 1 / N = (perPascal · range)^m, with Γ(1 + m) and Γ(1 + m/2) at hand. */
    private record Line(double m, double logA, double perPascal, double exponentialMoment, double rayleighMoment) {
        static Line of(double m, double logA) {
            Check.between("S-N slope m", m, 1, 30, "");
            Check.between("log a", logA, 0, 100, "");
            return new Line(m, logA, 1e-6 * Math.pow(10, -logA / m), Gamma.gamma(1 + m), Gamma.gamma(1 + m / 2));
        }

        double damage(double range) {
            return power(perPascal * range, m);
        }

        double weibullDamage(int shape, double scale) {
            return (shape == 1 ? exponentialMoment : rayleighMoment) * damage(scale);
        }

        double rangeAt(double cycles) {
            return Math.pow(cycles, -1 / m) / perPascal;
        }

        @Override
        public String toString() {
            return "m " + Text.of(m) + ", log a " + Text.exact(Math.rint(logA * 1000) / 1000);
        }
    }
}
