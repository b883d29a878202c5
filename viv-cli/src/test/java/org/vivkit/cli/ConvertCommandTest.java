package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @TempDir
    Path folder;

    private static String life(Call call) {
        assertThat(call.status()).as(call.err()).isZero();
        return call.out()
                .lines()
                .filter(line -> line.contains("Shortest fatigue life"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aShear7FileAndItsCaseFileGiveOneLife() throws IOException {
        Path file = Files.copy(Path.of("../examples/shear7-riser.dat"), folder.resolve("riser.dat"));
        String direct = life(Call.viv("run", file, "--out", folder.resolve("a"), "--no-report"));
        assertThat(folder.resolve("a/riser/riser.plt")).isNotEmptyFile();
        assertThat(Call.viv("convert", file).out()).contains("Warning: ", "riser.yaml");
        assertThat(life(Call.viv("run", folder.resolve("riser.yaml"), "--out", folder.resolve("b"), "--no-report")))
                .isEqualTo(direct);

        assertThat(Call.viv("convert", file).status()).as("it replaces nothing").isEqualTo(2);
        Call.viv("convert", file, "--out", folder.resolve("cases"));
        assertThat(folder.resolve("cases/riser.yaml")).hasSameTextualContentAs(folder.resolve("riser.yaml"));
    }
}
