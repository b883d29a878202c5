package org.vivkit.io.internal.analysis.time;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.hydro.time.Envelopes;
import org.vivkit.hydro.time.Formulation;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;

/** The extremes of a run in time: of its tension, its curvature and its touchdown. */
final class EnvelopeOutput {
    private EnvelopeOutput() {}

    static void add(Output output, TimeDomainResponse response) {
        Envelopes envelopes = response.envelopes();
        String formulation =
                response.formulation().name().toLowerCase(Locale.ROOT).replace('_', '-');
        Profile slack = envelopes.leastTension().map(tension -> -tension);
        Optional<Stretch> travel = envelopes.touchdown();
        Json json = output.json()
                .object("time_domain")
                .put("formulation", formulation)
                .put(
                        "top_tension",
                        new Json()
                                .put("min", envelopes.leastTopTension())
                                .put("mean", envelopes.meanTopTension())
                                .put("max", envelopes.largestTopTension()))
                .put("least_tension", -slack.max())
                .put("least_tension_z", slack.zOfMax());
        travel.ifPresent(stretch ->
                json.put("touchdown_z", new Json().put("min", stretch.bottom()).put("max", stretch.top())));
        var profiles = new LinkedHashMap<String, Profile>();
        profiles.put("min_tension", envelopes.leastTension());
        profiles.put("max_tension", envelopes.largestTension());
        profiles.put("max_curvature", envelopes.largestCurvature());
        profiles.put("curvature_range", envelopes.curvatureRange());
        profiles.put("bending_range", envelopes.bendingRange());
        profiles.forEach(json::put);
        profiles.forEach(output.table("profiles")::column);
        List<Envelopes> row = List.of(envelopes);
        output.table("extremes")
                .text("formulation", row, only -> formulation)
                .column("top_tension_min", row, Envelopes::leastTopTension)
                .column("top_tension_mean", row, Envelopes::meanTopTension)
                .column("top_tension_max", row, Envelopes::largestTopTension)
                .column("least_tension", row, only -> -slack.max())
                .column("least_tension_z", row, only -> slack.zOfMax())
                .optional("touchdown_z_min", row, only -> end(travel, Stretch::bottom))
                .optional("touchdown_z_max", row, only -> end(travel, Stretch::top));
        // A beam's tension is steady, and its curvature is told with its vibration.
        if (response.formulation() != Formulation.BEAM) {
            figures(output, envelopes, slack);
            output.report(page -> report(page.chapter(Page.Part.RESPONSE, "Envelopes"), response));
        }
    }

    private static OptionalDouble end(Optional<Stretch> travel, ToDoubleFunction<Stretch> which) {
        return travel.stream().mapToDouble(which).findAny();
    }

    private static void figures(Output output, Envelopes envelopes, Profile slack) {
        output.figure(
                "Top tension",
                Text.of(envelopes.leastTopTension() / 1e3) + " to " + kilonewtons(envelopes.largestTopTension()),
                "mean " + kilonewtons(envelopes.meanTopTension()));
        output.figure("Least tension", kilonewtons(-slack.max()), at(slack));
        Profile curvature = envelopes.largestCurvature();
        if (curvature.max() > 0) {
            output.figure("Largest curvature", Text.of(curvature.max()) + " /m", at(curvature));
        }
        envelopes
                .touchdown()
                .ifPresent(
                        travel -> output.figure("Touchdown's travel", Text.of(travel.length()) + " m", span(travel)));
    }

    private static void report(Chapter chapter, TimeDomainResponse response) {
        Riser riser = response.riser();
        Envelopes envelopes = response.envelopes();
        double[] z = response.z();
        chapter.text("The extremes after the start-up, of a "
                + (response.formulation() == Formulation.NONLINEAR_ROD ? "nonlinear" : "linearised")
                + " rod. Tension is the effective one, and curvature includes its static part."
                + envelopes
                        .touchdown()
                        .map(travel -> " Touchdown travels " + span(travel) + ".")
                        .orElse(""));
        chapter.chart(Chart.alongRiser("Envelope of tension", Axis.of("Tension (kN)"), riser)
                .line("Least", envelopes.leastTension().map(value -> value / 1e3))
                .line("Largest", envelopes.largestTension().map(value -> value / 1e3))
                .dashed(
                        "Static",
                        z,
                        Arrays.stream(z).map(at -> riser.tensionAt(at) / 1e3).toArray()));
        if (envelopes.largestCurvature().max() == 0) {
            return;
        }
        Chart curvature = Chart.alongRiser("Envelope of curvature", Axis.of("Curvature (1/km)"), riser)
                .line("Largest", envelopes.largestCurvature().map(value -> 1000 * value));
        riser.statics()
                .ifPresent(statics -> curvature.dashed(
                        "Static",
                        z,
                        Arrays.stream(z)
                                .map(at -> 1000 * statics.curvatureAt(at).length())
                                .toArray()));
        chapter.chart(curvature)
                .chart(Chart.alongRiser("Range of curvature", Axis.of("Curvature (1/km)"), riser)
                        .line(
                                "At the worst point of the wall",
                                envelopes.bendingRange().map(value -> 1000 * value)));
    }

    private static String span(Stretch travel) {
        return "from z = " + Text.of(travel.bottom()) + " to " + Text.of(travel.top()) + " m";
    }

    private static String kilonewtons(double force) {
        return Text.of(force / 1e3) + " kN";
    }

    private static String at(Profile profile) {
        return "at z = " + Text.of(profile.zOfMax()) + " m";
    }
}
