package org.vivkit.io.internal.analysis.vessel;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.vessel.ForcedMotion;
import org.vivkit.hydro.vessel.VesselMotionResponse;
import org.vivkit.io.internal.analysis.ModeOutput;
import org.vivkit.io.internal.analysis.ResponseOutput;
import org.vivkit.io.internal.analysis.frequency.FrequencyOutput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The reasoning behind a response to vessel motion. */
final class VesselOutput {
    private VesselOutput() {}

    static void add(Output output, VesselMotionResponse response) {
        ForcedMotion forced = response.forcedMotion();
        output.figure(
                "Frequency ratio N",
                Integer.toString(response.frequencyRatio()),
                "KC " + Text.of(response.representativeKc()) + ", St* " + Text.of(response.equivalentStrouhal()));
        ResponseOutput.add(output, response);
        double[] z = response.z();
        double[] kc = whereWet(z, forced.kc());
        double[] speed = whereWet(z, response.equivalentCurrent());
        output.json()
                .object("vessel_motion")
                .put("representative_kc", response.representativeKc())
                .put("frequency_ratio", response.frequencyRatio())
                .put("response_frequency", response.responseFrequency())
                .put("equivalent_strouhal", response.equivalentStrouhal())
                .put("initial_strouhal", response.initialStrouhal())
                .put("motion_frequency", forced.frequency())
                .put("irregular", forced.isIrregular())
                .put("amplitude_factor", response.amplitudeFactor())
                .put("kc", kc)
                .put("equivalent_current", speed);
        output.table("profiles").column("kc", kc).column("equivalent_current", speed);
        ModeOutput.shapes(
                output,
                response.riser(),
                response.zones().modes(),
                z,
                response.crossFlow().dominantMode());
        output.report(page -> {
            report(page.chapter(Page.Part.METHOD, "Vessel motion"), response);
            FrequencyOutput.report(
                    page.chapter(Page.Part.METHOD, "Excitation by the equivalent current"), response.zones());
        });
    }

    private static double[] whereWet(double[] z, Profile profile) {
        double[] wet = profile.z();
        return Arrays.stream(z)
                .map(at -> at <= wet[wet.length - 1] ? profile.at(at) : 0)
                .toArray();
    }

    private static void report(Chapter chapter, VesselMotionResponse response) {
        ForcedMotion forced = response.forcedMotion();
        Riser riser = response.riser();
        chapter.text("The vessel drags the riser through the water. That motion gives the KC number, KC "
                + "gives the ratio N of the response frequency to the vessel's, and the riser's speed "
                + "acts as a current with the Strouhal number St* that makes the nearest natural "
                + "frequency dominant.");
        Chart speeds = Chart.alongRiser("Equivalent current", Axis.of("Speed (m/s)"), riser)
                .line("√2 σ", forced.typicalSpeed())
                .dashed("Highest", forced.peakSpeed().z(), forced.peakSpeed().values());
        chapter.chart(Chart.alongRiser("Forced motion", Axis.of("Largest displacement (m)"), riser)
                        .line("In-line", forced.motion().maxDisplacement()))
                .chart(Chart.alongRiser("Keulegan-Carpenter number", Axis.of("KC"), riser)
                        .line("KC", forced.kc())
                        .markValue("Representative", forced.representativeKc()))
                .chart(speeds);
        chapter.table(new HtmlTable<>(List.of(response))
                .number("Vessel's frequency", "Hz", row -> forced.frequency())
                .number("Largest KC", "", row -> forced.kc().max())
                .number("Representative KC", "", VesselMotionResponse::representativeKc)
                .number("N", "", VesselMotionResponse::frequencyRatio)
                .number("Response frequency", "Hz", VesselMotionResponse::responseFrequency)
                .number("First St*", "", VesselMotionResponse::initialStrouhal)
                .number("Adjusted St*", "", VesselMotionResponse::equivalentStrouhal)
                .number("Amplitude factor", "", VesselMotionResponse::amplitudeFactor));
    }
}
