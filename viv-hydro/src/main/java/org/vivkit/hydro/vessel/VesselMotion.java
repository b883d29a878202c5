package org.vivkit.hydro.vessel;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ZonesMethod;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.internal.Mesh;

/**
 * Cross-flow VIV of a riser that its vessel moves through still water, by the empirical method of Joseph (2017),
 * chapter 3. The riser's forced motion gives an equivalent current and a KC number, KC gives the ratio N of the
 * response frequency to the vessel's, and the {@code zones} method is solved with the Strouhal number St* that makes
 * the nearest natural frequency dominant.
 *
 * <pre>{@code
 * Response response = VesselMotion.standard().solve(riser, TopMotion.harmonic(1.5, 6));
 * }</pre>
 *
 * <p>It is immutable and thread-safe, and stops with a {@link CancellationException} if its thread is interrupted.
 */
public final class VesselMotion {
    /** The factor on the amplitude for irregular motion: the "reduced by 60 %" of section 3.3. */
    public static final double IRREGULAR_FACTOR = 0.4;

    private static final VesselMotion STANDARD = new VesselMotion(
            FrequencyDomain.zones().withAddedMass(AddedMassCurve.stillWater()),
            EquivalentCurrent.STANDARD_DEVIATION,
            OptionalInt.empty(),
            OptionalDouble.empty(),
            OptionalInt.empty());

    private final ZonesMethod zones;
    private final EquivalentCurrent profile;
    private final OptionalInt ratio;
    private final OptionalDouble amplitudeFactor;
    private final OptionalInt elements;

    private VesselMotion(
            ZonesMethod zones,
            EquivalentCurrent profile,
            OptionalInt ratio,
            OptionalDouble amplitudeFactor,
            OptionalInt elements) {
        this.zones = Objects.requireNonNull(zones, "zones");
        this.profile = Objects.requireNonNull(profile, "profile");
        this.ratio = ratio;
        this.amplitudeFactor = amplitudeFactor;
        this.elements = elements;
    }

    /**
     * Returns the method with the √2 σ current, N by {@link FrequencyRatio}, and the defaults of {@code zones} but for
     * added mass, which keeps its still-water value since N sets the frequency.
     */
    public static VesselMotion standard() {
        return STANDARD;
    }

    /** Returns a copy with another equivalent current. */
    public VesselMotion withEquivalentCurrent(EquivalentCurrent profile) {
        return new VesselMotion(zones, profile, ratio, amplitudeFactor, elements);
    }

    /** Returns a copy that takes this N, from 1 to 1,000, whatever the KC number. */
    public VesselMotion withFrequencyRatio(int ratio) {
        OptionalInt checked = OptionalInt.of(Check.count("frequency ratio", ratio, 1, 1000));
        return new VesselMotion(zones, profile, checked, amplitudeFactor, elements);
    }

    /**
     * Returns a copy that multiplies the VIV amplitude by a factor, above 0 and up to 1, whatever the motion. Without
     * one it is {@link #IRREGULAR_FACTOR} if the motion {@link ForcedMotion#isIrregular() is irregular}, and else 1.
     */
    public VesselMotion withAmplitudeFactor(double factor) {
        Check.require(factor > 0 && factor <= 1, "amplitude factor", factor, "", "above 0 and at most 1");
        return new VesselMotion(zones, profile, ratio, OptionalDouble.of(factor), elements);
    }

    /** Returns a copy that uses this many elements in every step, and not meshes chosen for converged curvature. */
    public VesselMotion withElements(int elements) {
        return new VesselMotion(zones, profile, ratio, amplitudeFactor, OptionalInt.of(Mesh.checkElements(elements)));
    }

    /**
     * Returns a copy that solves the equivalent current with these settings: excitation, damping, sharing and so on.
     * St* replaces their Strouhal number, and a section's own is multiplied by St* / 0.2. Their added mass is used as
     * it is, so give {@link AddedMassCurve#stillWater()} to keep that of {@link #standard()}.
     */
    public VesselMotion withZones(ZonesMethod zones) {
        return new VesselMotion(zones, profile, ratio, amplitudeFactor, elements);
    }

    /**
     * Returns the riser's response to a motion of its top.
     *
     * @throws InputException as {@link ForcedMotion#of} does, or if more modes are excited than the limits allow
     */
    public VesselMotionResponse solve(Riser riser, TopMotion motion) {
        return solve(riser, motion, Progress.NONE);
    }

    /** Returns the riser's response to a motion of its top, and reports progress on the way. */
    public VesselMotionResponse solve(Riser riser, TopMotion motion, Progress progress) {
        ForcedMotion forced = ForcedMotion.of(riser, motion, elements, done -> progress.report(done / 2));
        return solve(forced, done -> progress.report((1 + done) / 2));
    }

    /** Returns the response to a forced motion that is known already, such as {@link MeasuredMotion#forcedMotion}. */
    public VesselMotionResponse solve(ForcedMotion forced) {
        return solve(forced, Progress.NONE);
    }

    /**
     * Solves a case twice: by this method, which leaves the current out, and in the time domain with the motion and the
     * current together. Slack water is {@code Current.uniform(0)}.
     */
    public Comparison compare(Riser riser, TopMotion motion, Current current, TimeDomain solver) {
        return Comparison.of(solve(riser, motion), solver.withTopMotion(motion).solve(riser, current));
    }

    private VesselMotionResponse solve(ForcedMotion forced, Progress progress) {
        ZonesMethod nominal =
                zones.withStrouhal(Tuning.NOMINAL).withJumpCheck(false).withFixedShape(true);
        ZonesMethod meshed = elements.isPresent() ? nominal.withElements(elements.getAsInt()) : nominal;
        Profile speed = profile == EquivalentCurrent.MAXIMUM ? forced.peakSpeed() : forced.typicalSpeed();
        IntFunction<Tuning> tuner = n -> Tuning.of(forced, speed, n, meshed, elements);
        Tuning tuning = tuner.apply(ratio.orElseGet(() -> FrequencyRatio.of(forced.representativeKc())));
        Vibration found = profile == EquivalentCurrent.SNAPSHOTS
                ? Vibration.ofSnapshots(forced, tuning, progress)
                : Vibration.of(tuning.response());
        double factor = amplitudeFactor.orElse(forced.isIrregular() ? IRREGULAR_FACTOR : 1);
        Vibration vibration = found.times(factor);
        double[] z = vibration.motion().rmsDisplacement().z();
        UnaryOperator<Profile> onMesh = along -> Profiles.at(z, along);
        Response response = Response.builder(
                        forced.riser(),
                        "vessel-motion",
                        Profiles.map(forced.motion(), onMesh, onMesh),
                        vibration.motion(),
                        vibration.harmonics())
                .flexures(vibration.flexures())
                .naturalFrequencies(tuning.response().naturalFrequencies())
                .inLineDirection(forced.direction())
                .warnings(Doubts.onRatio(forced, tuning, ratio.isPresent(), tuner))
                .warnings(Doubts.onResponse(forced, tuning, vibration, factor))
                .warnings(forced.warnings())
                .warnings(vibration.warnings())
                .assumptions(assumptions(forced, tuning, factor))
                .assumptions(forced.assumptions())
                .assumptions(vibration.assumptions())
                .build();
        progress.report(1);
        return new VesselMotionResponse(response, forced, speed, tuning, factor);
    }

    private List<String> assumptions(ForcedMotion forced, Tuning tuning, double factor) {
        return List.of(
                "The method is the empirical one of Joseph (2017) for vessel motion in still water. "
                        + "The in-line motion is that which the vessel forces.",
                switch (profile) {
                    case MAXIMUM -> "The equivalent current is the highest speed at each point.";
                    case STANDARD_DEVIATION -> "The equivalent current is √2 times the RMS velocity at each point.";
                    case SNAPSHOTS ->
                        "The response is the mean of those to the speeds at "
                                + forced.snapshots().size() + " instants, each with the St* of the √2 σ current.";
                },
                "N is " + tuning.ratio()
                        + (ratio.isPresent()
                                ? ", as set. The representative KC is "
                                : ", by the rule for a representative KC of ")
                        + Text.of(forced.representativeKc()) + ", the midpoint of its range under water.",
                "St* is " + Text.of(tuning.strouhal())
                        + tuning.mode()
                                .map(mode -> ", adjusted towards mode " + mode.number() + ", the nearest to "
                                        + Text.of(tuning.frequency()) + " Hz.")
                                .orElse(", by equation 3.6."),
                "The motion is " + (forced.isIrregular() ? "irregular" : "regular")
                        + ", and the VIV amplitude is multiplied by " + Text.of(factor) + ".");
    }

    @Override
    public String toString() {
        return "VesselMotion[" + profile.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", N "
                + (ratio.isPresent() ? "= " + ratio.getAsInt() : "by the rule") + "]";
    }
}
