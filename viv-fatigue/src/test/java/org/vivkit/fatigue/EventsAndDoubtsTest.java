package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;

class EventsAndDoubtsTest {
    private static final Fatigue FATIGUE = Fatigue.of(Risers.CUBIC).withCycleModel(CycleModel.HARMONIC);

    /** A sine of 1 Hz, with a warning for each code. */
    private static Response sine(double mpa, double direction, String... codes) {
        Response plain = Risers.response(Sharing.SPACE, Risers.tone(1, 1, mpa));
        return Response.builder(plain.riser(), "test", plain.inLine(), plain.crossFlow(), plain.bending())
                .inLineDirection(direction)
                .warnings(Arrays.stream(codes)
                        .map(code -> new Warning(code, "Doubt."))
                        .toList())
                .build();
    }

    private static LongTermLife sum(DoubleFunction<Response> bySpeed, double... speeds) {
        return LongTerm.of(
                        FATIGUE,
                        (riser, current) -> bySpeed.apply(current.along(riser).maxSpeed()),
                        sine(0, 0).riser())
                .assess(CurrentClimate.equallyLikely(
                        Arrays.stream(speeds).mapToObj(Current::uniform).toList()));
    }

    private static FatigueLife withRivals(DoublePredicate near, double... speeds) {
        return sum(speed -> near.test(speed) ? sine(10 * speed, 0, "close-rival") : sine(10 * speed, 0), speeds)
                .life();
    }

    private static double[] evenly(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> (double) i / count)
                .toArray();
    }

    @Property(tries = 20, seed = "1")
    void anEventDoesItsCyclesOverThoseToFailure(@ForAll @DoubleRange(min = 1, max = 1e6) double seconds) {
        EventDamage event = FATIGUE.withDesignFactor(10).assess(sine(50, 0)).damageIn(seconds);
        assertThat(event.damage().max()).isCloseTo(10 * seconds / 1e6, withinPercentage(1e-9));
        assertThat(event.interval()).isEmpty();
    }

    @Test
    void anEventHasTheBoundsOfItsLife() {
        var bounds = new Interval(Risers.uniform(1), Risers.uniform(8));
        FatigueLife life =
                FatigueLife.of(Risers.uniform(2), Optional.of(bounds), Risers.uniform(1), List.of(), List.of());
        Interval quarter = life.damageIn(Risers.YEAR / 4).interval().orElseThrow();
        assertThat(quarter.lower().max()).isEqualTo(0.25);
        assertThat(quarter.upper().max()).isEqualTo(2);
        assertThatThrownBy(() -> life.damageIn(-1)).hasMessageContaining("duration is -1 s");
    }

    @Property(tries = 10, seed = "2")
    void anEventFromAnyDirectionFallsOnTheWorstPointOfTheServiceLife(
            @ForAll @DoubleRange(min = 0, max = 7) double direction) {
        LongTermLife site = sum(speed -> sine(0.5, 1), 1);
        CurrentDamage event = CurrentDamage.of(FATIGUE, Current.uniform(2), sine(50, direction));
        for (double years : new double[] {20, 5}) {
            assertThat(site.damageWith(event, 1000, years).max())
                    .isCloseTo(years * Risers.YEAR / 1e12 + 1000 / 1e6, withinPercentage(1e-9));
        }
    }

    @Test
    void aLifeSaysWhenTheMethodCannotTell() {
        assertThat(FATIGUE.assess(sine(0, 0)).toString()).contains("no damage");
        assertThat(FATIGUE.assess(sine(0, 0, "cannot-tell")).toString()).contains("the method cannot tell");
        assertThat(FATIGUE.assess(sine(0, 0, "in-line-viv")).damageIn(60).toString())
                .contains("the method cannot tell");
        assertThat(FATIGUE.assess(sine(1, 0, "cannot-tell")).toString()).contains("years", "not to be relied on");
        assertThat(FATIGUE.assess(sine(1, 0, "in-line-viv")).cannotTell()).isFalse();
    }

    @Test
    void aCoarseSumThatRestsOnAJumpGivesTheShare() {
        List<Warning> warnings = withRivals(speed -> speed == 0.5, 0.5, 1).warnings();
        assertThat(warnings).extracting(Warning::code).containsExactly("sum-rests-on-jumps", "close-rival");
        assertThat(warnings.get(0).message()).contains("current 1,", "11.11 % of the damage", "design life");
        assertThat(withRivals(speed -> speed == 0.1, 0.1, 1).warnings())
                .extracting(Warning::code)
                .containsExactly("close-rival");
    }

    @Test
    void manySpeedsAverageTheJumpsOutButCopiesOfOneDoNot() {
        assertThat(withRivals(speed -> Math.sin(100 * speed) > 0.5, evenly(200)).warnings())
                .extracting(Warning::code)
                .containsExactly("close-rival");
        double[] copies =
                Arrays.stream(evenly(200)).map(speed -> speed > 0.5 ? 1 : 0.5).toArray();
        assertThat(withRivals(speed -> speed == 1, copies).warnings())
                .extracting(Warning::code)
                .contains("sum-rests-on-jumps");
    }

    @Test
    void aSumCannotTellIfItsDeadBandsCouldMatter() {
        DoubleFunction<Response> deadBand =
                speed -> speed > 0.6 && speed < 0.9 ? sine(0, 0, "cannot-tell") : sine(10 * speed, 0);
        FatigueLife life = sum(deadBand, 0.5, 0.7, 1).life();
        assertThat(life.cannotTell()).isTrue();
        assertThat(life.warnings()).extracting(Warning::code).containsExactly("sum-cannot-tell", "cannot-tell");
        assertThat(life.warnings().get(0).message()).contains("current 2,", "88.89 % of the present sum");
        assertThat(sum(deadBand, evenly(200)).life().cannotTell()).isTrue();
        assertThat(sum(deadBand, 0.5, 0.7).life().cannotTell()).isTrue();
        assertThat(sum(deadBand, 0.7).life().toString()).contains("the method cannot tell");

        FatigueLife weak = sum(speed -> speed < 0.15 ? sine(0, 0, "cannot-tell") : sine(10 * speed, 0), 0.1, 0.2, 1)
                .life();
        assertThat(weak.cannotTell()).isFalse();
        assertThat(weak.warnings()).extracting(Warning::code).containsExactly("cannot-tell");
    }
}
