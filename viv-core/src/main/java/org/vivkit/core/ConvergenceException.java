package org.vivkit.core;

/** A solver found no answer worth returning. The message says which, where, and what to change. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the error. */
    public ConvergenceException(String message) {
        super(message);
    }
}
