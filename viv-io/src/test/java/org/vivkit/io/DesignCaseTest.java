package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.studies.design.Bounds;
import org.vivkit.studies.design.DesignLife;

class DesignCaseTest {
    private static final String CASE = Cases.TAUT.replace("type: frequency-domain", "type: design\n  solvers: [zones]");
    private static final String FATIGUE = "fatigue:\n  curve: {m: 3, log_a: 11.63}\n";
    private static final String CLIMATE = CASE.replaceAll("(?s)current:.*fatigue:", """
            current:
              profiles:
                - {name: "=<b>", probability: 0.9, profile: [{z: 0, speed: 0.1}, {z: 38, speed: 0.3}]}
                - {probability: 0.1, profile: [{z: 0, speed: 0.1}, {z: 38, speed: 0.7}]}
              events:
                - {name: storm, duration: 1 year, profile: [{z: 0, speed: 0.1}, {z: 38, speed: 0.7}]}
            fatigue:""");

    @TempDir
    Path folder;

    private SavedResults run(String yaml) throws IOException {
        Cases.run(folder, yaml);
        return SavedResults.read(folder.resolve("out"));
    }

    @Test
    void aCaseFileGivesWhatJavaDoes() throws IOException {
        String yaml = CASE.replace("[zones]", """
                [{method: modal, cut_off: 0.3}, {method: synchronisation, cycles: 20, elements: 40}]
                  uncertainty: {strouhal: [0.17, 0.2], wander: 0.1, tension: 1.1, lift: [0.7, 1], scatter: 0.3}
                  seed: 4
                  elements: 90
                  stations: [19]""");
        SavedResults saved = run(yaml);
        Bounds years = DesignLife.of(Fatigue.of(PowerLawCurve.of(3, 11.63)))
                .withSolvers(
                        FrequencyDomain.modal().withCutOff(0.3).withElements(90),
                        TimeDomain.standard().withCycles(20).withElements(40))
                .withStrouhal(0.17, 0.2)
                .withWander(0.1)
                .withTension(1.1, 1.1)
                .withLift(0.7, 1)
                .withScatter(0.3)
                .withSeed(4)
                .assess(Cases.read(folder, yaml).riser(), Current.linear(0.1, 0.7))
                .lifeYears();
        assertThat(saved.numbers("design.life_years")).containsExactly(years.low(), years.best(), years.high());
        assertThat(saved.shortestLifeYears()).hasValue(years.best());
        assertThat(1 / saved.profile("fatigue.damage_per_year_upper").max()).isEqualTo(years.low());
        assertThat(1 / saved.profile("fatigue.damage_per_year_lower").max()).isEqualTo(years.high());
        assertThat(saved.numbers("stations.0.damage_interval")).hasSize(2).isSorted();
        assertThat(Files.readAllLines(folder.resolve("out/members.csv")))
                .hasSize(1 + (int) saved.number("design.members"));
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Life against current speed", "90 % bounds", "What is uncertain");
    }

    @Test
    void withoutFatigueItBoundsTheResponse() throws IOException {
        SavedResults saved = run(CASE.replace(FATIGUE, ""));
        assertThat(saved.has("design.life_years")).isFalse();
        for (String key :
                "largest_rms_displacement largest_rms_curvature span_rms_curvature frequency".split(" ", -1)) {
            assertThat(saved.numbers("design." + key))
                    .as(key)
                    .hasSize(3)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void slackWaterIsInfinite() throws IOException {
        SavedResults saved = run(CASE.replaceAll("speed: 0.\\d", "speed: 0"));
        assertThat(saved.numbers("design.life_years")).containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void aClimateWithAnEventIsTheSameFromParts() throws IOException {
        double alone = run(CASE).numbers("design.life_years")[1];
        String climate = CLIMATE.replace(FATIGUE, FATIGUE + "  service_life: 2 years\n");
        SavedResults saved = run(climate);
        assertThat(saved.number("design.service.largest_damage") * saved.numbers("design.life_years")[1])
                .isCloseTo(2, withinPercentage(1e-9));
        assertThat(saved.has("design.frequency")).isFalse();
        assertThat(saved.number("design.events.0.largest_damage")).isCloseTo(1 / alone, withinPercentage(1e-9));
        assertThat(saved.numbers("design.life_years")[1]).isBetween(5 * alone, 10 * alone);
        assertThat(Files.readString(folder.resolve("out/members.csv"))).contains("'=<b>");
        Case read = Cases.read(folder, climate);
        Path other = folder.resolve("other");
        read.run(
                        other,
                        Progress.NONE,
                        parts -> Arrays.stream(parts).mapToObj(read::part).iterator())
                .write(other);
        assertThat(other.resolve("result.json")).hasSameBinaryContentAs(folder.resolve("out/result.json"));
    }

    @Test
    void slipsAreRefusedAtTheirKey() {
        assertThatThrownBy(() -> run(CASE + "  strouhal: 0.25\n"))
                .hasMessageContainingAll("analysis.strouhal", "uncertainty");
        assertThatThrownBy(() -> run(CASE + "  uncertainty: {tension: [4000, 4200]}\n"))
                .hasMessageContainingAll("analysis.uncertainty.tension", "factor on the tension is 4000");
        assertThatThrownBy(() -> run(CASE.replace("[zones]", "[zone]"))).hasMessageContainingAll("solvers[1]", "zones");
        assertThatThrownBy(() -> run(CLIMATE.replace(FATIGUE, ""))).hasMessageContaining("fatigue is missing");
    }
}
