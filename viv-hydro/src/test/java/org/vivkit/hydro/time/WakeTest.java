package org.vivkit.hydro.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.Rigs;

class WakeTest {
    private static final Synchronisation STANDARD = Synchronisation.standard();
    private static final Synchronisation NEVER_WEAK = STANDARD.withWeakLift(1);
    private static final Riser STRING =
            Rigs.string(Rigs.STRING, 50, 0.5).dampingRatio(0.003).build();

    private static TimeDomain quick(Synchronisation model) {
        return TimeDomain.of(model).withElements(20).withDuration(100);
    }

    private static double amplitude(Response response) {
        return response.crossFlow().rmsDisplacement().rms();
    }

    /** Returns a current of 0.9 m/s that reverses at a number of even intervals, along a direction in rad. */
    private static CurrentHistory reversing(int strokes, double interval, double direction) {
        List<Current> currents = IntStream.rangeClosed(0, strokes)
                .mapToDouble(i -> direction + i % 2 * Math.PI)
                .mapToObj(to -> Current.of(new double[] {0, 50}, new double[] {0.9, 0.9}, new double[] {to, to}))
                .toList();
        return CurrentHistory.of(
                IntStream.rangeClosed(0, strokes).mapToDouble(i -> i * interval).toArray(), currents);
    }

    /** The figures are those of the 0.1.0 model, with room for another platform's rounding. */
    @Test
    void theFirstReleasesSetGivesItsOldNumbers() {
        Response response = quick(Synchronisation.release01()).solve(STRING, Current.uniform(0.9));
        assertThat(amplitude(response)).isCloseTo(0.04355714362556002, withinPercentage(0.01));
        assertThat(response.inLine().rmsCurvature().max()).isCloseTo(0.0013169124625628129, withinPercentage(0.01));
    }

    @Test
    void aWakeIsWeakAtALowReynoldsNumberAndNotInASteadyCurrentAboveIt() {
        DoubleUnaryOperator share = reynolds -> {
            Riser riser =
                    STRING.toBuilder().water(new Water(1000, 0.09 / reynolds)).build();
            return amplitude(quick(STANDARD).solve(riser, Current.uniform(0.9)))
                    / amplitude(quick(NEVER_WEAK).solve(riser, Current.uniform(0.9)));
        };
        assertThat(share.applyAsDouble(1500)).isBetween(0.35, 0.7);
        assertThat(share.applyAsDouble(50_000)).isBetween(0.98, 1.02);
    }

    @Test
    void aFlowThatKeepsReversingWeakensTheWakeAlongAnyAxisAndIsWarnedOf() {
        Response weak = quick(STANDARD).solve(STRING, reversing(10, 10, 0));
        assertThat(amplitude(weak) / amplitude(quick(NEVER_WEAK).solve(STRING, reversing(10, 10, 0))))
                .isBetween(0.35, 0.7);
        assertThat(amplitude(quick(STANDARD).solve(STRING, reversing(10, 10, 1))))
                .isCloseTo(amplitude(weak), withinPercentage(5));
        assertThat(Loads.codes(weak)).contains("reversing-flow");
        assertThat(Loads.codes(quick(STANDARD).solve(STRING, reversing(2, 1000, 0))))
                .doesNotContain("reversing-flow");
    }

    @Test
    void aMovingTopIsWarnedOfOnlyWhereItOutrunsTheCurrent() {
        TimeDomain swung = quick(STANDARD).withTopMotion(TopMotion.harmonic(0.5, 8));
        assertThat(Loads.codes(swung.solve(STRING, Current.uniform(0.1)))).contains("reversing-flow");
        assertThat(Loads.codes(swung.solve(STRING, Current.uniform(0.9)))).doesNotContain("reversing-flow");
    }

    @Test
    void aHeavyRiserThatStaysLockedInPastTheTestsIsWarnedOf() {
        assertThat(codesOfBeam(10, 12)).contains("lock-in-range");
        assertThat(codesOfBeam(10, 7)).doesNotContain("lock-in-range");
        assertThat(codesOfBeam(1.5, 12)).doesNotContain("lock-in-range");
    }

    /** Runs a beam of 0.1 m whose modes are at 1 Hz, 4 Hz and so on. */
    private static List<String> codesOfBeam(double massRatio, double reducedVelocity) {
        double displaced = 1000 * Math.PI * 0.01 / 4;
        Section section = Rigs.STRING.toBuilder()
                .mass(massRatio * displaced)
                .bendingStiffness((massRatio + 1) * displaced * 4e4 / (Math.PI * Math.PI))
                .build();
        Riser beam = Riser.builder()
                .water(Water.FRESH)
                .section(section, 10)
                .topTension(100)
                .dampingRatio(0.003)
                .build();
        return Loads.codes(quick(STANDARD).withStrouhal(0.2).solve(beam, Current.uniform(0.1 * reducedVelocity)));
    }

    @Test
    void theLiftFadesAtTheEdgeOfLockIn() {
        Current slow = Current.uniform(0.18);
        assertThat(amplitude(quick(STANDARD.withFade(1)).solve(STRING, slow)))
                .isLessThan(0.8 * amplitude(quick(STANDARD.withFade(0)).solve(STRING, slow)));
    }

    @Test
    void refusesSharesOutsideZeroToOne() {
        assertThatThrownBy(() -> STANDARD.withWeakLift(1.5)).hasMessageContaining("share of the lift is 1.5");
        assertThatThrownBy(() -> STANDARD.withFade(-1)).hasMessageContaining("out of step is -1");
    }
}
