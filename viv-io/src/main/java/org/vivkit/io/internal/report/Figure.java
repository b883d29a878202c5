package org.vivkit.io.internal.report;

/** A headline figure: what it is, its value with its unit, and a few more words, which may be empty. */
public record Figure(String label, String value, String note) {
    @Override
    public String toString() {
        return label + ": " + value + (note.isEmpty() ? "" : ", " + note);
    }
}
