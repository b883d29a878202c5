package org.vivkit.io.internal.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.series.Channel;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.reconstruction.Sensor;

/** A case's {@code analysis.channels} and {@code sample_rate}, which may serve any number of records. */
public final class ChannelKeys {
    private final List<Sensor> sensors = new ArrayList<>();
    private final List<OptionalDouble> factors = new ArrayList<>();
    private final OptionalDouble rate;

    /** Reads the keys. */
    public ChannelKeys(CaseInput input) {
        Node node = input.analysis();
        rate = node.find("sample_rate").stream()
                .mapToDouble(value ->
                        value.check(() -> Check.positive("sample rate", value.number(Dimension.FREQUENCY), "Hz")))
                .findFirst();
        for (Node row : node.get("channels").rows("column", "z", "kind", "axis", "unit", "angle", "noise")) {
            Node name = row.get("column");
            Sensor.Kind kind = row.get("kind").choice(Sensor.Kind.class);
            Sensor sensor = name.check(() -> Sensor.of(
                    name.text(),
                    input.position(row.get("z")),
                    kind,
                    row.get("axis").choice(Sensor.Axis.class)));
            sensor = row.with(sensor, "angle", Dimension.ANGLE, Sensor::withAngle);
            sensors.add(row.with(sensor, "noise", dimension(kind), Sensor::withNoise));
            factors.add(row.find("unit").stream()
                    .mapToDouble(unit -> unit.check(() -> dimension(kind).factor(unit.text())))
                    .findFirst());
        }
    }

    /** Returns a sensor for each channel, named as its column. */
    public List<Sensor> sensors() {
        return List.copyOf(sensors);
    }

    /** Returns when a table's rows were sampled. */
    public Sampling sampling(DataTable table) {
        var overruled = new ArrayList<Warning>();
        for (int i = 0; i < sensors.size(); i++) {
            Sensor sensor = sensors.get(i);
            factors.get(i)
                    .ifPresent(factor -> table.columns().stream()
                            .filter(column -> column.name().equalsIgnoreCase(sensor.channel())
                                    || column.heading().equalsIgnoreCase(sensor.channel()))
                            .forEach(column -> column.overruledBy(factor, dimension(sensor.kind()))
                                    .ifPresent(overruled::add)));
        }
        return Sampling.of(table, rate, "sample_rate").with(overruled);
    }

    /** Returns a column in SI as the channel of a sensor, which is counted from 0. */
    public Channel channel(int sensor, Sampling sampling, DataColumn column) {
        Channel raw = sampling.channel(column);
        double factor = factors.get(sensor)
                .orElseGet(() -> headingFactor(column, sensors.get(sensor).kind()));
        double[] values = raw.values();
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return Channel.of(sensors.get(sensor).channel(), values, raw.sampleRate())
                .withStart(raw.start());
    }

    /** Without a unit in the case the heading's holds, which must then be understood; and failing that SI. */
    private static double headingFactor(DataColumn column, Sensor.Kind kind) {
        try {
            return dimension(kind).headingFactor(column.unit());
        } catch (InputException e) {
            throw new InputException(
                    "unit",
                    "the heading " + TextFile.quote(column.heading()) + ": " + e.getMessage()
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
