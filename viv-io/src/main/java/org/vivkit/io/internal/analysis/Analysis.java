package org.vivkit.io.internal.analysis;

import java.util.List;
import org.vivkit.core.response.Response;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;

/** One value of {@code analysis.type}: its keys, how it runs, and what it adds to the results. */
public interface Analysis {
    /** An analysis whose input is read and checked. It may be run more than once, on any thread. */
    @FunctionalInterface
    interface Job {
        /** Runs it, and adds all that it has to tell. */
        void run(Output output);
    }

    /** Returns the value of {@code analysis.type}. */
    String type();

    /**
     * Returns its keys under {@code analysis}. Any other is an error, or ignored with a warning if another
     * analysis has it.
     */
    List<String> keys();

    /** Returns the keys at the top of the file that it adds to the shared ones. */
    default List<String> topKeys() {
        return List.of();
    }

    /** Reads every key that it will use, so that bad input is found before anything runs. */
    Job read(CaseInput input);

    /** Returns whether a response, perhaps made in Java, is of this analysis's own subclass. */
    default boolean made(Response response) {
        return false;
    }

    /** Adds all that there is to tell of a response that it {@link #made}: {@link ResponseOutput}, and its own part. */
    default void describe(Response response, Output output) {
        ResponseOutput.add(output, response);
    }
}
