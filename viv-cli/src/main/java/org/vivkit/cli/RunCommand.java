package org.vivkit.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.io.Case;
import org.vivkit.io.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs cases side by side, and tells of them in the order in which they were given. */
@Command(name = "run", description = "Runs case files, and writes result.json, CSV tables and report.html for each.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "CASE",
            arity = "1..*",
            description = "A case file in YAML, or a SHEAR7 4.6 input file (.dat).")
    private List<Path> files;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Each case writes to DIR/<name>.")
    private Path folder;

    @Option(names = "--no-report", description = "Leaves out report.html.")
    private boolean noReport;

    static void requireFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--out", "--out " + folder + " is a file; it must be a folder");
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        requireFolder(folder);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            var bar = new ProgressBar(spec.commandLine().getErr(), files.size(), ProgressBar.onTerminal());
            var owners = new HashMap<String, Path>();
            var summaries = new ArrayList<Future<String>>();
            for (Path file : files) {
                summaries.add(start(file, owners, pool, bar.part(summaries.size())));
            }
            return tell(summaries, bar);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Cases are read in turn, so that of two with one name it is always the first that runs. */
    private Future<String> start(Path file, Map<String, Path> owners, ExecutorService pool, Progress progress) {
        try {
            Case read = Case.read(file);
            // Some file systems take names that differ in letter case or in how an accent is stored as one.
            Path owner = owners.putIfAbsent(
                    Normalizer.normalize(read.name(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT), file);
            if (owner != null) {
                throw new InputException(
                        "name",
                        file + ": name: \"" + read.name() + "\" is also the name of " + owner
                                + "; each case needs its own folder");
            }
            return pool.submit(() -> run(read, folder, !noReport, progress));
        } catch (RuntimeException | OutOfMemoryError e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Runs a case into its own folder within another, and returns its summary. */
    static String run(Case read, Path folder, boolean withReport, Progress progress) {
        Path target = folder.resolve(read.name());
        Results results = read.run(target, progress);
        progress.report(1);
        if (withReport) {
            results.write(target);
        } else {
            results.writeWithoutReport(target);
        }
        return results + "\n  Results: " + (withReport ? target.resolve("report.html") : target);
    }

    private int tell(List<Future<String>> summaries, ProgressBar bar) throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        int status = 0;
        for (int i = 0; i < summaries.size(); i++) {
            try {
                out.println(bar.await(summaries.get(i)));
            } catch (ExecutionException e) {
                int failure = Failure.report(
                        Objects.requireNonNullElse(e.getCause(), e),
                        files.get(i).toString(),
                        spec.commandLine().getErr());
                status = status == Failure.OTHER ? status : failure;
            }
        }
        return status;
    }
}
