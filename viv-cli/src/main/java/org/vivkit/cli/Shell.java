package org.vivkit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jdk.jshell.JShell;
import jdk.jshell.tool.JavaShellToolBuilder;

/** Starts JShell with vivkit ready. Snippets run in a second JVM, which is reached on the loopback address alone. */
final class Shell {
    private final String classPath = System.getProperty("java.class.path");
    private final String startup = String.join("\n", Imports.of(classPath)) + "\n" + methods();

    /** Runs JShell's own prompt, and returns its exit status. */
    int converse(PrintWriter out) throws Exception {
        var arguments = new ArrayList<>(
                List.of("--class-path", classPath, "--execution", execution(), "--startup", saved(startup)));
        javaOptions().forEach(option -> arguments.add("-R" + option));
        out.println("vivkit is imported. plot(result) shows a result, and report(\"name.html\", result) saves it.");
        return JavaShellToolBuilder.builder().start(arguments.toArray(String[]::new));
    }

    /** Runs a script in a JShell of its own, and returns the exit status. */
    int run(String name, String text, PrintWriter out, PrintWriter err) {
        try (JShell shell = JShell.builder()
                .executionEngine(execution())
                .remoteVMOptions(javaOptions().toArray(String[]::new))
                .build()) {
            shell.addToClasspath(classPath);
            int status = new Script(shell, "start-up", out, err).run(startup);
            return status == 0 ? new Script(shell, name, out, err).run(text) : Failure.OTHER;
        }
    }

    private static String saved(String text) throws IOException {
        Path file = Files.createTempFile("vivkit", ".jsh");
        file.toFile().deleteOnExit();
        return Files.writeString(file, text).toString();
    }

    /** The time-out, in ms, lets the second JVM start on a busy machine. */
    private static String execution() {
        return "jdi:hostname(" + InetAddress.getLoopbackAddress().getHostAddress() + "),timeout(60000)";
    }

    /** Memory, tuning and properties are meant for the JVM that does the work. */
    private static List<String> javaOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-(Xm|Xss|XX:|D).*"))
                .toList();
    }

    private static String methods() {
        try (InputStream in = Objects.requireNonNull(Shell.class.getResourceAsStream("startup.jsh"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
