package org.vivkit.examples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Runs example programs, and reads the manual that quotes them. */
public final class Programs {
    private Programs() {}

    /** Returns what a program prints. */
    public static String output(Consumer<String[]> main, String... args) {
        PrintStream console = System.out;
        var captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
        try {
            main.accept(args);
        } finally {
            System.setOut(console);
        }
        return captured.toString(StandardCharsets.UTF_8);
    }

    /** Returns a file's text, by its path from the project's root. */
    public static String text(String path) throws IOException {
        return Files.readString(Path.of("..", path));
    }
}
