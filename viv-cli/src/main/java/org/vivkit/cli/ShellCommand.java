package org.vivkit.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** JShell with the library imported. It names no class of JShell's, so that the other verbs run without a JDK. */
@Command(name = "shell", description = "Starts JShell with the library imported, or runs scripts in it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ShellCommand implements Callable<Integer> {
    private static final int MAX_MEGABYTES = 1;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCRIPT", description = "Files of snippets, each run in a fresh JShell.")
    private List<Path> scripts = new ArrayList<>();

    @Option(names = "--interactive", description = "Gives JShell's prompt even where no terminal is found.")
    private boolean interactive;

    @Override
    public Integer call() throws Exception {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (interactive && !scripts.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--interactive takes no script; use /open at the prompt");
        }
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            err.println("viv: this Java has no JShell; set JAVA_HOME to a full JDK");
            return Failure.OTHER;
        }
        var shell = new Shell();
        if (scripts.isEmpty()) {
            return interactive || hasTerminal() ? shell.converse(out) : shell.run("input", piped(), out, err);
        }
        int worst = 0;
        for (Path script : scripts) {
            int status;
            try {
                status = shell.run(script.toString(), TextFile.read(script, MAX_MEGABYTES), out, err);
            } catch (InputException e) {
                status = Failure.report(e, "", err);
            }
            worst = worst == Failure.OTHER || status == 0 ? worst : status;
        }
        return worst;
    }

    private static String piped() throws IOException {
        int limit = MAX_MEGABYTES << 20;
        byte[] bytes = System.in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new InputException("input", "the input is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        return new String(bytes, StandardCharsets.UTF_8).replaceFirst("^\\uFEFF", "");
    }

    /** Java 22 to 24 have a console even without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() throws ReflectiveOperationException {
        Console console = System.console();
        return console != null
                && (Runtime.version().feature() < 22
                        || Boolean.TRUE.equals(
                                Console.class.getMethod("isTerminal").invoke(console)));
    }
}
