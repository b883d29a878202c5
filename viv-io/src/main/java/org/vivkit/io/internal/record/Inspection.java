package org.vivkit.io.internal.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.table.Scratch;
import org.vivkit.io.internal.text.Memory;
import org.vivkit.io.internal.text.TextFile;

/** A record at a glance: statistics, quality, spectra and scalograms. */
public final class Inspection {
    /** The heap that one channel needs at least, in copies of its samples. */
    private static final int COPIES = 4;

    private Inspection() {}

    /** Inspects the named columns, or all that hold numbers. The rate in Hz is needed where there is no time column. */
    public static Output of(Path file, List<String> names, OptionalDouble rate) {
        try (var scratch = new Scratch()) {
            return of(file, DataTable.stream(file, scratch, names), names, rate);
        }
    }

    private static Output of(Path file, DataTable table, List<String> names, OptionalDouble rate) {
        Sampling sampling = Sampling.of(table, rate, "--sample-rate");
        var output = new Output(String.valueOf(file.getFileName()), "inspect", "");
        output.warn(sampling.warnings());
        var summaries = new ArrayList<ChannelSummary>();
        for (DataColumn column : names.isEmpty()
                ? RecordFile.numeric(table, warning -> output.warn(List.of(warning)))
                : names.stream().map(table::column).distinct().toList()) {
            Memory.require(file, (long) COPIES * Double.BYTES * sampling.size(column));
            Channel channel = sampling.channel(column);
            try {
                summaries.add(new ChannelSummary(channel, () -> sampling.channel(column)));
            } catch (InputException e) {
                throw e.at(file + ": column " + TextFile.quote(column.heading()));
            }
        }
        describe(output, summaries);
        // The samples will be gone when the report is written.
        output.report(InspectionReport.of(summaries));
        return output;
    }

    /** Adds the inspection of channels that are in memory. */
    public static void add(Output output, Recording recording) {
        List<ChannelSummary> summaries = recording.channels().stream()
                .map(channel -> new ChannelSummary(channel, () -> channel))
                .toList();
        describe(output, summaries);
        output.report(page -> InspectionReport.of(summaries).accept(page));
    }

    private static void describe(Output output, List<ChannelSummary> summaries) {
        summaries.forEach(summary -> output.warn(summary.quality.warnings()));
        output.assume(List.of(
                "Values are in the file's own units. RMS is about the mean, and kurtosis is 1.5 for a"
                        + " sine and 3 for Gaussian noise.",
                "Statistics are of the samples that are present. No gap is filled: the spectrum, the "
                        + "scalogram and lock-in are those of the longest unbroken stretch, if it has 32 " + "samples.",
                "Spectra are one-sided, by Welch's method with up to eight overlapping segments.",
                "The lock-in share is that of the blocks of 20 periods of the peak frequency whose "
                        + "kurtosis is near a sine's.",
                "Scalograms use Morlet's wavelet with ω₀ = 6, scaled so that a sine reads its own amplitude."));
        figures(output, summaries);
        files(output, summaries);
    }

    private static void figures(Output output, List<ChannelSummary> summaries) {
        ChannelSummary.Outline first = summaries.get(0).channel;
        long faulty =
                summaries.stream().filter(summary -> !summary.quality.isGood()).count();
        output.figure(
                "Channels",
                Integer.toString(summaries.size()),
                faulty == 0 ? "no faults found" : faulty + " with faults");
        output.figure("Duration", Text.of(first.size() / first.sampleRate()) + " s", first.size() + " samples");
        output.figure("Sample rate", Text.of(first.sampleRate()) + " Hz", "");
        double[] peaks = summaries.stream()
                .flatMapToDouble(summary -> summary.statistic("peak_frequency").stream())
                .sorted()
                .toArray();
        if (peaks.length > 0) {
            output.figure(
                    "Peak frequency",
                    Text.of(peaks[(peaks.length - 1) / 2]) + " Hz",
                    peaks.length > 1 ? "median of the channels" : "");
        }
    }

    private static void files(Output output, List<ChannelSummary> rows) {
        ChannelSummary.Outline first = rows.get(0).channel;
        output.json()
                .put("sample_rate", first.sampleRate())
                .put("start", first.start())
                .put("samples", first.size())
                .objects("channels", rows.stream().map(Inspection::json).toList());
        CsvTable table = output.table("channels")
                .text("name", rows, row -> row.channel.name())
                .text("unit", rows, row -> row.channel.unit());
        ChannelSummary.STATISTICS.forEach(name -> table.optional(name, rows, row -> row.statistic(name)));
        table.column("missing", rows, row -> row.channel.missing())
                .column("repeated_share", rows, row -> row.quality.repeatedShare())
                .text("quality", rows, ChannelSummary::verdict);
    }

    private static Json json(ChannelSummary summary) {
        Json json = new Json().put("name", summary.channel.name()).put("unit", summary.channel.unit());
        summary.statistics.forEach((name, value) -> json.put(name, value.doubleValue()));
        return json.put("missing", summary.channel.missing())
                .put("repeated_share", summary.quality.repeatedShare())
                .strings(
                        "faults",
                        summary.quality.warnings().stream().map(Warning::code).toList());
    }
}
