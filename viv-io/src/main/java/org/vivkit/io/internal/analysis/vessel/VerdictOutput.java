package org.vivkit.io.internal.analysis.vessel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.hydro.vessel.MeasuredMotion;
import org.vivkit.hydro.vessel.Verdict;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;
import org.vivkit.signal.spectrum.Peak;

/** What explains each peak that the loggers measured. */
final class VerdictOutput {
    private VerdictOutput() {}

    private record Row(Peak peak, Verdict verdict) {
        String cause() {
            return verdict.cause().name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static void add(Output output, MeasuredMotion measured, Optional<Current> current) {
        List<Row> rows = measured.peaks().stream()
                .map(peak -> new Row(peak, measured.explain(peak.frequency(), current.orElse(Current.uniform(0)))))
                .toList();
        if (current.isEmpty()) {
            output.warn(List.of(new Warning(
                    "no-current",
                    "The case has no current, so the measured peaks are judged as if the water were slack.")));
        }
        output.json()
                .object("vessel_motion")
                .objects(
                        "peaks",
                        rows.stream()
                                .map(row -> new Json()
                                        .put("frequency", row.peak.frequency())
                                        .put("acceleration", row.peak.height())
                                        .put("cause", row.cause())
                                        .put("current_span", row.verdict.currentSpan()))
                                .toList());
        if (rows.isEmpty()) {
            return;
        }
        output.figure(
                "Measured peak",
                Text.of(rows.get(0).peak.frequency()) + " Hz",
                "cause: " + rows.get(0).cause());
        output.report(page -> page.chapter(Page.Part.METHOD, "Measured peaks")
                .text(rows.get(0).verdict.toString())
                .table(new HtmlTable<>(rows)
                        .number("Frequency", "Hz", row -> row.peak.frequency())
                        .number("Acceleration", "m/s²", row -> row.peak.height())
                        .number("N times the vessel's frequency", "Hz", row -> row.verdict.responseFrequency())
                        .number("Length that the current can excite", "%", row -> 100 * row.verdict.currentSpan())
                        .text("Cause", Row::cause)));
    }
}
