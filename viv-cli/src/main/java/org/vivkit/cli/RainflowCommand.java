package org.vivkit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.io.internal.record.RainflowCount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Counts the cycles of one column. */
@Command(name = "rainflow", description = "Counts the rainflow cycles of one column of a record, by ASTM E1049.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RainflowCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table of samples.")
    private Path file;

    @Option(names = "--column", paramLabel = "NAME", description = "Needed if there are several beside that of time.")
    private @Nullable String column;

    @Option(names = "--json", description = "Prints every cycle as JSON, in place of a summary.")
    private boolean json;

    @Option(names = "--repeated", description = "Takes the record to repeat, so that no half cycles are left.")
    private boolean repeated;

    @Override
    public void run() {
        try (var count = new RainflowCount(file, column, repeated ? Rainflow.REPEATED : Rainflow.HALF_CYCLES)) {
            count.warnings().forEach(warning -> spec.commandLine().getErr().println("viv: warning: " + warning));
            PrintWriter out = spec.commandLine().getOut();
            if (json) {
                count.printJson(out);
            } else {
                count.printSummary(out);
            }
        }
    }
}
