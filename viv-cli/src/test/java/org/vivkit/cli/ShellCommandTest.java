package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import jdk.jshell.JShell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellCommandTest {
    @TempDir
    Path folder;

    @Test
    void everyPublicPackageIsImportedAndNoOther() {
        assertThat(Imports.of(System.getProperty("java.class.path")))
                .contains(
                        "import org.vivkit.core.riser.*;", "import org.vivkit.hydro.time.*;", "import org.vivkit.io.*;")
                .noneMatch(line -> line.contains("internal") || line.contains("vivkit.cli"));
    }

    @Test
    void aScriptHasTheLibraryAndStopsAtBadInput() throws IOException {
        Path report = folder.resolve("profile.html");
        Path script = Files.writeString(
                folder.resolve("a.jsh"), """
                var profile = Profile.of(new double[] {0, 1}, new double[] {2, 3})
                        // Doubled.
                        .map(value -> 2 * value)
                profile.max()
                var file = report("%s", profile)
                profile.at(7)
                "not reached"
                """.formatted(report.toString().replace('\\', '/')));
        Call call = Call.viv("shell", folder.resolve("absent.jsh"), script);
        assertThat(call.out().lines()).containsExactly("6.0");
        assertThat(call.err()).contains("absent.jsh: there is no such file", "a.jsh:6: z");
        assertThat(call.status()).isEqualTo(2);
        assertThat(report).content(StandardCharsets.UTF_8).contains("Profile 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int x = "a";                | 2 | s:2: incompatible types
            Absent x = null;            | 2 | s:2: cannot find symbol
            void f() { absent(); }      | 2 | s:2: f needs what is not declared
            for (;;) {                  | 2 | s:2: the snippet that starts here is not finished
            /vars                       | 2 | s:2: of JShell's commands
            Integer.parseInt("a")       | 1 | s:2: java.lang.NumberFormatException
            """)
    void aFailureHasItsLineAndStatus(String snippet, int status, String message) {
        var err = new StringWriter();
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            var script = new Script(shell, "s", new PrintWriter(new StringWriter()), new PrintWriter(err));
            assertThat(script.run("\n" + snippet)).isEqualTo(status);
        }
        assertThat(err.toString()).contains(message);
    }
}
