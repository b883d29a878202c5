package org.vivkit.io.internal.cases;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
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

    /** Returns the motion: harmonic, random from a spectrum, a record, or a vessel's in the case's waves. */
    public static TopMotion topMotion(CaseInput input, Node node) {
        node.only(
                "amplitude",
                "period",
                "direction",
                "heave",
                "heave_phase",
                "heave_rms",
                "heave_seed",
                "rao",
                "rms",
                "spectrum",
                "duration",
                "seed",
                "record",
                "x",
                "y",
                "sample_rate");
        if (node.has("rao")) {
            return node.check(() -> vessel(input, node.only("rao").get("rao")));
        }
        if (Stream.of("rms", "heave_rms", "spectrum").anyMatch(node::has)) {
            return node.check(() -> random(node));
        }
        return node.check(() -> node.has("record") ? recorded(input, node) : harmonic(node));
    }

    private static TopMotion vessel(CaseInput input, Node rao) {
        Node waves = input.root()
                .find("waves")
                .orElseThrow(() -> rao.error("an RAO needs the key \"waves\", which move the vessel"));
        return TopMotion.of(
                SeaKeys.waves(waves),
                RaoKeys.rao(input, rao).withWaterDepth(input.riser().waterDepth()));
    }

    private static TopMotion random(Node node) {
        double duration = node.number("duration", Dimension.TIME);
        int seed = node.find("seed").map(Node::integer).orElse(1);
        if (node.has("rms") || !node.has("spectrum")) {
            node.only("rms", "period", "duration", "seed", "heave_rms", "heave_seed");
        } else {
            node.only("spectrum", "duration", "seed", "heave_rms", "heave_seed");
        }
        Optional<Psd> spectrum = node.find("spectrum").map(TopMotionKeys::spectrum);
        Optional<TopMotion> level = spectrum.map(psd -> TopMotion.irregular(psd, duration, seed))
                .or(() -> node.find("rms").map(rms -> jonswap(node, rms, duration, seed)));
        Optional<TopMotion> heave = node.find("heave_rms").map(rms -> {
            long own =
                    node.find("heave_seed").map(value -> (long) value.integer()).orElse(seed + 1L);
            return spectrum.map(psd -> TopMotion.irregular(scaled(psd, rms), duration, own))
                    .orElseGet(() -> jonswap(node, rms, duration, own))
                    .along(Vector3.UP);
        });
        return Stream.concat(level.stream(), heave.stream())
                .reduce(TopMotion::plus)
                .orElseThrow();
    }

    private static TopMotion jonswap(Node node, Node rms, double duration, long seed) {
        return TopMotion.irregular(size(rms), node.number("period", Dimension.TIME), duration, seed);
    }

    private static Psd scaled(Psd spectrum, Node rms) {
        return spectrum.scaled(size(rms) / Math.sqrt(spectrum.variance()));
    }

    private static double size(Node rms) {
        return rms.check(() -> Check.positive("top motion rms", rms.number(Dimension.LENGTH), "m"));
    }

    private static Psd spectrum(Node points) {
        points.rows("frequency", "density");
        return points.check(() ->
                Psd.of(points.column("frequency", Dimension.FREQUENCY), points.column("density", Dimension.NUMBER)));
    }

    private static TopMotion harmonic(Node node) {
        node.only("amplitude", "period", "direction", "heave", "heave_phase", "record");
        boolean heaves = node.has("heave") || node.has("heave_phase");
        double amplitude = heaves && !node.has("amplitude") ? 0 : node.number("amplitude", Dimension.LENGTH);
        double period = node.number("period", Dimension.TIME);
        TopMotion level = TopMotion.harmonic(amplitude, period, ShapeKeys.orZero(node, "direction", Dimension.ANGLE));
        if (!heaves) {
            return level;
        }
        double heave = node.number("heave", Dimension.LENGTH);
        return level.plus(node.with(
                TopMotion.heave(heave, period, 0),
                "heave_phase",
                Dimension.ANGLE,
                (inPhase, phase) -> TopMotion.heave(heave, period, phase)));
    }

    private static TopMotion recorded(CaseInput input, Node node) {
        node.only("record", "x", "y", "heave", "sample_rate");
        DataTable table = DataTable.read(input.path(node.get("record")));
        Sampling sampling = Sampling.of(
                table,
                node.has("sample_rate")
                        ? OptionalDouble.of(node.number("sample_rate", Dimension.FREQUENCY))
                        : OptionalDouble.empty(),
                "top_motion.sample_rate");
        sampling.warnings().forEach(input::warn);
        TimeSeries still = metres(table, sampling, node.find("heave").orElseGet(() -> node.get("x")))
                .map(value -> 0);
        Function<String, TimeSeries> axis =
                key -> node.find(key).map(name -> metres(table, sampling, name)).orElse(still);
        return TopMotion.of(axis.apply("x"), axis.apply("y"), axis.apply("heave"));
    }

    private static TimeSeries metres(DataTable table, Sampling sampling, Node name) {
        DataColumn column = table.column(name.text());
        double factor = name.check(() -> column.factor(Dimension.LENGTH));
        return name.check(() -> sampling.channel(column).series().map(value -> value * factor));
    }
}
