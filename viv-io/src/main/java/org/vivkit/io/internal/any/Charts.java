package org.vivkit.io.internal.any;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.fatigue.Cycle;
import org.vivkit.fatigue.Cycles;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.Histogram;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;
import org.vivkit.signal.envelope.Scalogram;
import org.vivkit.signal.spectrum.AmplitudeSpectrum;
import org.vivkit.signal.spectrum.CrossSpectrum;
import org.vivkit.signal.spectrum.Psd;

/** Charts and tables of results that are no whole analysis. Those of one kind share a chart, numbered in order. */
@SuppressWarnings("ArrayRecordComponent") // The private records are never compared.
final class Charts {
    private static final int BINS = 20;

    private final Output output;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, Object result) {}

    /** A quantity of one result, which is drawn, and is a column of that result's table. */
    private record Curve(String title, String quantity, Axis axis, double[] values) {}

    private record Drawn(String name, Axis along, double[] at, Curve curve) {}

    private final List<Drawn> drawn = new ArrayList<>();
    private final List<Chart> others = new ArrayList<>();

    Charts(Output output) {
        this.output = output;
    }

    /** Adds a result, and returns false if it is of no kind that can be drawn. */
    boolean add(Object result) {
        String name = result.getClass().getSimpleName() + " " + (entries.size() + 1);
        if (result instanceof Profile profile) {
            alongZ(name, profile.z(), new Curve("Profile", "value", Axis.of("Value"), profile.values()));
        } else if (result instanceof FatigueLife life) {
            life(name, life);
        } else if (result instanceof TimeSeries series) {
            history(name, Channel.of(name, series));
        } else if (result instanceof Channel channel) {
            name = channel.name();
            history(name, channel);
        } else if (result instanceof Psd psd) {
            spectrum(
                    name,
                    psd.frequencies(),
                    new Curve("Power spectral density", "density", Axis.log("Density (unit²/Hz)"), psd.density()));
        } else if (result instanceof AmplitudeSpectrum spectrum) {
            spectrum(
                    name,
                    spectrum.frequencies(),
                    new Curve("Amplitude spectrum", "amplitude", Axis.of("Amplitude"), spectrum.amplitudes()));
        } else if (result instanceof CrossSpectrum cross) {
            double[] degrees = Arrays.stream(cross.phase()).map(Math::toDegrees).toArray();
            spectrum(
                    name,
                    cross.frequencies(),
                    new Curve("Cross-spectrum", "magnitude", Axis.log("Magnitude"), cross.magnitude()),
                    new Curve("Phase", "phase", Axis.of("Phase (degrees)"), degrees),
                    new Curve("Coherence", "coherence", Axis.of("Coherence"), cross.coherence()));
        } else if (result instanceof Scalogram scalogram) {
            scalogram(name, scalogram);
        } else if (result instanceof Cycles cycles) {
            cycles(name, cycles);
        } else {
            return false;
        }
        entries.add(new Entry(name, result));
        output.tell(name, result.toString());
        return true;
    }

    /** Adds the chapter, if there is anything to draw. */
    void finish() {
        if (!entries.isEmpty()) {
            output.report(this::report);
        }
    }

    private void report(Page page) {
        var shared = new LinkedHashMap<String, Chart>();
        for (Drawn line : drawn) {
            shared.computeIfAbsent(
                            line.curve().title(),
                            title -> Chart.of(title, line.along(), line.curve().axis())
                                    .width(Chart.Width.FULL))
                    .line(line.name(), line.at(), line.curve().values());
        }
        Chapter chapter = page.chapter(Page.Part.RESPONSE, "Charts");
        shared.values().forEach(chapter::chart);
        others.forEach(chapter::chart);
        chapter.table(new HtmlTable<>(entries)
                .text("Name", Entry::name)
                .text("Summary", entry -> entry.result().toString()));
    }

    private void life(String name, FatigueLife life) {
        output.warn(life.warnings());
        output.assume(life.assumptions());
        alongZ(
                name,
                life.z(),
                new Curve(
                        "Fatigue damage",
                        "damage_per_year",
                        Axis.of("Damage per year"),
                        life.damagePerYear().values()),
                new Curve(
                        "RMS bending stress, nominal",
                        "rms_stress",
                        Axis.of("Stress (Pa)"),
                        life.rmsStress().values()));
    }

    private void alongZ(String name, double[] z, Curve... curves) {
        draw(name, Axis.fitted("z (m)"), z, curves);
        tabulate("z", z, curves);
    }

    private void spectrum(String name, double[] frequencies, Curve... curves) {
        draw(name, Axis.of("Frequency (Hz)"), frequencies, curves);
        tabulate("frequency", frequencies, curves);
    }

    private void history(String name, Channel channel) {
        double[] values = channel.values();
        double[] times = IntStream.range(0, values.length)
                .mapToDouble(i -> channel.start() + i / channel.sampleRate())
                .toArray();
        String unit = channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")";
        draw(
                name,
                Axis.fitted("Time (s)"),
                times,
                new Curve("History" + unit, "value", Axis.fitted("Value" + unit), values));
        List<Integer> rows = IntStream.range(0, values.length).boxed().toList();
        table().column("time", times)
                .optional(
                        "value",
                        rows,
                        i -> Double.isNaN(values[i]) ? OptionalDouble.empty() : OptionalDouble.of(values[i]));
    }

    private void scalogram(String name, Scalogram scalogram) {
        double[] times = scalogram.times();
        double[] frequencies = scalogram.frequencies();
        double[] ridge = scalogram.ridgeFrequency().values();
        others.add(Chart.of(
                        name,
                        Axis.fitted("Time (s)").between(times[0], times[times.length - 1]),
                        Axis.log("Frequency (Hz)").between(frequencies[0], frequencies[frequencies.length - 1]))
                .width(Chart.Width.FULL)
                .heatMap("Amplitude", times, frequencies, scalogram.amplitudes())
                .line("Ridge", times, ridge));
        table().column("time", times)
                .column("ridge_frequency", ridge)
                .column("ridge_amplitude", scalogram.ridgeAmplitude().values());
    }

    private void cycles(String name, Cycles cycles) {
        List<Cycle> all = cycles.toList();
        table().column("range", all, Cycle::range)
                .column("mean", all, Cycle::mean)
                .column("count", all, Cycle::count);
        if (all.isEmpty()) {
            return;
        }
        Histogram histogram = cycles.histogram(BINS);
        double[] edges = histogram.rangeEdges();
        double[] counts = histogram.counts();
        List<Chart.Block> bars = IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> new Chart.Block(edges[i], edges[i + 1], 0, counts[i], Text.of(counts[i]) + " cycles"))
                .toList();
        others.add(Chart.of(name + ", by range", Axis.of("Range"), Axis.of("Cycles"))
                .blocks("Cycles", bars));
    }

    private void draw(String name, Axis along, double[] at, Curve... curves) {
        for (Curve curve : curves) {
            drawn.add(new Drawn(name, along, at, curve));
        }
    }

    private void tabulate(String along, double[] at, Curve... curves) {
        CsvTable table = table().column(along, at);
        for (Curve curve : curves) {
            table.column(curve.quantity(), curve.values());
        }
    }

    private CsvTable table() {
        return output.table("chart-" + (entries.size() + 1));
    }
}
