package org.vivkit.io.internal.cases;

import java.util.OptionalDouble;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.signal.spectrum.Psd;

/** Reads {@code top_motion}. */
public final class TopMotionKeys {
    private TopMotionKeys() {}

    /** Returns the motion: harmonic, random from a spectrum, or a record. */
    public static TopMotion topMotion(CaseInput input, Node node) {
        node.only(
                "amplitude",
                "period",
                "direction",
                "rms",
                "spectrum",
                "duration",
                "seed",
                "record",
                "x",
                "y",
                "sample_rate");
        return node.check(() -> node.has("rms") || node.has("spectrum") ? random(node) : given(input, node));
    }

    private static TopMotion random(Node node) {
        double duration = node.number("duration", Dimension.TIME);
        int seed = node.find("seed").map(Node::integer).orElse(1);
        if (node.has("rms")) {
            node.only("rms", "period", "duration", "seed");
            return TopMotion.irregular(
                    node.number("rms", Dimension.LENGTH), node.number("period", Dimension.TIME), duration, seed);
        }
        Node points = node.only("spectrum", "duration", "seed").get("spectrum");
        points.rows("frequency", "density");
        Psd spectrum = points.check(() ->
                Psd.of(points.column("frequency", Dimension.FREQUENCY), points.column("density", Dimension.NUMBER)));
        return TopMotion.irregular(spectrum, duration, seed);
    }

    private static TopMotion given(CaseInput input, Node node) {
        if (!node.has("record")) {
            node.only("amplitude", "period", "direction", "record");
            return TopMotion.harmonic(
                    node.number("amplitude", Dimension.LENGTH),
                    node.number("period", Dimension.TIME),
                    node.has("direction") ? node.number("direction", Dimension.ANGLE) : 0);
        }
        node.only("record", "x", "y", "sample_rate");
        DataTable table = DataTable.read(input.path(node.get("record")));
        Sampling sampling = Sampling.of(
                table,
                node.has("sample_rate")
                        ? OptionalDouble.of(node.number("sample_rate", Dimension.FREQUENCY))
                        : OptionalDouble.empty(),
                "top_motion.sample_rate");
        sampling.warnings().forEach(input::warn);
        TimeSeries x = metres(table, sampling, node.get("x"));
        return node.has("y") ? TopMotion.of(x, metres(table, sampling, node.get("y"))) : TopMotion.of(x);
    }

    private static TimeSeries metres(DataTable table, Sampling sampling, Node name) {
        DataColumn column = table.column(name.text());
        double factor = name.check(() -> column.factor(Dimension.LENGTH));
        return name.check(() -> sampling.channel(column).series().map(value -> value * factor));
    }
}
