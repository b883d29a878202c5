package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of each page of the manual, in order, in a {@code viv shell} of its own. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void everySnippetRuns(@TempDir Path folder) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "org.vivkit.cli.Viv",
                "shell"));
        for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs").stream())
                .toList()) {
            String script = page.toString().endsWith(".md") ? script(page) : "";
            if (!script.isBlank()) {
                command.add(copyOf(page, folder, script.getBytes(StandardCharsets.UTF_8)));
            }
        }
        assertThat(command).as("pages with snippets").anyMatch(page -> page.endsWith("jshell.md"));
        for (Path example : files("examples")) {
            copyOf(example, folder, Files.readAllBytes(example));
        }

        Path errors = folder.resolve("errors");
        Process shell = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(shell.waitFor(20, TimeUnit.MINUTES))
                    .as("the snippets came to an end")
                    .isTrue();
            assertThat(shell.exitValue())
                    .withFailMessage("%s", new String(Files.readAllBytes(errors), StandardCharsets.UTF_8))
                    .isZero();
        } finally {
            shell.descendants().forEach(ProcessHandle::destroy);
            shell.destroy();
        }
    }

    /** Blanks every line that is not Java, so that an error gives the page's own line. */
    private static String script(Path page) throws IOException {
        var script = new StringBuilder();
        boolean java = false;
        for (String line : Files.readAllLines(page)) {
            boolean fence = line.strip().startsWith("```");
            script.append(java && !fence ? line : "").append('\n');
            java = fence ? line.strip().equals("```java") : java;
        }
        return script.toString();
    }

    /** Writes a file's stand-in below the folder, and returns its path from there. */
    private static String copyOf(Path file, Path folder, byte[] content) throws IOException {
        String name = ROOT.relativize(file).toString();
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), content);
        return name;
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
