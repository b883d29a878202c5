package org.vivkit.spark;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/** A case's parts in order, fetched one Spark job at a time, so that the driver never holds more than a job's. */
final class Waves implements Iterator<byte[]> {
    /** Several tasks for each core even out the parts' times. */
    private static final int TASKS_PER_CORE = 8;

    private static final int PARTS_PER_CORE = 64;
    private static final int MOST_PARTS = 4096;

    private final JavaSparkContext context;
    private final PartTask task;
    private final int[] numbers;
    private final String name;
    private Iterator<PartTask.Outcome> wave = Collections.emptyIterator();
    private int fetched;

    Waves(JavaSparkContext context, PartTask task, int[] numbers, String name) {
        this.context = context;
        this.task = task;
        this.numbers = numbers;
        this.name = name;
    }

    @Override
    public boolean hasNext() {
        return wave.hasNext() || fetched < numbers.length;
    }

    @Override
    public byte[] next() {
        if (!wave.hasNext() && hasNext()) {
            // Asked each time, for executors come and go.
            int cores = context.defaultParallelism();
            int end = Math.min(numbers.length, fetched + Math.min(MOST_PARTS, PARTS_PER_CORE * cores));
            List<Integer> parts = Arrays.stream(numbers, fetched, end).boxed().toList();
            context.setCallSite(name + ": parts " + (fetched + 1) + " to " + end + " of " + numbers.length);
            try {
                wave = context.parallelize(parts, Math.min(parts.size(), TASKS_PER_CORE * cores))
                        .map(task)
                        .collect()
                        .iterator();
            } finally {
                context.clearCallSite();
            }
            fetched = end;
        }
        return wave.next().get();
    }
}
