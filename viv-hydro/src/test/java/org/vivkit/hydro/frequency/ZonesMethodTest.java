package org.vivkit.hydro.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.hydro.Rigs.MASS;
import static org.vivkit.hydro.Rigs.STRING;
import static org.vivkit.hydro.Rigs.drilling;
import static org.vivkit.hydro.Rigs.string;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.hydro.coefficients.ParabolicLift;

class ZonesMethodTest {
    private static final ZonesMethod ZONES = FrequencyDomain.zones();
    private static final ZonesMethod STILL = ZONES.withAddedMass(AddedMassCurve.stillWater());

    /** Sums the powers again from the published shape alone, with the formulas written out. */
    @Property(tries = 12, seed = "5")
    void powerInEqualsPowerOut(
            @ForAll @DoubleRange(min = 0.4, max = 1.5) double speed, @ForAll @DoubleRange(max = 0.02) double zeta) {
        Riser riser = string(STRING, 100, 0.25).dampingRatio(zeta).build();
        var response = ZONES.withJumpCheck(false).withElements(4000).solve(riser, Current.linear(0, speed));
        Candidate first = response.candidates().get(0);
        Harmonic harmonic = response.harmonics().components().get(0);
        double omega = 2 * Math.PI * harmonic.frequency();
        double in = 0;
        double out = zeta * omega * twiceStrainEnergy(harmonic, riser.topTension());
        for (double z = 0.005; z < 100; z += 0.01) {
            double amplitude = harmonic.amplitude().at(z);
            double u = speed * z / 100;
            double fHat = harmonic.frequency() * 0.1 / u;
            double r = 0;
            if (fHat > 0.3) {
                r += omega
                                * Math.PI
                                * 1000
                                * 0.01
                                / 2
                                * (2 * Math.sqrt(2 * 1.14e-6 / (omega * 0.01)) + 0.2 * amplitude * amplitude / 0.01)
                        + 0.18 * 1000 * 0.1 * u;
            } else if (fHat < 0.125) {
                r += 0.2 * 1000 * u * u / omega;
            } else {
                double lift = 500
                        * 0.1
                        * u
                        * u
                        * BellExcitation.FLEXIBLE_RISER.curveAt(fHat).coefficient(amplitude / 0.1);
                in += Math.max(0, lift) * omega * amplitude / 2 * 0.01;
                out += Math.max(0, -lift) * omega * amplitude / 2 * 0.01;
            }
            out += r * omega * omega * amplitude * amplitude / 2 * 0.01;
        }
        assertThat(in).isCloseTo(out, withinPercentage(0.1)).isCloseTo(first.powerIn(), withinPercentage(0.1));
        assertThat(first.powerOut()).isCloseTo(first.powerIn(), withinPercentage(1e-3));
        assertThat(first.convergence().converged()).isTrue();
    }

    /** Returns ∫ (T |y'|² + EI |y''|²) dz, with the slope from the chord between complex displacements. */
    private static double twiceStrainEnergy(Harmonic harmonic, double tension) {
        double[] z = harmonic.amplitude().z();
        double[] a = harmonic.amplitude().values();
        double[] phase = harmonic.phase().values();
        double sum = STRING.bendingStiffness()
                * Math.pow(harmonic.curvatureAmplitude().rms(), 2)
                * 100;
        for (int i = 1; i < z.length; i++) {
            sum += tension
                    * (a[i] * a[i] + a[i - 1] * a[i - 1] - 2 * a[i] * a[i - 1] * Math.cos(phase[i] - phase[i - 1]))
                    / (z[i] - z[i - 1]);
        }
        return sum;
    }

    @Test
    void zonesEndWhereTheBandDoesAndTheHigherRankTakesTheOverlap() {
        var response = STILL.withElements(40).solve(string(STRING, 100, 0.5).build(), Current.linear(0, 1));
        double taken = 0;
        for (Candidate candidate : response.candidates()) {
            Stretch span = candidate.potentialZone().get(0);
            assertThat(span.bottom()).isCloseTo(100 * candidate.frequency() * 0.1 / 0.3, within(1e-9));
            assertThat(span.top()).isCloseTo(Math.min(100, 100 * candidate.frequency() * 0.1 / 0.125), within(1e-9));
            taken += candidate.zone().stream().mapToDouble(Stretch::length).sum();
        }
        assertThat(response.candidates())
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Candidate::priority).reversed());
        assertThat(response.candidates().get(0).zone())
                .isEqualTo(response.candidates().get(0).potentialZone());
        assertThat(taken).isCloseTo(100 - 100 * 0.5 * 0.1 / 0.3, within(1e-3));
    }

    @Test
    void timeSharesFollowTheExcitationParameter() {
        var response = STILL.withSharing(Sharing.TIME)
                .withExcitation(ParabolicLift.CONSERVATIVE)
                .solve(string(STRING, 100, 0.5).build(), Current.uniform(0.9));
        assertThat(response.candidates()).extracting(Candidate::mode).containsExactlyInAnyOrder(3, 4, 5);
        double variance = 0;
        for (Candidate candidate : response.candidates()) {
            assertThat(candidate.priority()).isCloseTo(0.729 * 0.01 * 1.1 * 100, withinPercentage(1e-6));
            assertThat(candidate.share()).isCloseTo(1.0 / 3, within(1e-9));
        }
        double z = response.z()[17];
        for (Harmonic harmonic : response.harmonics().components()) {
            variance += Math.pow(harmonic.amplitude().at(z), 2) / 6;
        }
        assertThat(response.crossFlow().rmsDisplacement().at(z)).isCloseTo(Math.sqrt(variance), within(1e-12));
    }

    @Test
    void addedMassCurveMovesTheFrequencyToItsFixedPoint() {
        AddedMassCurve curve = AddedMassCurve.bareCylinder();
        var response = ZONES.withAddedMass(curve)
                .solve(string(STRING, 100, 0.5).dampingRatio(0.003).build(), Current.uniform(0.9));
        assertThat(response.candidates()).hasSizeGreaterThan(2).allSatisfy(candidate -> {
            double mass = 20 + (MASS - 20) * curve.factor(candidate.frequency() * 0.1 / 0.9);
            assertThat(candidate.frequency())
                    .isCloseTo(candidate.mode() * 0.5 * Math.sqrt(MASS / mass), withinPercentage(0.01));
        });
        assertThat(response.naturalFrequencies()[2]).isCloseTo(1.5, withinPercentage(0.01));
        assertThatThrownBy(() -> ZONES.withAddedMass(fHat -> -5)
                        .solve(string(STRING, 100, 0.5).build(), Current.uniform(1)))
                .hasMessageContaining("positive mass");
    }

    @Test
    void aFrequencyThatDiesOutLeavesItsZoneToTheNext() {
        // Mode 3 ranks first by its far zero crossing, but its lift starts from nothing and is too weak to grow.
        Excitation table = fHat -> fHat < 0.18 ? new ParabolicLift(0, 1e-4, 1, 2) : ParabolicLift.CONSERVATIVE;
        var response = STILL.withExcitation(table)
                .solve(string(STRING, 100, 0.5).dampingRatio(0.01).build(), Current.uniform(0.9));
        assertThat(response.candidates().get(0).mode()).isEqualTo(3);
        assertThat(response.candidates().get(0).share()).isZero();
        assertThat(response.crossFlow().maxDisplacement().max()).isGreaterThan(0.05);
    }

    @Test
    void goodStrakesDoNotSilenceTheBarePart() {
        Section bare = Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200).toSection();
        DoubleUnaryOperator curvature = suppression -> {
            Section straked = bare.toBuilder()
                    .hydrodynamics(Hydrodynamics.bare().withStrakes(suppression))
                    .build();
            Riser riser = Riser.builder()
                    .section(bare, 400)
                    .section(straked, 400)
                    .topTension(3e6)
                    .dampingRatio(0.003)
                    .build();
            return ZONES.solve(riser, Current.linear(0.1, 0.8))
                    .crossFlow()
                    .rmsCurvature()
                    .max();
        };
        for (double suppression : new double[] {0.8, 0.9, 0.92, 0.95}) {
            assertThat(curvature.applyAsDouble(suppression)).isGreaterThan(0.9 * curvature.applyAsDouble(1));
        }
    }

    @Test
    void warnsJustBeforeAHigherModeTakesOver() {
        Riser riser = string(STRING, 100, 0.5).dampingRatio(0.003).build();
        Response before = ZONES.solve(riser, Current.linear(0.1, 0.45));
        int handovers = 0;
        for (double speed = 0.46; speed < 1; speed += 0.01) {
            Response after = ZONES.solve(riser, Current.linear(0.1, speed));
            if (after.crossFlow().rmsCurvature().max()
                    > 1.3 * before.crossFlow().rmsCurvature().max()) {
                handovers++;
                assertThat(before.warnings()).extracting(Warning::code).contains("close-rival");
            }
            before = after;
        }
        assertThat(handovers).isPositive();
        assertThat(ZONES.solve(riser, Current.uniform(0.6)).warnings())
                .extracting(Warning::code)
                .doesNotContain("close-rival");
    }

    @Test
    void saysSoWhenItDidNotConverge() {
        var response = ZONES.withMaxIterations(2).solve(drilling().build(), Current.linear(0.1, 0.8));
        assertThat(response.candidates().get(0).convergence().converged()).isFalse();
        assertThat(response.warnings()).extracting(Warning::code).contains("not-converged");
    }
}
