package org.vivkit.io.internal.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/** Reads every channel of a record, in SI as far as the headings allow. */
public final class RecordFile {
    private RecordFile() {}

    /** The rate in Hz is needed where there are no times. */
    public static Recording read(Path file, OptionalDouble rate, Consumer<Warning> warn) {
        DataTable table = DataTable.read(file);
        Sampling sampling = Sampling.of(table, rate, "the sample rate");
        sampling.warnings().forEach(warn);
        var channels = new ArrayList<Channel>();
        for (DataColumn column : numeric(table, warn)) {
            Channel raw = sampling.channel(column);
            Optional<Dimension> dimension = Dimension.of(column.unit());
            if (dimension.isEmpty() && !column.unit().matches("|-+|1")) {
                warn.accept(new Warning(
                        "unit-unknown",
                        "The column " + TextFile.quote(column.heading())
                                + " is left as it is: its unit is not one that is converted."));
            }
            if (raw.missing() > 0) {
                warn.accept(new Warning(
                        "missing-samples",
                        "The column " + TextFile.quote(column.heading()) + " lacks " + raw.missing() + " of its "
                                + raw.size() + " samples."));
            }
            try {
                channels.add(dimension.map(known -> inSi(raw, known)).orElse(raw));
            } catch (InputException e) {
                throw e.at(file.toString());
            }
        }
        try {
            return Recording.of(channels);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Returns the channels that hold numbers, and warns of the others. */
    static List<DataColumn> numeric(DataTable table, Consumer<Warning> warn) {
        var numeric = new ArrayList<DataColumn>();
        for (DataColumn column : table.channels()) {
            if (column.isText()) {
                warn.accept(new Warning(
                        "text-column",
                        "The column " + TextFile.quote(column.heading()) + " holds no number, and is left out."));
            } else {
                numeric.add(column);
            }
        }
        if (numeric.isEmpty()) {
            throw table.error("no column but that of time holds a number");
        }
        return numeric;
    }

    private static Channel inSi(Channel raw, Dimension dimension) {
        double factor = dimension.headingFactor(raw.unit());
        double[] values =
                Arrays.stream(raw.values()).map(value -> value * factor).toArray();
        return Channel.of(raw.name(), values, raw.sampleRate())
                .withStart(raw.start())
                .withUnit(dimension.si());
    }
}
