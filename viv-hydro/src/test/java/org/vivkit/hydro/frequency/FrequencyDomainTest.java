package org.vivkit.hydro.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.hydro.Rigs.STRING;
import static org.vivkit.hydro.Rigs.constantLift;
import static org.vivkit.hydro.Rigs.drilling;
import static org.vivkit.hydro.Rigs.string;

import java.util.ArrayList;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.TabulatedLift;

/** What holds for every method. */
class FrequencyDomainTest {
    private static final Current SHEAR = Current.linear(0.1, 0.8);

    static Stream<FrequencyDomain> methods() {
        return Stream.of(
                FrequencyDomain.zones(),
                FrequencyDomain.zones().withSharing(Sharing.TIME),
                FrequencyDomain.zones().withAddedMass(AddedMassCurve.bareCylinder()),
                FrequencyDomain.modal());
    }

    private static double curvature(Response response) {
        return response.crossFlow().rmsCurvature().max();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void slackWaterGivesNoVibration(FrequencyDomain method) {
        var response = method.solve(drilling().build(), Current.uniform(0));
        assertThat(response.crossFlow().rmsDisplacement().values()).containsOnly(0);
        assertThat(response.candidates()).isEmpty();
        assertThat(response.warnings()).isEmpty();
        assertThat(response.naturalFrequencies()).hasSize(10);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theChosenMeshHasConverged(FrequencyDomain method) {
        Riser riser =
                drilling().bottom(End.FIXED).flexJoint(700, 1e6).surface(780).build();
        var chosen = method.solve(riser, SHEAR);
        var fine = method.withElements(3000).solve(riser, SHEAR);
        assertThat(fine.z()).hasSize(3001);
        assertThat(curvature(chosen)).isCloseTo(curvature(fine), withinPercentage(1));
        assertThat(method.withElements(20).solve(riser, SHEAR).warnings())
                .extracting(Warning::code)
                .contains("coarse-mesh");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aWeightlessRiserMirrorsItsCurrent(FrequencyDomain method) {
        Riser riser = string(STRING, 100, 0.3).dampingRatio(0.003).build();
        Profile up = method.withElements(400).solve(riser, SHEAR).crossFlow().rmsDisplacement();
        Profile down = method.withElements(400)
                .solve(riser, Current.linear(0.8, 0.1))
                .crossFlow()
                .rmsDisplacement();
        for (double z = 0; z <= 100; z += 2.5) {
            assertThat(up.at(z)).isCloseTo(down.at(100 - z), within(1e-3 * up.max()));
        }
    }

    @Property(tries = 8, seed = "6")
    void aSimilarRiserRespondsSimilarly(@ForAll @DoubleRange(min = 0.1, max = 10) double scale, @ForAll boolean modal) {
        FrequencyDomain method = (modal ? FrequencyDomain.modal() : FrequencyDomain.zones()).withElements(300);
        // Lengths grow by the scale at the same speeds and Reynolds number.
        Function<Double, Response> at = s -> method.solve(
                Riser.builder()
                        .water(new Water(1000, 1e-6 * s))
                        .section(
                                Section.builder()
                                        .diameter(0.1 * s)
                                        .mass(20 * s * s)
                                        .submergedWeight(50 * s)
                                        .bendingStiffness(1e5 * Math.pow(s, 4))
                                        .build(),
                                100 * s)
                        .topTension(4e4 * s * s)
                        .build(),
                SHEAR);
        assertThat(curvature(at.apply(scale)) * scale).isCloseTo(curvature(at.apply(1.0)), withinPercentage(0.01));
    }

    @Test
    void meanDeflectionIsThatOfAStringUnderAmplifiedDrag() {
        Riser riser = string(STRING, 100, 0.5).dampingRatio(0.003).build();
        var current = Current.of(new double[] {0, 100}, new double[] {0.9, 0.9}, new double[] {2, 2});
        var plain = FrequencyDomain.zones()
                .withDragAmplification(DragAmplification.NONE)
                .solve(riser, current);
        double sag = 500 * 0.1 * 1.2 * 0.81 * 100 * 100 / (8 * riser.topTension());
        assertThat(plain.inLine().meanDisplacement().max()).isCloseTo(sag, withinPercentage(0.01));
        assertThat(plain.crossFlow().meanDisplacement().rms()).isLessThan(1e-12);
        assertThat(plain.inLineDirection()).isCloseTo(2, within(1e-12));

        var raised = FrequencyDomain.zones()
                .withDragAmplification(DragAmplification.SARPKAYA)
                .solve(riser, current);
        double expected = 0;
        for (double z = 0.05; z < 100; z += 0.1) {
            double factor =
                    1 + 2 * Math.sqrt(2) * raised.crossFlow().rmsDisplacement().at(z) / 0.1;
            expected += sag * factor * Math.min(z, 100 - z) / 2500 * 0.1;
        }
        assertThat(raised.inLine().meanDisplacement().at(50)).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void strakesCutTheResponseByAtLeastTheirSuppression(FrequencyDomain method) {
        DoubleFunction<FrequencyDomainResponse> with = suppression -> method.solve(
                string(
                                STRING.toBuilder()
                                        .hydrodynamics(Hydrodynamics.bare().withStrakes(suppression))
                                        .build(),
                                100,
                                0.3)
                        .dampingRatio(0.003)
                        .build(),
                SHEAR);
        double bare = with.apply(0).crossFlow().rmsDisplacement().max();
        assertThat(with.apply(1e-9).crossFlow().rmsDisplacement().max()).isCloseTo(bare, withinPercentage(0.01));
        assertThat(with.apply(0.9).crossFlow().rmsDisplacement().max()).isBetween(0.02 * bare, 0.11 * bare);
        assertThat(with.apply(1).candidates()).isEmpty();
        assertThat(with.apply(1).warnings()).extracting(Warning::code).contains("strakes");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aSectionsOwnCoefficientsWinAndTheDryPartIsNotExcited(FrequencyDomain method) {
        Strouhal byReynolds = Strouhal.table(new double[] {1e4, 1e5}, new double[] {0.2, 0.26});
        LiftCurve lift = TabulatedLift.of(new double[] {0, 0.2, 0.4, 1}, new double[] {0.2, 0.5, 0, -1});
        Section own = STRING.toBuilder()
                .hydrodynamics(Hydrodynamics.bare().withStrouhal(byReynolds).withExcitation(lift))
                .build();
        var bySection = method.solve(string(own, 100, 0.3).surface(80).build(), SHEAR);
        var bySolver = method.withStrouhal(byReynolds)
                .withExcitation(lift)
                .solve(string(STRING, 100, 0.3).surface(80).build(), SHEAR);
        assertThat(curvature(bySection))
                .isEqualTo(curvature(bySolver))
                .isNotEqualTo(curvature(
                        method.solve(string(STRING, 100, 0.3).surface(80).build(), SHEAR)));
        assertThat(bySection.candidates().stream()
                        .flatMap(candidate -> candidate.potentialZone().stream())
                        .mapToDouble(Stretch::top)
                        .max())
                .hasValue(80);
    }

    @Test
    void warnsOfWhatItLeavesOut() {
        Riser riser = string(STRING, 100, 0.5).dampingRatio(0.003).build();
        assertThat(FrequencyDomain.standard().solve(riser, Current.uniform(0.1)).warnings())
                .extracting(Warning::code)
                .containsExactly("in-line-viv", "cannot-tell");
        assertThat(FrequencyDomain.modal()
                        .withBandwidth(0.2)
                        .solve(riser, Current.uniform(0.4))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("weak-response", "in-line-viv", "cannot-tell");
        var turning = Current.of(new double[] {0, 100}, new double[] {1.3, 1.3}, new double[] {0, 1.5});
        assertThat(FrequencyDomain.standard()
                        .solve(string(STRING, 100, 0.1).build(), turning)
                        .warnings())
                .extracting(Warning::code)
                .contains("reynolds-number", "current-turns", "large-deflection");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void refusesALiftThatNothingLimitsAndACurrentPastTheModeLimit(FrequencyDomain method) {
        assertThatThrownBy(() -> method.withExcitation(constantLift(0.5))
                        .solve(string(STRING, 100, 0.5).build(), Current.uniform(1.1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("still feeds");
        assertThatThrownBy(() -> method.solve(string(STRING, 1e5, 1e-4).build(), Current.uniform(2)))
                .hasMessageContaining("past the limit of 2000");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void reportsProgressAndHonoursInterruption(FrequencyDomain method) {
        var heard = new ArrayList<Double>();
        method.solve(drilling().build(), SHEAR, heard::add);
        assertThat(heard).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
        try {
            assertThatThrownBy(() -> method.solve(
                            drilling().build(),
                            SHEAR,
                            fraction -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
