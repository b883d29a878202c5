package org.vivkit.io.internal.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.table.Scratch;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Memory;
import org.vivkit.io.internal.text.TextFile;

/** Reads every channel of a record, in SI as far as the headings allow. */
public final class RecordFile {
    private RecordFile() {}

    /** The rate in Hz is needed where there are no times. */
    public static Recording read(Path file, OptionalDouble rate, Consumer<Warning> warn) {
        var channels = new ArrayList<Channel>();
        read(file, rate, true, channels::add, warn);
        try {
            return Recording.of(channels);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Gives the channels one after the other, and returns their names. Takes whether they will all be kept. */
    public static List<String> read(
            Path file, OptionalDouble rate, boolean kept, Consumer<Channel> channels, Consumer<Warning> warn) {
        try (var scratch = new Scratch()) {
            DataTable table = DataTable.stream(file, scratch, List.of());
            Sampling sampling = Sampling.of(table, rate, "the sample rate");
            sampling.warnings().forEach(warn);
            List<DataColumn> columns = numeric(table, warn);
            Memory.require(file, (long) Double.BYTES * sampling.size(columns.get(0)) * (kept ? columns.size() + 1 : 2));
            columns.forEach(column -> channels.accept(inSi(file, sampling, column, warn)));
            return columns.stream().map(DataColumn::name).toList();
        }
    }

    /** Gives one column in SI, in pieces, and returns the number of its samples. */
    public static long read(Path file, String name, Consumer<double[]> pieces, Consumer<Warning> warn) {
        try (var scratch = new Scratch()) {
            var samples = new RecordColumn(file, name, scratch);
            samples.warnings().forEach(warn);
            DataColumn column = samples.column();
            samples.forEachPiece(dimension(column, warn).map(column::factor).orElse(1.0), pieces);
            return column.size();
        }
    }

    private static Optional<Dimension> dimension(DataColumn column, Consumer<Warning> warn) {
        Optional<Dimension> dimension = Dimension.of(column.unit(), column.stem());
        if (dimension.isEmpty() && !column.unit().matches("|-+|1")) {
            warn.accept(new Warning(
                    "unit-unknown",
                    "The column " + TextFile.quote(column.heading())
                            + " is left as it is: its unit is not one that is converted."));
        }
        return dimension;
    }

    /** Returns the channels that hold numbers, and warns of the others. */
    static List<DataColumn> numeric(DataTable table, Consumer<Warning> warn) {
        var numeric = new ArrayList<DataColumn>();
        for (DataColumn column : table.channels()) {
            if (column.isText()) {
                warn.accept(new Warning(
                        "text-column",
                        "The column " + TextFile.quote(column.heading()) + " holds no number, and is left out."));
            } else if (!(column.isEmpty() && column.key().matches("comments?|notes?|remarks?|xvalue"))) {
                numeric.add(column);
            }
        }
        if (numeric.isEmpty()) {
            throw table.error("no column but that of time holds a number");
        }
        return numeric;
    }

    private static Channel inSi(Path file, Sampling sampling, DataColumn column, Consumer<Warning> warn) {
        Optional<Dimension> dimension = dimension(column, warn);
        Channel channel;
        try {
            channel = sampling.channel(column, dimension.map(column::factor).orElse(1.0));
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(file.toString()) ? e : e.at(file.toString());
        }
        if (channel.missing() > 0) {
            warn.accept(new Warning(
                    "missing-samples",
                    "The column " + TextFile.quote(column.heading()) + " lacks " + channel.missing() + " of its "
                            + channel.size() + " samples."));
        }
        return channel.withUnit(dimension.map(Dimension::si).orElse(column.unit()));
    }
}
