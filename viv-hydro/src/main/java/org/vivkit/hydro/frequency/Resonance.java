package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vivkit.modal.Mode;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.Vectors;

/** One mode at its natural frequency, at the amplitude q = F / (ω R): Vandiver (2000), equations 4 to 16. */
final class Resonance {
    /** With no damping at all the modal powers are infinite; this keeps their ratios, which set the time shares. */
    private static final double LEAST_DAMPING = 1e-7;

    /** The A/D at which the water's damping is taken in the ranking. SHEAR7's output fits 0.25 to 0.3. */
    private static final double RANKING_AMPLITUDE = 0.275;

    private final Problem problem;
    private final PowerInBand band;
    private final Eigenmode mode;
    private final Forces forces;

    /** At each strip, the mode's part across the flow, on which the lift works, and the size of all its normal part. */
    private final double[] shape;

    private final double[] size;
    private final double amplitude;
    private int evaluations;

    Resonance(Problem problem, Eigenmode mode, Zone zone, PowerInBand band) {
        this.problem = problem;
        this.mode = mode;
        this.band = band;
        forces = new Forces(problem.flow, zone, mode.frequency(), problem.settings, band);
        double[] vector = mode.vector();
        Strips strips = forces.strips;
        shape = new double[strips.count()];
        Arrays.setAll(shape, s -> strips.across().sample(vector, s));
        size = new double[shape.length];
        Arrays.setAll(
                size,
                s -> problem.structure.isSpatial()
                        ? Math.hypot(shape[s], strips.along().sample(vector, s))
                        : Math.abs(shape[s]));
        double diameter = forces.smallestDiameter();
        double floor = PowerBalance.AT_REST * diameter;
        double root = PowerBalance.factor(this::surplus, 2 * diameter, floor, 0.3, 1e-14);
        amplitude = root <= floor ? 0 : root;
    }

    /**
     * Returns the mode's standing among others: its power F² / 2R for the peak of the lift, weighted by a triangle over
     * the band, and for the damping outside the band at one amplitude. A mode that dies out has none.
     */
    TimeShares.Bid bid() {
        Strips strips = forces.strips;
        double force = 0;
        double resistance = structural(mode);
        double length = 0;
        double moment = 0;
        for (int s = 0; s < shape.length; s++) {
            double inside = 0;
            if (strips.inZone[s]) {
                PowerInBand own = band.on(strips.section[s]);
                double frequency = strips.nonDimensional(s, forces.frequency);
                inside = own.inside(frequency);
                force += forces.peakLift(s) * own.weight(frequency) * Math.abs(shape[s]);
                double lifted = own.strength(frequency) * strips.width[s];
                length += lifted;
                moment += lifted * strips.z[s];
            }
            double local = RANKING_AMPLITUDE * strips.section[s].diameter();
            resistance += (1 - inside) * forces.unexcitedResistance(s, local) * size[s] * size[s];
        }
        double omega = forces.omega();
        double dampingRatio = resistance / (2 * omega * omega * mode.modalMass());
        // A riser that moves in three dimensions has two modes for each number of half waves.
        double halfWaves = problem.structure.isSpatial() ? mode.number() / 2.0 : mode.number();
        return new TimeShares.Bid(
                amplitude > 0 ? omega * force * force / (2 * resistance) : 0,
                length > 0 ? moment / length : 0,
                Math.PI * dampingRatio * halfWaves / problem.riser.length());
    }

    /** Returns the power lost at the balanced amplitude, ½ ω² R q², W. */
    private double power() {
        return forces.omega() * resistance(amplitude) * amplitude * amplitude / 2;
    }

    /** Returns the resonant mode with every other mode's response to the same lift, by equations 10 to 13. */
    Vibration withOtherModes() {
        Strips strips = forces.strips;
        double[] load = new double[problem.structure.unknowns()];
        double[] damping = new double[problem.mass.length];
        for (int s = 0; s < shape.length; s++) {
            double local = amplitude * size[s];
            if (strips.inZone[s]) {
                strips.across().spread(forces.force(s, local) * Math.signum(shape[s]), s, load);
            } else {
                strips.across().add(forces.resistance(s, local), s, damping);
            }
            if (problem.structure.isSpatial()) {
                strips.along().add(forces.unexcitedResistance(s, local), s, damping);
            }
        }
        double[] re = new double[load.length];
        double[] im = new double[load.length];
        double[] damped = new double[load.length];
        double[][] weights = new double[problem.modes.size()][];
        for (int n = 0; n < weights.length; n++) {
            Eigenmode other = problem.modes.get(n);
            double[] vector = other.vector();
            problem.structure.multiply(damping, vector, damped);
            double stiffness =
                    other.modalMass() * (Math.pow(2 * Math.PI * other.frequency(), 2) - Math.pow(forces.omega(), 2));
            double resistance = Vectors.dot(vector, damped) + structural(other);
            // The lift leads the resonant displacement by a quarter cycle: q = i F / (stiffness + i ω R).
            double gain = Vectors.dot(vector, load) / (stiffness * stiffness + resistance * resistance);
            boolean resonant = other.number() == mode.number();
            double[] weight =
                    resonant ? new double[] {amplitude, 0} : new double[] {gain * resistance, gain * stiffness};
            weights[n] = weight;
            for (int i = 0; i < vector.length; i++) {
                re[i] += vector[i] * weight[0];
                im[i] += vector[i] * weight[1];
            }
        }
        double powerIn = forces.omega() * force(amplitude) * amplitude / 2;
        double powerOut = power();
        double misfit = Math.abs(powerIn / powerOut - 1);
        return new Vibration(
                re,
                im,
                powerIn,
                powerOut,
                new Convergence(misfit < 1e-4, evaluations, misfit),
                givenCurvature(weights));
    }

    /** Sums the curvatures of given modes, since on a curved riser they are not second derivatives of the shapes. */
    private double @Nullable [] givenCurvature(double[][] weights) {
        if (problem.given == null) {
            return null;
        }
        List<Mode> modes = problem.given.modes();
        return Arrays.stream(problem.structure.mesh().positions())
                .map(z -> {
                    double re = 0;
                    double im = 0;
                    for (int n = 0; n < weights.length; n++) {
                        double curvature =
                                modes.get(problem.modes.get(n).number() - 1).curvature(z);
                        re += weights[n][0] * curvature;
                        im += weights[n][1] * curvature;
                    }
                    return Math.hypot(re, im);
                })
                .toArray();
    }

    private double surplus(double q) {
        evaluations++;
        return force(q) / q - resistance(q);
    }

    /** Returns the modal force F, N. */
    private double force(double q) {
        double sum = 0;
        for (int s = 0; s < shape.length; s++) {
            sum += forces.strips.inZone[s] ? forces.force(s, q * size[s]) * Math.abs(shape[s]) : 0;
        }
        return sum;
    }

    /** Returns ω times the modal damping R, N/m. */
    private double resistance(double q) {
        double sum = structural(mode);
        for (int s = 0; s < shape.length; s++) {
            sum += forces.strips.inZone[s] ? 0 : forces.resistance(s, q * size[s]) * size[s] * size[s];
        }
        return sum;
    }

    private double structural(Eigenmode of) {
        return forces.omega()
                * 2
                * Math.max(LEAST_DAMPING, problem.riser.dampingRatio())
                * 2
                * Math.PI
                * of.frequency()
                * of.modalMass();
    }
}
