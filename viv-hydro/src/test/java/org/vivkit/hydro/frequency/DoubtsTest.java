package org.vivkit.hydro.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vivkit.hydro.Rigs.STRING;
import static org.vivkit.hydro.Rigs.drilling;
import static org.vivkit.hydro.Rigs.string;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;

/** The warnings of a jump and of no answer, and the headline. */
class DoubtsTest {
    /** Mode 1 is at 0.5 Hz, so {@code zones} first excites it at 0.1667 m/s. */
    private static final Riser RISER =
            string(STRING, 100, 0.5).dampingRatio(0.003).build();

    static Stream<FrequencyDomain> methods() {
        return Stream.of(FrequencyDomain.zones(), FrequencyDomain.modal());
    }

    private static List<String> messages(Response response, String code) {
        return response.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .toList();
    }

    private static List<String> jumps(Riser riser, double speed) {
        return messages(FrequencyDomain.zones().solve(riser, Current.uniform(speed)), "close-rival");
    }

    @Test
    void bothSidesOfAJumpSayWhichWayAndHowFar() {
        assertThat(jumps(RISER, 0.165))
                .singleElement()
                .asString()
                .contains("more speed it is over a million times shorter");
        assertThat(jumps(RISER, 0.168))
                .singleElement()
                .asString()
                .contains("less speed it is over a million times longer");
        assertThat(jumps(RISER, 0.16)).isEmpty();
        assertThat(jumps(RISER, 0.25)).isEmpty();
    }

    @Test
    void sectionsThatAreNotAssessedDoNotJump() {
        Section body =
                STRING.toBuilder().fatigueDetail(FatigueDetail.notAssessed()).build();
        assertThat(jumps(string(body, 100, 0.5).build(), 0.168)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theCheckChangesNothingButItsWarning(FrequencyDomain method) {
        int warned = 0;
        for (double speed = 0.1; speed < 0.6; speed *= 1.03) {
            Response checked = method.solve(RISER, Current.uniform(speed));
            Response plain = method.withJumpCheck(false).solve(RISER, Current.uniform(speed));
            warned += messages(checked, "close-rival").size();
            assertThat(plain.crossFlow().rmsCurvature().values())
                    .isEqualTo(checked.crossFlow().rmsCurvature().values());
            assertThat(messages(plain, "close-rival")).isEmpty();
        }
        assertThat(warned).isPositive();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void onlyWaterTooSlowForAnyVivIsSurelyHarmless(FrequencyDomain method) {
        assertThat(messages(method.solve(RISER, Current.uniform(0.04)), "cannot-tell"))
                .isEmpty();
        assertThat(messages(method.solve(RISER, Current.uniform(0.06)), "cannot-tell"))
                .singleElement()
                .asString()
                .contains("in-line VIV");
        assertThat(messages(method.solve(RISER, Current.uniform(0.28)), "cannot-tell"))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aResponseThatStrakesHoldDownIsAnAnswer(FrequencyDomain method) {
        for (double suppression : new double[] {0.9, 1}) {
            Section straked = STRING.toBuilder()
                    .hydrodynamics(Hydrodynamics.bare().withStrakes(suppression))
                    .build();
            assertThat(method.solve(string(straked, 100, 0.5).build(), Current.uniform(0.28))
                            .warnings())
                    .extracting(Warning::code)
                    .contains("weak-response")
                    .doesNotContain("cannot-tell");
        }
    }

    @Test
    void tooFewGivenModesCannotTell() {
        List<Mode> first = FrequencyDomain.modal()
                .solve(RISER, Current.uniform(0))
                .modes()
                .modes()
                .subList(0, 1);
        ModeBasis given = () -> first;
        assertThat(messages(FrequencyDomain.modal().withModes(given).solve(RISER, Current.uniform(1)), "cannot-tell"))
                .singleElement()
                .asString()
                .contains("higher modes than those given");
    }

    @Property(tries = 20, seed = "1")
    void theDominantModeIsThatOfTheDominantFrequency(
            @ForAll @DoubleRange(min = 0.3, max = 1.5) double speed, @ForAll boolean modal) {
        FrequencyDomain method = modal ? FrequencyDomain.modal() : FrequencyDomain.zones();
        var response = method.withJumpCheck(false).solve(drilling().build(), Current.linear(0.05, speed));
        assertThat(response.candidates())
                .filteredOn(candidate ->
                        candidate.frequency() == response.crossFlow().dominantFrequency())
                .extracting(Candidate::mode)
                .containsExactly(response.crossFlow().dominantMode());
    }
}
