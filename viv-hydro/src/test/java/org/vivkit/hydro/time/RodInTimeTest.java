package org.vivkit.hydro.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Statics;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;

class RodInTimeTest {
    private static final Current SLACK = Current.uniform(0);
    private static final TimeDomain DRAG = TimeDomain.of(ForceModel.drag());

    private static Section section(double rigidity, double axial) {
        return Section.builder()
                .diameter(0.2)
                .mass(80)
                .submergedWeight(470)
                .bendingStiffness(rigidity)
                .axialStiffness(axial)
                .stressPerCurvature(2e10)
                .stressPerTension(100)
                .build();
    }

    private static Riser.Builder catenary() {
        return Riser.builder()
                .section(section(1e6, 1e9), 400)
                .topPosition(290, 0, 190)
                .surface(200)
                .seabed(Seabed.of(1e5))
                .dampingRatio(0.003);
    }

    private static Riser.Builder straight() {
        return Riser.builder().section(section(1e6, 1e9), 200).surface(220).dampingRatio(0.003);
    }

    /** A model of the user's own: some damping, and a cross-flow load that rises with the ramp. */
    private static ForceModel pushing(DoubleUnaryOperator load, double damping) {
        return new ForceModel() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public double frequency(Section section, Water water, double speed) {
                return 0;
            }

            @Override
            public Forces start(Strips strips) {
                double[] loads = IntStream.range(0, strips.count())
                        .mapToDouble(strips::z)
                        .map(load)
                        .toArray();
                return time -> {
                    for (int i = 0; i < loads.length; i++) {
                        strips.inLine().force()[i] = -damping * strips.inLine().velocity()[i];
                        strips.crossFlow().force()[i] =
                                loads[i] - damping * strips.crossFlow().velocity()[i];
                    }
                };
            }
        };
    }

    @Test
    void aRodAtRestStaysInItsStaticShapeUnderItsDrag() {
        Riser riser = catenary()
                .top(End.FIXED)
                .flexJoint(300, 1e5)
                .pointMass(250, 500, 3000)
                .build();
        Current current = Current.byDepth(new double[] {0, 200}, new double[] {0.6, 0.2}, new double[] {1, 1.3});
        TimeDomainResponse response = DRAG.withDuration(300).solve(riser, current);
        Statics statics = current.deflect(riser).statics().orElseThrow();
        assertThat(response.formulation()).isEqualTo(Formulation.NONLINEAR_ROD);
        assertThat(response.envelopes().meanTopTension()).isCloseTo(statics.topTension(), withinPercentage(0.02));
        assertThat(response.envelopes().largestCurvature().at(400))
                .isCloseTo(statics.curvatureAt(400).length(), withinPercentage(1));
        assertThat(response.crossFlow().maxDisplacement().max()).isLessThan(1e-3);
    }

    @Test
    void aSlowHeaveGoesThroughTheStaticShapes() {
        Envelopes envelopes = DRAG.withTopMotion(TopMotion.heave(5, 600, 0))
                .withStartUp(1200)
                .withDuration(1800)
                .withTimeStep(0.5)
                .solve(catenary().build(), SLACK)
                .envelopes();
        Statics high = catenary().topPosition(290, 0, 195).build().statics().orElseThrow();
        Statics low = catenary().topPosition(290, 0, 185).build().statics().orElseThrow();
        assertThat(envelopes.largestTopTension()).isCloseTo(high.topTension(), withinPercentage(0.1));
        assertThat(envelopes.leastTopTension()).isCloseTo(low.topTension(), withinPercentage(0.1));
        assertThat(envelopes.touchdown().orElseThrow().bottom())
                .isCloseTo(high.touchdownZ().orElseThrow(), within(0.2));
        assertThat(envelopes.touchdown().orElseThrow().top())
                .isCloseTo(low.touchdownZ().orElseThrow(), within(0.2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLoadInAModesShapeGivesThatModeWithTheRollOfItsWall(boolean linearised) {
        Riser riser = Riser.builder()
                .section(section(1e5, 1e9), 200)
                .topPosition(60, 0, 50)
                .build();
        Mode mode = NaturalModes.of(riser, 6).family(ModePlane.OUT_OF_PLANE).mode(2);
        double inertia = (80 + riser.sectionAt(0).addedMass(Water.SEA)) * Math.pow(2 * Math.PI * mode.frequency(), 2);
        double sag = riser.statics().orElseThrow().sags()[0];
        TimeDomainResponse response = TimeDomain.of(pushing(z -> 0.01 * inertia * mode.displacement(z), 30))
                .withLinearisedRod(linearised)
                .withStations(sag)
                .withTimeStep(0.3)
                .withDuration(400)
                .solve(riser, SLACK);
        History.Trace trace = response.histories().get(0).crossFlow();
        int last = trace.curvature().size() - 1;
        assertThat(response.crossFlow().meanDisplacement().at(150))
                .isCloseTo(0.01 * mode.displacement(150), withinPercentage(0.5));
        assertThat(trace.curvature().value(last)).isCloseTo(0.01 * mode.curvature(sag), withinPercentage(2));
    }

    /**
     * A stiff bar that is jerked aside swings on as a pendulum: to the same height each time, and in the known period.
     */
    @Test
    void energyIsKeptThroughLargeRotations() {
        Section bar = Section.builder()
                .diameter(0.1)
                .mass(20)
                .submergedWeight(20 * Water.GRAVITY)
                .bendingStiffness(1e8)
                .axialStiffness(1e11)
                .hydrodynamics(Hydrodynamics.bare().withAddedMass(0))
                .build();
        Riser pendulum = Riser.builder()
                .section(bar, 10)
                .bottom(End.FREE)
                .topPosition(0, 0, 10)
                .surface(50)
                .build();
        TimeSeries jerk = TimeSeries.sample(
                t -> t < 2.5 ? 8 * (t / 2.5 - Math.sin(2 * Math.PI * t / 2.5) / (2 * Math.PI)) : 8, 4001, 20);
        TimeSeries swing = TimeDomain.of(pushing(z -> 0, 0))
                .withTopMotion(TopMotion.of(jerk))
                .withStartUp(0)
                .withTimeStep(0.025)
                .withElements(8)
                .withStations(0)
                .solve(pendulum, SLACK)
                .histories()
                .get(0)
                .inLine()
                .slope();
        double[] sines = swing.values();
        double early = Arrays.stream(sines, 200, 600).max().orElseThrow();
        assertThat(Math.asin(early)).isGreaterThan(0.9);
        assertThat(Arrays.stream(sines, 7500, 7900).max().orElseThrow()).isCloseTo(early, withinPercentage(0.1));
        int[] rises = IntStream.range(200, sines.length)
                .filter(i -> sines[i - 1] < 0 && sines[i] >= 0)
                .toArray();
        double mean = 1;
        // The period is that of small swings over the arithmetic-geometric mean of 1 and cos (θ / 2).
        double other = Math.cos(Math.asin(early) / 2);
        for (int k = 0; k < 5; k++) {
            double next = Math.sqrt(mean * other);
            mean = (mean + other) / 2;
            other = next;
        }
        assertThat(0.025 * (rises[rises.length - 1] - rises[0]) / (rises.length - 1))
                .isCloseTo(2 * Math.PI * Math.sqrt(20 / (3 * Water.GRAVITY)) / mean, withinPercentage(0.1));
    }

    @Test
    void heaveStretchesAStraightRiserAsAWaveInABar() {
        Riser riser = straight().topTension(1e6).build();
        TimeDomainResponse response =
                DRAG.withTopMotion(TopMotion.heave(0.05, 1, 0)).solve(riser, SLACK);
        double wavenumber = 2 * Math.PI / Math.sqrt(1e9 / 80);
        double swing = 1e9 * wavenumber * 0.05 / Math.tan(wavenumber * 200);
        assertThat(response.envelopes().largestTopTension() - 1e6).isCloseTo(swing, withinPercentage(1));
        CountedCycles cycles = (CountedCycles) response.bending();
        assertThat(cycles.hasTension()).isTrue();
        assertThat(Arrays.stream(cycles.ranges(response.z().length - 1, 5))
                        .max()
                        .orElseThrow())
                .isCloseTo(2 * swing * 100 / 2e10, withinPercentage(1));
    }

    @Test
    void aTensionerTakesUpHeaveAndAHangingRiserFeelsItsOwnInertia() {
        TimeDomain heave = DRAG.withTopMotion(TopMotion.heave(2, 10, 0));
        Envelopes sprung = heave.solve(straight().topTension(1e6).tensioner(5e4).build(), SLACK)
                .envelopes();
        assertThat(sprung.largestTopTension() - 1e6).isCloseTo(2 / (1 / 5e4 + 200 / 1e9), withinPercentage(0.5));
        Riser hanging = straight().bottom(End.FREE).endMass(4000, 3e4).build();
        assertThat(heave.solve(hanging, SLACK).envelopes().largestTopTension() - hanging.topTension())
                .isCloseTo(20_000 * 2 * Math.pow(2 * Math.PI / 10, 2), withinPercentage(1));
    }

    @Test
    void aRodThatBarelyHeavesSwaysAsTheBeamDoes() {
        Riser riser = straight()
                .topTension(4e5)
                .tensioner(0)
                .bottom(End.FIXED)
                .flexJoint(20, 2e5)
                .pointMass(90, 800, 0)
                .build();
        TopMotion sway = TopMotion.harmonic(0.3, 8, 0.5);
        TimeDomain solver = DRAG.withWaves(Waves.regular(3, 8, 1));
        TimeDomainResponse beam = solver.withTopMotion(sway).solve(riser, Current.uniform(0.2));
        TimeDomainResponse rod =
                solver.withTopMotion(sway.plus(TopMotion.heave(1e-6, 8, 0))).solve(riser, Current.uniform(0.2));
        assertThat(List.of(beam.formulation(), rod.formulation()))
                .containsExactly(Formulation.BEAM, Formulation.NONLINEAR_ROD);
        for (double z : new double[] {0, 90, 170}) {
            assertThat(rod.crossFlow().rmsCurvature().at(z))
                    .isCloseTo(beam.crossFlow().rmsCurvature().at(z), withinPercentage(2));
            assertThat(rod.inLine().rmsCurvature().at(z))
                    .isCloseTo(beam.inLine().rmsCurvature().at(z), withinPercentage(2));
        }
    }

    @Test
    void frictionHoldsTheLaidPartUntilItIsOvercome() {
        TimeDomain sway =
                DRAG.withTopMotion(TopMotion.harmonic(3, 30, Math.PI / 2)).withDuration(240);
        double free = sway.solve(catenary().build(), SLACK)
                .crossFlow()
                .rmsDisplacement()
                .at(70);
        double slight = sway.solve(
                        catenary().seabed(Seabed.of(1e5).withFriction(1e-4)).build(), SLACK)
                .crossFlow()
                .rmsDisplacement()
                .at(70);
        double firm = sway.solve(
                        catenary()
                                .seabed(Seabed.of(1e5).withFriction(0.5).withDamping(0.2))
                                .build(),
                        SLACK)
                .crossFlow()
                .rmsDisplacement()
                .at(70);
        assertThat(slight).isCloseTo(free, withinPercentage(3));
        assertThat(firm).isLessThan(1e-3 * free);
    }

    @Test
    void turningEverythingTogetherChangesNothing() {
        double[] curvatures = DoubleStream.of(0, 2)
                .map(turn -> DRAG.withTopMotion(
                                TopMotion.harmonic(1, 9, turn + 0.7).plus(TopMotion.heave(1, 9, 1)))
                        .withWaves(Waves.regular(4, 9, turn - 0.4))
                        .withDuration(110)
                        .solve(
                                catenary()
                                        .topPosition(290 * Math.cos(turn), 290 * Math.sin(turn), 190)
                                        .build(),
                                SLACK)
                        .crossFlow()
                        .rmsCurvature()
                        .max())
                .toArray();
        assertThat(curvatures[1]).isCloseTo(curvatures[0], withinPercentage(0.01));
    }

    @Test
    void compressionAndACoarseMeshWarn() {
        TimeDomain violent = DRAG.withTopMotion(TopMotion.heave(4, 7, 0)).withDuration(60);
        assertThat(violent.withElements(80).solve(catenary().build(), SLACK).warnings())
                .extracting(Warning::code)
                .contains("compression", "coarse-mesh");
    }

    @Test
    void theLinearisedRodSaysWhereItDoesNotHold() {
        Riser riser = catenary().build();
        TimeDomain linear =
                TimeDomain.of(pushing(z -> 0, 0)).withLinearisedRod(true).withDuration(100);
        assertThat(linear.solve(riser, Current.uniform(1.2)).warnings())
                .extracting(Warning::code)
                .contains("not-linear");
        assertThatThrownBy(() -> linear.withTopMotion(TopMotion.heave(1, 10, 0)).solve(riser, SLACK))
                .hasMessageContaining("only a steady current");
    }

    @Test
    void heaveOnAStraightRiserNeedsAStiffness() {
        Section plain = Section.builder()
                .diameter(0.2)
                .mass(80)
                .submergedWeight(470)
                .bendingStiffness(1e6)
                .build();
        assertThatThrownBy(() -> DRAG.withTopMotion(TopMotion.heave(1, 10, 0))
                        .solve(
                                Riser.builder()
                                        .section(plain, 100)
                                        .topTension(1e6)
                                        .build(),
                                SLACK))
                .hasMessageContaining("tensioner's stiffness or every section's axial stiffness");
    }

    @Test
    void bendingThatReversesHasTwiceTheRangeOfItsSize() {
        Envelopes envelopes = DRAG.withTopMotion(TopMotion.harmonic(1, 9, Math.PI / 4))
                .withElements(20)
                .solve(straight().topTension(4e5).build(), SLACK)
                .envelopes();
        assertThat(envelopes.bendingRange().max())
                .isCloseTo(2 * envelopes.largestCurvature().max(), withinPercentage(0.5));
    }

    @Test
    void aSeabedThatIsHeldWithoutFrictionWarns() {
        Riser riser = catenary()
                .seabed(Seabed.of(1e5).withLateral(Seabed.Lateral.HELD))
                .build();
        TimeDomain brief = DRAG.withTopMotion(TopMotion.heave(0.1, 10, 0)).withDuration(30);
        assertThat(brief.solve(riser, SLACK).warnings())
                .extracting(Warning::code)
                .contains("seabed-differs");
        assertThat(brief.solve(catenary().build(), SLACK).warnings())
                .extracting(Warning::code)
                .doesNotContain("seabed-differs");
    }
}
