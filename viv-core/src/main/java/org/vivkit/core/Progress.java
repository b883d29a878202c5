package org.vivkit.core;

/** Hears how far a solver has come. It is called on the thread that called the solver. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = fraction -> {};

    /** Receives the part of the work that is done, rising from 0 to 1. */
    void report(double fraction);
}
