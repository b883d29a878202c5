package org.vivkit.io.internal.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.io.internal.analysis.SensorFaultOutput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.quality.Quality;

/** What each sensor measured, beside what the reconstruction says that it should have. */
final class SensorOutput {
    private static final int MOST_SHOWN = 4;

    /** A sensor's RMS readings in SI, and the RMS of their difference. */
    private record Fit(Sensor sensor, double measured, double reconstructed, double residual) {}

    private SensorOutput() {}

    static void add(Output output, ReconstructedResponse response) {
        Recording recording = response.recording();
        var fits = new ArrayList<Fit>();
        for (Sensor sensor : response.sensors()) {
            Channel channel = recording.channel(sensor.channel());
            output.warn(Quality.of(channel).warnings().stream()
                    .filter(warning -> !warning.code().equals("gaps"))
                    .toList());
            TimeSeries measured = measured(channel);
            TimeSeries found = response.reading(sensor);
            fits.add(new Fit(
                    sensor,
                    measured.rms(),
                    found.rms(),
                    measured.combine(found, (a, b) -> a - b).rms()));
        }
        output.json()
                .object("reconstruction")
                .objects("sensor_faults", SensorFaultOutput.describe(response.sensorFaults()));
        output.table("sensors")
                .text("column", fits, fit -> fit.sensor().channel())
                .column("z", fits, fit -> fit.sensor().z())
                .text("kind", fits, fit -> kind(fit.sensor()).replace(' ', '-'))
                .text("axis", fits, fit -> axis(fit.sensor()))
                .column("measured_rms", fits, Fit::measured)
                .column("reconstructed_rms", fits, Fit::reconstructed)
                .column("residual_rms", fits, Fit::residual);
        output.report(page ->
                report(page.chapter(Page.Part.METHOD, "Measured and reconstructed"), fits, response, recording));
    }

    /** Returns a channel about its mean, which also stands in for the few samples that may be missing. */
    private static TimeSeries measured(Channel channel) {
        double[] values =
                channel.withGapsFilled(channel.size() / channel.sampleRate()).values();
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElseThrow();
        Arrays.setAll(values, i -> Double.isNaN(values[i]) ? 0 : values[i] - mean);
        return TimeSeries.of(values, channel.sampleRate()).withStart(channel.start());
    }

    private static void report(Chapter chapter, List<Fit> fits, ReconstructedResponse response, Recording recording) {
        chapter.text("Measured values hold all frequencies; reconstructed ones, those of the pass band. Agreement at a"
                + " sensor that was used shows a fit, not accuracy: only cross-validation shows that.");
        Map<String, List<Fit>> groups = fits.stream()
                .collect(Collectors.groupingBy(
                        fit -> kind(fit.sensor()) + ", " + axis(fit.sensor()), TreeMap::new, Collectors.toList()));
        groups.forEach((name, group) -> {
            Sensor first = group.get(0).sensor();
            List<Fit> rising = group.stream()
                    .sorted(Comparator.comparingDouble(fit -> fit.sensor().z()))
                    .toList();
            double[] z = rising.stream().mapToDouble(fit -> fit.sensor().z()).toArray();
            chapter.chart(Chart.alongRiser("RMS " + name, Axis.of("RMS (" + unit(first) + ")"), response.riser())
                    .points(
                            "Measured",
                            z,
                            rising.stream()
                                    .mapToDouble(fit -> scale(first) * fit.measured())
                                    .toArray())
                    .points(
                            "Reconstructed",
                            z,
                            rising.stream()
                                    .mapToDouble(fit -> scale(first) * fit.reconstructed())
                                    .toArray()));
        });
        chapter.heading("In the middle of the record");
        for (Fit fit : ReconstructionOutput.spread(fits, MOST_SHOWN)) {
            Sensor sensor = fit.sensor();
            Chart chart =
                    Chart.of(sensor.toString(), Axis.fitted("Time (s)"), Axis.of("Reading (" + unit(sensor) + ")"));
            TimeSeries measured = ReconstructionOutput.excerpt(measured(recording.channel(sensor.channel())), response);
            TimeSeries found = ReconstructionOutput.excerpt(response.reading(sensor), response);
            double[] times = ReconstructionOutput.times(found);
            chapter.chart(chart.line(
                            "Measured",
                            times,
                            measured.map(value -> scale(sensor) * value).values())
                    .line(
                            "Reconstructed",
                            times,
                            found.map(value -> scale(sensor) * value).values()));
        }
    }

    private static String kind(Sensor sensor) {
        return sensor.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String axis(Sensor sensor) {
        return sensor.axis().name().toLowerCase(Locale.ROOT);
    }

    private static String unit(Sensor sensor) {
        return switch (sensor.kind()) {
            case ACCELERATION -> "m/s²";
            case ROTATION_RATE -> "rad/s";
            case STRAIN -> "microstrain";
        };
    }

    private static double scale(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.STRAIN ? 1e6 : 1;
    }
}
