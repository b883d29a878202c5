package org.vivkit.fatigue;

import java.util.Optional;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.internal.Verdict;

/**
 * Miner's sum along a riser for one event of stated duration, from {@link FatigueLife#damageIn}. The design factor is
 * in it, so 1 uses up the whole allowance.
 *
 * @since 0.2.0
 */
public final class EventDamage {
    private final double duration;
    private final Profile damage;
    private final Optional<Interval> interval;
    private final boolean cannotTell;

    EventDamage(FatigueLife life, double duration) {
        double years = years(duration);
        this.duration = duration;
        damage = life.damagePerYear().map(perYear -> perYear * years);
        interval = life.damageInterval()
                .map(bounds -> new Interval(
                        bounds.lower().map(perYear -> perYear * years),
                        bounds.upper().map(perYear -> perYear * years)));
        cannotTell = life.cannotTell();
    }

    /** Returns the years in a duration in s, which it checks. */
    static double years(double duration) {
        return Check.positive("duration", duration, "s") / Fatigue.SECONDS_PER_YEAR;
    }

    /** Returns how long the event lasts, s. */
    public double duration() {
        return duration;
    }

    /** Returns the damage at the worst point of the circumference. */
    public Profile damage() {
        return damage;
    }

    /** Returns the 90 % bounds on the damage, if the life has any. */
    public Optional<Interval> interval() {
        return interval;
    }

    /** Returns whether the damage may be far too small; see {@link FatigueLife#cannotTell}. */
    public boolean cannotTell() {
        return cannotTell;
    }

    @Override
    public String toString() {
        String most = Text.of(damage.max()) + " at z = " + Text.of(damage.zOfMax()) + " m";
        return "EventDamage[" + Text.of(duration) + " s: " + Verdict.of(damage.max() > 0, cannotTell, most) + "]";
    }
}
