package org.vivkit.hydro.frequency;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.OwnCoefficients;
import org.vivkit.hydro.internal.StrakedLift;

/** The water's force in phase with the riser's velocity, at one frequency: lift in the zone, and damping outside. */
final class Forces {
    /** At the very edge of a band a lift curve only damps; it must still have a size. */
    private static final double FAINTEST = 1e-12;

    final Strips strips;
    final double frequency;
    private final Water water;
    private final Settings settings;
    private final @Nullable PowerInBand band;

    /** The lift curve at each point in the zone. */
    private final @Nullable LiftCurve[] lift;
    /** In the zone ½ ρ D U² times the width; outside, ω r at no amplitude times the width. */
    private final double[] scale;
    /** In the zone 1 / D; outside, the growth of ω r with the square of the amplitude, times the width. */
    private final double[] growth;

    Forces(Flow flow, Zone zone, double frequency, Settings settings) {
        this(flow, zone, frequency, settings, null);
    }

    /** With the band of the {@code modal} method, centres each excitation in it and shrinks the curves at its edges. */
    Forces(Flow flow, Zone zone, double frequency, Settings settings, @Nullable PowerInBand band) {
        strips = new Strips(flow, zone);
        this.frequency = frequency;
        lift = new LiftCurve[strips.count()];
        scale = new double[lift.length];
        growth = new double[lift.length];
        water = flow.mesh().riser().water();
        this.settings = settings;
        this.band = band;
        for (int s = 0; s < lift.length; s++) {
            if (strips.inZone[s]) {
                double diameter = strips.section[s].diameter();
                lift[s] = faded(s);
                scale[s] = water.density() * diameter * strips.speed[s] * strips.speed[s] / 2 * strips.width[s];
                growth[s] = 1 / diameter;
            } else {
                double atRest = damping(s, 0);
                scale[s] = omega() * atRest * strips.width[s];
                growth[s] = omega() * (damping(s, 1) - atRest) * strips.width[s];
            }
        }
    }

    double omega() {
        return 2 * Math.PI * frequency;
    }

    /**
     * Returns the amplitude of the force on a strip, N, at an amplitude in m. It is positive if it feeds the
     * motion.
     */
    double force(int s, double amplitude) {
        LiftCurve curve = lift[s];
        return curve == null
                ? -resistance(s, amplitude) * amplitude
                : scale[s] * curve.coefficient(amplitude * growth[s]);
    }

    /** Returns the lift on a strip in the zone, N, at the peak of its curve before that fades at the band's edges. */
    double peakLift(int s) {
        return scale[s] * PeakLift.of(curve(s));
    }

    /** Returns ω r times the width, N/m, for a strip outside the zone. */
    double resistance(int s, double amplitude) {
        return scale[s] + growth[s] * amplitude * amplitude;
    }

    /** Returns the same for any strip, as if it were outside. */
    double unexcitedResistance(int s, double amplitude) {
        return omega() * damping(s, amplitude) * strips.width[s];
    }

    /** Returns the excitation parameter ∫ U³ D² (A/D at Ce = 0) dz, m⁶/s³: Joseph (2017), equation 2.10. */
    double excitationParameter() {
        return excitationParameter(0);
    }

    /**
     * Returns it for the contest over spans whose strakes have this suppression. Strakes shrink the lift as well as the
     * amplitude, so against a bare span a straked one counts (1 − s)². The same discount holds the other way round.
     */
    double excitationParameter(double suppression) {
        double sum = 0;
        for (int s = 0; s < lift.length; s++) {
            LiftCurve curve = lift[s];
            if (curve != null) {
                double flux = strips.speed[s] / growth[s];
                double left = 1 - strips.section[s].hydrodynamics().suppression();
                double ratio = Math.min(left, 1 - suppression) / Math.max(left, 1 - suppression);
                sum += strips.speed[s]
                        * flux
                        * flux
                        * curve.amplitudeAtZero()
                        * (ratio / left)
                        * ratio
                        * strips.width[s];
            }
        }
        return Check.nonNegative("A/D at zero lift, summed over a zone,", sum, "");
    }

    /** Returns the smallest diameter in the zone, m: the scale of its amplitudes. */
    double smallestDiameter() {
        return IntStream.range(0, lift.length)
                .filter(s -> strips.inZone[s])
                .mapToDouble(s -> 1 / growth[s])
                .min()
                .orElseThrow();
    }

    /** Past its zero a weakened curve damps as a slow current does, so that it ends as the damping outside the zone. */
    private LiftCurve faded(int s) {
        LiftCurve whole = curve(s);
        double strength = band == null ? 1 : band.on(strips.section[s]).strength(strips.nonDimensional(s, frequency));
        if (strength == 1) {
            return whole;
        }
        double slope = 2 * model(s).slowCurrent() * omega() * strips.section[s].diameter() / strips.speed[s];
        return new StrakedLift(whole, Math.max(FAINTEST, strength), slope);
    }

    private VenugopalDamping model(int s) {
        return OwnCoefficients.damping(strips.section[s].hydrodynamics(), settings.damping());
    }

    private LiftCurve curve(int s) {
        Hydrodynamics own = strips.section[s].hydrodynamics();
        Excitation excitation = own.excitation().orElse(settings.excitation());
        double shift = band == null ? 1 : excitation.centre() / Band.SHEDDING;
        LiftCurve bare = OwnCoefficients.lift(own, excitation.curveAt(shift * strips.nonDimensional(s, frequency)));
        if (own.suppression() == 0) {
            return bare;
        }
        return new StrakedLift(
                bare, 1 - own.suppression(), own.drag() * omega() * strips.section[s].diameter() / strips.speed[s]);
    }

    /** Venugopal's damping; with strakes, that far towards the damping of plain drag, ½ ρ D C_D U. */
    private double damping(int s, double amplitude) {
        double diameter = strips.section[s].diameter();
        double speed = strips.speed[s];
        VenugopalDamping model = model(s);
        double bare = strips.shedding[s] < frequency
                ? model.inSlowCurrent(water, diameter, frequency, amplitude, speed)
                : model.inFastCurrent(water, frequency, speed);
        Hydrodynamics own = strips.section[s].hydrodynamics();
        if (own.suppression() == 0) {
            return bare;
        }
        double drag = model.inStillWater(water, diameter, frequency, amplitude)
                + water.density() * diameter * own.drag() * speed / 2;
        return bare + own.suppression() * (drag - bare);
    }
}
