package org.vivkit.io.internal.arrays;

/** A dimension of an array. Unnamed ones have an empty name, and so are equal if their sizes are. */
record Axis(String name, int size) {
    static Axis of(String name, long size) {
        if (size < 0 || size > Integer.MAX_VALUE) {
            throw Refusal.of("a dimension of " + Long.toUnsignedString(size) + " passes the limit of "
                    + Integer.MAX_VALUE + "; the file may be damaged");
        }
        return new Axis(name, (int) size);
    }

    boolean isNamed() {
        return !name.isEmpty();
    }

    /** Returns the name without its groups. */
    String leaf() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    @Override
    public String toString() {
        return isNamed() ? leaf() : "a side of " + size;
    }
}
