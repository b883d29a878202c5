package org.vivkit.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vivkit.io.Shear7File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns a SHEAR7 input file into a case file. */
@Command(name = "convert", description = "Turns a SHEAR7 4.6 input file into a case file that gives the same life.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME.dat", description = "The SHEAR7 input file.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "The case file, or a folder for NAME.yaml; beside the input if left out. Nothing is replaced.")
    private @Nullable Path out;

    @Override
    public void run() {
        Shear7File read = Shear7File.read(file);
        String name = read.toCase().name() + ".yaml";
        Path target = out == null ? file.resolveSibling(name) : isFolder(out) ? out.resolve(name) : out;
        read.writeCase(target);
        PrintWriter printer = spec.commandLine().getOut();
        read.warnings().forEach(warning -> printer.println("Warning: " + warning));
        printer.println("The case file, for viv run, is " + target);
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path) || !String.valueOf(path.getFileName()).contains(".");
    }
}
