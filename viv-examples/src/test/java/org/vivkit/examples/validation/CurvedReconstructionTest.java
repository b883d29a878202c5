package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.examples.validation.CurvedRecordValidation.pairs;
import static org.vivkit.examples.validation.CurvedRecordValidation.touchdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.placement.MeasuredPlacement;
import org.vivkit.modal.placement.PredictedPlacement;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.DamageRatios;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

class CurvedReconstructionTest {
    private static final Riser CATENARY = CurvedRisers.catenary().build();
    private static final Riser WAVE = cable().build();
    private static final NaturalModes MODES = NaturalModes.of(CATENARY, 40);
    private static final Reconstruction NAMED =
            Reconstruction.gravityCorrected().withModes(3, 4, 5, 6, 7).withElements(50);
    private static final List<Sensor> LOGGERS = spread(CATENARY, Sensor.Kind.ACCELERATION, 6);
    private static final Recording RECORD = fiveModes(MODES, LOGGERS);
    private static final Estimator ESTIMATOR = NAMED.prepare(CATENARY, LOGGERS);

    private static Riser.Builder cable() {
        return CurvedRisers.powerCable()
                .replaceSections(old -> old.toBuilder()
                        .stressDiameter(0.16)
                        .stressPerCurvature(3.6e8)
                        .build());
    }

    private static List<Sensor> spread(Riser riser, Sensor.Kind kind, int count) {
        return CurvedRecordValidation.spread(kind, touchdown(riser), riser.length(), count);
    }

    private static List<Sensor> hotSpot(Riser riser) {
        return pairs(Sensor.Kind.STRAIN, touchdown(riser));
    }

    private static List<Sensor> both(List<Sensor> first, List<Sensor> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Recording fiveModes(NaturalModes modes, List<Sensor> sensors) {
        var motion = new Swaying(modes);
        IntStream.rangeClosed(3, 7)
                .forEach(n -> motion.mode(n, 1e-5 * modes.riser().length()));
        return motion.record(sensors, 300, 8 * modes.mode(7).frequency(), 0, new Random(0));
    }

    private static double error(TimeSeries found, Channel channel) {
        TimeSeries whole = TimeSeries.of(channel.values(), channel.sampleRate());
        double mean = whole.mean();
        TimeSeries truth = whole.map(value -> value - mean);
        return truth.combine(found, (a, b) -> a - b).rms() / truth.rms();
    }

    private static List<String> codes(Response response) {
        return response.warnings().stream().map(Warning::code).toList();
    }

    @Test
    void everyKindOfTurnedSensorGivesTheBendingAtTouchdown() {
        for (NaturalModes modes : List.of(MODES, NaturalModes.of(WAVE, 32))) {
            Riser riser = modes.riser();
            List<Sensor> all = Stream.of(Sensor.Kind.values())
                    .flatMap(kind -> spread(riser, kind, 6).stream())
                    .map(sensor -> sensor.withAngle(0.4))
                    .toList();
            Recording record = fiveModes(modes, both(all, hotSpot(riser)));
            for (Sensor.Kind kind : Sensor.Kind.values()) {
                var response = NAMED.prepare(
                                riser,
                                all.stream()
                                        .filter(sensor -> sensor.kind() == kind)
                                        .toList())
                        .reconstruct(record);
                for (Sensor sensor : both(all, hotSpot(riser))) {
                    assertThat(error(response.reading(sensor), record.channel(sensor.channel())))
                            .as("%s from %s", sensor, kind)
                            .isLessThan(0.03);
                }
            }
        }
    }

    @Test
    void anUprightAccelerometerWouldBeFarOff() {
        Sensor low = Sensor.acceleration("low", 600, Sensor.Axis.Y);
        var third = MODES.family(ModePlane.OUT_OF_PLANE).mode(3);
        int number = MODES.spatial().stream()
                .filter(mode -> mode.frequency() == third.frequency())
                .findFirst()
                .orElseThrow()
                .number();
        Recording record = new Swaying(MODES)
                .mode(number, 0.02)
                .record(List.of(low), 200, 10 * third.frequency(), 0, new Random(0));
        var response = Reconstruction.gravityCorrected()
                .withModes(number)
                .prepare(CATENARY, List.of(low))
                .reconstruct(record);
        double upright =
                Math.pow(2 * Math.PI * third.frequency(), 2) * third.displacement(600) + 9.80665 * third.slope(600);
        double read =
                Math.sqrt(2) * TimeSeries.of(record.channel("low").values(), 1).rms();

        assertThat(response.participationByShape(Plane.CROSS_FLOW, number))
                .isCloseTo(0.02 / Math.sqrt(2), withinPercentage(1));
        assertThat(response.crossFlow().dominantMode()).isEqualTo(number);
        assertThat(read / Math.abs(upright)).isLessThan(0.02 / 3);
    }

    @Test
    void theSpectralMethodBoundsTheDamageAtTouchdown() {
        var ratios = new ArrayList<DamageRatios>();
        var fewModes = new ArrayList<DamageRatios>();
        for (NaturalModes modes : List.of(MODES, NaturalModes.of(WAVE, 32))) {
            Riser riser = modes.riser();
            List<Sensor> loggers = spread(riser, Sensor.Kind.ACCELERATION, 8);
            Estimator estimator = Reconstruction.spectral().prepare(riser, both(loggers, hotSpot(riser)));
            Estimator modal = Reconstruction.gravityCorrected().prepare(riser, estimator.sensors());
            double frequency = modes.mode(14).frequency();
            var seeds = new Random(1);
            for (int i = 0; i < 4; i++) {
                var random = new Random(seeds.nextLong());
                Swaying motion = new Swaying(modes).near(frequency, 0.04, random);
                Recording record = motion.record(estimator.sensors(), 256, 6 * frequency, 0.03, random);
                ratios.add(
                        CrossValidation.of(estimator, record, PowerLawCurve.F2).using(loggers));
                fewModes.add(CrossValidation.of(modal, record, PowerLawCurve.F2).using(loggers));
            }
        }
        DamageRatios all = ratios.stream().reduce(DamageRatios::and).orElseThrow();
        assertThat(all.logError())
                .isLessThan(fewModes.stream()
                                .reduce(DamageRatios::and)
                                .orElseThrow()
                                .logError()
                        / 2);
        assertThat(all.coverage()).isGreaterThanOrEqualTo(0.75);
    }

    @Test
    void aVerticalRodIsTheStraightRiser() {
        Section pipe = CurvedRisers.section(0.3, 200, 1000, 4e7, 1e11).build();
        Riser rod =
                Riser.builder().section(pipe, 500).topPosition(0, 0, 500.005).build();
        Riser straight =
                Riser.builder().section(pipe, 500).topTension(rod.topTension()).build();
        List<Sensor> sensors = spread(rod, Sensor.Kind.ACCELERATION, 6);
        Recording record = fiveModes(NaturalModes.of(rod, 8), sensors);
        for (Reconstruction method : List.of(Reconstruction.spectral(), Reconstruction.gravityCorrected())) {
            Response[] found = Stream.of(rod, straight)
                    .map(riser ->
                            method.withElements(20).prepare(riser, sensors).reconstruct(record, 0.5))
                    .toArray(Response[]::new);
            assertThat(found[0].inLine().rmsCurvature().rms())
                    .isCloseTo(found[1].inLine().rmsCurvature().rms(), withinPercentage(1));
            assertThat(found[0].crossFlow().rmsDisplacement().max())
                    .isCloseTo(found[1].crossFlow().rmsDisplacement().max(), withinPercentage(1));
        }
    }

    @Test
    void turningRiserAndFlowTogetherChangesNothing() {
        Response first = ESTIMATOR.reconstruct(RECORD, 0.7);
        Estimator turned = NAMED.prepare(
                CurvedRisers.catenary()
                        .topPosition(1350 * Math.cos(2), 1350 * Math.sin(2), 1480)
                        .build(),
                LOGGERS);

        assertThat(turned.reconstruct(RECORD, 2.7).inLine().rmsCurvature().rms())
                .isCloseTo(first.inLine().rmsCurvature().rms(), withinPercentage(0.01));
        assertThat(turned.reconstruct(RECORD).inLineDirection()).isCloseTo(2, withinPercentage(1e-6));
    }

    @Test
    void theFlowTurnsThePlanesButNotTheCycles() {
        ReconstructedResponse still = ESTIMATOR.reconstruct(RECORD);
        Response across = ESTIMATOR.reconstruct(RECORD, Math.PI / 2);
        var oblique = (CountedCycles) ESTIMATOR.reconstruct(RECORD, 0.7).bending();
        var cycles = (CountedCycles) still.bending();

        assertThat(across.crossFlow().rmsCurvature().max())
                .isCloseTo(still.inLine().rmsCurvature().max(), withinPercentage(1e-6));
        assertThat(oblique.rmsCurvature().rms()).isCloseTo(cycles.rmsCurvature().rms(), withinPercentage(1e-6));
        for (int d = 0; d < cycles.directions(); d++) {
            assertThat(Arrays.stream(oblique.ranges(20, d)).max().orElseThrow())
                    .isCloseTo(Arrays.stream(cycles.ranges(20, d)).max().orElseThrow(), withinPercentage(1e-6));
        }
        assertThat(codes(still))
                .containsExactlyInAnyOrder(
                        "coarse-mesh", "faint-motion", "touchdown-unmeasured", "few-modes-at-touchdown");
    }

    @Test
    void aShapeThatIsNotTheOneUsedIsToldOf() {
        Riser aside = CurvedRisers.catenary().offset(0, 60).build();

        assertThat(codes(NAMED.prepare(aside, LOGGERS).reconstruct(RECORD))).contains("planar-shape");
        assertThat(codes(ESTIMATOR.reconstruct(RECORD, Current.uniform(0.1).withOffset(-50, 0))))
                .contains("shape-in-current");
        assertThat(codes(ESTIMATOR.reconstruct(RECORD, Current.uniform(0.1)))).doesNotContain("shape-in-current");
    }

    @Test
    void whatCannotWorkIsRefusedByName() {
        assertThatThrownBy(() -> Reconstruction.wwa().prepare(CATENARY, LOGGERS))
                .hasMessageContaining("wwa on sines cannot take a curved riser");
        assertThatThrownBy(() -> Reconstruction.modifiedWwa().prepare(CATENARY, LOGGERS))
                .hasMessageContaining("modified-wwa on sines");
        assertThatThrownBy(() -> NAMED.withShapes(MODES).prepare(CATENARY, LOGGERS))
                .hasMessageContaining("given shapes cannot take a curved riser");
        assertThatThrownBy(() -> NAMED.withModes(1).prepare(CATENARY, LOGGERS).reconstruct(RECORD))
                .hasMessageContaining("none of modes [1] moves in");
        assertThatThrownBy(() -> NAMED.prepare(cable().offset(-10, 45).build(), hotSpot(WAVE)))
                .hasMessageContaining("from its planar shape");
    }

    @Test
    void placementLeavesTheSeabedWhereItIsHeld() {
        Riser held =
                CurvedRisers.catenary().seabed(Seabed.of(1e5).withFriction(0.5)).build();
        var plan = PredictedPlacement.of(
                List.of(NAMED.prepare(held, LOGGERS).reconstruct(fiveModes(NaturalModes.of(held, 8), LOGGERS))),
                Sensor.Kind.ACCELERATION);
        double[] best = plan.best(6);

        assertThat(best[0]).isGreaterThan(touchdown(held));
        assertThat(plan.unseenShare(best)).isLessThan(plan.unseenShare(200, 600, 1000, 1400, 1800, 2200));
        assertThat(plan.unseenShare(100, 200, 300)).isGreaterThan(0.99);
    }

    @Test
    void wwaOnNaturalShapesAndMeasuredPlacementTakeACurvedRiser() {
        List<Sensor> gauges = both(spread(CATENARY, Sensor.Kind.STRAIN, 6), hotSpot(CATENARY));
        Recording record = fiveModes(MODES, gauges);
        Estimator wwa = Reconstruction.wwa()
                .withNaturalShapes()
                .withModes(3, 4, 5, 6, 7)
                .prepare(CATENARY, gauges);
        CrossValidation check = CrossValidation.of(wwa, record, PowerLawCurve.F2);
        assertThat(check.leaveOneOut().logError()).isLessThan(0.1);
        assertThat(check.using(MeasuredPlacement.of(List.of(check)).best(5).sensors())
                        .logError())
                .isLessThan(0.1);
    }

    /** The record is the nonlinear rod's, so it shares no model with the estimator. */
    @Test
    void heaveAndItsTensionAreToldOf() {
        List<Sensor> gauges = spread(CATENARY, Sensor.Kind.STRAIN, 8).stream()
                .filter(sensor -> sensor.axis() == Sensor.Axis.X)
                .toList();
        TimeDomainResponse run = TimeDomain.of(ForceModel.drag())
                .withTopMotion(TopMotion.heave(0.3, 10, 0))
                .withDuration(240)
                .withStartUp(40)
                .withElements(230)
                .withStations(gauges.stream().mapToDouble(Sensor::z).toArray())
                .solve(CATENARY, Current.uniform(0));
        Recording record = Recording.of(IntStream.range(0, gauges.size())
                .mapToObj(i -> {
                    double[] curvature =
                            run.histories().get(i).inLine().curvature().values();
                    double[] strain = IntStream.range(50, curvature.length / 8)
                            .mapToDouble(k -> curvature[8 * k] * 0.3239 / 2)
                            .toArray();
                    return Channel.of(gauges.get(i).channel(), strain, 1 / (8 * run.timeStep()));
                })
                .toList());
        Riser sensitive = CATENARY.toBuilder()
                .replaceSections(old -> old.toBuilder().stressPerTension(500).build())
                .build();
        Response found = Reconstruction.spectral().prepare(sensitive, gauges).reconstruct(record);
        assertThat(codes(found)).contains("heave", "tension-left-out");
        assertThat(found.inLine().rmsCurvature().max()
                        / run.inLine().rmsCurvature().max())
                .isBetween(1 / 3.0, 3.0);
    }
}
