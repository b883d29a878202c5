package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.signal.internal.cycles.BendingCounter;

class CountedFatigueTest {
    private static final double CURVATURE_PER_MPA = 1e6 / Risers.STRESS_PER_CURVATURE;

    /** Counts stresses in MPa, given as functions of time, at 40 samples a second. */
    private static Response counted(double seconds, DoubleUnaryOperator inLine, DoubleUnaryOperator crossFlow) {
        var counter = new BendingCounter(Risers.Z, 0.025);
        double[] x = new double[Risers.Z.length];
        double[] y = new double[Risers.Z.length];
        for (int i = 0; i <= 40 * seconds; i++) {
            x[1] = CURVATURE_PER_MPA * inLine.applyAsDouble(i / 40.0);
            y[1] = CURVATURE_PER_MPA * crossFlow.applyAsDouble(i / 40.0);
            counter.add(x, y);
        }
        return Risers.response(Risers.of(Risers.pipe(), Risers.pipe()), counter.result());
    }

    @Property(seed = "1", tries = 60)
    void aSineInAnyPlaneDoesTheSameDamage(
            @ForAll @DoubleRange(min = 0, max = 6.3) double angle, @ForAll @IntRange(min = 3, max = 5) int m) {
        DoubleUnaryOperator sine = t -> 5 * Math.cos(2 * Math.PI * t);
        FatigueLife life = Fatigue.of(PowerLawCurve.of(m, 6 + 2 * m))
                .assess(counted(
                        30,
                        t -> Math.cos(angle) * sine.applyAsDouble(t),
                        t -> Math.sin(angle) * sine.applyAsDouble(t)));
        assertThat(life.damagePerYear().max() / Risers.YEAR).isCloseTo(Math.pow(10, -6 - m), withinPercentage(0.7));
        assertThat(life.rmsStress().max()).isCloseTo(5e6 / Math.sqrt(2), withinPercentage(0.1));
        assertThat(life.worstZ()).isEqualTo(25);
        assertThat(life.warnings()).isEmpty();
    }

    @Test
    void boundsOnBendingBecomeBoundsOnDamageThroughTheCurve() {
        Response plain = counted(30, t -> 0, t -> 5 * Math.cos(2 * Math.PI * t));
        Profile ones = plain.crossFlow().rmsCurvature().map(value -> 1);
        Response bounded = Response.builder(plain.riser(), "test", plain.inLine(), plain.crossFlow(), plain.bending())
                .bendingFactors(new Interval(ones.map(one -> 0.5), ones.map(one -> 2)))
                .build();
        Fatigue fatigue = Fatigue.of(Risers.CUBIC).withDesignFactor(10);
        double damage = fatigue.assess(plain).damagePerYear().max();
        Interval interval = fatigue.assess(bounded).damageInterval().orElseThrow();
        assertThat(interval.lower().max()).isCloseTo(damage / 8, withinPercentage(1e-6));
        assertThat(interval.upper().max()).isCloseTo(damage * 8, withinPercentage(1e-6));
        assertThat(fatigue.assess(plain).damageInterval()).isEmpty();
    }

    @Test
    void warnsOfAShortHistoryButNotOfAStillOne() {
        Fatigue fatigue = Fatigue.of(Risers.CUBIC);
        assertThat(fatigue.assess(counted(3, t -> 0, t -> Math.cos(2 * Math.PI * t)))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("few-cycles");
        assertThat(fatigue.assess(counted(3, t -> 7, t -> 0))).hasToString("FatigueLife[no damage; 0 warnings]");
    }

    @Test
    void cyclesMustLieAtThePositionsOfTheResponse() {
        var elsewhere = CountedCycles.builder(Profile.of(new double[] {0, 100}, new double[2]), 1, 1)
                .build();
        assertThatThrownBy(() -> Risers.response(Risers.of(Risers.pipe(), Risers.pipe()), elsewhere))
                .hasMessageContaining("same positions");
    }
}
