package org.vivkit.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code viv} command. docs/command.md describes it. */
@Command(
        name = "viv",
        description = "Vortex-induced vibration of marine risers.",
        mixinStandardHelpOptions = true,
        versionProvider = Viv.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            ConvertCommand.class,
            RainflowCommand.class,
            InspectCommand.class,
            ReadCommand.class,
            SchemaCommand.class,
            ShellCommand.class,
            SyntheticCampaignCommand.class,
        })
public final class Viv {
    private Viv() {}

    /** Runs the command, and exits with 0 on success, 2 for bad input and 1 for anything else. */
    public static void main(String[] arguments) {
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int status;
        try {
            status = new CommandLine(new Viv())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((error, given) -> usage(error, err))
                    .setExecutionExceptionHandler((error, command, parsed) -> Failure.report(error, "", err))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            status = Failure.report(e, "", err);
        }
        err.flush();
        return out.checkError() && status == 0 ? Failure.OTHER : status;
    }

    private static int usage(ParameterException error, PrintWriter err) {
        err.println("viv: " + error.getMessage());
        UnmatchedArgumentException.printSuggestions(error, err);
        err.println("Try '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Failure.BAD_INPUT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "vivkit " + Objects.toString(Viv.class.getPackage().getImplementationVersion(), "")
            };
        }
    }
}
