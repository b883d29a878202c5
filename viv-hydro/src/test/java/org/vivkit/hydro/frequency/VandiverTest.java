package org.vivkit.hydro.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.hydro.Rigs.MASS;
import static org.vivkit.hydro.Rigs.STRING;
import static org.vivkit.hydro.Rigs.constantLift;
import static org.vivkit.hydro.Rigs.string;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.Rigs;
import org.vivkit.hydro.coefficients.VenugopalDamping;

/** Both solvers against the three closed forms of Vandiver (2000). */
class VandiverTest {
    private static final double ST = 0.2;

    /** The closed forms leave out still-water damping. */
    private static final Water INVISCID = new Water(1000, 1e-18);

    private static final ModalMethod MODAL = FrequencyDomain.modal()
            .withStrouhal(ST)
            .withBandwidth(0.02)
            .withCutOff(0)
            .withDamping(new VenugopalDamping(0, 0.18, 0.2))
            .withExcitation(constantLift(0.01));

    private static final ZonesMethod ZONES = FrequencyDomain.zones()
            .withBand(0.198, 0.202)
            .withDamping(new VenugopalDamping(0, 0.18, 0.2))
            .withExcitation(constantLift(0.01));

    static Stream<FrequencyDomain> methods() {
        return Stream.of(MODAL, ZONES);
    }

    private static double amplitude(FrequencyDomainResponse response, int mode) {
        return response.candidates().stream()
                .filter(candidate -> candidate.mode() == mode)
                .findFirst()
                .orElseThrow()
                .maxAmplitude();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void uniformFlow(FrequencyDomain method) {
        double zeta = 0.002;
        double frequency = 3 * 0.5;
        double speed = frequency * 0.1 / ST;
        var response = method.solve(string(STRING, 100, 0.5).dampingRatio(zeta).build(), Current.uniform(speed));

        double damping = 2 * zeta * 2 * Math.PI * frequency * MASS;
        double reduced = damping * 2 * Math.PI * frequency / (1000 * speed * speed);
        assertThat(LockInFormulas.reducedDamping(damping, frequency, Water.FRESH, speed))
                .isCloseTo(reduced, withinPercentage(1e-9));
        assertThat(amplitude(response, 3) / 0.1)
                .isCloseTo(2 * 0.01 / (Math.PI * reduced), withinPercentage(0.2))
                .isCloseTo(LockInFormulas.amplitudeRatio(0.01, reduced), withinPercentage(0.2));
        assertThat(response.isLockIn()).isTrue();
        assertThat(response.crossFlow().dominantMode()).isEqualTo(3);
    }

    /** So heavy that damping is light and the shapes stay sines, with whole half waves in each region. */
    private static Section heavy(double diameter) {
        return STRING.toBuilder()
                .diameter(diameter)
                .mass(1e4)
                .hydrodynamics(Hydrodynamics.bare().withAddedMass(0))
                .build();
    }

    private static Riser heavyRiser(double lowerDiameter, double lowerLength) {
        return Riser.builder()
                .water(INVISCID)
                .section(heavy(lowerDiameter), lowerLength)
                .section(heavy(0.1), 100 - lowerLength)
                .topTension(1e4 * Math.pow(2 * 100 * 0.25, 2))
                .build();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void twoSpeeds(FrequencyDomain method) {
        // Modes 4 and 8, at 1 and 2 Hz, with the fast water on the top quarter.
        var current = Current.of(new double[] {0, 75, 75.0001, 100}, new double[] {0.5, 0.5, 1, 1});
        var response = method.solve(heavyRiser(0.1, 50), current);
        assertThat(amplitude(response, 8) / amplitude(response, 4))
                .isCloseTo(8.0 / 9 * (0.2 / 0.18) / (2 * Math.PI * ST), withinPercentage(1))
                .isCloseTo(LockInFormulas.twoSpeedDominance(2, 1.0 / 3, 1, ST), withinPercentage(1));
        assertThat(response.isLockIn()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void twoDiameters(FrequencyDomain method) {
        var response = method.solve(heavyRiser(0.2, 25), Current.uniform(1));
        assertThat(amplitude(response, 4) / amplitude(response, 8))
                .isCloseTo(2 * Math.PI * ST * (0.18 / 0.2) * 4 / 9, withinPercentage(1))
                .isCloseTo(LockInFormulas.twoDiameterDominance(2, 1.0 / 3, ST), withinPercentage(1));
    }

    @Test
    void theCutOffDecidesLockIn() {
        Riser riser = Rigs.drilling().build();
        var all = FrequencyDomain.modal().withCutOff(0).solve(riser, Current.linear(0.2, 0.9));
        double total =
                all.candidates().stream().mapToDouble(Candidate::priority).sum();
        assertThat(all.candidates())
                .hasSizeGreaterThan(3)
                .allSatisfy(candidate ->
                        assertThat(candidate.share()).isCloseTo(candidate.priority() / total, within(1e-6)));
        assertThat(all.isLockIn()).isFalse();
        assertThat(FrequencyDomain.modal()
                        .withCutOff(1)
                        .solve(riser, Current.linear(0.2, 0.9))
                        .isLockIn())
                .isTrue();
    }

    @Test
    void aModeExcitedAllAlongOutranksOneExcitedOnAShortStretch() {
        Riser undamped = string(STRING, 100, 0.5).build();
        var response = FrequencyDomain.modal().withStrouhal(0.2).solve(undamped, Current.linear(0.7, 0.82));
        assertThat(response.candidates()).extracting(Candidate::mode).containsExactly(3, 4);
        assertThat(response.isLockIn()).isTrue();
    }

    @Test
    void nonResonantModesGiveTheShapeOfTheDirectSolution() {
        // Lift on the lower quarter makes a wave that travels up, which no single mode can show.
        Section section = STRING.toBuilder().mass(400).build();
        Riser riser = Riser.builder()
                .water(INVISCID)
                .section(section, 100)
                .dampingRatio(0.02)
                .topTension((380 + MASS) * 2500)
                .build();
        var current = Current.of(new double[] {0, 25, 25.0001, 100}, new double[] {1, 1, 0, 0});
        Harmonic modal = MODAL.solve(riser, current).harmonics().components().get(0);
        Harmonic direct = ZONES.solve(riser, current).harmonics().components().get(0);
        assertThat(direct.amplitude().at(25))
                .isGreaterThan(0.2 * direct.amplitude().max());
        for (double z : new double[] {31.25, 37.5, 50, 62.5, 81.25}) {
            assertThat(modal.amplitude().at(z))
                    .isCloseTo(
                            direct.amplitude().at(z),
                            within(0.05 * direct.amplitude().max()));
        }
        assertThat(modal.phase().at(90)).isLessThan(modal.phase().at(30) - Math.PI);
        assertThat(direct.phase().at(90)).isLessThan(direct.phase().at(30) - Math.PI);
    }
}
