package org.vivkit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.vivkit.core.Progress;
import org.vivkit.io.Case;
import org.vivkit.io.SyntheticCampaign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes up a campaign, and analyses it. */
@Command(
        name = "synthetic-campaign",
        description = "Simulates a monitoring campaign, with faulty loggers, and analyses it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SyntheticCampaignCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Writes the events to DIR/synthetic-data, and the results to DIR/synthetic-campaign.")
    private Path folder;

    @Option(
            names = "--events",
            paramLabel = "N",
            defaultValue = "60",
            description = "How many, two hours apart and 2 MB each; 60 if left out.")
    private int events;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "Another seed gives another sea; 1 if left out.")
    private long seed;

    @Option(names = "--no-run", description = "Writes the events, and does not analyse them.")
    private boolean noRun;

    @Override
    public void run() {
        RunCommand.requireFolder(folder);
        PrintWriter out = spec.commandLine().getOut();
        out.println("Simulating " + events + " events, which takes some seconds...");
        Path file = SyntheticCampaign.write(folder.resolve("synthetic-data"), events, seed);
        out.println("Their case file, for viv run, is " + file);
        if (!noRun) {
            out.println(RunCommand.run(Case.read(file), folder, true, Progress.NONE));
        }
    }
}
