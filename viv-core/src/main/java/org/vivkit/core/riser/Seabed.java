package org.vivkit.core.riser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * A flat, elastic seabed under a curved riser. It meets the centre line at height 0, and pushes but does not pull.
 *
 * @since 0.2.0
 */
public final class Seabed {
    /** How the laid part can move sideways in natural modes, in the frequency domain and as a linearised rod. */
    public enum Lateral {
        /** It slides freely. */
        FREE,
        /** It is on sideways springs as stiff as the bed. */
        HELD
    }

    private final double stiffness;
    private final double friction;
    private final double damping;
    private final @Nullable Lateral lateral;

    private Seabed(double stiffness, double friction, double damping, @Nullable Lateral lateral) {
        this.stiffness = stiffness;
        this.friction = friction;
        this.damping = damping;
        this.lateral = lateral;
    }

    /** Returns a bed without friction. Its stiffness is in N/m for each metre of riser: about 1e5 for soft clay. */
    public static Seabed of(double stiffness) {
        Check.plausible("seabed stiffness", Check.positive("seabed stiffness", stiffness, "N/m²"), 1e10, "N/m²");
        return new Seabed(stiffness, 0, 0, null);
    }

    /**
     * Returns a copy with a coefficient of friction, up to 3. In statics it resists a sideways slide from the line on
     * which the riser was laid, and in the time domain a slide in any direction.
     */
    public Seabed withFriction(double coefficient) {
        return new Seabed(stiffness, Check.between("seabed friction", coefficient, 0, 3, ""), damping, lateral);
    }

    /** Returns a copy whose laid part is free or held sideways; by default it is held if there is friction. */
    public Seabed withLateral(Lateral lateral) {
        return new Seabed(stiffness, friction, damping, Objects.requireNonNull(lateral, "lateral"));
    }

    /**
     * Returns a copy that damps the laid part in the time domain, by this fraction of critical, up to 1; by default 0.
     */
    public Seabed withDamping(double ratio) {
        return new Seabed(
                stiffness,
                friction,
                Usual.DAMPING.guard(ratio, () -> Check.between("seabed damping", ratio, 0, 1, "")),
                lateral);
    }

    /** Returns the damping of the laid part's bounce on the bed, as a fraction of critical. */
    public double damping() {
        return damping;
    }

    /** Returns the stiffness, N/m for each metre of riser. */
    public double stiffness() {
        return stiffness;
    }

    /** Returns the coefficient of friction. */
    public double friction() {
        return friction;
    }

    /** Returns how the laid part can move sideways when it vibrates. */
    public Lateral lateral() {
        return lateral != null ? lateral : friction > 0 ? Lateral.HELD : Lateral.FREE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seabed bed
                && stiffness == bed.stiffness
                && Double.compare(friction, bed.friction) == 0
                && Double.compare(damping, bed.damping) == 0
                && lateral == bed.lateral;
    }

    @Override
    public int hashCode() {
        return Objects.hash(stiffness, friction, damping, lateral);
    }

    @Override
    public String toString() {
        return "Seabed[" + Text.of(stiffness) + " N/m², friction " + Text.of(friction) + ", "
                + (lateral() == Lateral.HELD ? "held" : "free") + " sideways]";
    }
}
