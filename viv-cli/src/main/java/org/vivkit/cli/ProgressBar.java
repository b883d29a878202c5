package org.vivkit.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.vivkit.core.Progress;

/**
 * One bar for all the cases of a call. Only the thread that prints the summaries draws it, while it waits for one, so
 * the two never share a line. A call that ends quickly shows no bar.
 */
final class ProgressBar {
    private static final int WIDTH = 40;
    private static final int WHOLE = 1000;
    private static final long REFRESH_MILLISECONDS = 200;

    private final PrintWriter screen;
    private final boolean visible;
    private final AtomicIntegerArray done;

    ProgressBar(PrintWriter screen, int cases, boolean visible) {
        this.screen = screen;
        this.visible = visible;
        done = new AtomicIntegerArray(cases);
    }

    /** Tells whether a person is watching. From Java 22 there can be a console without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onTerminal() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Returns where one case reports, from any thread. */
    Progress part(int index) {
        return fraction -> done.set(index, (int) (WHOLE * fraction));
    }

    /** Waits for a result with the bar on show, and wipes it afterwards. */
    <T> T await(Future<T> result) throws InterruptedException, ExecutionException {
        if (!visible) {
            return result.get();
        }
        String line = "";
        try {
            while (true) {
                try {
                    return result.get(REFRESH_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    line = line();
                    show("\r" + line);
                }
            }
        } finally {
            show(line.isEmpty() ? "" : "\r" + " ".repeat(line.length()) + "\r");
        }
    }

    private String line() {
        double fraction =
                IntStream.range(0, done.length()).map(done::get).average().orElse(0) / WHOLE;
        int filled = (int) (WIDTH * fraction);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * fraction) + " %";
    }

    private void show(String text) {
        screen.print(text);
        screen.flush();
    }
}
