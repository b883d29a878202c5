package org.vivkit.core;

/**
 * Something that an engineer should know before trusting a result.
 *
 * @param code a stable name for programs to test, such as {@code "not-converged"}
 * @param message the whole warning, for people; its wording may change
 */
public record Warning(String code, String message) {
    @Override
    public String toString() {
        return message;
    }
}
