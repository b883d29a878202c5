package org.vivkit.hydro.vessel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.reconstruction.Sensor;

/** Made-up records in the likeness of Joseph (2017), event 58: 15 minutes of slow drift with VIV across it. */
class MeasuredMotionTest {
    private static final Riser RISER = Thesis.CONNECTED;
    private static final double VIV = 0.0866;
    private static final double RATE = 4;
    private static final int SIZE = 3600;

    private final List<Channel> channels = new ArrayList<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private final Random noise = new Random(1);

    private void add(Sensor sensor, double deviation, DoubleUnaryOperator reading) {
        sensors.add(sensor);
        channels.add(Channel.of(
                sensor.channel(),
                TimeSeries.sample(time -> reading.applyAsDouble(time) + deviation * noise.nextGaussian(), SIZE, RATE)));
    }

    /** The riser swings as a straight line. Each logger is turned by an unknown angle, and has a bias. */
    private void swing(double amplitude, double frequency, boolean gravity, boolean rates) {
        double omega = 2 * Math.PI * frequency;
        for (double z : new double[] {130, 400, 750, 1000}) {
            double slope = z < 1000 ? amplitude / 1000 : 0;
            double viv = 0.2 * Math.pow(2 * Math.PI * VIV, 2) * Math.sin(3 * Math.PI * z / 1000);
            DoubleUnaryOperator along =
                    time -> -(omega * omega * amplitude * z / 1000 + (gravity ? Water.GRAVITY * slope : 0))
                            * Math.sin(omega * time + 1);
            DoubleUnaryOperator across = time -> viv * Math.sin(2 * Math.PI * VIV * time);
            DoubleUnaryOperator turning = time -> slope * omega * Math.cos(omega * time + 1);
            double cos = Math.cos(z);
            double sin = Math.sin(z);
            add(
                    Sensor.acceleration("x" + z, z, Sensor.Axis.X),
                    1e-4,
                    time -> 0.05 + cos * along.applyAsDouble(time) + sin * across.applyAsDouble(time));
            add(
                    Sensor.acceleration("y" + z, z, Sensor.Axis.Y),
                    1e-4,
                    time -> cos * across.applyAsDouble(time) - sin * along.applyAsDouble(time));
            if (rates) {
                add(Sensor.rotationRate("rx" + z, z, Sensor.Axis.X), 1e-7, time -> sin * turning.applyAsDouble(time));
                add(Sensor.rotationRate("ry" + z, z, Sensor.Axis.Y), 1e-7, time -> cos * turning.applyAsDouble(time));
            }
        }
    }

    private MeasuredMotion read() {
        return MeasuredMotion.of(RISER, Recording.of(channels), sensors);
    }

    @ParameterizedTest
    @CsvSource({"64.6, 0.00333", "40, 0.0041", "8, 0.0213", "2, 0.13"})
    void findsTheVesselsFrequencyAndTheRisersSpeedAndKc(double amplitude, double frequency) {
        swing(amplitude, frequency, false, false);
        MeasuredMotion event = read();
        ForcedMotion forced = event.forcedMotion();
        assertThat(forced.frequency()).isCloseTo(frequency, withinPercentage(1));
        assertThat(forced.representativeKc()).isCloseTo(Math.PI * amplitude, withinPercentage(3));
        assertThat(forced.typicalSpeed().at(500)).isCloseTo(Math.PI * frequency * amplitude, withinPercentage(3));
        assertThat(forced.isIrregular()).isFalse();
        assertThat(event.peaks())
                .singleElement()
                .satisfies(peak -> assertThat(peak.frequency()).isCloseTo(VIV, withinPercentage(0.1)));
    }

    @Test
    void tellsTheVesselFromTheCurrent() {
        swing(64.6, 0.00333, false, false);
        MeasuredMotion event = read();
        assertThat(event.explain(VIV, Current.uniform(0.1)).cause()).isEqualTo(Verdict.Cause.VESSEL_MOTION);
        assertThat(event.explain(VIV, Current.linear(0, 0.6)).cause()).isEqualTo(Verdict.Cause.EITHER);
        assertThat(event.explain(VIV, Current.linear(0, 0.6)).currentSpan())
                .isCloseTo(1 - VIV / 0.3 / 0.6, within(0.002));
        assertThat(event.explain(0.15, Current.uniform(0.8)).cause()).isEqualTo(Verdict.Cause.CURRENT);
        assertThat(event.explain(0.15, Current.uniform(0)).toString())
                .startsWith("Neither")
                .contains("N = 26");
        VesselMotionResponse response = VesselMotion.standard().solve(event.forcedMotion());
        assertThat(response.frequencyRatio()).isEqualTo(26);
        assertThat(response.crossFlow().dominantMode()).isEqualTo(3);
        assertThat(Thesis.codes(response.warnings())).contains("few-periods");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rotationRatesTakeGravityOutAndWithoutThemThereIsAWarning(boolean rates) {
        swing(8, 0.0113, true, rates);
        ForcedMotion forced = read().forcedMotion();
        double apparent = rates ? 1 : 1 + Water.GRAVITY / 400 / Math.pow(2 * Math.PI * 0.0113, 2);
        assertThat(forced.kc().at(400)).isCloseTo(2 * Math.PI * 3.2 * apparent, withinPercentage(8));
        assertThat(Thesis.codes(forced.warnings()).contains("gravity")).isEqualTo(!rates);
    }

    @Test
    void aStillVesselExplainsNothing() {
        swing(0, 0.01, false, false);
        MeasuredMotion event = read();
        assertThat(Thesis.codes(event.forcedMotion().warnings())).contains("vessel-still");
        assertThat(event.explain(VIV, Current.uniform(0.5)).cause()).isEqualTo(Verdict.Cause.CURRENT);
    }

    @Test
    void aCoarseChannelIsLeftOut() {
        swing(8, 0.0213, false, false);
        add(Sensor.acceleration("coarse", 600, Sensor.Axis.X), 0, time -> Math.rint(3 * Math.sin(time / 5)));
        ForcedMotion forced = read().forcedMotion();
        assertThat(forced.warnings())
                .anyMatch(warning -> warning.code().equals("channel-left-out")
                        && warning.message().contains("coarse"));
        assertThat(forced.kc().at(600)).isCloseTo(2 * Math.PI * 4.8, withinPercentage(3));
    }

    @Test
    void needsTheVesselsLoggerAndSquareAxes() {
        swing(8, 0.0213, false, false);
        Recording recording = Recording.of(channels);
        assertThatThrownBy(() -> MeasuredMotion.of(RISER, recording, sensors.subList(0, 6)))
                .hasMessageContaining("on the vessel, at z = 1000 m");
        assertThatThrownBy(() -> MeasuredMotion.of(RISER, recording, sensors, 1e-4, 0.5))
                .hasMessageContaining("two periods");
        add(Sensor.acceleration("twin", 400, Sensor.Axis.X), 1, time -> 0);
        assertThatThrownBy(this::read).hasMessageContaining("right angles");
    }
}
