package org.vivkit.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vivkit.io.internal.record.Preview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a file is understood. */
@Command(name = "read", description = "Shows how a record, a current or a stack-up is read from its file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReadCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Text, xlsx, MAT, NetCDF or HDF5. FILE#NAME picks a part.")
    private Path file;

    @Option(names = "--as", paramLabel = "KIND", description = "record (the default), current or stack-up.")
    private String kind = "record";

    @Option(names = "--sample-rate", paramLabel = "HZ", description = "For a record without times.")
    private @Nullable Double sampleRate;

    @Option(names = "--keys", paramLabel = "KEYS", description = "For a current, as in a case: \"speed_unit: cm/s\".")
    private String keys = "";

    @Override
    public void run() {
        if ((!keys.isEmpty() && !kind.equals("current")) || (sampleRate != null && !kind.equals("record"))) {
            throw new ParameterException(spec.commandLine(), "--keys is for a current, and --sample-rate for a record");
        }
        var preview = new Preview(
                spec.commandLine().getOut(),
                warning -> spec.commandLine().getErr().println("viv: warning: " + warning));
        switch (kind) {
            case "record" ->
                preview.table(file, sampleRate == null ? OptionalDouble.empty() : OptionalDouble.of(sampleRate));
            case "current" -> preview.current(file, keys);
            case "stack-up" -> preview.stackUp(file);
            default -> throw new ParameterException(spec.commandLine(), "--as takes record, current or stack-up");
        }
    }
}
