package org.vivkit.hydro.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Motion;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.Rigs;

/** The integrator against closed forms. */
class VerificationTest {
    private static final double LENGTH = 100;
    private static final Current SLACK = Current.uniform(0);

    private static Riser.Builder string() {
        return Rigs.string(Rigs.STRING, LENGTH, 0.5);
    }

    private static double shape(int mode, double z) {
        return Math.sin(mode * Math.PI * z / LENGTH);
    }

    @Test
    void decaysFreelyAtTheNaturalFrequencyAndTheDampingRatio() {
        History.Trace middle = TimeDomain.of(Loads.across((z, t) -> t < 0.5 ? 10 * shape(1, z) : 0))
                .withTimeStep(0.005)
                .withDuration(45)
                .withStations(LENGTH / 2)
                .solve(string().dampingRatio(0.01).build(), SLACK)
                .histories()
                .get(0)
                .crossFlow();
        TimeSeries y = middle.displacement();
        int[] peaks = IntStream.range(200, y.size() - 1)
                .filter(i -> y.value(i) > y.value(i - 1) && y.value(i) > y.value(i + 1))
                .toArray();
        assertThat(20 / (y.time(peaks[20]) - y.time(peaks[0]))).isCloseTo(0.5, withinPercentage(0.03));
        assertThat(Math.log(y.value(peaks[0]) / y.value(peaks[20])) / (40 * Math.PI))
                .isCloseTo(0.01, withinPercentage(0.1));
        assertThat(middle.acceleration().value(peaks[3]) / y.value(peaks[3]))
                .isCloseTo(-Math.PI * Math.PI, withinPercentage(0.1));
        assertThat(middle.curvature().value(peaks[3]) / y.value(peaks[3]))
                .isCloseTo(-Math.pow(Math.PI / LENGTH, 2), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 40})
    void settlesAtTheStaticDeflectionUnderDragOnTheWetPart(double surface) {
        Section weightless = Rigs.STRING.toBuilder().mass(1e-9).build();
        Riser riser = Rigs.string(weightless, LENGTH, 0.5).surface(surface).build();
        var response = TimeDomain.of(ForceModel.drag())
                .withTimeStep(0.005)
                .solve(riser, Current.of(new double[] {0, LENGTH}, new double[] {1, 1}, new double[] {2, 2}));
        double load = 0.5 * 1000 * 0.1 * 1.2;
        double reaction = load * surface * (1 - surface / (2 * LENGTH));
        assertThat(response.inLine().meanDisplacement().at(25))
                .isCloseTo((reaction * 25 - load * 25 * 25 / 2) / riser.topTension(), withinPercentage(0.05));
        assertThat(response.inLineDirection()).isCloseTo(2, within(1e-9));
        assertThat(response.crossFlow().dominantMode()).isZero();
        assertThat(response.warnings()).extracting(Warning::code).containsExactly("no-damping", "cannot-tell");
    }

    @Test
    void convergesAtSecondOrderInTheStep() {
        Riser riser = string().dampingRatio(0.02).build();
        double[][] runs = DoubleStream.of(0.04, 0.02, 0.01, 0.005)
                .mapToObj(step -> {
                    TimeSeries x = TimeDomain.of(ForceModel.drag())
                            .withTopMotion(TopMotion.harmonic(0.3, 4, 1))
                            .withElements(40)
                            .withTimeStep(step)
                            .withDuration(16)
                            .withStations(37)
                            .solve(riser, Current.linear(0.2, 0.8))
                            .histories()
                            .get(0)
                            .inLine()
                            .displacement();
                    return IntStream.rangeClosed(0, 400)
                            .mapToDouble(k -> x.value((int) Math.round(k * 0.04 / step)))
                            .toArray();
                })
                .toArray(double[][]::new);
        IntToDoubleFunction change = k -> Math.sqrt(IntStream.rangeClosed(0, 400)
                .mapToDouble(i -> Math.pow(runs[k][i] - runs[k + 1][i], 2))
                .sum());
        assertThat(change.applyAsDouble(0) / change.applyAsDouble(1)).isCloseTo(4, within(0.2));
        assertThat(change.applyAsDouble(1) / change.applyAsDouble(2)).isCloseTo(4, within(0.1));
    }

    /** With no structural damping, the work that the water has done is the string's kinetic and strain energy. */
    @Property(tries = 4, seed = "4")
    void keepsTheEnergyThatTheWaterPutsIn(@ForAll @DoubleRange(min = 0.5, max = 1.2) double speed) {
        double[] work = new double[2];
        ForceModel metered = Loads.of(strips -> {
            ForceModel.Forces forces = Synchronisation.standard().start(strips);
            return time -> {
                forces.update(time);
                for (Strips.Plane plane : List.of(strips.inLine(), strips.crossFlow())) {
                    for (int i = 0; i < strips.count() && time < 30; i++) {
                        double done = plane.force()[i] * plane.velocity()[i] * strips.length(i) * strips.timeStep();
                        work[0] += done;
                        work[1] += Math.max(0, done);
                    }
                }
            };
        });
        Riser riser = string().build();
        double[] z = IntStream.range(0, 100).mapToDouble(i -> i + 0.5).toArray();
        double energy = 0;
        for (History history : TimeDomain.of(metered)
                .withElements(100)
                .withTimeStep(0.001)
                .withStartUp(5)
                .withDuration(30.1)
                .withStations(z)
                .solve(riser, Current.linear(0.3 * speed, speed))
                .histories()) {
            for (History.Trace trace : List.of(history.inLine(), history.crossFlow())) {
                energy += Rigs.MASS / 2 * Math.pow(trace.velocity().value(30_000), 2)
                        + riser.topTension() / 2 * Math.pow(trace.slope().value(30_000), 2);
            }
        }
        assertThat(work[1]).isGreaterThan(5 * energy);
        assertThat(work[0]).isCloseTo(energy, within(1e-3 * work[1]));
    }

    @Test
    void followsAMovingTopAsTheWaveEquationDoes() {
        Riser riser = string().dampingRatio(0.005).build();
        var response = TimeDomain.of(Loads.across((z, t) -> 0))
                .withTopMotion(TopMotion.harmonic(0.2, 5, Math.PI / 2))
                .withStartUp(200)
                .withDuration(300)
                .withStations(LENGTH)
                .solve(riser, SLACK);
        double phase = Math.PI * 0.2 / 0.5;
        assertThat(response.crossFlow().maxDisplacement().at(60))
                .isCloseTo(0.2 * Math.sin(0.6 * phase) / Math.sin(phase), withinPercentage(0.3));
        assertThat(response.crossFlow().dominantFrequency()).isCloseTo(0.2, withinPercentage(0.5));
        TimeSeries top = response.histories().get(0).along(Math.PI / 2).displacement();
        assertThat(top.value(top.size() - 7))
                .isCloseTo(0.2 * Math.sin(2 * Math.PI * top.time(top.size() - 7) / 5), within(1e-12));
    }

    @Test
    void followsARecordOfTheTopAsItDoesTheHarmonicItself() {
        TimeSeries x = TimeSeries.sample(t -> 0.2 * Math.sin(2 * Math.PI * t / 5), 401, 4);
        TopMotion record = TopMotion.of(x.withStart(1000));
        assertThat(record.frequency()).isCloseTo(0.2, withinPercentage(1));
        assertThat(record.x(33.1)).isCloseTo(0.2 * Math.sin(2 * Math.PI * 33.1 / 5), within(1e-5));
        TimeDomain solver = TimeDomain.of(ForceModel.drag()).withStartUp(50);
        Riser riser = string().build();
        var recorded = solver.withTopMotion(record).solve(riser, SLACK);
        var harmonic = solver.withTopMotion(TopMotion.harmonic(0.2, 5))
                .withDuration(100)
                .solve(riser, SLACK);
        assertThat(recorded.duration()).isCloseTo(100, within(recorded.timeStep()));
        assertThat(recorded.inLine().rmsCurvature().max())
                .isCloseTo(harmonic.inLine().rmsCurvature().max(), withinPercentage(1));
    }

    /** Mode 2 at 0.8 Hz has most of the displacement, and mode 7 at 2.4 Hz most of the curvature. */
    @Test
    void splitsTwoKnownTonesAsTheDefinitionsSay() {
        double slow = 0.05 * Rigs.MASS * 4 * Math.PI * Math.PI * (1 - 0.8 * 0.8);
        double fast = 0.01 * Rigs.MASS * 4 * Math.PI * Math.PI * (3.5 * 3.5 - 2.4 * 2.4);
        ForceModel tones = Loads.across((z, t) -> Math.min(1, t / 60)
                * (slow * shape(2, z) * Math.sin(1.6 * Math.PI * t)
                        + fast * shape(7, z) * Math.sin(4.8 * Math.PI * t)));
        ForceModel model = new ForceModel() {
            @Override
            public String name() {
                return "tones";
            }

            @Override
            public double frequency(Section section, Water water, double speed) {
                return 2.4;
            }

            @Override
            public Forces start(Strips strips) {
                return tones.start(strips);
            }
        };
        var response = TimeDomain.of(model)
                .withElements(120)
                .withStartUp(120)
                .withDuration(220)
                .solve(string().dampingRatio(0.005).build(), Current.uniform(0.1));
        Motion motion = response.crossFlow();
        double first = 0.05 * Math.pow(2 * Math.PI / LENGTH, 2) / Math.sqrt(2);
        double second = 0.01 * Math.pow(7 * Math.PI / LENGTH, 2) * shape(7, 25) / Math.sqrt(2);
        assertThat(motion.dominantMode()).isEqualTo(2);
        assertThat(motion.dominantFrequency()).isCloseTo(0.8, withinPercentage(0.2));
        assertThat(motion.rmsCurvatureFundamental().at(25)).isCloseTo(first, withinPercentage(1.5));
        assertThat(motion.rmsCurvature().at(25)).isCloseTo(Math.hypot(first, second), withinPercentage(1.5));
        double[] weights = response.crossFlowSpectra().modalWeights();
        assertThat(weights[1]).isCloseTo(0.05 / Math.sqrt(2), withinPercentage(5));
        assertThat(weights[6]).isCloseTo(0.01 / Math.sqrt(2), withinPercentage(5));
        assertThat(response.crossFlowSpectra().displacement().variance())
                .isCloseTo((0.05 * 0.05 + 0.01 * 0.01) / 4, withinPercentage(8));
    }

    @Test
    void feelsTheInertiaOfAnAcceleratingCurrent() {
        Riser riser = string().dampingRatio(0.2).build();
        var currents = CurrentHistory.of(new double[] {0, 100}, List.of(SLACK, Current.uniform(1)));
        var response = TimeDomain.of(Loads.of(strips -> time -> {
                    Arrays.fill(strips.inLine().force(), 0);
                    Arrays.fill(strips.crossFlow().force(), 0);
                }))
                .solve(riser, currents);
        double load = 2 * 1000 * Math.PI * 0.01 / 4 * 0.01;
        assertThat(response.inLine().meanDisplacement().at(50))
                .isCloseTo(load * LENGTH * LENGTH / (8 * riser.topTension()), withinPercentage(0.2));
    }
}
