package org.vivkit.core;

/** Input that cannot be analysed. The message names the quantity, its value and what it must be. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String quantity;

    /**
     * Creates the error.
     *
     * @param quantity the quantity at fault in plain words, such as "top tension"
     * @param message the whole message
     */
    public InputException(String quantity, String message) {
        super(message);
        this.quantity = quantity;
    }

    /** Returns the quantity at fault, in plain words. */
    public String quantity() {
        return quantity;
    }

    /** Returns the same error with its place, such as a section or a file and line, put in front of the message. */
    public InputException at(String place) {
        var located = new InputException(quantity, place + ": " + getMessage());
        located.initCause(this);
        return located;
    }
}
