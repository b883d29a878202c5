package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    private Path file(String file, String name, String tension) throws IOException {
        return Files.writeString(folder.resolve(file), """
                format: 1
                name: %s
                riser:
                  sections: [{length: 38, diameter: 0.027, mass: 0.933, submerged_weight: 0, bending_stiffness: 598.8}]
                  bottom: pinned
                  top: pinned
                  top_tension: %s
                analysis: {type: modes, count: 3}
                """.formatted(name, tension));
    }

    @Test
    void aGoodCaseWritesItsFolderAndASummary() throws IOException {
        Call call = Call.viv("run", file("a.yaml", "a", "4 kN"), "--out", folder.resolve("out"));
        assertThat(call.status()).isZero();
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).startsWith("a (modes)").contains("Mode 3: ");
        assertThat(folder.resolve("out/a/report.html")).isNotEmptyFile();
    }

    @Test
    void badCasesDoNotStopOrOverwriteTheOthers() throws IOException {
        Path out = folder.resolve("out");
        Call call = Call.viv(
                "run",
                folder.resolve("absent.yaml"),
                file("a.yaml", "buckled", "-500"),
                file("b.yaml", "../x", "1"),
                file("c.yaml", "good", "4000"),
                file("d.yaml", "GOOD", "9000"),
                "--out",
                out,
                "--no-report");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err().lines()).hasSize(4).allMatch(line -> line.startsWith("viv: " + folder));
        assertThat(out.toFile().list()).containsExactly("good");
        assertThat(out.resolve("good/result.json")).content().contains("[ 4000.0");
        assertThat(out.resolve("good/report.html")).doesNotExist();
        assertThat(folder.resolve("x")).doesNotExist();
    }

    @Test
    void aFolderThatCannotBeWrittenIsNotBadInput() throws IOException {
        Files.writeString(folder.resolve("a"), "in the way");
        Call call = Call.viv("run", file("a.yaml", "a", "4000"), "--out", folder);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err().lines()).singleElement().asString().contains("is a file, not a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnu", "run", "--nonsense"})
    void aWrongCallIsBadInput(String argument) {
        Call call = Call.viv(argument);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("--help");
    }
}
