package org.vivkit.core.riser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** How an end of the riser is held. */
public final class End {
    /** Held in place, and free to turn. */
    public static final End PINNED = new End(false, 0);

    /** Held in place and in direction. */
    public static final End FIXED = new End(false, Double.POSITIVE_INFINITY);

    /** Not held at all. Only the bottom can be free. */
    public static final End FREE = new End(true, 0);

    private final boolean free;
    private final double rotationalStiffness;

    private End(boolean free, double rotationalStiffness) {
        this.free = free;
        this.rotationalStiffness = rotationalStiffness;
    }

    /** Returns an end held in place that turns against a spring, such as a flex joint, of a stiffness in N·m/rad. */
    public static End rotationalSpring(double stiffness) {
        return new End(false, Check.nonNegative("rotational stiffness", stiffness, "N·m/rad"));
    }

    /** Returns whether the end can move sideways. */
    public boolean isFree() {
        return free;
    }

    /** Returns the stiffness against turning, N·m/rad: zero if pinned or free, infinite if fixed. */
    public double rotationalStiffness() {
        return rotationalStiffness;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof End end
                && free == end.free
                && Double.compare(rotationalStiffness, end.rotationalStiffness) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(free, rotationalStiffness);
    }

    @Override
    public String toString() {
        if (rotationalStiffness == 0) {
            return free ? "free" : "pinned";
        }
        return equals(FIXED) ? "fixed" : "rotational spring of " + Text.of(rotationalStiffness) + " N·m/rad";
    }
}
