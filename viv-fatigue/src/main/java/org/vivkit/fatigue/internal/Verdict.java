package org.vivkit.fatigue.internal;

import java.util.List;
import org.vivkit.core.Warning;

/** When a life is no answer, and the words for that. */
public final class Verdict {
    /** In place of an infinite life or no damage. */
    public static final String CANNOT_TELL = "the method cannot tell";

    /** After a number that may be far off. */
    public static final String UNRELIABLE = "not to be relied on";

    private Verdict() {}

    /** Returns the warnings which say that a life, with or without any damage, is no answer. */
    public static List<Warning> doubts(List<Warning> warnings, boolean damaged) {
        return warnings.stream()
                .filter(warning -> warning.code().equals("cannot-tell")
                        || (!damaged && warning.code().equals("in-line-viv")))
                .toList();
    }

    /** Returns a figure with any doubt about it, or what stands in its place without damage. */
    public static String of(boolean damaged, boolean cannotTell, String figure) {
        if (damaged) {
            return cannotTell ? figure + ", " + UNRELIABLE : figure;
        }
        return cannotTell ? CANNOT_TELL : "no damage";
    }
}
