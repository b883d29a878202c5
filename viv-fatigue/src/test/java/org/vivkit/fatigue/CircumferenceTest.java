package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.fatigue.Circumference.EACH_POINT;
import static org.vivkit.fatigue.Circumference.WORST_POINT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.response.Bending;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Riser;

class CircumferenceTest {
    private static final Riser RISER = Risers.of(Risers.pipe(), Risers.pipe());
    private static final Fatigue CUBIC = Fatigue.of(Risers.CUBIC);
    private static final PowerLawCurve TWO_SLOPES = DnvC203Edition2014.E.inAir();
    private static final Current ANY = Current.uniform(1);

    private static Response response(Riser riser, double[] z, double direction, Bending bending) {
        Motion still = Motion.steady(Profile.of(z, new double[z.length]));
        return Response.builder(riser, "test", still, still, bending)
                .inLineDirection(direction)
                .build();
    }

    /** Cross-flow bending at 1 Hz, with one amplitude all along. */
    private static Response tone(Riser riser, double[] z, double direction, double mpa) {
        Profile curvature = Profile.of(z, z).map(at -> mpa * 1e6 / Risers.STRESS_PER_CURVATURE);
        var tone = new Harmonic(1, 1, curvature, curvature, curvature);
        return response(riser, z, direction, new Harmonics(Sharing.SPACE, List.of(tone)));
    }

    private static Response tone(double direction, double mpa) {
        return tone(RISER, Risers.Z, direction, mpa);
    }

    /** One cycle a second, whose range in MPa is a function of the angle from in-line. */
    private static Response counted(double direction, int directions, DoubleUnaryOperator range) {
        var cycles = CountedCycles.builder(Risers.uniform(1e-4), directions, 100);
        for (int d = 0; d < directions; d++) {
            double curvature = range.applyAsDouble(Math.PI * d / directions) * 1e6 / Risers.STRESS_PER_CURVATURE;
            cycles.cycles(1, d, new double[] {curvature}, new double[] {100});
        }
        return response(RISER, Risers.Z, direction, cycles.build());
    }

    private static DoubleUnaryOperator ellipse(double major, double minor, double axis) {
        return angle -> Math.hypot(major * Math.cos(angle - axis), minor * Math.sin(angle - axis));
    }

    private static DamageSum sum(DamageSum sum, Fatigue fatigue, Response... responses) {
        for (Response response : responses) {
            sum.add(1.0 / responses.length, CurrentDamage.of(fatigue, ANY, response));
        }
        return sum;
    }

    private static double worst(Fatigue fatigue, Response... responses) {
        return sum(DamageSum.of(EACH_POINT), fatigue, responses).damagePerYear().max();
    }

    private static double largestRoundThePipe(DoubleUnaryOperator damage) {
        return IntStream.range(0, 720)
                .mapToDouble(k -> damage.applyAsDouble(Math.PI * k / 720))
                .max()
                .orElseThrow();
    }

    @Test
    void uniformDirectionsGiveTheMeanOfACosineToTheSlope() {
        Response[] all = IntStream.range(0, 101)
                .mapToObj(i -> tone(2 * Math.PI * i / 101, 10))
                .toArray(Response[]::new);
        for (int m = 3; m <= 5; m++) {
            Fatigue fatigue = Fatigue.of(PowerLawCurve.of(m, 12));
            double alone = fatigue.assess(all[0]).damagePerYear().max();
            double mean = Gamma.gamma((m + 1) / 2.0) / Gamma.gamma(m / 2.0 + 1) / Math.sqrt(Math.PI);
            assertThat(worst(fatigue, all)).isCloseTo(mean * alone, withinPercentage(0.01));
            assertThat(sum(DamageSum.of(WORST_POINT), fatigue, all)
                            .damagePerYear()
                            .max())
                    .isCloseTo(alone, withinPercentage(1e-9));
        }
    }

    @Property(tries = 30, seed = "1")
    void oneDirectionGivesTheSingleSolve(
            @ForAll @DoubleRange(min = -7, max = 7) double direction,
            @ForAll @DoubleRange(min = 1, max = 80) double mpa,
            @ForAll @DoubleRange(min = 0, max = 3.2) double axis) {
        Fatigue fatigue = Fatigue.of(TWO_SLOPES);
        Response tone = tone(direction, mpa);
        assertThat(worst(fatigue, tone(1, 0), tone, tone(direction + Math.PI, mpa)))
                .isCloseTo(fatigue.assess(tone).damagePerYear().max() * 2 / 3, withinPercentage(1e-9));
        // The shape round the pipe is kept in single precision.
        Response counted = counted(direction, 8, ellipse(mpa, 0.2 * mpa, axis));
        assertThat(worst(fatigue, counted))
                .isCloseTo(fatigue.assess(counted).damagePerYear().max(), withinPercentage(2e-5));
    }

    @Property(tries = 30, seed = "2")
    void tonesSumAsAtEveryQuarterDegreeHoweverTheSiteIsTurned(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 5) int count,
            @ForAll @DoubleRange(min = 0, max = 7) double turn) {
        var random = new SplittableRandom(seed);
        double[] directions = random.doubles(count, -4, 4).toArray();
        double[] mpa = random.doubles(count, 10, 30).toArray();
        var miner = new Miner(TWO_SLOPES);
        double exact = largestRoundThePipe(angle -> IntStream.range(0, count)
                .mapToDouble(
                        i -> miner.rayleigh(1e6 * mpa[i] * Math.abs(Math.sin(angle - directions[i])) / Math.sqrt(2)))
                .average()
                .orElseThrow());
        Response[] turned = IntStream.range(0, count)
                .mapToObj(i -> tone(directions[i] + turn, mpa[i]))
                .toArray(Response[]::new);
        assertThat(worst(Fatigue.of(TWO_SLOPES), turned)).isCloseTo(Risers.YEAR * exact, withinPercentage(0.1));
    }

    /** The tolerance is that of a single solve's peak between 8 directions. */
    @Property(tries = 60, seed = "3")
    void countedCyclesInOnePlaneOrAnEllipseSumAsAtEveryQuarterDegree(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 5) int m,
            @ForAll @IntRange(min = 8, max = 9) int counted,
            @ForAll @DoubleRange(min = 0, max = 20) double minor) {
        var random = new SplittableRandom(seed);
        double[] directions = random.doubles(3, -4, 4).toArray();
        double[] axes = random.doubles(3, 0, Math.PI).toArray();
        double exact = largestRoundThePipe(angle -> IntStream.range(0, 3)
                .mapToDouble(i -> Math.pow(ellipse(40, minor, axes[i]).applyAsDouble(angle - directions[i]), m) / 1e12)
                .average()
                .orElseThrow());
        Response[] responses = IntStream.range(0, 3)
                .mapToObj(i -> counted(directions[i], counted, ellipse(40, minor, axes[i])))
                .toArray(Response[]::new);
        assertThat(worst(Fatigue.of(PowerLawCurve.of(m, 12)), responses))
                .isCloseTo(Risers.YEAR * exact, withinPercentage(0.7));
    }

    @Test
    void cyclesCountedInTooFewDirectionsDamageEveryPointAsTheWorst() {
        DoubleUnaryOperator plane = ellipse(10, 0, 0);
        assertThat(worst(CUBIC, counted(0, 2, plane), counted(1.5, 2, plane)))
                .isCloseTo(Risers.YEAR * 1e-9, withinPercentage(1e-9));
    }

    @Test
    void eachSideOfABoundaryHasItsOwnSum() {
        // The upper curve is the worse above a range of 10 MPa.
        Riser riser = Risers.of(
                Risers.pipe(),
                Risers.pipe().fatigueDetail(FatigueDetail.standard().withCurve(PowerLawCurve.of(5, 14))));
        Fatigue fatigue = CUBIC.withCycleModel(CycleModel.HARMONIC);
        Response[] two = {tone(riser, Risers.Z, 0, 2.5), tone(riser, Risers.Z, 0, 10)};
        assertThat(sum(DamageSum.of(EACH_POINT), fatigue, two).damagePerYear().at(50))
                .isCloseTo(Risers.YEAR * (31.25 + 32_000) / 2e12, withinPercentage(1e-9));
        assertThat(sum(DamageSum.of(WORST_POINT), fatigue, two).damagePerYear().at(50))
                .isCloseTo(Risers.YEAR * (125 + 32_000) / 2e12, withinPercentage(1e-9));
    }

    @Test
    void nothingLeaksOverABoundaryBetweenMeshes() {
        Riser riser = Risers.of(Risers.pipe().fatigueDetail(FatigueDetail.notAssessed()), Risers.pipe());
        double[] fine = {0, 45, 50 - 1e-12, 55, 100};
        Response[] two = {tone(riser, Risers.Z, 0, 10), tone(riser, fine, 0, 10)};
        FatigueLife alone = CUBIC.assess(two[0]);
        double damage = alone.damagePerYear().max();
        for (Circumference rule : Circumference.values()) {
            for (DamageSum sum : List.of(DamageSum.of(rule), DamageSum.of(rule, fine))) {
                Profile result = sum(sum, CUBIC, two).damagePerYear();
                assertThat(Arrays.stream(fine).map(result::at).toArray())
                        .containsExactly(new double[] {0, 0, damage, damage, damage}, within(1e-9 * damage));
                assertThat(sum.rmsStress().at(45)).isZero();
                assertThat(sum.rmsStress().at(55)).isCloseTo(alone.rmsStress().max(), withinPercentage(1e-9));
            }
        }
    }

    @Test
    void sharesAreOfTheWorstPointAndTheRuleTravelsWithTheBytes() {
        double[] z = {0, 100};
        CurrentClimate cross = CurrentClimate.builder()
                .add("east", 0.6, Current.of(z, new double[] {1, 1}, new double[] {0, 0}))
                .add("north", 0.4, Current.of(z, new double[] {1, 1}, new double[] {Math.PI / 2, Math.PI / 2}))
                .build();
        LongTerm each =
                LongTerm.of(CUBIC, (riser, current) -> tone(current.along(riser).principalDirection(), 10), RISER);
        double alone = CUBIC.assess(tone(0, 10)).shortestLifeYears();
        LongTermLife sum = each.assess(cross);
        assertThat(sum.life().shortestLifeYears()).isCloseTo(alone / 0.6, withinPercentage(1e-9));
        assertThat(sum.contributions().stream()
                        .mapToDouble(row -> row.share().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {1, 0}, within(1e-9));

        LongTerm old = each.withCircumference(WORST_POINT);
        List<CurrentDamage> sent = IntStream.range(0, 2)
                .mapToObj(i -> CurrentDamage.fromBytes(old.damage(cross, i).toBytes()))
                .toList();
        assertThat(LongTerm.sum(cross, sent.iterator(), Progress.NONE).life().shortestLifeYears())
                .isCloseTo(alone, withinPercentage(1e-9));
        assertThatThrownBy(() -> LongTerm.sum(
                        cross, List.of(sent.get(0), each.damage(cross, 1)).iterator(), Progress.NONE))
                .hasMessageContaining("all must be of one sum");
    }

    @Test
    void bytesKeepTheShapeAndTheBounds() {
        Response plain = counted(1, 8, ellipse(40, 5, 0.3));
        Response bounded = Response.builder(RISER, "test", plain.inLine(), plain.crossFlow(), plain.bending())
                .inLineDirection(1)
                .bendingFactors(new Interval(Risers.uniform(0.5), Risers.uniform(2)))
                .build();
        CurrentDamage damage = CurrentDamage.of(CUBIC, ANY, bounded);
        assertThat(damage.life().damageInterval()).isPresent();
        assertThat(CurrentDamage.fromBytes(damage.toBytes()))
                .usingRecursiveComparison()
                .isEqualTo(damage);
    }

    @Test
    void badInputIsNamed() {
        CurrentDamage damage = CurrentDamage.of(CUBIC, ANY, tone(0, 10));
        assertThatThrownBy(() -> DamageSum.of(EACH_POINT).add(Double.NaN, damage))
                .hasMessageContaining("weight is NaN");
        assertThatThrownBy(() -> DamageSum.of(EACH_POINT, new double[] {0, 120}).add(1, damage))
                .hasMessageContaining("0 to 120 m");
        assertThatThrownBy(() -> DamageSum.of(EACH_POINT).damagePerYear()).hasMessageContaining("no positions");
        assertThatThrownBy(() ->
                        FatigueLife.of(Risers.uniform(-1), Optional.empty(), Risers.uniform(1), List.of(), List.of()))
                .hasMessageContaining("z = 0 m: damage per year is -1");
        Profile elsewhere = Profile.of(new double[] {0, 100}, new double[2]);
        assertThatThrownBy(() -> FatigueLife.of(Risers.uniform(1), Optional.empty(), elsewhere, List.of(), List.of()))
                .hasMessageContaining("RMS stress must have the same positions");
    }
}
