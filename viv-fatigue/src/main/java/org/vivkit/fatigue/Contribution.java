package org.vivkit.fatigue;

import java.util.List;
import java.util.OptionalDouble;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Text;

/** One current's part in a {@link LongTermLife}. */
public final class Contribution {
    private final CurrentClimate climate;
    private final int index;
    private final CurrentDamage.Summary summary;
    private final double largestDamage;
    private final double worstZ;
    private final List<String> warningCodes;
    private final boolean cannotTell;
    private final OptionalDouble share;

    Contribution(CurrentClimate climate, CurrentDamage damage, List<String> warningCodes) {
        this.climate = climate;
        this.warningCodes = warningCodes;
        index = damage.index;
        summary = damage.summary;
        largestDamage = damage.life().damagePerYear().max();
        worstZ = damage.life().worstZ();
        cannotTell = damage.life().cannotTell();
        share = weightedPeak() == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    Contribution(Contribution row, double share) {
        climate = row.climate;
        warningCodes = row.warningCodes;
        index = row.index;
        summary = row.summary;
        largestDamage = row.largestDamage;
        worstZ = row.worstZ;
        cannotTell = row.cannotTell;
        this.share = OptionalDouble.of(share);
    }

    /** Returns the current's place in the climate, from 0. */
    public int index() {
        return index;
    }

    /** Returns the current's name. */
    public String name() {
        return climate.name(index);
    }

    /** Returns the current. */
    public Current current() {
        return climate.current(index);
    }

    /** Returns the fraction of the time for which it flows. */
    public double probability() {
        return climate.probability(index);
    }

    /**
     * Returns its fraction of the damage at the riser's worst point. That point is known only at the end, and the
     * currents' curves are kept for it in a fixed 48 MB. In a sum of many thousands, the least damaging currents
     * therefore have no share of their own, though their damage is in the sum.
     */
    public OptionalDouble share() {
        return share;
    }

    /** Returns the shortest life in years if this current flowed all the time; infinite without damage. */
    public double lifeAloneYears() {
        return 1 / largestDamage;
    }

    /** Returns z of this current's own largest damage, m. */
    public double worstZ() {
        return worstZ;
    }

    /** Returns its highest speed on the riser, m/s. */
    public double maxSpeed() {
        return summary.speed();
    }

    /** Returns its principal direction, rad anticlockwise from x. */
    public double direction() {
        return summary.direction();
    }

    /** Returns the dominant cross-flow frequency, Hz; 0 without vibration. */
    public double dominantFrequency() {
        return summary.frequency();
    }

    /** Returns the dominant cross-flow mode; 0 without vibration. */
    public int dominantMode() {
        return summary.mode();
    }

    /** Returns the largest RMS cross-flow displacement along the riser, m. */
    public double maxRmsDisplacement() {
        return summary.rms();
    }

    /** Returns the codes of the warnings that this current gave. */
    public List<String> warningCodes() {
        return warningCodes;
    }

    boolean cannotTell() {
        return cannotTell;
    }

    /** Returns the most that it adds to the damage per year anywhere. */
    double weightedPeak() {
        return probability() * largestDamage;
    }

    @Override
    public String toString() {
        return "Contribution[" + name() + ": " + Text.of(100 * probability()) + " % of the time"
                + (share.isPresent() ? ", " + Text.of(100 * share.getAsDouble()) + " % of the damage]" : "]");
    }
}
