package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.studies.campaign.CampaignResult;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** Holds the program of docs/campaigns.md to {@code viv run} on the same records as files. */
class CampaignProgramTest {
    private static final String CASE = """
            format: 1
            name: log
            riser:
              sections:
                - length: 600
                  pipe: {outer_diameter: 0.5334, wall_thickness: 0.022, material: steel, contents_density: 1200}
              bottom: pinned
              top: pinned
              top_tension: 3.0e+6
            fatigue:
              curve: {standard: dnv-rp-c203-2014, class: F1, environment: seawater-cp}
            analysis:
              type: campaign
              events: events
              sample_rate: 2
              channels:
                - {column: g60, z: 60, kind: strain, axis: y}
                - {column: g170, z: 170, kind: strain, axis: y}
                - {column: g290, z: 290, kind: strain, axis: y}
                - {column: g380, z: 380, kind: strain, axis: y}
                - {column: g520, z: 520, kind: strain, axis: y}
            """;

    @TempDir
    private Path folder;

    @Test
    void recordsInMemoryGiveTheFiguresOfVivRun() throws IOException, ReflectiveOperationException {
        String program = Files.readString(Path.of("../docs/campaigns.md")).split("```java\n|```\n(?=\n\\| To )", -1)[1];
        assertThat(program.lines()).hasSizeLessThan(30);
        List<?> made = run(program + "return List.of(records, result);");
        for (Map.Entry<?, ?> record : ((Map<?, ?>) made.get(0)).entrySet()) {
            write((Instant) record.getKey(), (Recording) record.getValue());
        }
        Call call =
                Call.viv("run", Files.writeString(folder.resolve("log.yaml"), CASE), "--out", folder, "--no-report");
        assertThat(call.status()).as(call.err()).isZero();

        var result = (CampaignResult) made.get(1);
        MeasuredDamage damage = result.damage().orElseThrow();
        String json = Files.readString(folder.resolve("log/result.json"));
        assertThat(numbers(json, "remaining_life_years"))
                .containsExactly(result.remainingLifeYears().orElseThrow());
        assertThat(numbers(json, "accumulated_damage"))
                .isEqualTo(damage.accumulated().values());
        assertThat(numbers(json, "damage_per_year_upper"))
                .isEqualTo(damage.life().damageInterval().orElseThrow().upper().values());
        assertThat(values(json, "warning_codes"))
                .containsExactlyElementsOf(
                        result.warnings().stream().map(Warning::code).toList());

        List<String> rows = Files.readAllLines(folder.resolve("log/events.csv"));
        assertThat(rows).hasSize(1 + result.analysed().size());
        for (Figure figure : Figure.values()) {
            int column = List.of(rows.get(0).split(",")).indexOf(figure.name().toLowerCase(Locale.ROOT));
            for (int i = 1; i < rows.size(); i++) {
                String cell = rows.get(i).split(",", -1)[column];
                assertThat(cell.isEmpty() ? -1 : Double.parseDouble(cell))
                        .as("%s", figure)
                        .isEqualTo(result.events().get(i - 1).get(figure).orElse(-1));
            }
        }
    }

    private static List<String> values(String json, String key) {
        Matcher value = Pattern.compile('"' + key + "\": (\\[[^]]*|[^,]*)").matcher(json);
        assertThat(value.find()).as(key).isTrue();
        return List.of(value.group(1).replaceAll("[\\[\"\\s]", "").split(","));
    }

    private static double[] numbers(String json, String key) {
        return values(json, key).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private List<?> run(String body) throws IOException, ReflectiveOperationException {
        String classPath = System.getProperty("java.class.path");
        Path source = Files.writeString(
                folder.resolve("Program.java"),
                String.join("\n", Imports.of(classPath)) + "public class Program { public static Object run() {" + body
                        + "} }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return (List<?>) loader.loadClass("Program").getMethod("run").invoke(null);
        }
    }

    private void write(Instant start, Recording recording) throws IOException {
        var text = new StringBuilder(String.join(",", recording.names())).append('\n');
        for (int i = 0; i < recording.size(); i++) {
            int row = i;
            text.append(recording.names().stream()
                    .map(name -> Double.toString(recording.series(name).value(row)))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        String name = start.toString().replace(":", "") + ".csv";
        Files.writeString(Files.createDirectories(folder.resolve("events")).resolve(name), text);
    }
}
