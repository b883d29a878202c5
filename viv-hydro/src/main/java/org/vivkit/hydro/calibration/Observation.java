package org.vivkit.hydro.calibration;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;

/** One measured event: its current, and whatever is known of the riser's response to it. Immutable. */
public final class Observation {
    /** An RMS profile is compared at this many evenly spaced points, so that its mesh carries no weight. */
    private static final int POINTS = 100;

    private static final Points NONE = new Points(new double[0], new double[0]);

    private final String name;
    private final Current current;
    final double frequency;
    final int mode;
    final Points rms;
    final Points damage;

    /** Values at positions in any order. */
    static final class Points {
        final double[] z;
        final double[] values;

        private Points(double[] z, double[] values) {
            this.z = z;
            this.values = values;
        }

        private static Points of(String quantity, double[] z, double[] values) {
            Check.length(quantity, values.length, z.length);
            Arrays.stream(values).forEach(value -> Check.nonNegative(quantity, value, ""));
            return new Points(Check.finiteCopy("z", z), values.clone());
        }

        double[] from(Profile profile) {
            return Arrays.stream(z).map(profile::at).toArray();
        }
    }

    private Observation(String name, Current current, double frequency, int mode, Points rms, Points damage) {
        this.name = Objects.requireNonNull(name, "name");
        this.current = Objects.requireNonNull(current, "current");
        this.frequency = frequency;
        this.mode = mode;
        this.rms = rms;
        this.damage = damage;
    }

    /** Returns an event of which only the current is known so far. */
    public static Observation of(String name, Current current) {
        return new Observation(name, current, 0, 0, NONE, NONE);
    }

    /**
     * Returns an event with the cross-flow frequency, mode and RMS profile of a response. A reconstruction must
     * have been
     * given the current, which sets its planes; the straight line that follows the vessel is left out of its RMS.
     */
    public static Observation of(String name, Current current, Response measured) {
        Motion motion = measured.crossFlow();
        return new Observation(name, current, motion.dominantFrequency(), motion.dominantMode(), NONE, NONE)
                .withRms(
                        measured instanceof ReconstructedResponse estimate
                                ? estimate.rmsVibration(Plane.CROSS_FLOW)
                                : motion.rmsDisplacement());
    }

    /** Returns a copy with the dominant cross-flow frequency, Hz. */
    public Observation withFrequency(double frequency) {
        return new Observation(name, current, Check.positive("measured frequency", frequency, "Hz"), mode, rms, damage);
    }

    /** Returns a copy with the dominant cross-flow mode, from 1. */
    public Observation withMode(int mode) {
        return new Observation(
                name, current, frequency, Check.count("measured mode", mode, 1, Eigensolver.MAX_MODES), rms, damage);
    }

    /** Returns a copy with the RMS cross-flow displacement, m, at some z in m, such as those of the sensors. */
    public Observation withRms(double[] z, double[] values) {
        return new Observation(
                name, current, frequency, mode, Points.of("measured RMS displacement", z, values), damage);
    }

    /** Returns a copy with the RMS cross-flow displacement, m, along the riser. */
    public Observation withRms(Profile profile) {
        double[] ends = profile.z();
        double length = ends[ends.length - 1] - ends[0];
        double[] z = IntStream.range(0, POINTS)
                .mapToDouble(i -> ends[0] + length * (i + 0.5) / POINTS)
                .toArray();
        return withRms(z, Arrays.stream(z).map(profile::at).toArray());
    }

    /** Returns a copy with the fatigue damage per year at some z in m. */
    public Observation withDamage(double[] z, double[] perYear) {
        return new Observation(name, current, frequency, mode, rms, Points.of("measured damage", z, perYear));
    }

    /** Returns the event's name. */
    public String name() {
        return name;
    }

    /** Returns its current. */
    public Current current() {
        return current;
    }

    boolean hasMotion() {
        return frequency > 0 || mode > 0 || rms.z.length > 0;
    }

    @Override
    public String toString() {
        return "Observation[" + name + ", " + current + "]";
    }
}
