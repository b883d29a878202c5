package org.vivkit.modal.reconstruction;

/** One of the two vertical planes in which a response is given. */
public enum Plane {
    /** Along the response's in-line direction. */
    IN_LINE,

    /** A quarter turn anticlockwise from it. */
    CROSS_FLOW
}
