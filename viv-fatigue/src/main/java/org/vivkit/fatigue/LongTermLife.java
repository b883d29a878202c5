package org.vivkit.fatigue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Profile;

/** The result of a {@link LongTerm} sum. */
public final class LongTermLife {
    private final FatigueLife life;
    private final List<Contribution> contributions;
    private final Map<Integer, Profile> leading;

    /** It is finished, and only read. */
    private final DamageSum sum;

    LongTermLife(FatigueLife life, List<Contribution> contributions, Map<Integer, Profile> leading, DamageSum sum) {
        this.sum = sum;
        this.life = life;
        this.contributions = contributions;
        this.leading = leading;
    }

    /**
     * Returns the damage and life along the riser. Its RMS stress is that over all the time, and its warnings and
     * assumptions are gathered from every current, the solver's included.
     */
    public FatigueLife life() {
        return life;
    }

    /** Returns every current's part, from the largest share of the damage at the worst point down. */
    public List<Contribution> contributions() {
        return contributions;
    }

    /**
     * Returns what a current adds to the damage per year along the riser, at the points of the circumference where the
     * sum is largest, if it is one of the first ten.
     */
    public Optional<Profile> damageOf(Contribution contribution) {
        return Optional.ofNullable(leading.get(contribution.index()));
    }

    /**
     * Returns Miner's sum along the riser, times the design factor, for a service life in this climate and one event on
     * top of it. The event is taken to come from the direction that does most harm.
     *
     * @param event of the same riser, by the same {@link Fatigue}
     * @param seconds how long the event lasts
     * @param serviceYears the service life
     * @since 0.2.0
     */
    public Profile damageWith(CurrentDamage event, double seconds, double serviceYears) {
        return sum.times(Check.positive("service life", serviceYears, "years"))
                .add(EventDamage.years(seconds), event.map.allRound())
                .damagePerYear();
    }

    @Override
    public String toString() {
        return "LongTermLife[" + contributions.size() + (contributions.size() == 1 ? " current, " : " currents, ")
                + life + "]";
    }
}
