package org.vivkit.hydro.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.hydro.Rigs.MASS;
import static org.vivkit.hydro.Rigs.STRING;
import static org.vivkit.hydro.Rigs.string;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.Rigs;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.coefficients.ParabolicLift;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.StrakedLift;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.TimeDomain;

/** The ranking, the shares and the coefficients by section, against closed forms on a string. */
class Shear7MethodTest {
    private static final ModalMethod SHARP =
            FrequencyDomain.modal().withStrouhal(0.2).withSoftEdges(false).withJumpCheck(false);

    /** Its mode 1, at 0.5 Hz, is in the middle of its band at 0.25 m/s. */
    private static Riser riser(Hydrodynamics own) {
        return string(STRING.toBuilder().hydrodynamics(own).build(), 100, 0.5)
                .dampingRatio(0.01)
                .build();
    }

    private static Candidate candidate(FrequencyDomainResponse response, int mode) {
        return response.candidates().stream()
                .filter(each -> each.mode() == mode)
                .findFirst()
                .orElseThrow();
    }

    private static double rms(Solver solver, Hydrodynamics own) {
        return solver.solve(riser(own), Current.linear(0.1, 0.6))
                .crossFlow()
                .rmsDisplacement()
                .max();
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.4, 1", "0.275, 0.4, 0.5", "0.2125, 0.4, 0.25", "0.325, 0.8, 0.25"})
    void theRankingWeighsThePeakLiftByATriangle(double speed, double bandwidth, double weight) {
        double force = 1000 * 0.1 * speed * speed / 2 * 0.7 * weight * 2 * 100 / Math.PI;
        double damping = 2 * 0.01 * Math.PI * MASS * 100 / 2;
        Riser riser = riser(Hydrodynamics.bare().withBandwidth(bandwidth));
        assertThat(candidate(SHARP.solve(riser, Current.uniform(speed)), 1).priority())
                .isCloseTo(force * force / (2 * damping), withinPercentage(0.1));
    }

    @Test
    void theRankingDampsOutsideTheBandAtOneAmplitude() {
        var current = Current.of(new double[] {0, 50, 50.0001, 100}, new double[] {0.25, 0.25, 0, 0});
        double force = 1000 * 0.1 * 0.0625 / 2 * 0.7 * 100 / Math.PI;
        double water = Math.PI
                * Math.PI
                * 1000
                * 0.01
                / 2
                * (2 * Math.sqrt(2 * 1.14e-6 / (Math.PI * 0.01)) + 0.9 * 0.275 * 0.275);
        double damping = 2 * 0.01 * Math.PI * MASS * 50 + water * 25;
        Riser riser = riser(Hydrodynamics.bare().withDamping(new VenugopalDamping(0.9, 0.18, 0.2)));
        assertThat(candidate(SHARP.solve(riser, current), 1).priority())
                .isCloseTo(force * force / (2 * damping), withinPercentage(0.1));
    }

    @Test
    void theBareCylindersTableIsCentredInTheBand() {
        var centred = SHARP.withExcitation(ExcitationTable.shear7(2))
                .solve(riser(Hydrodynamics.bare()), Current.uniform(0.25));
        var strongestRow = SHARP.withExcitation(new ParabolicLift(0.4, 0.8, 0.43, 0.9))
                .solve(riser(Hydrodynamics.bare()), Current.uniform(0.25));
        assertThat(candidate(centred, 1).maxAmplitude())
                .isCloseTo(candidate(strongestRow, 1).maxAmplitude(), withinPercentage(0.1));
    }

    /** The end rows of table 2, by SHEAR7's frequency ratio. */
    @ParameterizedTest
    @CsvSource({"1.57, 0.312, 0.16", "1.63, 0.247, 0.14", "1.69, 0.186, 0.12", "1.74, 0.160, 0.10", "1.80, 0.136, 0.09"
    })
    void theBareCylindersTableEndsAsShear7s(double ratio, double zero, double atPeak) {
        ParabolicLift row = ExcitationTable.bareCylinder().curveAt(0.172 * ratio);
        assertThat(row.amplitudeAtZero()).isCloseTo(zero, within(0.003));
        assertThat(row.amplitudeAtPeak()).isCloseTo(atPeak, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3, 0.3, 0.7, 1.1, -1", "3, 0.1, 0.15, 0.2, 0.3, -1", "4, 0.5, 0.35, 0.75, 1.1, -0.5"})
    void theOtherTablesAreSingleCurves(int table, double rest, double atPeak, double peak, double zero, double floor) {
        LiftCurve curve = ExcitationTable.shear7(table).curveAt(0.2);
        assertThat(Stream.of(0.0, atPeak, zero, 9.0)
                        .mapToDouble(curve::coefficient)
                        .toArray())
                .containsExactly(new double[] {rest, peak, 0, floor}, within(1e-12));
        assertThat(PeakLift.of(new StrakedLift(curve, 0.5, 1))).isCloseTo(peak / 2, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1, 2})
    void modesOverTheCutOffShareByTheirPowerToTheExponent(double exponent) {
        List<Candidate> all = SHARP.withPowerExponent(exponent)
                .withZoneLimit(0)
                .solve(Rigs.drilling().build(), Current.linear(0.2, 0.9))
                .candidates();
        double[] claims = all.stream()
                .mapToDouble(each -> each.priority() / all.get(0).priority())
                .map(ratio -> ratio < 0.05 ? 0 : Math.pow(ratio, exponent))
                .toArray();
        assertThat(claims[1]).isPositive();
        assertThat(claims).endsWith(0);
        double total = Arrays.stream(claims).sum();
        assertThat(all.stream().mapToDouble(each -> total * each.share()).toArray())
                .containsExactly(claims, within(1e-12));
    }

    @Test
    void modesPastTheZoneLimitShareAmongThemselvesOnEachSide() {
        // The strongest mode's waves fall to 0.3 in 120.4 m.
        List<TimeShares.Bid> bids = List.of(
                new TimeShares.Bid(60, 500, 0.01),
                new TimeShares.Bid(30, 621, 0),
                new TimeShares.Bid(20, 620, 0),
                new TimeShares.Bid(10, 900, 0),
                new TimeShares.Bid(5, 100, 0),
                new TimeShares.Bid(2, 50, 0));
        assertThat(new TimeShares(0.05, 1, 0.3, false).of(bids))
                .containsExactly(new double[] {0.75, 0.75, 0.25, 0.25, 1, 0}, within(1e-12));
        assertThat(Arrays.stream(new TimeShares(0.05, 1, 0, true).of(bids)).sum())
                .isCloseTo(1, within(1e-12));
    }

    @Property(tries = 200, seed = "15")
    void softSharesChangeByDegrees(
            @ForAll @DoubleRange(min = 0.01, max = 0.3) double power,
            @ForAll @DoubleRange(min = 0, max = 300) double place) {
        var shares = new TimeShares(0.05, 1, 0.3, true);
        var strongest = new TimeShares.Bid(1, 0, 0.01);
        assertThat(shares.of(List.of(strongest, new TimeShares.Bid(power + 0.002, place + 2, 0))))
                .containsExactly(shares.of(List.of(strongest, new TimeShares.Bid(power, place, 0))), within(0.13));
    }

    @Test
    void regionsFarApartOnALongRiserEachHaveTheWholeTime() {
        Riser riser = string(STRING, 1000, 0.05).dampingRatio(0.003).build();
        var current = Current.of(
                new double[] {0, 150, 150.01, 899.99, 900, 1000}, new double[] {0.8, 0.8, 0.3, 0.3, 1.2, 1.2});
        ModalMethod method = SHARP.withBandwidth(0.1).withCutOff(0.1);
        var response = method.solve(riser, current);
        assertThat(response.harmonics().timeSharingZones()).isGreaterThan(1);
        assertThat(response.candidates().stream().mapToDouble(Candidate::share).sum())
                .isCloseTo(response.harmonics().timeSharingZones(), within(1e-9));
        assertThat(method.withZoneLimit(0).solve(riser, current).harmonics().timeSharingZones())
                .isOne();
    }

    @Test
    void aSectionsOwnCoefficientsActAsTheMethodsDo() {
        var damping = new VenugopalDamping(0.5, 0.4, 0.3);
        var halved = new ParabolicLift(0.15, 0.35, 0.3, 1.1, -0.5);
        Hydrodynamics own = Hydrodynamics.bare()
                .withExcitation(ParabolicLift.CONSERVATIVE)
                .withLiftFactor(0.5)
                .withDamping(damping);
        for (FrequencyDomain method : List.of(SHARP, FrequencyDomain.zones().withJumpCheck(false))) {
            assertThat(rms(method, own))
                    .isCloseTo(
                            rms(method.withExcitation(halved).withDamping(damping), Hydrodynamics.bare()),
                            withinPercentage(0.01))
                    .isLessThan(0.9 * rms(method, own.withLiftFactor(1)));
            assertThat(rms(method, own.withLiftFactor(0))).isZero();
        }
        ForcedOscillation forced = ForcedOscillation.standard();
        assertThat(rms(TimeDomain.of(forced).withCycles(20), own))
                .isCloseTo(
                        rms(
                                TimeDomain.of(forced.withExcitation(halved).withDamping(damping))
                                        .withCycles(20),
                                Hydrodynamics.bare()),
                        withinPercentage(0.01));
    }

    @Test
    void aSolverThatCannotUseThemSaysSo() {
        assertThat(FrequencyDomain.zones()
                        .solve(riser(Hydrodynamics.bare().withBandwidth(0.3)), Current.uniform(0.25))
                        .warnings())
                .extracting(Warning::code)
                .contains("bandwidth-unused");
        assertThat(TimeDomain.standard()
                        .withCycles(20)
                        .solve(riser(Hydrodynamics.bare().withLiftFactor(0.3)), Current.uniform(0.25))
                        .warnings())
                .extracting(Warning::code)
                .contains("excitation-unused");
    }
}
