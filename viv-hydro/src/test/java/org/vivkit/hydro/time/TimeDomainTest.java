package org.vivkit.hydro.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.Rigs;
import org.vivkit.hydro.coefficients.ParabolicLift;

class TimeDomainTest {
    private static final Riser STRING = riser(Hydrodynamics.bare());
    private static final Current CURRENT = Current.uniform(0.9);
    private static final TimeDomain SHORT =
            TimeDomain.standard().withElements(40).withDuration(100);

    private static Riser riser(Hydrodynamics hydrodynamics) {
        return Rigs.string(Rigs.STRING.toBuilder().hydrodynamics(hydrodynamics).build(), 50, 0.5)
                .dampingRatio(0.003)
                .build();
    }

    private static double amplitude(Response response) {
        return response.crossFlow().rmsDisplacement().rms();
    }

    static Stream<ForceModel> models() {
        return Stream.of(Synchronisation.standard(), ForcedOscillation.standard());
    }

    private static TimeDomain quick(ForceModel model) {
        return TimeDomain.of(model).withElements(40).withDuration(100);
    }

    @ParameterizedTest
    @MethodSource("models")
    void locksInAndSettlesWithTheDefaults(ForceModel model) {
        var response = TimeDomain.of(model).solve(STRING, CURRENT);
        assertThat(response.crossFlow().dominantMode()).isEqualTo(3);
        assertThat(response.crossFlow().dominantFrequency()).isCloseTo(1.5, withinPercentage(8));
        assertThat(response.crossFlow().maxDisplacement().max() / 0.1).isBetween(0.5, 1.2);
        double atRest = 60 * 0.81 * 50 * 50 / (8 * STRING.topTension());
        assertThat(response.inLine().meanDisplacement().max() / atRest).isBetween(1.3, 2.4);
        assertThat(response.warnings()).allMatch(warning -> warning.code().equals("close-rival"));
    }

    @Test
    void vibratesInLineAtTwiceTheFrequencyWithAThirdHarmonic() {
        var response = SHORT.solve(STRING, CURRENT);
        double frequency = response.crossFlow().dominantFrequency();
        assertThat(response.inLine().dominantFrequency()).isCloseTo(2 * frequency, withinPercentage(1));
        ToDoubleFunction<Double> third =
                share -> quick(Synchronisation.standard().withLift(1.5, share))
                        .solve(STRING, CURRENT)
                        .crossFlowSpectra()
                        .displacement()
                        .bandPower(2.5 * frequency, 3.5 * frequency);
        assertThat(third.applyAsDouble(0.8)).isGreaterThan(2 * third.applyAsDouble(0.0));
    }

    @ParameterizedTest
    @MethodSource("models")
    void respectsEachSectionsCoefficients(ForceModel model) {
        Hydrodynamics bare = Hydrodynamics.bare();
        Function<Hydrodynamics, Response> with = own -> quick(model).solve(riser(own), CURRENT);
        Response plain = with.apply(bare);
        Response straked = with.apply(bare.withStrakes(0.8));
        assertThat(amplitude(straked) / amplitude(plain)).isBetween(0.12, 0.33);
        assertThat(Loads.codes(straked)).contains("strakes");
        assertThat(amplitude(with.apply(bare.withStrakes(1)))).isZero();
        assertThat(with.apply(bare.withStrouhal(0.135)).crossFlow().dominantMode())
                .isEqualTo(2);
        assertThat(with.apply(bare.withAddedMass(4)).crossFlow().dominantMode()).isGreaterThan(3);
        assertThat(with.apply(bare.withDrag(2)).inLine().meanDisplacement().max())
                .isGreaterThan(1.1 * plain.inLine().meanDisplacement().max());
    }

    @Test
    void usesASectionsLiftCurveOrSaysThatItCannot() {
        Riser riser = riser(Hydrodynamics.bare().withExcitation(new ParabolicLift(0.2, 0.4, 0.15, 0.3)));
        assertThat(Loads.codes(SHORT.solve(riser, CURRENT))).contains("excitation-unused");
        assertThat(quick(ForcedOscillation.standard())
                        .solve(riser, CURRENT)
                        .crossFlow()
                        .maxDisplacement()
                        .max())
                .isBetween(0.025, 0.04);
    }

    @Test
    void forcedOscillationLeavesNoSlowSwayInALongUniformCurrent() {
        Riser riser = Rigs.string(Rigs.STRING, 200, 0.15).build();
        var response = TimeDomain.of(ForcedOscillation.standard())
                .withElements(100)
                .withDuration(150)
                .solve(riser, CURRENT);
        assertThat(response.crossFlow().dominantMode()).isBetween(8, 12);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aStrouhalNumberForTheWholeCaseIsThatOfEachSectionWithoutItsOwn(ForceModel model) {
        Riser own = riser(Hydrodynamics.bare().withStrouhal(0.3));
        Response whole = quick(model).withStrouhal(0.3).solve(STRING, CURRENT);
        assertThat(whole.riser()).isSameAs(STRING);
        assertThat(amplitude(whole))
                .isEqualTo(amplitude(quick(model).solve(own, CURRENT)))
                .isEqualTo(amplitude(quick(model).withStrouhal(0.1).solve(own, CURRENT)));
        assertThat(whole.crossFlow().dominantFrequency())
                .isGreaterThan(
                        1.2 * quick(model).solve(STRING, CURRENT).crossFlow().dominantFrequency());
    }

    @Test
    void recordsTheCyclesThatItIsAskedFor() {
        TimeDomainResponse response =
                TimeDomain.standard().withElements(40).withCycles(60).solve(STRING, CURRENT);
        double frequency = Synchronisation.standard().frequency(STRING.sectionAt(0), STRING.water(), 0.9);
        assertThat((response.duration() - response.startUp()) * frequency).isBetween(59.9, 60.1);
    }

    @Test
    void repeatsForOneSeedAndNotForAnother() {
        double[] first = SHORT.solve(STRING, CURRENT).crossFlow().rmsCurvature().values();
        assertThat(SHORT.solve(STRING, CURRENT).crossFlow().rmsCurvature().values())
                .isEqualTo(first);
        assertThat(SHORT.withSeed(2)
                        .solve(STRING, CURRENT)
                        .crossFlow()
                        .rmsCurvature()
                        .values())
                .isNotEqualTo(first);
    }

    @Property(tries = 4, seed = "7")
    void doesNotDependOnTheCompass(@ForAll @DoubleRange(min = -3, max = 3) double direction) {
        double[] z = {0, 50};
        // With the standard set, a change in the speed's last digit starts this riser on another path, as a seed does.
        TimeDomain steady = quick(Synchronisation.release01()).withStations(20);
        var turned = steady.solve(STRING, Current.of(z, new double[] {0.9, 0.9}, new double[] {direction, direction}));
        var straight = steady.solve(STRING, CURRENT);
        assertThat(amplitude(turned)).isCloseTo(amplitude(straight), withinPercentage(0.1));
        assertThat(turned.histories().get(0).along(direction).displacement().mean())
                .isCloseTo(straight.histories().get(0).along(0).displacement().mean(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource("models")
    void followsACurrentThatTurnsInTime(ForceModel model) {
        Current north =
                Current.of(new double[] {0, 50}, new double[] {0.9, 0.9}, new double[] {Math.PI / 2, Math.PI / 2});
        var currents = CurrentHistory.of(new double[] {60, 80, 160}, List.of(CURRENT, north, north));
        var response = TimeDomain.of(model).withElements(40).withStations(8).solve(STRING, currents);
        History history = response.histories().get(0);
        DoubleBinaryOperator swing = (direction, from) ->
                history.along(direction).displacement().between(from, from + 15).rms();
        assertThat(response.duration()).isCloseTo(160, within(0.02));
        assertThat(swing.applyAsDouble(Math.PI / 2, 44)).isGreaterThan(2 * swing.applyAsDouble(0, 44));
        assertThat(swing.applyAsDouble(0, 140))
                .isGreaterThan(Math.max(0.03, 2 * swing.applyAsDouble(Math.PI / 2, 140)));
    }

    @Test
    void shedsInTheFlowOfAMovingTopOnlyAtAHighKeuleganCarpenterNumber() {
        TimeDomain solver = TimeDomain.standard().withElements(40);
        Current slack = Current.uniform(0);
        var high = solver.withTopMotion(TopMotion.harmonic(1, 8)).solve(STRING, slack);
        assertThat(high.crossFlow().maxDisplacement().max()).isBetween(0.03, 0.15);
        assertThat(high.crossFlow().dominantFrequency()).isBetween(0.4, 1.3);
        assertThat(amplitude(solver.withTopMotion(TopMotion.harmonic(0.03, 8)).solve(STRING, slack)))
                .isLessThan(1e-4);
    }

    @Test
    void givesNoVibrationInSlackWaterOrInAir() {
        for (Response response : List.of(
                SHORT.solve(STRING, Current.uniform(0)),
                SHORT.solve(STRING.toBuilder().surface(0).build(), CURRENT))) {
            assertThat(response.crossFlow().dominantMode()).isZero();
            assertThat(response.inLine().meanDisplacement().max()).isZero();
            assertThat(response.warnings())
                    .extracting(Warning::code)
                    .isEqualTo(response.riser().surface() == 0 ? List.of("implausible-surface") : List.of());
        }
    }

    /** A fixed end, a flex joint, a change of section and a dry top all go through the solver's own curvature. */
    @Test
    void hasTheStatisticsOfItsOwnHistories() {
        Riser riser = Rigs.drilling()
                .bottom(End.FIXED)
                .flexJoint(40, 2e6)
                .surface(780)
                .build();
        double[] z = {0, 40, 300, 800};
        var response = TimeDomain.standard().withStations(z).solve(riser, Current.linear(0.2, 0.9));
        for (History history : response.histories()) {
            UnaryOperator<TimeSeries> record = all -> all.between(response.startUp(), response.duration());
            TimeSeries y = record.apply(history.crossFlow().displacement());
            assertThat(response.crossFlow().rmsCurvature().at(history.z()))
                    .isCloseTo(record.apply(history.crossFlow().curvature()).rms(), withinPercentage(0.2));
            assertThat(response.inLine().rmsCurvature().at(history.z()))
                    .isCloseTo(record.apply(history.inLine().curvature()).rms(), withinPercentage(0.2));
            assertThat(response.crossFlow().maxDisplacement().at(history.z()))
                    .isCloseTo(Math.max(y.max() - y.mean(), y.mean() - y.min()), within(0.01));
        }
        Snapshot last = response.snapshots().get(response.snapshots().size() - 1);
        TimeSeries x = response.histories().get(2).inLine().displacement();
        assertThat(last.inLine().at(300))
                .isCloseTo(x.value((int) Math.round(last.time() / response.timeStep())), within(1e-3));
    }

    @Test
    void obeysTheMeshStepAndDurationAndWarnsOfPoorOnes() {
        var response = TimeDomain.standard()
                .withElements(8)
                .withTimeStep(0.05)
                .withDuration(6)
                .withStations(3)
                .solve(STRING, CURRENT);
        assertThat(response.z()).hasSize(9);
        assertThat(response.histories().get(0).inLine().displacement().size()).isEqualTo(121);
        assertThat(Loads.codes(response)).contains("coarse-mesh", "coarse-step", "not-settled");
    }

    @Test
    void saysWhatToChangeWhenItDiverges() {
        assertThatThrownBy(() -> SHORT.withTimeStep(1).withDuration(500).solve(STRING, CURRENT))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("leave the time step out, or set it to at most 0.01");
    }

    @Test
    void refusesWhatItCannotRun() {
        Map<String, TimeDomain> bad = Map.of(
                "station z is 51 m", SHORT.withStations(51),
                "at least 16 steps", SHORT.withDuration(0.01),
                "set a shorter duration or a longer time step", SHORT.withDuration(1e12),
                "memory limit", SHORT.withDuration(1e6).withStations(1),
                "start-up time is 100 s", SHORT.withStartUp(100),
                "no longer than the record", SHORT.withTopMotion(TopMotion.of(TimeSeries.of(new double[9], 1))));
        bad.forEach((message, solver) -> assertThatThrownBy(() -> solver.solve(STRING, CURRENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
        assertThatThrownBy(() -> SHORT.withTimeStep(Double.NaN)).hasMessageContaining("time step is NaN");
        assertThatThrownBy(() -> TopMotion.harmonic(100, 1)).hasMessageContaining("speed of the top motion");
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        var heard = new ArrayList<Double>();
        SHORT.withDuration(400).solve(STRING, CURRENT, heard::add);
        assertThat(heard).isSorted().hasSizeGreaterThan(3).startsWith(0.0).endsWith(1.0);
        try {
            assertThatThrownBy(() -> SHORT.withDuration(1e5)
                            .solve(
                                    STRING,
                                    CURRENT,
                                    fraction -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
