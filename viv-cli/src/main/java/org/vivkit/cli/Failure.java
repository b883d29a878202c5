package org.vivkit.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;

/** Turns whatever went wrong into one message and an exit status. */
final class Failure {
    static final int OTHER = 1;
    static final int BAD_INPUT = 2;

    private Failure() {}

    /** Prints the message and returns the status. The subject, such as a file, goes before errors that name none. */
    static int report(Throwable error, String subject, PrintWriter err) {
        if (error instanceof InputException) {
            err.println("viv: " + error.getMessage());
            return BAD_INPUT;
        }
        boolean named = subject.isEmpty() || String.valueOf(error.getMessage()).startsWith(subject + ":");
        String start = "viv: " + (named ? "" : subject + ": ");
        if (error instanceof OutOfMemoryError) {
            err.println(start + "out of memory; give Java more, as with VIV_JAVA_OPTS=-Xmx8g");
        } else if (error instanceof ConvergenceException || error instanceof UncheckedIOException) {
            err.println(start + error.getMessage());
        } else {
            err.println(start + "this is a fault in vivkit; please report it with the input and what follows");
            error.printStackTrace(err);
        }
        return OTHER;
    }
}
