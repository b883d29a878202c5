package org.vivkit.io.internal.analysis;

import java.util.Iterator;
import org.vivkit.io.internal.output.Output;

/** A job of numbered parts that other processes can work out, each from its own reading of the case file. */
public interface DividedJob extends Analysis.Job {
    /** Whatever works out the parts elsewhere. */
    @FunctionalInterface
    interface Workers {
        /** Returns what {@link DividedJob#part} gives for each of these numbers, in their order. */
        Iterator<byte[]> parts(int[] numbers);
    }

    /** Works out one part. It has no side effect, so it may be done twice. */
    byte[] part(int number);

    /** Runs the job with its parts worked out by others, to the same output as on threads. */
    void run(Output output, Workers workers);
}
