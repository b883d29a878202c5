package org.vivkit.hydro.frequency;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Profile;
import org.vivkit.modal.internal.Beam;

/** The solution at one frequency: a complex nodal vector, and the mean power in and out, W. */
final class Vibration {
    final double[] re;
    final double[] im;
    final double powerIn;
    final double powerOut;
    final Convergence convergence;

    /** The amplitude of curvature at the mesh's positions, where it does not follow from the nodal vector. */
    private final double @Nullable [] curvature;

    Vibration(double[] re, double[] im, double powerIn, double powerOut, Convergence convergence) {
        this(re, im, powerIn, powerOut, convergence, null);
    }

    Vibration(
            double[] re,
            double[] im,
            double powerIn,
            double powerOut,
            Convergence convergence,
            double @Nullable [] curvature) {
        this.curvature = curvature;
        this.re = re;
        this.im = im;
        this.powerIn = powerIn;
        this.powerOut = powerOut;
        this.convergence = convergence;
    }

    /** Returns the vibration at the mesh's positions. */
    Harmonic toHarmonic(Beam beam, double frequency, double share) {
        double[] z = beam.mesh().positions();
        double[] real = beam.displacements(re);
        double[] imaginary = beam.displacements(im);
        return new Harmonic(
                frequency,
                share,
                Profile.of(z, magnitude(real, imaginary)),
                Profile.of(z, phase(real, imaginary)),
                Profile.of(z, curvature(beam)));
    }

    /** Tells whether a complex nodal vector has this shape to within a tenth, whatever its size and phase. */
    boolean resembles(double[] otherRe, double[] otherIm) {
        double dotRe = 0;
        double dotIm = 0;
        double own = 0;
        double other = 0;
        for (int i = 0; i < re.length; i += 2) {
            dotRe += re[i] * otherRe[i] + im[i] * otherIm[i];
            dotIm += re[i] * otherIm[i] - im[i] * otherRe[i];
            own += re[i] * re[i] + im[i] * im[i];
            other += otherRe[i] * otherRe[i] + otherIm[i] * otherIm[i];
        }
        return dotRe * dotRe + dotIm * dotIm > 0.99 * own * other;
    }

    /** Returns the largest amplitude of curvature, 1/m. */
    double largestCurvature(Beam beam) {
        return Arrays.stream(curvature(beam)).max().orElseThrow();
    }

    private double[] curvature(Beam beam) {
        return curvature != null ? curvature : magnitude(beam.curvatures(re), beam.curvatures(im));
    }

    private static double[] magnitude(double[] re, double[] im) {
        double[] magnitude = new double[re.length];
        Arrays.setAll(magnitude, i -> Math.sqrt(re[i] * re[i] + im[i] * im[i]));
        return magnitude;
    }

    /** Unwraps the phase. A support does not move, and takes its neighbour's. */
    private static double[] phase(double[] re, double[] im) {
        double[] phase = new double[re.length];
        for (int i = 0; i < phase.length; i++) {
            int from = re[i] != 0 || im[i] != 0 ? i : i == 0 ? 1 : i - 1;
            double angle = Math.atan2(im[from], re[from]);
            phase[i] = i == 0 ? angle : angle + 2 * Math.PI * Math.rint((phase[i - 1] - angle) / (2 * Math.PI));
        }
        return phase;
    }
}
