package org.vivkit.io.internal.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import org.vivkit.core.InputException;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * A case's {@code channels} and their samples from its {@code record}.
 *
 * @param sensors one for each channel
 * @param recording in SI units
 */
public record Measurements(List<Sensor> sensors, Recording recording) {
    /** Reads them. */
    public static Measurements read(CaseInput input) {
        Node node = input.analysis();
        List<Node> rows = node.get("channels").rows("column", "z", "kind", "axis", "unit", "angle", "noise");
        OptionalDouble rate = node.find("sample_rate").stream()
                .mapToDouble(value -> value.number(Dimension.FREQUENCY))
                .findFirst();
        Node record = node.get("record");
        DataTable table = record.check(() -> DataTable.read(input.path(record)));
        Sampling sampling = record.check(() -> Sampling.of(table, rate, "sample_rate"));
        sampling.warnings().forEach(input::warn);
        var sensors = new ArrayList<Sensor>();
        var channels = new ArrayList<Channel>();
        var columns = new HashSet<DataColumn>();
        for (Node row : rows) {
            Node name = row.get("column");
            DataColumn column = name.check(() -> table.column(name.text()));
            if (!columns.add(column)) {
                throw name.error("the column " + TextFile.quote(column.heading()) + " is used by two channels");
            }
            Sensor.Kind kind = row.get("kind").choice(Sensor.Kind.class);
            double factor = factor(row, column, dimension(kind));
            Sensor sensor = name.check(() -> Sensor.of(
                    name.text(),
                    input.position(row.get("z")),
                    kind,
                    row.get("axis").choice(Sensor.Axis.class)));
            sensor = row.with(sensor, "angle", Dimension.ANGLE, Sensor::withAngle);
            sensors.add(row.with(sensor, "noise", dimension(kind), Sensor::withNoise));
            channels.add(name.check(() -> {
                Channel raw = sampling.channel(column);
                double[] values =
                        Arrays.stream(raw.values()).map(value -> factor * value).toArray();
                return Channel.of(name.text(), values, raw.sampleRate()).withStart(raw.start());
            }));
        }
        return new Measurements(List.copyOf(sensors), Recording.of(channels));
    }

    /** The case's unit holds; failing that the heading's, which must then be understood; and failing that SI. */
    private static double factor(Node row, DataColumn column, Dimension dimension) {
        if (row.has("unit")) {
            return row.get("unit").check(() -> dimension.factor(row.get("unit").text()));
        }
        try {
            return dimension.headingFactor(column.unit());
        } catch (InputException e) {
            throw row.error("the heading " + TextFile.quote(column.heading()) + ": " + e.getMessage()
                    + "; give the channel a \"unit\"");
        }
    }

    private static Dimension dimension(Sensor.Kind kind) {
        return switch (kind) {
            case ACCELERATION -> Dimension.ACCELERATION;
            case ROTATION_RATE -> Dimension.ROTATION_RATE;
            case STRAIN -> Dimension.STRAIN;
        };
    }
}
