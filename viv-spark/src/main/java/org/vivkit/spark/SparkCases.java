package org.vivkit.spark;

import java.nio.file.Path;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.io.Case;
import org.vivkit.io.Results;

/**
 * Runs case files with their members, currents or events spread over a Spark cluster. Each is worked out by the
 * function that threads use, and they are added in the same order, so the results are those of {@link Case#run()}.
 *
 * <pre>{@code
 * SparkCases.on(context).run(Path.of("/shared/site.yaml"), folder).write(folder);
 * }</pre>
 */
public final class SparkCases {
    private final JavaSparkContext context;

    private SparkCases(JavaSparkContext context) {
        this.context = Objects.requireNonNull(context, "context");
    }

    /** Returns a runner on a context, which stays the caller's to close. */
    public static SparkCases on(JavaSparkContext context) {
        return new SparkCases(context);
    }

    /**
     * Runs a case. One that is no design life, long-term sum or campaign runs on the driver.
     *
     * @param file the case; every executor must find it, and the files that it names, at the same paths
     * @param folder where the driver keeps a campaign's events as it goes, to resume from
     * @throws InputException if the case is wrong, or an executor finds another one
     */
    public Results run(Path file, Path folder) {
        return run(Case.read(file), file, folder);
    }

    Results run(Case read, Path file, Path folder) {
        PartTask task = PartTask.of(file);
        return read.run(folder, Progress.NONE, numbers -> new Waves(context, task, numbers, read.name()));
    }

    @Override
    public String toString() {
        return "SparkCases[" + context.master() + "]";
    }
}
