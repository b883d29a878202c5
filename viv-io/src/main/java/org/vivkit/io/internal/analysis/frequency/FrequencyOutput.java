package org.vivkit.io.internal.analysis.frequency;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vivkit.core.internal.Text;
import org.vivkit.hydro.frequency.Candidate;
import org.vivkit.hydro.frequency.Convergence;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.io.internal.analysis.ModeOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Chart.Block;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The reasoning behind a frequency-domain response. */
public final class FrequencyOutput {
    private FrequencyOutput() {}

    static void add(Output output, FrequencyDomainResponse response) {
        List<Candidate> rows = response.candidates();
        RiserOutput.add(output, response.riser(), response.z(), response.current());
        ModeOutput.planes(output, response.modes());
        ModeOutput.shapes(
                output,
                response.riser(),
                response.modes(),
                response.z(),
                response.crossFlow().dominantMode());
        output.json()
                .object("frequency_domain")
                .put("sharing", sharing(response))
                .put("lock_in", response.isLockIn())
                .put("drag_amplification", response.dragAmplification())
                .objects("candidates", rows.stream().map(FrequencyOutput::json).toList());
        output.table("profiles").column("drag_amplification", response.dragAmplification());
        output.table("candidates")
                .column("mode", rows, Candidate::mode)
                .column("frequency", rows, Candidate::frequency)
                .column("priority", rows, Candidate::priority)
                .column("share", rows, Candidate::share)
                .column("power_in", rows, Candidate::powerIn)
                .column("power_out", rows, Candidate::powerOut)
                .column("max_amplitude", rows, Candidate::maxAmplitude)
                .text(
                        "converged",
                        rows,
                        row -> Boolean.toString(row.convergence().converged()))
                .column("iterations", rows, row -> row.convergence().iterations())
                .column("residual", rows, row -> row.convergence().residual())
                .text("potential_zone", rows, row -> spans(row.potentialZone()))
                .text("zone", rows, row -> spans(row.zone()));
        int excited = response.harmonics().components().size();
        if (excited > 0) {
            output.figure(
                    "Excited frequencies",
                    excited + " of " + rows.size(),
                    response.isLockIn() ? "lock-in" : "sharing in " + sharing(response));
        }
        output.report(page -> report(page.chapter(Page.Part.METHOD, "Excitation"), response));
    }

    private static Json json(Candidate candidate) {
        return new Json()
                .put("mode", candidate.mode())
                .put("frequency", candidate.frequency())
                .put("priority", candidate.priority())
                .put("share", candidate.share())
                .put("power_in", candidate.powerIn())
                .put("power_out", candidate.powerOut())
                .put("max_amplitude", candidate.maxAmplitude())
                .put("converged", candidate.convergence().converged())
                .put("iterations", candidate.convergence().iterations())
                .put("residual", candidate.convergence().residual())
                .objects("potential_zone", json(candidate.potentialZone()))
                .objects("zone", json(candidate.zone()));
    }

    private static List<Json> json(List<Stretch> zone) {
        return zone.stream()
                .map(span -> new Json().put("bottom", span.bottom()).put("top", span.top()))
                .toList();
    }

    /** Adds the ranking and the zones to a chapter. */
    public static void report(Chapter chapter, FrequencyDomainResponse response) {
        List<Candidate> rows = response.candidates();
        if (rows.isEmpty()) {
            chapter.text("The current can excite none of the riser's natural frequencies.");
            return;
        }
        boolean modal = response.method().equals("modal");
        String priority = modal ? "Modal power" : "Excitation parameter";
        String unit = modal ? "W" : "m⁶/s³";
        double first = rows.stream().mapToInt(Candidate::mode).min().orElseThrow() - 0.6;
        double last = rows.stream().mapToInt(Candidate::mode).max().orElseThrow() + 0.6;
        chapter.text(
                "Each candidate is a natural frequency that the current could excite somewhere. They are ranked by "
                        + priority.toLowerCase(Locale.ROOT) + ", and share the riser in " + sharing(response) + "."
                        + (response.isLockIn() ? " Only one is left, which is lock-in." : ""));
        chapter.chart(
                Chart.of("Ranking", Axis.whole("Mode").between(first, last), Axis.of(priority + " (" + unit + ")"))
                        .width(Chart.Width.THIRD)
                        .bars(
                                priority,
                                rows.stream().mapToDouble(Candidate::mode).toArray(),
                                rows.stream().mapToDouble(Candidate::priority).toArray()));
        chapter.chart(Chart.alongRiser("Excitation zones", Axis.whole("Mode").between(first, last), response.riser())
                .width(Chart.Width.TWO_THIRDS)
                .blocks("Could be excited", blocks(rows, Candidate::potentialZone, 0.35))
                .blocks("Is excited", blocks(rows, Candidate::zone, 0.2)));
        chapter.table(new HtmlTable<>(rows)
                .number("Mode", "", Candidate::mode)
                .number("Frequency", "Hz", Candidate::frequency)
                .number(priority, unit, Candidate::priority)
                .number("Time share", "%", row -> ifExcited(row, 100 * row.share()))
                .number("Power in", "W", row -> ifExcited(row, row.powerIn()))
                .number("Power out", "W", row -> ifExcited(row, row.powerOut()))
                .number("Amplitude", "m", row -> ifExcited(row, row.maxAmplitude()))
                .text(
                        "Excited on z",
                        row -> row.zone().isEmpty() ? "–" : spans(row.zone()).replace(" m", "\u00A0m"))
                .text("Outcome (steps)", FrequencyOutput::outcome)
                .emphasise(row -> row.share() > 0
                        && row.frequency() == response.crossFlow().dominantFrequency()));
    }

    private static double ifExcited(Candidate candidate, double value) {
        return candidate.share() > 0 ? value : Double.NaN;
    }

    private static String outcome(Candidate candidate) {
        Convergence end = candidate.convergence();
        if (!end.converged()) {
            return "NOT converged (" + end.iterations() + ")";
        }
        if (candidate.share() > 0) {
            return "converged (" + end.iterations() + ")";
        }
        return end.iterations() > 0 ? "died out" : "outranked";
    }

    private static List<Block> blocks(List<Candidate> rows, Function<Candidate, List<Stretch>> zone, double halfWidth) {
        return rows.stream()
                .flatMap(row -> zone.apply(row).stream()
                        .map(span -> new Block(
                                span.bottom(),
                                span.top(),
                                row.mode() - halfWidth,
                                row.mode() + halfWidth,
                                "Mode " + row.mode() + ", " + Text.of(row.frequency()) + " Hz: z = " + span)))
                .toList();
    }

    private static String spans(List<Stretch> zone) {
        return zone.stream().map(Stretch::toString).collect(Collectors.joining(", "));
    }

    private static String sharing(FrequencyDomainResponse response) {
        return response.harmonics().sharing().name().toLowerCase(Locale.ROOT);
    }
}
