package org.vivkit.io.internal.analysis.reconstruct;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.current.CurrentStatistics;
import org.vivkit.core.response.Response;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The current under which a record was made. */
final class CurrentOutput {
    private CurrentOutput() {}

    static void add(Output output, Response response, CurrentProfile profile) {
        RiserOutput.add(output, response.riser(), response.z(), profile);
        CurrentStatistics statistics = CurrentStatistics.of(profile);
        output.json()
                .object("current_statistics")
                .put("principal_direction", Math.toDegrees(statistics.principalDirection()))
                .put("mean_speed", statistics.meanSpeed())
                .put("max_speed", statistics.maxSpeed())
                .put("spread", statistics.spread())
                .put("shear", statistics.shear())
                .put("vandiver_shear", statistics.vandiverShear());
        double[] z = response.z();
        output.report(page -> page.chapter(Page.Part.INPUT, "Principal direction of the current")
                .table(new HtmlTable<>(List.of(statistics))
                        .number("Direction", "°", row -> Math.toDegrees(row.principalDirection()))
                        .number("Mean speed", "m/s", CurrentStatistics::meanSpeed)
                        .number("Highest speed", "m/s", CurrentStatistics::maxSpeed)
                        .number("Spread", "", CurrentStatistics::spread)
                        .number("Shear", "", CurrentStatistics::shear)
                        .number("Vandiver's shear", "", CurrentStatistics::vandiverShear))
                .chart(Chart.alongRiser("Current in the principal axes", Axis.of("Velocity (m/s)"), response.riser())
                        .line(
                                "Cross-flow",
                                z,
                                Arrays.stream(z).map(statistics::crossFlowAt).toArray())
                        .line(
                                "In-line",
                                z,
                                Arrays.stream(z).map(statistics::inLineAt).toArray())));
    }
}
