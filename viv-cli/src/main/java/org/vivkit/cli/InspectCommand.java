package org.vivkit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.record.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a record at a glance. */
@Command(name = "inspect", description = "Reports a record's statistics, quality, spectra and scalograms.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InspectCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table of samples.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Writes to DIR/<file name>-inspection.")
    private Path folder;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "A column to inspect; may be repeated. All if left out.")
    private @Nullable List<String> columns;

    @Option(names = "--sample-rate", paramLabel = "HZ", description = "Needed if the file has no time column.")
    private @Nullable Double sampleRate;

    @Override
    public void run() {
        RunCommand.requireFolder(folder);
        Output output = Inspection.of(
                file,
                columns == null ? List.of() : columns,
                sampleRate == null ? OptionalDouble.empty() : OptionalDouble.of(sampleRate));
        // The ending keeps it apart from the results of a case of the same name.
        Path target = folder.resolve(output.name().replaceFirst("\\.[^.]*$", "") + "-inspection");
        output.write(target, true);
        spec.commandLine().getOut().println(output.summary() + "\n  Results: " + target.resolve("report.html"));
    }
}
