package org.vivkit.hydro.vessel;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.TopMotion;

/**
 * The riser's motion through still water as the vessel drags it along, without VIV: step 1 of Joseph (2017), section
 * 3.2.3. It is solved from a {@link TopMotion}, or comes from {@link MeasuredMotion}. It is immutable.
 */
public final class ForcedMotion {
    /** What there is to say of how the motion was found. */
    record Notes(List<Warning> warnings, List<String> assumptions) {}

    private final Riser riser;
    private final Drive drive;
    private final Motion motion;
    private final Profile kc;
    private final Profile typicalSpeed;
    private final Profile peakSpeed;
    private final List<Profile> snapshots;
    private final Notes notes;

    ForcedMotion(Riser riser, Drive drive, Motion motion, Velocities velocities, Notes notes) {
        this.riser = riser;
        this.drive = drive;
        this.motion = motion;
        this.notes = new Notes(List.copyOf(notes.warnings()), List.copyOf(notes.assumptions()));
        double[] wet = DoubleStream.concat(
                        Arrays.stream(motion.rmsDisplacement().z()).filter(z -> z < riser.wetLength()),
                        DoubleStream.of(riser.wetLength()))
                .toArray();
        Profile rms = Profiles.at(wet, motion.rmsDisplacement());
        kc = Profile.of(
                wet,
                Arrays.stream(wet)
                        .map(z -> 2 * Math.PI * Math.sqrt(2) * rms.at(z) / diameter(z))
                        .toArray());
        typicalSpeed = Profiles.at(wet, velocities.typical());
        peakSpeed = Profiles.at(wet, velocities.peak());
        snapshots = velocities.snapshots().stream()
                .map(speed -> Profiles.at(wet, speed))
                .toList();
    }

    /**
     * Solves a riser's motion under each section's drag. Harmonic motion is solved for its steady state; a record is
     * run in the time domain.
     *
     * @throws InputException if the riser buckles or is out of the water, or a record holds under two periods
     */
    public static ForcedMotion of(Riser riser, TopMotion motion) {
        return of(riser, motion, OptionalInt.empty(), Progress.NONE);
    }

    static ForcedMotion of(Riser riser, TopMotion motion, OptionalInt elements, Progress progress) {
        requireWet(riser);
        if (riser.isCurved()) {
            return CurvedForcing.solve(riser, motion, elements, progress);
        }
        return !motion.isHarmonic() && motion.peakSpeed() > 0
                ? RecordForcing.solve(riser, motion, elements, progress)
                : HarmonicForcing.solve(riser, motion, elements);
    }

    static void requireWet(Riser riser) {
        Check.require(riser.wetLength() > 0, "wet length of the riser", riser.wetLength(), "m", "above zero");
    }

    /** Returns the diameter just under z, so that the surface has that of the wet side. */
    private double diameter(double z) {
        return riser.sectionAt(Math.max(0, Math.nextDown(z))).diameter();
    }

    /** Returns the riser. */
    public Riser riser() {
        return riser;
    }

    /** Returns f_im, the frequency at the peak of the vessel's displacement spectrum, Hz; 0 at rest. */
    public double frequency() {
        return drive.frequency();
    }

    /**
     * Returns the principal direction of the vessel's motion, rad anticlockwise from x. On a curved riser it is 0 if
     * the riser moves in its plane, and π / 2 if out of it.
     */
    public double direction() {
        return drive.direction();
    }

    /** Returns whether the vessel's velocity has a kurtosis over 2. That of a sine is 1.5, and that of a seaway 3. */
    public boolean isIrregular() {
        return drive.irregular();
    }

    /** Returns the statistics of the motion along its direction. From loggers, the curvatures and the mode are 0. */
    public Motion motion() {
        return motion;
    }

    /** Returns KC = 2π A / D over the wet length, equation 2.7, where A is √2 times the RMS displacement. */
    public Profile kc() {
        return kc;
    }

    /** Returns the midpoint between the least and the largest KC: section 3.2.2. */
    public double representativeKc() {
        return (kc.max() - kc.map(value -> -value).max()) / 2;
    }

    /** Returns √2 times the RMS velocity over the wet length, m/s: the equivalent current of equation 3.3. */
    public Profile typicalSpeed() {
        return typicalSpeed;
    }

    /** Returns the highest speed over the wet length, m/s: the equivalent current of equation 3.2. */
    public Profile peakSpeed() {
        return peakSpeed;
    }

    /** Returns the speed over the wet length at instants spread through the motion, m/s: figure 3.4. */
    public List<Profile> snapshots() {
        return snapshots;
    }

    /** Returns what to know before trusting this motion. */
    public List<Warning> warnings() {
        return notes.warnings();
    }

    List<String> assumptions() {
        return notes.assumptions();
    }

    @Override
    public String toString() {
        return "ForcedMotion[" + (isIrregular() ? "irregular, " : "") + Text.of(frequency()) + " Hz, KC up to "
                + Text.of(kc.max()) + ", representative " + Text.of(representativeKc()) + "]";
    }
}
