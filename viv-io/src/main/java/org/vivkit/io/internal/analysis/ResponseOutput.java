package org.vivkit.io.internal.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;

/** What there is to tell of any {@link Response}. */
public final class ResponseOutput {
    private ResponseOutput() {}

    /**
     * Adds the riser, natural frequencies, motions, stress, warnings and assumptions. Call {@link FatigueOutput} first
     * if there is a life, so that it leads the headline figures and gives the stress.
     */
    public static void add(Output output, Response response) {
        add(output, response, false);
    }

    /** Does the same, for a riser that may also move along its axis. */
    public static void add(Output output, Response response, boolean axial) {
        output.keep(response);
        output.warn(response.warnings());
        output.assume(response.assumptions());
        output.json()
                .put("method", response.method())
                .put("in_line_direction", Math.toDegrees(response.inLineDirection()));
        ModeOutput.frequencies(output, response.naturalFrequencies());
        RiserOutput.add(output, response.riser(), response.z());
        motion(output, "cross_flow", response.crossFlow());
        motion(output, "in_line", response.inLine());
        figures(output, response, axial);
        output.report(page -> report(page, response, axial));
        if (output.life().isEmpty()) {
            stress(output, response);
        }
    }

    private static void motion(Output output, String plane, Motion motion) {
        Json json = output.json()
                .object(plane)
                .put("dominant_frequency", motion.dominantFrequency())
                .put("dominant_mode", motion.dominantMode());
        var profiles = new LinkedHashMap<String, Profile>();
        profiles.put("rms_displacement", motion.rmsDisplacement());
        profiles.put("max_displacement", motion.maxDisplacement());
        profiles.put("mean_displacement", motion.meanDisplacement());
        profiles.put("rms_curvature", motion.rmsCurvature());
        profiles.put("rms_curvature_fundamental", motion.rmsCurvatureFundamental());
        profiles.forEach((key, profile) -> {
            json.put(key, profile);
            output.table("profiles").column(plane + "_" + key, profile);
        });
    }

    private static void figures(Output output, Response response, boolean axial) {
        planes(response).forEach((plane, motion) -> {
            Profile ratio = amplitudeRatio(response.riser(), motion);
            output.figure(
                    plane + " frequency", Text.of(motion.dominantFrequency()) + " Hz", "mode " + motion.dominantMode());
            output.figure(
                    "Largest " + plane.toLowerCase(Locale.ROOT) + " A/D",
                    Text.of(Math.rint(1e4 * ratio.max()) / 1e4),
                    "at z = " + Text.of(ratio.zOfMax()) + " m");
        });
        if (planes(response).isEmpty()) {
            output.figure("Vibration", axial ? "axial only" : "none", "");
        }
        Profile offset = response.inLine().meanDisplacement().map(Math::abs);
        if (offset.max() > 0) {
            output.figure("Mean deflection", Text.of(offset.max()) + " m", "at z = " + Text.of(offset.zOfMax()) + " m");
        }
    }

    /** Nominal stress does not depend on the S-N curve, so any curve's assessment gives it. */
    private static void stress(Output output, Response response) {
        List<Section> assessed = response.riser().segments().stream()
                .map(Segment::section)
                .filter(section -> section.fatigueDetail().isAssessed())
                .toList();
        if (!assessed.isEmpty()
                && assessed.stream()
                        .allMatch(section -> section.stressPerCurvature().isPresent())) {
            FatigueOutput.stress(
                    output,
                    response.riser(),
                    Fatigue.of(PowerLawCurve.F2).assess(response).rmsStress(),
                    Text::of);
        }
    }

    private static void report(Page page, Response response, boolean axial) {
        Riser riser = response.riser();
        Chapter chapter = page.chapter(Page.Part.RESPONSE, "Response");
        Chart mean = Chart.alongRiser("Mean deflection", Axis.of("Deflection (m)"), riser);
        if (response.crossFlow().meanDisplacement().map(Math::abs).max() > 1e-6 * riser.length()) {
            mean.line("Cross-flow", response.crossFlow().meanDisplacement());
        }
        mean.line("In-line", response.inLine().meanDisplacement());
        if (planes(response).isEmpty()) {
            chapter.text(axial ? "The riser moves only along its axis." : "The riser does not vibrate.")
                    .chart(mean);
            return;
        }
        Chart ratio = Chart.alongRiser("Amplitude over diameter", Axis.of("A/D"), riser);
        Chart displacement = Chart.alongRiser("Displacement", Axis.of("Displacement (m)"), riser);
        Chart curvature = Chart.alongRiser("RMS curvature", Axis.of("Curvature (1/km)"), riser);
        planes(response).forEach((plane, motion) -> {
            ratio.line(plane, amplitudeRatio(riser, motion));
            displacement
                    .line(plane, motion.rmsDisplacement())
                    .dashed(plane, response.z(), motion.maxDisplacement().values());
            curvature.line(plane, motion.rmsCurvature().map(value -> 1000 * value));
        });
        chapter.text("Method: " + response.method()
                + ". A is √2 times the RMS displacement and D the local hydrodynamic diameter. "
                + "Displacement is about the mean: RMS as a solid line, the largest dashed."
                + (riser.isCurved()
                        ? " Both directions are normal to the axis: along the local flow, and across it."
                        : ""));
        chapter.chart(ratio).chart(displacement).chart(mean);
        FatigueOutput.chapter(page).chartFirst(curvature);
    }

    private static Map<String, Motion> planes(Response response) {
        var planes = new TreeMap<>(Map.of("Cross-flow", response.crossFlow(), "In-line", response.inLine()));
        planes.values().removeIf(motion -> motion.rmsDisplacement().max() == 0);
        return planes;
    }

    private static Profile amplitudeRatio(Riser riser, Motion motion) {
        Profile rms = motion.rmsDisplacement();
        double[] z = rms.z();
        // Where the diameter steps, the thinner side has the larger ratio.
        return Profile.of(
                z,
                Arrays.stream(z)
                        .map(at -> Math.sqrt(2)
                                * rms.at(at)
                                / Math.min(
                                        riser.sectionAt(at).diameter(),
                                        riser.sectionAt(Math.nextDown(at)).diameter()))
                        .toArray());
    }
}
