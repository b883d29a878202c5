package org.vivkit.hydro.internal;

import org.vivkit.core.riser.LiftCurve;

/**
 * The lift of a section with strakes: the bare curve shrunk in both amplitude and coefficient, and past its zero the
 * damping of plain drag, −C_D ω ΔA / U.
 *
 * @param bare the curve without strakes
 * @param left the fraction of the amplitude that the strakes leave, above zero
 * @param slope C_D ω D / U
 */
public record StrakedLift(LiftCurve bare, double left, double slope) implements LiftCurve {
    @Override
    public double coefficient(double amplitudeRatio) {
        return coefficient(bare, left, slope, amplitudeRatio);
    }

    /** Returns the coefficient without making a curve, for a loop that must not allocate. */
    public static double coefficient(LiftCurve bare, double left, double slope, double amplitudeRatio) {
        double past = amplitudeRatio - left * bare.amplitudeAtZero();
        double shrunk = left * bare.coefficient(amplitudeRatio / left);
        // The drag comes in with the suppression, so that strakes which do nothing leave the bare curve.
        return past <= 0 ? shrunk : shrunk - (1 - left) * slope * past;
    }

    @Override
    public double amplitudeAtZero() {
        return left * bare.amplitudeAtZero();
    }
}
