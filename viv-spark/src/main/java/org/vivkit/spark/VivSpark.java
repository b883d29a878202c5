package org.vivkit.spark;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.io.Case;
import org.vivkit.io.Results;

/**
 * The program for {@code spark-submit}: {@code CASE --out DIR [--no-report]}, with the exit status of {@code viv
 * run}.
 */
public final class VivSpark {
    private VivSpark() {}

    /** Runs one case, and writes its results to {@code DIR/<name>} on the driver. */
    public static void main(String[] args) {
        int status = run(
                List.of(args),
                () -> new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "vivkit")),
                System.out,
                System.err);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(List<String> args, Supplier<JavaSparkContext> cluster, PrintStream out, PrintStream err) {
        var words = new ArrayList<>(args);
        boolean report = !words.remove("--no-report");
        int flag = words.indexOf("--out");
        if (words.size() != 3 || flag < 0 || flag > 1) {
            err.println("usage: spark-submit [Spark's options] viv-spark-all.jar CASE --out DIR [--no-report]");
            return 2;
        }
        try {
            Path file = Path.of(words.get(flag == 0 ? 2 : 0));
            // Before the cluster is asked for anything.
            Case read = Case.read(file);
            Path folder = Path.of(words.get(flag + 1)).resolve(read.name());
            Results results;
            try (JavaSparkContext context = cluster.get()) {
                results = SparkCases.on(context).run(read, file, folder);
            }
            if (report) {
                results.write(folder);
            } else {
                results.writeWithoutReport(folder);
            }
            out.println(results + "\n  Results: " + folder);
            return 0;
        } catch (InputException | ConvergenceException | UncheckedIOException e) {
            err.println("viv: " + e.getMessage());
            return e instanceof InputException ? 2 : 1;
        }
    }
}
