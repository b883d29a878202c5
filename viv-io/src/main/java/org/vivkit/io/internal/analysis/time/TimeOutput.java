package org.vivkit.io.internal.analysis.time;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.History;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.io.internal.analysis.ModeOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.signal.spectrum.Psd;

/** What a time-domain response adds to result.json and the tables. */
final class TimeOutput {
    private TimeOutput() {}

    static void add(Output output, TimeDomainResponse response) {
        RiserOutput.add(output, response.riser(), response.z(), response.current());
        ModeOutput.shapes(
                output,
                response.riser(),
                response.modes(),
                response.z(),
                response.crossFlow().dominantMode());
        double[] crossFlowWeights = response.crossFlowSpectra().modalWeights();
        double[] inLineWeights = response.inLineSpectra().modalWeights();
        output.json()
                .object("time_domain")
                .put("elements", response.z().length - 1)
                .put("time_step", response.timeStep())
                .put("duration", response.duration())
                .put("start_up", response.startUp())
                .put("drift", response.drift())
                .put("cross_flow_modal_weights", crossFlowWeights)
                .put("in_line_modal_weights", inLineWeights);
        EnvelopeOutput.add(output, response);
        Psd crossFlow = response.crossFlowSpectra().displacement();
        output.table("spectra")
                .column("frequency", crossFlow.frequencies())
                .column("in_line", response.inLineSpectra().displacement().density())
                .column("cross_flow", crossFlow.density());
        List<History> histories = response.histories();
        StationOutput.add(output, histories.stream().mapToDouble(History::z).toArray());
        if (!histories.isEmpty()) {
            series(output.table("series"), histories, response.timeStep());
        }
        output.figure(
                "Simulated",
                Text.of(response.duration()) + " s",
                "of which " + Text.of(response.startUp()) + " s is start-up");
        double worstZ = output.life()
                .map(life -> life.damagePerYear().zOfMax())
                .orElse(((CountedCycles) response.bending()).rmsCurvature().zOfMax());
        output.report(page -> TimeReport.add(page, response, worstZ));
    }

    private static void series(CsvTable table, List<History> histories, double step) {
        int rows = histories.get(0).inLine().displacement().size();
        table.column("time", IntStream.range(0, rows).mapToDouble(n -> n * step).toArray());
        columns(table, histories, "", History.Trace::displacement);
        columns(table, histories, "slope_", History.Trace::slope);
        columns(table, histories, "curvature_", History.Trace::curvature);
    }

    private static void columns(
            CsvTable table, List<History> histories, String name, Function<History.Trace, TimeSeries> quantity) {
        for (int i = 0; i < histories.size(); i++) {
            table.column(
                            "in_line_" + name + (i + 1),
                            Samples.view(quantity.apply(histories.get(i).inLine())))
                    .column(
                            "cross_flow_" + name + (i + 1),
                            Samples.view(quantity.apply(histories.get(i).crossFlow())));
        }
    }
}
