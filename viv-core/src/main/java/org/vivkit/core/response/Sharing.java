package org.vivkit.core.response;

/** How several response frequencies share a riser. */
public enum Sharing {
    /** All act at once, each excited on its own stretch of the riser. */
    SPACE,

    /** One acts at a time, excited on its whole zone, for its share of the time. */
    TIME
}
