package org.vivkit.modal.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Recording;

/** How the bending of the spectral method is held to its gauges. */
class GaugesTest {
    private static final List<Sensor> GAUGES = Synthetic.gauges(0.06, 0.17, 0.29, 0.43, 0.55, 0.68, 0.81, 0.93);
    private static final Synthetic MOTION = new Synthetic()
            .travelling(3, 0.3, Synthetic.frequency(3), 0)
            .standing(Math.PI / 2, 2, 0.2, Synthetic.frequency(2), 1);
    private static final Reconstruction METHOD =
            Reconstruction.spectral().withoutSensorChecks().withElements(10);

    /** Returns a record whose gauges are off by factors with some deviation of their logarithm. */
    private static Recording uneven(double deviation) {
        var random = new Random(5);
        Recording recording = MOTION.record(GAUGES, 1500, 1.5, 0.01, 0);
        for (String name : recording.names()) {
            double gain = Math.exp(deviation * random.nextGaussian());
            recording = Synthetic.changed(recording, name, values -> Arrays.setAll(values, i -> gain * values[i]));
        }
        return recording;
    }

    @Test
    void atAGaugeTheDamageIsItsOwnThoughTheGaugesDisagree() {
        DamageRatios ratios = CrossValidation.of(METHOD.prepare(Synthetic.RISER, GAUGES), uneven(0.3), Synthetic.F2)
                .using(GAUGES);
        assertThat(ratios.entries())
                .allSatisfy(entry -> assertThat(entry.ratio()).isCloseTo(1, within(0.05)));
    }

    @Test
    void theBendingIsSmoothBesideAGauge() {
        double z = GAUGES.get(3).z();
        double[] stations = IntStream.rangeClosed(0, 40).mapToDouble(i -> z + i).toArray();
        Recording recording = uneven(0.3);
        var curvature = METHOD.withStations(stations)
                .prepare(Synthetic.RISER, GAUGES)
                .reconstruct(recording)
                .crossFlow()
                .rmsCurvature();
        assertThat(curvature.at(z + 2)).isCloseTo(recording.series("g3").rms() / 0.25, withinPercentage(3));
        // A gauge may be off by a factor of 2, and what it alone saw fades over some 15 m.
        for (int i = 1; i < stations.length; i++) {
            assertThat(curvature.at(stations[i])).isCloseTo(curvature.at(stations[i - 1]), withinPercentage(7));
        }
    }

    @Test
    void boundsWidenWithMisfitAndWithFewerGauges() {
        double sound = width(GAUGES, uneven(0));
        assertThat(width(GAUGES, uneven(0.3))).isGreaterThan(1.3 * sound);
        assertThat(width(GAUGES.subList(0, 4), uneven(0))).isGreaterThan(1.3 * sound);
    }

    private static double width(List<Sensor> gauges, Recording recording) {
        var bounds = METHOD.prepare(Synthetic.RISER, gauges)
                .reconstruct(recording)
                .rmsDisplacementInterval(Plane.CROSS_FLOW)
                .orElseThrow();
        return bounds.upper().at(420) / bounds.lower().at(420);
    }

    @Test
    void gaugesThatNoWavesFitAreWarnedOf() {
        List<Sensor> many = Synthetic.gauges(
                IntStream.rangeClosed(1, 24).mapToDouble(i -> i / 25.3).toArray());
        Recording recording = MOTION.record(many, 1500, 1.5, 0.01, 0);
        for (int i = 0; i < many.size(); i += 3) {
            recording = Synthetic.changed(recording, "g" + i, values -> Arrays.setAll(values, t -> -values[t]));
        }
        assertThat(METHOD.prepare(Synthetic.RISER, many).reconstruct(recording).warnings())
                .extracting(Warning::code)
                .contains("poor-fit");
    }

    @Test
    void aTrendFollowsASmoothCurveAndNotItsNoise() {
        var random = new Random(2);
        double[] z = IntStream.range(0, 60).mapToDouble(i -> (i + 0.5) / 60).toArray();
        double[] values = Arrays.stream(z)
                .map(at -> Math.sin(5 * at) + 0.3 * random.nextGaussian())
                .toArray();
        Trend trend = Trend.of(z, values, 1);
        assertThat(Arrays.stream(z)
                        .map(at -> Math.pow(trend.at(at) - Math.sin(5 * at), 2))
                        .average()
                        .orElseThrow())
                .isLessThan(0.3 * 0.3 / 4);
        assertThat(IntStream.range(0, z.length)
                        .mapToDouble(i -> Math.pow(trend.miss(i), 2))
                        .average()
                        .orElseThrow())
                .isBetween(0.3 * 0.3 / 2, 0.3 * 0.3 * 2);
    }
}
