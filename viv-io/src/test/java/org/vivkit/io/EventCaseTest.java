package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.output.Output;

class EventCaseTest {
    private static final String PROFILE = "profile: [{z: 0, speed: 0.1}, {z: 38, speed: 0.7}]";
    private static final String CLIMATE = "profiles: [{probability: 1, " + PROFILE + "}]";
    private static final Profile ZERO = Profile.of(new double[] {0, 38}, new double[2]);

    @TempDir
    Path folder;

    private static String yaml(String current, String fatigue, String type) {
        return Cases.TAUT.substring(0, Cases.TAUT.indexOf("current:")) + "current: {" + current
                + "}\nfatigue: {curve: F2, " + fatigue + "}\nanalysis: {type: " + type + "}\n";
    }

    @ParameterizedTest
    @CsvSource({"3 d, 3", "12 h, 0.5", "2 days, 2", "90min, 0.0625", "1 year, 365.25"})
    void oneCurrentGivesTheDamageOfItsDuration(String duration, double days) throws IOException {
        JsonNode fatigue = Cases.run(folder, yaml(PROFILE, "event_duration: " + duration, "frequency-domain"))
                .get("fatigue");
        assertThat(fatigue.at("/event/largest_damage").asDouble())
                .isCloseTo(days / 365.25 / fatigue.get("shortest_life_years").asDouble(), withinPercentage(1e-9));
        assertThat(fatigue.at("/event/worst_z")).isEqualTo(fatigue.get("worst_z"));
        assertThat(folder.resolve("out/fatigue.csv")).content().contains(",event_damage\n");
    }

    @Test
    void eventsStandBesideTheClimateAndTheirNamesStayText() throws IOException {
        String events = ", events: [{name: '=<b>storm', duration: 0.5 years, " + PROFILE + "}]";
        JsonNode result = Cases.run(folder, yaml(CLIMATE + events, "service_life: 2 years", "frequency-domain"));
        double perYear = 1 / result.at("/fatigue/shortest_life_years").asDouble();
        JsonNode sum = result.get("long_term");
        assertThat(sum.get("currents").asInt()).isEqualTo(1);
        assertThat(sum.at("/service/largest_damage").asDouble()).isCloseTo(2 * perYear, withinPercentage(1e-9));
        assertThat(sum.at("/events/0/largest_damage").asDouble()).isCloseTo(0.5 * perYear, withinPercentage(1e-9));
        assertThat(sum.at("/events/0/with_service/largest_damage").asDouble())
                .isCloseTo(2.5 * perYear, withinPercentage(1e-9));
        assertThat(Files.readAllLines(folder.resolve("out/events.csv")).get(1)).startsWith("'=<b>storm,15778800,");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("&lt;b&gt;storm")
                .doesNotContain("<b>storm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ONE ! event_duration: 3 ! frequency-domain ! has no unit
            ONE ! event_duration: 3 m ! frequency-domain ! fatigue.event_duration: the unit
            ONE ! event_duration: -1 d ! frequency-domain ! duration is -86400 s
            ONE ! event_duration: 3 d ! modes ! fatigue.event_duration: this applies only
            MANY ! event_duration: 3 d ! frequency-domain ! list current.events
            ONE ! service_life: 20 years ! time-domain ! fatigue.service_life: this applies only
            MANY ! service_life: 20 ! frequency-domain ! has no unit
            ONE, events: [EVENT] ! scf: 1 ! frequency-domain ! give fatigue.event_duration
            MANY, events: [EVENT] ! scf: 1 ! modes ! current.events: this applies only
            MANY, events: [EVENT, EVENT] ! scf: 1 ! frequency-domain ! each event needs its own name
            """)
    void aKeyThatIsWrongOrDoesNotApplyIsRefused(String current, String fatigue, String type, String message) {
        String keys = current.replace("EVENT", "{name: a, duration: 1 h, ONE}")
                .replace("MANY", CLIMATE)
                .replace("ONE", PROFILE);
        assertThatThrownBy(() -> Cases.read(folder, yaml(keys, fatigue, type)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLifeWithBoundsGivesThemToItsEventAndADoubtMarksBoth() throws IOException {
        var output = new Output("study", "test", "");
        output.askForEvent(Fatigue.SECONDS_PER_YEAR / 2);
        FatigueOutput.add(
                output,
                Cases.read(folder, Cases.TAUT).riser(),
                FatigueLife.of(
                        ZERO.map(zero -> 0.2),
                        Optional.of(new Interval(ZERO.map(zero -> 0.1), ZERO.map(zero -> 0.8))),
                        ZERO,
                        List.of(),
                        List.of(new Warning("cannot-tell", "Doubt."))));
        output.write(folder.resolve("out"), true);
        assertThat(output.summary())
                .contains("5 years, at z = 0 m, not to be relied on")
                .contains("0.1, at z = 0 m, 90 % bounds 0.05 to 0.4, not to be relied on");
        assertThat(output.json().toString()).contains("\"damage_upper\":[0.4,0.4]");
    }

    @ParameterizedTest
    @CsvSource({"cannot-tell", "in-line-viv"})
    void noDamageIsNotCalledInfiniteWhereTheMethodCannotTell(String code) throws IOException {
        Riser riser = Cases.read(folder, Cases.TAUT).riser();
        Motion still = Motion.steady(ZERO);
        Response response = Response.builder(riser, "test", still, still, new Harmonics(Sharing.TIME, List.of()))
                .warnings(List.of(new Warning(code, "Doubt.")))
                .build();
        Results results =
                Results.of("calm", response, Fatigue.of(PowerLawCurve.F2).assess(response));
        results.write(folder.resolve("out"));
        assertThat(results.toString()).contains("life: the method cannot tell").containsOnlyOnce("Doubt.");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("cannot tell")
                .doesNotContain("life is infinite");
        SavedResults saved = SavedResults.read(folder.resolve("out"));
        assertThat(saved.toString()).contains("the method cannot tell");
        assertThat(saved.shortestLifeYears()).hasValue(Double.POSITIVE_INFINITY);
    }
}
