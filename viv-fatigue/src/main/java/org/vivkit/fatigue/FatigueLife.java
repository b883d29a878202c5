package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.internal.Verdict;

/**
 * Damage and life along a riser, at the worst point of the circumference and on the worse side of each change of
 * section. The design factor is in both, so life is always one over the damage per year.
 */
public final class FatigueLife {
    private final Profile damagePerYear;
    private final Optional<Interval> damageInterval;
    private final Profile rmsStress;
    private final List<String> assumptions;
    private final List<Warning> warnings;
    private final boolean cannotTell;

    FatigueLife(Profile damagePerYear, Profile rmsStress, List<String> assumptions, List<Warning> warnings) {
        this(damagePerYear, Optional.empty(), rmsStress, assumptions, warnings);
    }

    FatigueLife(
            Profile damagePerYear,
            Optional<Interval> damageInterval,
            Profile rmsStress,
            List<String> assumptions,
            List<Warning> warnings) {
        this(
                damagePerYear,
                damageInterval,
                rmsStress,
                assumptions,
                warnings,
                !Verdict.doubts(warnings, damagePerYear.max() > 0).isEmpty());
    }

    FatigueLife(
            Profile damagePerYear,
            Optional<Interval> damageInterval,
            Profile rmsStress,
            List<String> assumptions,
            List<Warning> warnings,
            boolean cannotTell) {
        this.cannotTell = cannotTell;
        this.damagePerYear = damagePerYear;
        this.damageInterval = damageInterval;
        this.rmsStress = rmsStress;
        this.assumptions = assumptions;
        this.warnings = warnings;
    }

    /**
     * Returns a life that was worked out elsewhere. This is for those who write a study.
     *
     * @param damagePerYear with any design factor in it
     * @param damageInterval its 90 % bounds, if it has any
     * @param rmsStress nominal, Pa
     * @param assumptions a sentence each
     * @throws InputException if the profiles are not all at the same positions, or a value is negative
     * @since 0.2.0
     */
    public static FatigueLife of(
            Profile damagePerYear,
            Optional<Interval> damageInterval,
            Profile rmsStress,
            List<String> assumptions,
            List<Warning> warnings) {
        double[] z = damagePerYear.z();
        return new FatigueLife(
                checked("damage per year", damagePerYear, "", z),
                damageInterval.map(bounds -> new Interval(
                        checked("lower bound of the damage per year", bounds.lower(), "", z),
                        checked("upper bound of the damage per year", bounds.upper(), "", z))),
                checked("RMS stress", rmsStress, "Pa", z),
                List.copyOf(assumptions),
                List.copyOf(warnings));
    }

    private static Profile checked(String quantity, Profile profile, String unit, double[] z) {
        if (!Arrays.equals(profile.z(), z)) {
            throw new InputException("z", "the " + quantity + " must have the same positions as the damage per year");
        }
        double[] values = profile.values();
        for (int i = 0; i < z.length; i++) {
            if (values[i] < 0) {
                throw Check.invalid(quantity, values[i], unit, "zero or more").at("z = " + Text.of(z[i]) + " m");
            }
        }
        // One over a negative zero would be a life of minus infinity.
        return profile.map(Math::abs);
    }

    /** Returns the positions, m, which are those of the response. */
    public double[] z() {
        return damagePerYear.z();
    }

    /** Returns Miner's sum for a year of 365.25 days, times the design factor; zero where nothing is assessed. */
    public Profile damagePerYear() {
        return damagePerYear;
    }

    /**
     * Returns the 90 % bounds on the damage per year that follow from those on the bending, if the response has
     * any.
     */
    public Optional<Interval> damageInterval() {
        return damageInterval;
    }

    /** Returns the life in years at each position; infinite where there is no damage. */
    public double[] lifeYears() {
        return Arrays.stream(damagePerYear.values()).map(damage -> 1 / damage).toArray();
    }

    /** Returns the life in years at z in m, from the damage interpolated there; infinite without damage. */
    public double lifeYearsAt(double z) {
        return 1 / damagePerYear.at(z);
    }

    /** Returns the shortest life along the riser in years; infinite without damage. */
    public double shortestLifeYears() {
        return 1 / damagePerYear.max();
    }

    /** Returns z of the shortest life, m; the lowest position if nothing is damaged. */
    public double worstZ() {
        return damagePerYear.zOfMax();
    }

    /**
     * Returns the damage, and its bounds if there are any, if this goes on for a duration in s: that of one event, such
     * as the 100-year current for three days.
     *
     * @throws InputException if the duration is not finite and above zero
     * @since 0.2.0
     */
    public EventDamage damageIn(double seconds) {
        return new EventDamage(this, seconds);
    }

    /**
     * Returns the life if the response goes on for only a share of the time, and the rest does no damage. The damage
     * and its bounds are that share of these; the stress is still that while it goes on.
     *
     * @param probability above 0, up to 1
     * @since 0.2.0
     */
    public FatigueLife withProbability(double probability) {
        Check.require(probability > 0 && probability <= 1, "probability", probability, "", "above 0, and at most 1");
        UnaryOperator<Profile> share = damage -> damage.map(value -> probability * value);
        var more = new ArrayList<>(assumptions);
        more.add("The response goes on for " + Text.of(100 * probability) + " % of the time, and the rest is calm.");
        return new FatigueLife(
                share.apply(damagePerYear),
                damageInterval.map(bounds -> new Interval(share.apply(bounds.lower()), share.apply(bounds.upper()))),
                rmsStress,
                List.copyOf(more),
                warnings,
                cannotTell);
    }

    /**
     * Returns whether the method found little or no response where it cannot say that there is none. An infinite life
     * is then no answer, and a finite one may be far too long. It is so with the warning {@code cannot-tell}, or with
     * {@code in-line-viv} and no damage; and for a long-term sum with {@code sum-cannot-tell}.
     *
     * @since 0.2.0
     */
    public boolean cannotTell() {
        return cannotTell;
    }

    /** Returns the RMS nominal bending stress, Pa, without stress concentration or thickness correction. */
    public Profile rmsStress() {
        return rmsStress;
    }

    /** Returns every setting behind this assessment, a sentence each. The response has its own. */
    public List<String> assumptions() {
        return assumptions;
    }

    /**
     * Returns what to know before trusting this assessment. The response has its own, of which only those behind
     * {@link #cannotTell} are repeated here.
     */
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        String life = Verdict.of(
                damagePerYear.max() > 0,
                cannotTell,
                Text.of(shortestLifeYears()) + " years at z = " + Text.of(worstZ()) + " m");
        return "FatigueLife[" + life + "; " + warnings.size() + (warnings.size() == 1 ? " warning]" : " warnings]");
    }
}
