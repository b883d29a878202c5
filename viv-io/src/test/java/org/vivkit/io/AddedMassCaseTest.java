package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.Warning;
import org.vivkit.fatigue.FatigueLife;

class AddedMassCaseTest {
    /** A conductor in a current between the still-water bands of its first two modes. */
    private static final String CONDUCTOR = """
            format: 1
            name: conductor
            water: {surface: 60}
            riser:
              sections:
              - length: 75
                pipe: {outer_diameter: 0.762, wall_thickness: 0.0254, material: steel, contents_density: 1200}
              bottom: fixed
              top: pinned
              top_tension: 600000.0
              damping_ratio: 0.01
            current:
              profile:
              - {depth: 0.0, speed: 2.3}
              - {depth: 60.0, speed: 2.3}
            fatigue:
              curve: {standard: dnv-rp-c203-2014, class: E, environment: seawater-cp}
            analysis: {type: frequency-domain%s}
            """;

    private static Case read(Path folder, String options) throws IOException {
        return Case.read(Files.writeString(folder.resolve("conductor.yaml"), CONDUCTOR.formatted(options)));
    }

    private static double years(Case conductor) {
        return conductor.run().life().map(FatigueLife::shortestLifeYears).orElseThrow();
    }

    @Test
    void theJumpCheckCanBeTurnedOff(@TempDir Path folder) throws IOException {
        int warned = 0;
        for (double speed = 0.1; speed < 0.2; speed *= 1.03) {
            String yaml = Cases.TAUT.replace("speed: 0.7", "speed: " + speed);
            String checked = Cases.run(folder, yaml).get("warning_codes").toString();
            warned += checked.contains("close-rival") ? 1 : 0;
            assertThat(Cases.run(folder, yaml + "  jump_check: false\n")
                            .get("warning_codes")
                            .toString())
                    .doesNotContain("close-rival");
        }
        assertThat(warned).isPositive();
    }

    @Test
    void lockInIsTheDefaultAndStillWaterCannotTell(@TempDir Path folder) throws IOException {
        assertThat(years(read(folder, ""))).isLessThan(0.01).isEqualTo(years(read(folder, ", added_mass: lock-in")));
        assertThat(read(folder, ", added_mass: still-water")
                        .run()
                        .response()
                        .orElseThrow()
                        .warnings())
                .extracting(Warning::code)
                .contains("cannot-tell");
    }
}
