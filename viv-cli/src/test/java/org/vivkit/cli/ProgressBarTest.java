package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    /** Returns what is drawn while a result is awaited that comes after the first drawing, or after a while. */
    private static String drawn(boolean visible) throws Exception {
        var result = new CompletableFuture<String>()
                .completeOnTimeout("done", visible ? 60_000 : 300, TimeUnit.MILLISECONDS);
        var screen = new StringWriter() {
            @Override
            public void flush() {
                result.complete("done");
            }
        };
        var bar = new ProgressBar(new PrintWriter(screen), 2, visible);
        bar.part(1).report(0.5);
        assertThat(bar.await(result)).isEqualTo("done");
        return screen.toString();
    }

    @Test
    void showsTheMeanOfTheCasesAndWipesItself() throws Exception {
        assertThat(drawn(true)).matches("\r\\[#{10}-{30}] 25 %\r {47}\r");
    }

    @Test
    void drawsNothingOffATerminal() throws Exception {
        assertThat(drawn(false)).isEmpty();
    }
}
