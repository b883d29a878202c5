package org.vivkit.hydro.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.hydro.Rigs.MASS;
import static org.vivkit.hydro.Rigs.STRING;
import static org.vivkit.hydro.Rigs.string;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.Rigs;
import org.vivkit.hydro.coefficients.AddedMassCurve;

/** Added mass that varies with the reduced velocity. */
class AddedMassTest {
    private static final ZonesMethod ZONES = FrequencyDomain.zones().withJumpCheck(false);
    private static final double DISPLACED = 1000 * Math.PI * 0.01 / 4;

    /** A pinned beam of 0.1 m whose modes are at 1, 4, 9 and so on Hz, so that its reduced velocity is 10 U. */
    private static Riser beam(double massRatio) {
        Section section = Section.builder()
                .diameter(0.1)
                .mass(massRatio * DISPLACED)
                .submergedWeight(0)
                .bendingStiffness((massRatio + 1) * DISPLACED * Math.pow(2 * 100 / Math.PI, 2))
                .build();
        return Riser.builder()
                .water(Water.FRESH)
                .section(section, 10)
                .topTension(1e-3)
                .dampingRatio(0.003)
                .build();
    }

    private static boolean firstModeVibrates(Riser riser, double reducedVelocity) {
        return ZONES.solve(riser, Current.uniform(reducedVelocity / 10)).candidates().stream()
                .anyMatch(candidate -> candidate.mode() == 1 && candidate.maxAmplitude() > 0.02);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 15", "3, 12", "10, 10"})
    void lockInEndsLaterTheLighterThePipe(double massRatio, double end) {
        Riser riser = beam(massRatio);
        for (double reducedVelocity = 3.5; reducedVelocity < 0.97 * end; reducedVelocity *= 1.02) {
            assertThat(ZONES.solve(riser, Current.uniform(reducedVelocity / 10))
                            .crossFlow()
                            .maxDisplacement()
                            .max())
                    .as("at a reduced velocity of %s", reducedVelocity)
                    .isGreaterThan(0.02);
        }
        assertThat(firstModeVibrates(riser, 0.97 * end)).isTrue();
        assertThat(firstModeVibrates(riser, 1.03 * end)).isFalse();
    }

    @Test
    void aModeDoesNotHoldOnWhereAnotherIsWellExcited() {
        Riser riser = Rigs.drilling().build();
        Current current = Current.linear(0.3, 1.2);
        assertThat(ZONES.solve(riser, current).crossFlow().rmsCurvature().max())
                .isCloseTo(
                        ZONES.withBand(0.125, 0.3)
                                .solve(riser, current)
                                .crossFlow()
                                .rmsCurvature()
                                .max(),
                        withinPercentage(1e-6));
    }

    @Test
    void stillWaterKeepsTheNaturalFrequencyAndThePublishedBand() {
        ZonesMethod still = ZONES.withAddedMass(AddedMassCurve.stillWater());
        var response = still.solve(beam(1.5), Current.uniform(0.79));
        assertThat(response.crossFlow().dominantFrequency()).isEqualTo(response.naturalFrequencies()[0]);
        assertThat(still.solve(beam(1.5), Current.uniform(0.81)).candidates()).isEmpty();
    }

    @Property(tries = 20, seed = "1")
    void everyFrequencyAgreesWithItsOwnAddedMass(@ForAll @DoubleRange(min = 0.2, max = 3) double speed) {
        var response = ZONES.solve(string(STRING, 100, 0.5).dampingRatio(0.003).build(), Current.uniform(speed));
        assertThat(response.candidates()).isNotEmpty().allSatisfy(candidate -> {
            double mass = 20 + (MASS - 20) * AddedMassCurve.lockIn().factor(candidate.frequency() * 0.1 / speed);
            double still = response.naturalFrequencies()[candidate.mode() - 1];
            assertThat(candidate.frequency()).isCloseTo(still * Math.sqrt(MASS / mass), withinPercentage(1e-3));
        });
    }

    @Test
    void aSectionTooLightForTheCurveKeepsATenthOfItsMass() {
        var response = ZONES.solve(beam(0.3), Current.uniform(2.5));
        assertThat(response.candidates())
                .filteredOn(candidate -> candidate.mode() == 1)
                .singleElement()
                .satisfies(first -> assertThat(first.frequency()).isCloseTo(Math.sqrt(10), withinPercentage(0.01)));
        assertThat(response.assumptions()).anyMatch(sentence -> sentence.contains("a tenth of its mass"));
    }

    @Test
    void ofSeveralFrequenciesTheExcitedOneIsTaken() {
        // The still-water frequency, at f̂ = 0.1, agrees with this curve too, but lies under the band.
        AddedMassCurve dip =
                AddedMassCurve.table(new double[] {0.11, 0.12, 0.2, 0.25}, new double[] {1, -0.5, -0.5, 1});
        List<Candidate> candidates =
                ZONES.withAddedMass(dip).solve(beam(1.5), Current.uniform(1)).candidates();
        assertThat(candidates).hasSize(1);
        assertThat(candidates.get(0).frequency()).isCloseTo(Math.sqrt(2.5), withinPercentage(0.01));
    }
}
