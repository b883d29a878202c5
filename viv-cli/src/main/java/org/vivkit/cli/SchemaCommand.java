package org.vivkit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.vivkit.io.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the schema that editors use. */
@Command(name = "schema", description = "Prints the JSON Schema of case files, for editors.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class SchemaCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        try (InputStream in = Objects.requireNonNull(Case.class.getResourceAsStream("case.schema.json"))) {
            spec.commandLine().getOut().println(new String(in.readAllBytes(), StandardCharsets.UTF_8).strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
