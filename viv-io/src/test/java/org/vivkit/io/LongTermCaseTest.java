package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Profile;
import org.vivkit.io.internal.table.DataTable;

class LongTermCaseTest {
    private static final String ONE = "  profile:\n    - {z: 0, speed: 0.1}\n    - {z: 38, speed: 0.7}\n";
    private static final String SLOW =
            "[{depth: 0, speed: 0.3, direction: 90}, {depth: 38, speed: 0.2, direction: 90}]";
    private static final String FAST = "[{depth: 0, speed: 0.9, direction: 0}, {depth: 38, speed: 0.1, direction: 0}]";

    @TempDir
    Path folder;

    private static String with(String current) {
        assertThat(Cases.TAUT).contains(ONE);
        return Cases.TAUT.replace(ONE, "  " + current + "\n");
    }

    private static String weighted(double slow, double fast) {
        return with("profiles: [{probability: " + slow + ", profile: " + SLOW + "}, {probability: " + fast
                + ", profile: " + FAST + "}]");
    }

    private static String fatigue(String yaml, String key) {
        return yaml.replace("fatigue:\n", "fatigue:\n  " + key + "\n");
    }

    private Results meter(String text, String keys) throws IOException {
        Files.writeString(folder.resolve("meter.csv"), text.replace('|', '\n'));
        return Cases.read(folder, with("{file: meter.csv" + keys + "}")).run();
    }

    private static Profile damage(JsonNode result) {
        var mapper = new ObjectMapper();
        return Profile.of(
                mapper.convertValue(result.get("z"), double[].class),
                mapper.convertValue(result.at("/fatigue/damage_per_year"), double[].class));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency-domain",
                "frequency-domain\n  elements: 120",
                "frequency-domain\n  method: modal",
                "time-domain\n  duration: 4",
                "time-domain\n  duration: 4\n  elements: 60"
            })
    void theSumEqualsItsWeightedParts(String analysis) throws IOException {
        Profile slow = damage(Cases.run(folder, with("profile: " + SLOW).replace("frequency-domain", analysis)));
        Profile fast = damage(Cases.run(folder, with("profile: " + FAST).replace("frequency-domain", analysis)));
        JsonNode result = Cases.run(
                folder,
                fatigue(weighted(0.9, 0.1), "circumference: worst-point").replace("frequency-domain", analysis));

        Profile sum = damage(result);
        Profile parts = Profile.of(sum.z(), sum.z()).map(z -> 0.9 * slow.at(z) + 0.1 * fast.at(z));
        assertThat(sum.values()).containsExactly(parts.values(), within(1e-9 * sum.max()));
        assertThat(result.at("/fatigue/shortest_life_years").asDouble())
                .isCloseTo(1 / parts.max(), withinPercentage(1e-7));
        assertThat(result.at("/fatigue/worst_z").asDouble()).isEqualTo(parts.zOfMax());
        assertThat(result.at("/long_term/most_damaging/0/number").asInt()).isEqualTo(2);
        assertThat(sum.z()).contains(slow.z());
        if (analysis.contains("elements")) {
            assertThat(sum.z()).containsExactly(slow.z());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"frequency-domain", "time-domain\n  duration: 4"})
    void oneCurrentGivesItsSingleSolve(String analysis) throws IOException {
        Profile alone = damage(Cases.run(folder, with("profile: " + SLOW).replace("frequency-domain", analysis)));
        String sum = with("profiles: [{probability: 1, profile: " + SLOW + "}]");
        assertThat(damage(Cases.run(folder, sum.replace("frequency-domain", analysis)))
                        .values())
                .containsExactly(alone.values(), within(2e-7 * alone.max()));
    }

    @Test
    void equalCurrentsAtRightAnglesDoNotDamageTheSamePoint() throws IOException {
        double alone = damage(Cases.run(folder, with("profile: " + FAST))).max();
        String cross = weighted(0.5, 0.5).replace(SLOW, FAST.replace("direction: 0", "direction: 90"));
        assertThat(damage(Cases.run(folder, cross)).max()).isCloseTo(alone / 2, withinPercentage(1e-4));
        assertThatThrownBy(() -> Cases.read(folder, fatigue(Cases.TAUT, "circumference: worst-point")))
                .hasMessageContaining("fatigue.circumference: this applies only to a sum");
    }

    @Test
    void probabilitiesThatMissOneNeedAChoice() throws IOException {
        assertThatThrownBy(() -> Cases.read(folder, weighted(0.4, 0.1)))
                .hasMessageContaining("current.profiles: sum of the probabilities is 0.5")
                .hasMessageContaining("rest-calm");
        assertThat(damage(Cases.run(
                                folder,
                                weighted(4, 1).replace("  profiles:", "  probabilities: normalise\n  profiles:")))
                        .values())
                .containsExactly(damage(Cases.run(folder, weighted(0.8, 0.2))).values());
    }

    @Test
    void slackWaterAloneGivesAnInfiniteLife() throws IOException {
        JsonNode result =
                Cases.run(folder, with("profiles: [{probability: 1, profile: [{z: 0, speed: 0}, {z: 38, speed: 0}]}]"));
        assertThat(result.at("/fatigue/shortest_life_years").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            time,depth,speed,direction|2026-01-01T00:00Z,0,0.3,0|2026-01-01T01:00Z,38,0.1,90|\
            2026-01-01T01:00Z,0,0.9,90|2026-01-01T00:00Z,38,0.2,360 !
            date,time,z,u [cm/s],v [cm/s]|1 May,12:00,38,0,30|1 May,12:00,0,0,20|2 May,12:00,38,90,0|\
            2 May,12:00,0,10,0 !
            DEP01 DIR01 SPD01 DEP02 DIR02 SPD02|0 180 30 38 180 20|\
            0 270 90 38 270 10 ! , speed_unit: cm/s, directions: from
            speed_0m,dir_0m,speed_19m,dir_19m,speed_38m,dir_38m|0.3,90,,,0.2,90|\
            0.9,0,999,999,0.1,0 ! , missing: 999, directions: anticlockwise-from-x
            Ve1;Vn1;Ve2;Vn2|0;0,3;0;0,2|0,9;0;0,1;0 ! , columns: {east: Ve, north: Vn}, depths: [0, 38]
            profile,probability,depth,east,north|a,0.5,0,0,0.3|a,,38,0,0.2|b,0.5,0,0.9,0|b,0.5,38,0.1,0 !
            """)
    void everyLayoutOfAMeterFileGivesTheSameSum(String text, String keys) throws IOException {
        double years = Cases.read(folder, weighted(0.5, 0.5))
                .run()
                .life()
                .orElseThrow()
                .shortestLifeYears();
        Results results = meter(text, Objects.requireNonNullElse(keys, ""));
        assertThat(results.life().orElseThrow().shortestLifeYears()).isCloseTo(years, withinPercentage(1e-6));
        assertThat(results.warnings())
                .extracting(Warning::code)
                .doesNotContain("current-extended", "profiles-left-out", "ignored-key");
        assertThat(results.warnings().stream()
                        .anyMatch(warning -> warning.code().equals("current-gaps")))
                .isEqualTo(text.contains("999"));

        results.writeWithoutReport(folder.resolve("out"));
        double[] directions = DataTable.read(folder.resolve("out/currents.csv"))
                .column("direction")
                .numbers();
        assertThat(directions).containsExactly(new double[] {90, 0}, within(1e-6));
    }

    @Test
    void gapsAreBridgedOrLeftOutAndSaidSo() throws IOException {
        Results results = meter(
                "time,speed_0m,speed_19m,speed_38m|0,0.5,0.4,0.3|1,0.5,0.4,0.3|2,0.5,,0.3|3,,,|4,,0.9,|9,0.5,0.4,0.3",
                "");
        assertThat(results.warnings())
                .extracting(Warning::code)
                .startsWith("profiles-left-out", "current-gaps", "uneven-times");
        assertThat(results.warnings().get(0).message()).startsWith("2 of the 6 profiles");
        assertThat(results.life().orElseThrow().shortestLifeYears())
                .isCloseTo(
                        meter("depth,speed|0,0.5|38,0.3", "")
                                .life()
                                .orElseThrow()
                                .shortestLifeYears(),
                        withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            depth,speed|0,45|38,20 ! meter.csv:2: column "speed": the speed is 45 m/s
            depth,speed,direction|0,0.5,10|38,0.2,999 ! meter.csv:3: column "direction": the direction is 999
            depth,speed|0,0.5|38,0.2|0,0.4|38,0.1 ! two velocities at 0 m
            depth,flow|0,0.5 ! no column is called speed
            depth,east|0,0.5 ! has no north component
            speed1,speed2|0.5,0.4 ! has no depth
            depth,speed|0,nan ! no row has a depth and a velocity
            depth,speed|100,0.5|200,0.4 ! meter.csv:2: the current is given from z
            time,speed_0m|1,0.5|1,0.4 ! is also that of line 2
            time,depth,speed|1,0,0.5|,38,0.4 ! the time is missing
            name,probability,depth,speed|a,1,0,0.5|a,0.5,38,0.4 ! not that of the profile's first row
            """)
    void aBadMeterFileIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> meter(text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
