package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Vector3;
import org.vivkit.core.response.Flexure;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Phasor;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.internal.Structure;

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

    /** Returns a solved vibration at a multiple of its size. */
    Vibration times(double factor) {
        UnaryOperator<double[]> scaled =
                values -> Arrays.stream(values).map(value -> factor * value).toArray();
        return new Vibration(
                scaled.apply(re), scaled.apply(im), factor * factor * powerIn, factor * factor * powerOut, convergence);
    }

    /** Returns the vibration in a direction, at the mesh's positions. */
    Harmonic toHarmonic(Structure structure, DoubleFunction<Vector3> direction, double frequency, double share) {
        double[] z = structure.mesh().positions();
        double[] real = structure.displacements(re, direction);
        double[] imaginary = structure.displacements(im, direction);
        return new Harmonic(
                frequency,
                share,
                Profile.of(z, magnitude(real, imaginary)),
                Profile.of(z, phase(real, imaginary)),
                Profile.of(z, curvature(structure, direction)));
    }

    Phasor displacement(Structure structure, DoubleFunction<Vector3> direction) {
        return phasor(structure, x -> structure.displacements(x, direction));
    }

    /** Returns what the vibration does to the wall of a curved riser. */
    Flexure flexure(Structure structure) {
        Statics statics = structure.mesh().riser().statics().orElseThrow();
        return new Flexure(
                phasor(structure, x -> structure.curvatures(x, statics::inPlaneAt)),
                phasor(structure, x -> structure.curvatures(x, statics::outOfPlaneAt)),
                phasor(structure, structure::tensions));
    }

    private Phasor phasor(Structure structure, UnaryOperator<double[]> quantity) {
        double[] z = structure.mesh().positions();
        return new Phasor(Profile.of(z, quantity.apply(re)), Profile.of(z, quantity.apply(im)));
    }

    /** Tells whether a complex nodal vector has this shape to within a tenth, whatever its size and phase. */
    boolean resembles(Structure structure, double[] otherRe, double[] otherIm) {
        double dotRe = 0;
        double dotIm = 0;
        double own = 0;
        double other = 0;
        for (int i = 0; i < re.length; i++) {
            if (structure.isDisplacement(i)) {
                dotRe += re[i] * otherRe[i] + im[i] * otherIm[i];
                dotIm += re[i] * otherIm[i] - im[i] * otherRe[i];
                own += re[i] * re[i] + im[i] * im[i];
                other += otherRe[i] * otherRe[i] + otherIm[i] * otherIm[i];
            }
        }
        return dotRe * dotRe + dotIm * dotIm > 0.99 * own * other;
    }

    /** Returns the amplitude of curvature in both planes together, 1/m. */
    double[] wholeCurvature(Problem problem) {
        double[] across = curvature(problem.structure, problem.current::crossFlowAt);
        return problem.structure.isSpatial()
                ? magnitude(across, curvature(problem.structure, problem.current::inLineAt))
                : across;
    }

    private double[] curvature(Structure structure, DoubleFunction<Vector3> direction) {
        return curvature != null
                ? curvature
                : magnitude(structure.curvatures(re, direction), structure.curvatures(im, direction));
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
