package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.cases.SeaKeys;

class HeaveAndWavesCaseTest {
    private static final String STRAIGHT = """
            format: 1
            name: heave
            riser:
              sections: [{length: 40, diameter: 0.3, mass: 150, submerged_weight: 0, bending_stiffness: 1e7,
                          axial_stiffness: 1e10, youngs_modulus: 2e11}]
              bottom: pinned
              top: pinned
              top_tension: 500 kN
              damping_ratio: 0.02
              tensioner: {stiffness: 20 kN/m}
            """;
    private static final String CURVED = """
            format: 1
            name: heave
            water: {surface: 30}
            riser:
              sections: [{length: 60, diameter: 0.1, mass: 20, submerged_weight: 100, bending_stiffness: 2e4,
                          axial_stiffness: 1e8}]
              bottom: pinned
              top: pinned
              top_position: {x: 45, height: 28}
              seabed: {stiffness: 1e4, damping: 10 %}
              damping_ratio: 0.02
            """;
    private static final String BRIEF =
            "analysis: {type: time-domain, method: drag, elements: 20, duration: 24, start_up: 8}\n";
    private static final String HEAVE = "top_motion: {heave: 0.5, period: 8}\n";
    private static final String WAVE = "waves: {height: 2, period: 8}\n";
    private static final String FATIGUE = "fatigue: {curve: {m: 3, log_a: 12}}\n";

    @TempDir
    Path folder;

    private Results run(String yaml) throws IOException {
        return Cases.read(folder, yaml).run();
    }

    private SavedResults saved(Results results) {
        results.write(folder.resolve("out"));
        return SavedResults.read(folder.resolve("out"));
    }

    private SeaKeys sea(String keys) throws IOException {
        return SeaKeys.read(Analyses.open(Files.writeString(folder.resolve("case.yaml"), STRAIGHT + BRIEF + keys)));
    }

    private TopMotion motion(String keys) throws IOException {
        return sea(WAVE + "top_motion: " + keys).topMotion().orElseThrow();
    }

    @Test
    void heaveSwingsTheTensionByTheTensionersStiffness() throws IOException {
        Results results = run(STRAIGHT + HEAVE + BRIEF);
        SavedResults saved = saved(results);
        assertThat(saved.text("time_domain.formulation")).isEqualTo("nonlinear-rod");
        assertThat(saved.number("time_domain.top_tension.max")).isCloseTo(510e3, within(200.0));
        assertThat(saved.number("time_domain.top_tension.mean")).isCloseTo(500e3, within(500.0));
        assertThat(saved.number("time_domain.least_tension")).isCloseTo(490e3, within(200.0));
        assertThat(saved.profile("time_domain.min_tension").at(20)).isCloseTo(490e3, within(200.0));
        assertThat(saved.has("time_domain.touchdown_z")).isFalse();
        assertThat(results.toString()).contains("axial only", "Top tension: 490");
    }

    @Test
    void aCatenaryTellsOfItsTouchdown() throws IOException {
        Results results = run(CURVED + HEAVE + BRIEF.replace("elements: 20", "stations: [30]"));
        SavedResults saved = saved(results);
        assertThat(saved.number("statics.touchdown_z"))
                .isStrictlyBetween(
                        saved.number("time_domain.touchdown_z.min"), saved.number("time_domain.touchdown_z.max"));
        assertThat(saved.flag("statics.in_current")).isFalse();
        assertThat(saved.profile("time_domain.max_curvature").max())
                .isGreaterThan(saved.number("statics.largest_curvature"));
        assertThat(folder.resolve("out/extremes.csv")).content().contains("touchdown_z_max", "nonlinear-rod");
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Envelope of tension", "Envelope of curvature", "Ends of touchdown", "damping ratio of 0.1");
        var response = (TimeDomainResponse) results.response().orElseThrow();
        assertThatThrownBy(() -> response.histories().get(0).along(0)).hasMessageContaining("curved riser");
    }

    @Test
    void theRodAndAHistorysOffsetAreObeyed() throws IOException {
        String profile = "profile: [{depth: 0, speed: 0.1}, {depth: 30, speed: 0.1}]";
        String analysis = "analysis: {type: time-domain, method: drag, duration: 12, start_up: 4";
        SavedResults linear = saved(run(CURVED + "current: {" + profile + "}\n" + analysis + ", rod: linearised}"));
        assertThat(linear.text("time_domain.formulation")).isEqualTo("linearised-rod");
        String history = "current: {offset: {x: 1}, history: [{time: 0, %1$s}, {time: 12, %1$s}]}\n".formatted(profile);
        assertThat(saved(run(CURVED + history + analysis + "}")).number("statics.offset.x"))
                .isEqualTo(1);
    }

    @Test
    void aSumAndADesignLifeHaveTheHeaveToo() throws IOException {
        String base = STRAIGHT + HEAVE + FATIGUE;
        double years = run(base + BRIEF).life().orElseThrow().shortestLifeYears();
        String slack = "current: {profiles: [{probability: 1, profile: [{z: 0, speed: 0}, {z: 40, speed: 0}]}]}\n";
        assertThat(years).isFinite();
        assertThat(run(base + slack + BRIEF).life().orElseThrow().shortestLifeYears())
                .isCloseTo(years, withinPercentage(1));
        String design = "analysis: {type: design, uncertainty: {strouhal: 0.2, wander: 0, tension: 1, lift: 1},"
                + " solvers: [{method: synchronisation, elements: 20, duration: 24, start_up: 8}]}";
        assertThat(saved(run(base + design)).shortestLifeYears().orElseThrow()).isCloseTo(years, withinPercentage(10));
    }

    @Test
    void wavesLoadAStraightRiserInItsDepthOfWater() throws IOException {
        Results results = run(STRAIGHT + "water: {depth: 90}\n" + WAVE + BRIEF);
        assertThat(results.response().orElseThrow().riser().waterDepth()).isEqualTo(90);
        assertThat(results.response().orElseThrow().inLine().dominantFrequency())
                .isCloseTo(1 / 8.0, withinPercentage(10));
        assertThat(results.warnings()).extracting(Warning::code).doesNotContain("ignored-key");
        assertThat(sea("waves: {significant_height: 2, peak_period: 8, direction: 30, gamma: 2, seed: 7}")
                        .waves()
                        .orElseThrow())
                .hasToString("a JONSWAP sea with Hs 2 m, Tp 8 s, γ 2 and seed 7, towards 30°");
    }

    @Test
    void anAnalysisThatHasNoUseForThemSaysSo() throws IOException {
        assertThat(run(STRAIGHT + HEAVE + WAVE + "analysis: {type: modes, count: 1}")
                        .toString())
                .contains("top_motion (line 11) is ignored", "waves (line 12) is ignored");
    }

    @Test
    void vesselMotionTakesWavesOnlyThroughAnRao() throws IOException {
        String base = STRAIGHT + WAVE + "analysis: {type: vessel-motion, elements: 20}\ntop_motion: ";
        Results moved = run(base + "{rao: {table: [{period: 8, surge: 0.7, surge_lag: 90}]}}");
        assertThat(moved.response().orElseThrow().inLine().maxDisplacement().at(40))
                .isCloseTo(0.7, withinPercentage(2));
        assertThat(moved.warnings())
                .extracting(Warning::code)
                .contains("wave-load-left-out")
                .doesNotContain("ignored-key");
        assertThat(run(base + "{amplitude: 0.7, period: 8}").toString()).contains("waves (line 11) is ignored");
    }

    @Test
    void everyKindOfMotionCanHeave() throws IOException {
        TopMotion orbit = motion("{amplitude: 1, heave: 2, heave_phase: 90, period: 8}");
        assertThat(new double[] {orbit.x(0), orbit.up(0), orbit.x(2), orbit.up(2)})
                .containsExactly(new double[] {0, 2, 1, 0}, within(1e-9));
        for (String level : List.of(
                "period: 8",
                "rms: 1, period: 8",
                "spectrum: [{frequency: 0.1, density: 9}, {frequency: 0.2, density: 9}]")) {
            TopMotion random = motion("{" + level + ", heave_rms: 30 cm, duration: 200}");
            assertThat(TimeSeries.sample(random::up, 800, 4).rms()).isCloseTo(0.3, withinPercentage(2));
        }
        Files.writeString(folder.resolve("top.csv"), "time,a,b [cm]\n0,0,0\n1,0.1,20\n2,0.3,50\n3,0.2,10\n4,0,0\n");
        TopMotion recorded = motion("{record: top.csv, x: a, heave: b}");
        assertThat(new double[] {recorded.x(2), recorded.y(2), recorded.up(2)})
                .containsExactly(new double[] {0.3, 0, 0.5}, within(1e-9));
    }

    @Test
    void anRaoMovesTheTopAlikeFromATableAndAFile() throws IOException {
        Files.writeString(
                folder.resolve("rao.csv"),
                "Period (s);Heave (m/m);Heave lag (rad);Roll (deg/m);Roll lag (deg)\n8;0,5;0;2;90\n9;1;1;1;0\n");
        for (String source : List.of(
                "file: rao.csv", "table: [{period: 8, heave: 0.5, heave_lag: 0, roll: 2 deg/m, roll_lag: 90}]")) {
            TopMotion top = motion("{rao: {" + source + ", hang_off: {forward: 0, port: 10, up: 0}}}");
            assertThat(top.up(0)).isCloseTo(0.5, within(1e-9));
            assertThat(top.up(2)).isCloseTo(10 * Math.toRadians(2), within(1e-9));
        }
        TopMotion turned = motion("{rao: {heading: 90, table: [{period: 8, surge: 1, surge_lag: 0}]}}");
        assertThat(turned.y(0)).isCloseTo(1, within(1e-9));
    }

    @Test
    void lagsThatLookLikeRadiansAreDoubted() throws IOException {
        String rao = "top_motion: {rao: {table: [{period: 8, heave: 0.5, heave_lag: 1.57}]}}\n";
        assertThat(run(STRAIGHT + WAVE + rao + BRIEF).toString()).contains("Were they given in radians?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            top_motion: {heave: 1} | top_motion | "period" is missing
            top_motion: {amplitude: 1, period: 8, heave_phase: 9} | top_motion | "heave" is missing
            top_motion: {heave: 1, period: 8, heave_phase: 90 rad} | top_motion.heave_phase | in degrees
            top_motion: {heave_rms: -1, period: 8, duration: 99} | top_motion.heave_rms | -1
            top_motion: {rao: {file: rao.csv}} | top_motion.rao | needs the key "waves"
            waves: {height: 2, period: 8, significant_height: 2} | waves | not some of each
            waves: {height: 2, period: 8, direction: 45 rad} | waves.direction | in degrees
            waves: {height: 2, period: 8, gamma: 2} | waves.gamma | regular wave
            waves: {height: 200, period: 8} | waves.height | breaks
            waves: {height: 2, period: 8};water: {depth: 30} | water.depth | at least
            waves: {height: 2, period: 8};current: {probabilities: rest-calm, file: a} | probabilities | speed of 0
            """)
    void aSlipIsPlacedAtItsKey(String keys, String place, String cause) {
        assertThatThrownBy(() -> Cases.read(folder, STRAIGHT + BRIEF + keys.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place + ": ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table: [{period: 8, heave: 1}] | | "heave_lag" is missing
            table: [{period: 8}] | | there is no motion
            table: [{period: 8, roll: 0.2, roll_lag: 0}] | | table[1].roll: give the unit
            table: [{period: 8, roll: 2 deg/m, roll_lag: 0}] | | "hang_off" is missing
            file: rao.csv | period,heave,heave_lag [deg];9,1,0;8,1,0 | rao.csv:3: period: the periods must rise
            file: rao.csv | period,heave,heave_lag [rad];8,1,0;9,1,45 | in degrees
            file: rao.csv | period,roll [rad/m],roll_lag [deg];8,0.1,0;9,2,0 | rao.csv:3: roll
            file: rao.csv | period,heave,heave_lag;8,1,0;9,1,45 | needs its unit
            file: rao.csv | period,heave,heave_phase [deg];8,1,0;9,1,45 | sign changed
            file: rao.csv | period,heave,heave_lag [deg];8,,0;9,1,45 | the value is missing
            """)
    void aFaultyRaoIsRefused(String keys, String file, String cause) throws IOException {
        Files.writeString(folder.resolve("rao.csv"), String.valueOf(file).replace(';', '\n'));
        assertThatThrownBy(() -> motion("{rao: {" + keys + "}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
