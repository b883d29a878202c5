package org.vivkit.io.internal.analysis.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.internal.Verdict;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.vessel.Comparison;
import org.vivkit.hydro.vessel.VesselMotionResponse;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The empirical answer beside that of the current alone, and that of both together in the time domain. */
final class ComparisonOutput {
    private ComparisonOutput() {}

    private record Answer(String label, Response response, Optional<FatigueLife> life) {
        Motion crossFlow() {
            return response.crossFlow();
        }

        double years() {
            return life.map(FatigueLife::shortestLifeYears).orElse(Double.NaN);
        }
    }

    /** Adds whichever of the two there are, after the output has its own response and life. */
    static void add(
            Output output,
            Optional<Fatigue> fatigue,
            Optional<FrequencyDomainResponse> currentAlone,
            Optional<TimeDomainResponse> timeDomain) {
        var answers = new ArrayList<>(
                List.of(new Answer("Vessel motion", output.response().orElseThrow(), output.life())));
        currentAlone.ifPresent(response -> {
            answers.add(tell(output, "current_alone", "Current alone", response, fatigue));
            output.warn(List.of(new Warning(
                    "current-left-out",
                    "The vessel-motion method, and so the main result, leaves the current out. Its "
                            + "effect alone is given beside it"
                            + (timeDomain.isPresent()
                                    ? ", and so is that of both together."
                                    : "; the time domain solves both together."))));
        });
        timeDomain.ifPresent(response -> {
            answers.add(tell(output, "time_domain", "Time domain", response, fatigue));
            double bending = Comparison.of((VesselMotionResponse) answers.get(0).response, response)
                    .timeDomainFrequency();
            output.json().object("vessel_motion").object("time_domain").put("bending_frequency", bending);
            output.figure("Time-domain bending", Text.of(bending) + " Hz", "where it is worst");
        });
        if (answers.size() > 1) {
            output.report(page -> report(page.chapter(Page.Part.FATIGUE, "Side by side"), answers));
        }
    }

    private static Answer tell(Output output, String key, String label, Response response, Optional<Fatigue> fatigue) {
        var answer = new Answer(label, response, fatigue.map(assessment -> assessment.assess(response)));
        Json json = output.json()
                .object("vessel_motion")
                .object(key)
                .put("method", response.method())
                .put("in_line_direction", Math.toDegrees(response.inLineDirection()))
                .put("z", response.z())
                .put("cross_flow", json(response.crossFlow()))
                .put("in_line", json(response.inLine()))
                .strings("assumptions", response.assumptions());
        answer.life.ifPresent(life -> json.object("fatigue")
                .life("shortest_life_years", life.shortestLifeYears())
                .put("worst_z", life.worstZ())
                .put("damage_per_year", life.damagePerYear()));
        output.warn(Stream.concat(
                        response.warnings().stream(), answer.life.stream().flatMap(life -> life.warnings().stream()))
                .map(warning -> new Warning(warning.code(), label + ": " + warning.message()))
                .toList());
        Motion motion = response.crossFlow();
        String vibration = motion.dominantMode() == 0
                ? "no VIV"
                : "mode " + motion.dominantMode() + " at " + Text.of(motion.dominantFrequency()) + " Hz";
        if (answer.life.isPresent()) {
            output.figure(
                    label,
                    Verdict.of(
                            Double.isFinite(answer.years()),
                            answer.life.get().cannotTell(),
                            Text.of(answer.years()) + " years"),
                    vibration);
        } else {
            output.figure(label, vibration, "");
        }
        return answer;
    }

    private static Json json(Motion motion) {
        return new Json()
                .put("dominant_frequency", motion.dominantFrequency())
                .put("dominant_mode", motion.dominantMode())
                .put("rms_displacement", motion.rmsDisplacement())
                .put("rms_curvature", motion.rmsCurvature());
    }

    private static void report(Chapter chapter, List<Answer> answers) {
        Riser riser = answers.get(0).response.riser();
        Chart displacement = Chart.alongRiser("Cross-flow RMS displacement", Axis.of("Displacement (m)"), riser);
        Chart curvature = Chart.alongRiser("Cross-flow RMS curvature", Axis.of("Curvature (1/km)"), riser);
        Chart inLine = Chart.alongRiser("In-line RMS curvature", Axis.of("Curvature (1/km)"), riser);
        for (Answer answer : answers) {
            displacement.line(answer.label, answer.crossFlow().rmsDisplacement());
            curvature.line(answer.label, answer.crossFlow().rmsCurvature().map(value -> 1000 * value));
            inLine.line(answer.label, answer.response.inLine().rmsCurvature().map(value -> 1000 * value));
        }
        chapter.text("The time domain has the vessel's motion and any current together, and its life "
                + "counts in-line bending too. The other lives are from cross-flow bending alone.");
        chapter.table(new HtmlTable<>(answers)
                .text("Case", Answer::label)
                .text("Method", row -> row.response.method())
                .number("Frequency", "Hz", row -> row.crossFlow().dominantFrequency())
                .number("Mode", "", row -> row.crossFlow().dominantMode())
                .number(
                        "Largest RMS displacement",
                        "m",
                        row -> row.crossFlow().rmsDisplacement().max())
                .number(
                        "Largest RMS curvature",
                        "1/km",
                        row -> 1000 * row.crossFlow().rmsCurvature().max())
                .number("Shortest life", "years", Answer::years)
                .number("At z", "m", row -> row.life.map(FatigueLife::worstZ).orElse(Double.NaN)));
        chapter.chart(displacement).chart(curvature).chart(inLine);
    }
}
