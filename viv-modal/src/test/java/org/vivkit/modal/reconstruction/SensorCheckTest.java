package org.vivkit.modal.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.modal.reconstruction.SensorFault.Kind;

/** Faults put on closed-form waves, read by eight two-axis loggers. */
class SensorCheckTest {
    private static final double[] Z = {45, 130, 205, 310, 380, 470, 575, 650};
    private static final Synthetic MOTION = motion();
    private static final List<Sensor> LOGGERS = loggers(Sensor.Kind.ACCELERATION, i -> Z[i], i -> 0);
    private static final Recording CLEAN = record(LOGGERS);
    private static final Reconstruction METHOD = Reconstruction.spectral().withElements(10);
    private static final Estimator ESTIMATOR = METHOD.prepare(Synthetic.RISER, LOGGERS);

    /** Three modes across a current at 0.4 rad from x, and two along it. */
    private static Synthetic motion() {
        var motion = new Synthetic();
        int[] modes = {2, 3, 4, 5, 7};
        double[] amplitudes = {0.2, 0.3, 0.1, 0.04, 0.02};
        for (int i = 0; i < modes.length; i++) {
            motion.standing(i < 3 ? 0.4 + Math.PI / 2 : 0.4, modes[i], amplitudes[i], Synthetic.frequency(modes[i]), i);
        }
        return motion;
    }

    private static List<Sensor> loggers(Sensor.Kind kind, IntToDoubleFunction z, IntToDoubleFunction angle) {
        var sensors = new ArrayList<Sensor>();
        for (int i = 0; i < Z.length; i++) {
            for (Sensor.Axis axis : Sensor.Axis.values()) {
                sensors.add(Sensor.of(name(kind) + i + axis, z.applyAsDouble(i), kind, axis)
                        .withAngle(angle.applyAsDouble(i)));
            }
        }
        return sensors;
    }

    private static String name(Sensor.Kind kind) {
        return kind.name().substring(0, 1);
    }

    private static Recording record(List<Sensor> sensors) {
        return MOTION.record(sensors, 1200, 1.5, 0.02, 0);
    }

    private static Recording times(Recording recording, double factor, Predicate<String> channels) {
        Recording changed = recording;
        for (String name : recording.names().stream().filter(channels).toList()) {
            changed = Synthetic.changed(changed, name, values -> Arrays.setAll(values, i -> factor * values[i]));
        }
        return changed;
    }

    private static List<String> codes(ReconstructedResponse response) {
        return response.warnings().stream().map(Warning::code).toList();
    }

    private static String message(ReconstructedResponse response, String code) {
        return response.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .findFirst()
                .orElseThrow()
                .message();
    }

    @Test
    void soundSensorsRaiseNothing() {
        ReconstructedResponse response = ESTIMATOR.reconstruct(CLEAN);
        assertThat(response.warnings()).isEmpty();
        assertThat(response.assumptions()).anyMatch(text -> text.contains("are checked against each other"));
    }

    @Test
    void everyMethodNamesAndUndoesAReversedSign() {
        Recording spoilt = times(CLEAN, -1, "A3Y"::equals);
        for (Reconstruction method : List.of(METHOD, Reconstruction.gravityCorrected(), Reconstruction.wwa())) {
            Estimator estimator = method.withElements(10).prepare(Synthetic.RISER, LOGGERS);
            ReconstructedResponse response = estimator.reconstruct(spoilt);
            assertThat(response.sensorFaults())
                    .extracting(SensorFault::channel, SensorFault::kind, SensorFault::corrected)
                    .containsExactly(tuple("A3Y", Kind.REVERSED, true));
            assertThat(message(response, "sensor-reversed")).contains("'A3Y'", "corrected");
            assertThat(response.crossFlow().rmsCurvature().max())
                    .isCloseTo(
                            estimator
                                    .reconstruct(CLEAN)
                                    .crossFlow()
                                    .rmsCurvature()
                                    .max(),
                            withinPercentage(0.1));
        }
    }

    @Test
    void theCheckCanBeTurnedOff() {
        ReconstructedResponse response = METHOD.withoutSensorChecks()
                .prepare(Synthetic.RISER, LOGGERS)
                .reconstruct(times(CLEAN, -1, name -> name.startsWith("A3")));
        assertThat(response.sensorFaults()).isEmpty();
        assertThat(MOTION.worstError(response)).isGreaterThan(0.2);
    }

    @Test
    void swappedAxesArePutBack() {
        ReconstructedResponse response = ESTIMATOR.reconstruct(Recording.of(CLEAN.channels().stream()
                .map(channel -> Channel.of(
                        channel.name().equals("A2X") ? "A2Y" : channel.name().replace("A2Y", "A2X"), channel.series()))
                .toList()));
        assertThat(message(response, "sensor-swapped-axes")).contains("'A2X', 'A2Y'");
        assertThat(MOTION.worstError(response)).isLessThan(0.05);
    }

    @Property(tries = 6, seed = "14")
    void aTurnedLoggersAngleIsFound(
            @ForAll @IntRange(max = 7) int logger, @ForAll @DoubleRange(min = 0.4, max = 5.8) double angle) {
        ReconstructedResponse response = ESTIMATOR.reconstruct(
                record(loggers(Sensor.Kind.ACCELERATION, i -> Z[i], i -> i == logger ? angle : 0)));
        assertThat(response.sensorFaults()).hasSize(2).allSatisfy(fault -> {
            assertThat(fault.channel()).startsWith("A" + logger);
            assertThat(Math.IEEEremainder(fault.angle() - angle, 2 * Math.PI)).isCloseTo(0, within(0.14));
        });
    }

    @Property(tries = 3, seed = "14")
    void loggersClampedAtAnyAngleAreAlignedWithTheLowest(@ForAll long seed) {
        double[] angles = new Random(seed).doubles(Z.length, 0, 2 * Math.PI).toArray();
        angles[0] = 0;
        ReconstructedResponse response =
                ESTIMATOR.reconstruct(record(loggers(Sensor.Kind.ACCELERATION, i -> Z[i], i -> angles[i])));
        assertThat(codes(response)).contains("sensor-turned", "directions-relative");
        assertThat(MOTION.worstError(response)).isLessThan(0.15);
    }

    @Test
    void loggersInGAreCorrectedEvenIfTheyAreMost() {
        for (String loggers : List.of("A[146].", "A[01357].")) {
            ReconstructedResponse response =
                    ESTIMATOR.reconstruct(times(CLEAN, 1 / 9.80665, name -> name.matches(loggers)));
            assertThat(response.sensorFaults())
                    .allMatch(fault -> fault.channel().matches(loggers));
            assertThat(message(response, "sensor-wrong-gain")).contains("in g");
            assertThat(MOTION.worstError(response)).isLessThan(0.05);
        }
    }

    @Test
    void aFewLoggersThatAreTooHighDoNotMakeTheOthersWrong() {
        ReconstructedResponse response = ESTIMATOR.reconstruct(times(CLEAN, 9.80665, name -> name.matches("A[25].")));
        assertThat(response.sensorFaults())
                .hasSize(4)
                .allMatch(fault -> fault.channel().matches("A[25]."));
        assertThat(MOTION.worstError(response)).isLessThan(0.05);
    }

    @Test
    void aGainBlamesNoNeighbourAndIsCorrectedOnlyIfItIsAUnit() {
        for (double gain : new double[] {1.25, 1.45, 1.7, 3, 7, 13}) {
            assertThat(ESTIMATOR
                            .reconstruct(times(CLEAN, gain, name -> name.startsWith("A5")))
                            .sensorFaults())
                    .as("gain %s", gain)
                    .allMatch(fault -> fault.channel().startsWith("A5") && !fault.corrected());
        }
    }

    @Test
    void aMotionThatTurnsAlongTheRiserIsNoFault() {
        for (double twist : new double[] {0.5, 0.8, 1.3, 1.6}) {
            Recording turning =
                    record(loggers(Sensor.Kind.ACCELERATION, i -> Z[i], i -> twist * Z[i] / Synthetic.LENGTH));
            assertThat(ESTIMATOR.reconstruct(turning).sensorFaults())
                    .as("twist %s", twist)
                    .isEmpty();
        }
    }

    @Test
    void oneKindOfSensorShowsTheWrongUnitOfAnother() {
        List<Sensor> both = Stream.concat(
                        LOGGERS.stream(), loggers(Sensor.Kind.ROTATION_RATE, i -> Z[i], i -> 0).subList(4, 10).stream())
                .toList();
        ReconstructedResponse response = METHOD.prepare(Synthetic.RISER, both)
                .reconstruct(times(record(both), Math.toDegrees(1), name -> name.startsWith("R")));
        assertThat(message(response, "sensor-wrong-gain")).contains("°/s");
        assertThat(MOTION.worstError(response)).isLessThan(0.05);
    }

    @Test
    void aGaugeTenTimesTooHighIsLeftOut() {
        List<Sensor> gauges = loggers(Sensor.Kind.STRAIN, i -> Z[i], i -> 0);
        ReconstructedResponse response =
                METHOD.prepare(Synthetic.RISER, gauges).reconstruct(times(record(gauges), 10, "S5Y"::equals));
        assertThat(response.sensorFaults()).singleElement().satisfies(fault -> {
            assertThat(fault.gain()).isCloseTo(10, withinPercentage(15));
            assertThat(fault.corrected()).isFalse();
        });
        assertThat(message(response, "sensor-wrong-gain")).contains("'S5Y'", "too large", "left out");
        assertThat(response.sensors()).hasSize(15);
        assertThat(MOTION.worstError(response)).isLessThan(0.1);
    }

    @Test
    void aMisplacedLoggerIsLeftOutAndTwoExchangedOnesArePutBack() {
        ReconstructedResponse moved =
                ESTIMATOR.reconstruct(record(loggers(Sensor.Kind.ACCELERATION, i -> i == 3 ? 255 : Z[i], i -> 0)));
        assertThat(moved.sensorFaults()).hasSize(2).allSatisfy(fault -> {
            assertThat(fault.z()).isCloseTo(255, within(10.0));
            assertThat(fault.corrected()).isFalse();
        });
        ReconstructedResponse exchanged = ESTIMATOR.reconstruct(record(
                loggers(Sensor.Kind.ACCELERATION, i -> Z[i == 2 || i == 5 ? 7 - i : i], i -> 0)));
        assertThat(codes(exchanged)).containsExactly("sensor-wrong-position", "sensor-wrong-position");
        assertThat(MOTION.worstError(exchanged)).isLessThan(0.05);
    }

    @Test
    void aLoggerOfAnotherTimeIsLeftOut() {
        Recording spoilt = CLEAN;
        for (String name : List.of("A4X", "A4Y")) {
            Sensor sensor = LOGGERS.stream()
                    .filter(each -> each.channel().equals(name))
                    .findFirst()
                    .orElseThrow();
            spoilt = Synthetic.changed(
                    spoilt, name, values -> Arrays.setAll(values, i -> MOTION.read(sensor, 1000 + i / 1.5)));
        }
        ReconstructedResponse response = ESTIMATOR.reconstruct(spoilt);
        assertThat(message(response, "sensor-disagrees")).contains("'A4X', 'A4Y'", "clock", "left out");
        assertThat(MOTION.worstError(response)).isLessThan(0.1);
    }

    @Test
    void clocksThatAllDifferAreNotMistakenForFaults() {
        var random = new Random(3);
        double[] offsets = random.doubles(Z.length, 0, 40).toArray();
        Recording spoilt = CLEAN;
        for (int j = 0; j < LOGGERS.size(); j++) {
            Sensor sensor = LOGGERS.get(j);
            double offset = offsets[j / 2];
            spoilt = Synthetic.changed(
                    spoilt,
                    sensor.channel(),
                    values -> Arrays.setAll(values, i -> MOTION.read(sensor, offset + i / 1.5)));
        }
        assertThat(message(ESTIMATOR.reconstruct(spoilt), "sensors-unchecked")).contains("clocks");
        ReconstructedResponse told = METHOD.withUnsynchronisedClocks()
                .prepare(Synthetic.RISER, LOGGERS)
                .reconstruct(times(spoilt, 10, name -> name.startsWith("A2")));
        assertThat(told.sensorFaults()).extracting(SensorFault::channel).containsExactly("A2X", "A2Y");
    }

    @Test
    void twoPositionsAreTooFewToTell() {
        ReconstructedResponse response =
                METHOD.prepare(Synthetic.RISER, LOGGERS.subList(2, 6)).reconstruct(CLEAN);
        assertThat(message(response, "sensors-unchecked")).contains("too few");
    }

    @Test
    void aUnitThatAllShareShowsInTheSizeOfTheMotion() {
        for (Reconstruction method : List.of(METHOD, Reconstruction.gravityCorrected())) {
            Estimator estimator = method.withElements(20).prepare(Synthetic.RISER, LOGGERS);
            assertThat(codes(estimator.reconstruct(times(CLEAN, 1 / 9.81, name -> true))))
                    .contains("faint-motion");
            assertThat(codes(estimator.reconstruct(times(CLEAN, 9.81, name -> true))))
                    .contains("implausible-motion");
        }
    }

    @Test
    void aNarrowBandIsWarnedOfInJavaToo() {
        assertThat(codes(METHOD.withBand(0.02, 0.11)
                        .prepare(Synthetic.RISER, LOGGERS)
                        .reconstruct(CLEAN)))
                .contains("band-too-narrow");
    }

    @Test
    void knownFaultsAreAppliedAndRefusedByName() {
        var reversed = SensorFault.of("A1X", Kind.REVERSED, Math.PI, 1, Z[1], true);
        ReconstructedResponse response =
                ESTIMATOR.withFaults(List.of(reversed)).reconstruct(times(CLEAN, -1, "A1X"::equals));
        assertThat(response.sensorFaults()).containsExactly(reversed);
        assertThat(codes(response)).containsExactly("sensor-reversed");
        assertThat(MOTION.worstError(response)).isLessThan(0.05);
        assertThatThrownBy(() -> ESTIMATOR.withFaults(List.of(reversed, reversed)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'A1X'");
        assertThatThrownBy(() -> SensorFault.of("A1X", Kind.WRONG_GAIN, 0, 0, 1, true))
                .hasMessageContaining("gain of the fault of 'A1X' is 0");
    }
}
