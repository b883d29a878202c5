package org.vivkit.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.modal.Mode;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.internal.fft.Fft;

/** The 18 channels of Kaasen et al. (2000), for 34 minutes at 10 Hz, beside their own Fourier transforms. */
public class ReconstructionSuite extends Suite {
    private static final int SAMPLES = 20_400;
    private static final double[] LOGGERS = {60, 150, 270, 400, 520, 620};
    private static final Riser RISER = Riser.builder()
            .section(
                    Section.builder()
                            .diameter(1.0)
                            .mass(1000)
                            .submergedWeight(1800)
                            .bendingStiffness(1.82e8)
                            .build(),
                    682.75)
            .topTension(3e6)
            .build();

    private final List<Sensor> sensors = sensors();
    private final Estimator paper = Reconstruction.gravityCorrected()
            .withModes(0, 1, 2, 3, 4)
            .withBand(0.01, 0.16)
            .prepare(RISER, sensors);
    private final Estimator unchecked = Reconstruction.gravityCorrected()
            .withModes(0, 1, 2, 3, 4)
            .withBand(0.01, 0.16)
            .withoutSensorChecks()
            .prepare(RISER, sensors);
    private final Estimator automatic = Reconstruction.gravityCorrected().prepare(RISER, sensors);
    private final Estimator spectral = Reconstruction.spectral().prepare(RISER, sensors);
    private final Recording record = record(SAMPLES);
    private final Recording longRecord = record(10 * SAMPLES);
    private final List<double[]> channels =
            record.channels().stream().map(Channel::values).toList();
    private final Fft fft = Fft.of(SAMPLES);

    @Override
    public List<Target> targets() {
        return List.of(
                Target.time("gravityCorrected", "transforms").atMost(3),
                Target.time("unchecked", "transforms"),
                Target.time("automatic", "transforms"),
                Target.time("spectral", "transforms"),
                Target.time("tenTimesAsLong", "gravityCorrected").atMost(13),
                Target.of(
                                "memory of tenTimesAsLong / gravityCorrected",
                                r -> r.bytes("tenTimesAsLong") / r.bytes("gravityCorrected"))
                        .atMost(13));
    }

    /** The baseline: each channel forward and back, with the plan made beforehand. */
    @Benchmark
    public double[] transforms() {
        double[] spectrum = new double[2 * fft.bins()];
        double[] back = new double[SAMPLES];
        for (double[] channel : channels) {
            fft.forward(channel, spectrum);
            fft.inverseOverwriting(spectrum, back);
        }
        return back;
    }

    /** The whole response, with its rainflow cycles, from the paper's modes and band. */
    @Benchmark
    public Response gravityCorrected() {
        return paper.reconstruct(record);
    }

    /** The same without the check of the sensors. */
    @Benchmark
    public Response unchecked() {
        return unchecked.reconstruct(record);
    }

    /** The first for 340 minutes. */
    @Benchmark
    public Response tenTimesAsLong() {
        return paper.reconstruct(longRecord);
    }

    /** With the modes and the band found from the record. */
    @Benchmark
    public Response automatic() {
        return automatic.reconstruct(record);
    }

    /** By the spectral method. */
    @Benchmark
    public Response spectral() {
        return spectral.reconstruct(record);
    }

    private static List<Sensor> sensors() {
        return Stream.of(Sensor.Axis.values())
                .flatMap(axis -> Stream.concat(
                        IntStream.range(0, 6).mapToObj(i -> Sensor.acceleration("a" + axis + i, LOGGERS[i], axis)),
                        IntStream.of(2, 3, 5).mapToObj(i -> Sensor.rotationRate("r" + axis + i, LOGGERS[i], axis))))
                .toList();
    }

    /** Modes 1 to 4 near their natural frequencies in both planes, with 2 % of noise. */
    private Recording record(int samples) {
        var random = new Random(5);
        List<Mode> modes = NaturalModes.of(RISER, 4).modes();
        var made = new ArrayList<Channel>();
        for (Sensor sensor : sensors) {
            boolean rate = sensor.kind() == Sensor.Kind.ROTATION_RATE;
            boolean inLine = (sensor.axis() == Sensor.Axis.X) != rate;
            double[] values = new double[samples];
            for (Mode mode : modes) {
                double omega = 2 * Math.PI * mode.frequency() * (inLine ? 1.04 : 0.98);
                double slope = mode.slope(sensor.z());
                double gain = rate
                        ? (inLine ? -omega : omega) * slope
                        : -omega * omega * mode.displacement(sensor.z()) - Water.GRAVITY * slope;
                for (int i = 0; i < samples; i++) {
                    values[i] += 0.1
                            * gain
                            * (Math.cos(omega * i / 10 - (rate ? Math.PI / 2 : 0)) + 0.014 * random.nextGaussian());
                }
            }
            made.add(Channel.of(sensor.channel(), values, 10));
        }
        return Recording.of(made);
    }
}
