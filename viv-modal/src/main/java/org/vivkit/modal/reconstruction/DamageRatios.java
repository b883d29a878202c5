package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** Estimated over measured fatigue damage at strain gauges: Shi et al. (2010), equations 8 and 9. Immutable. */
public final class DamageRatios {
    /**
     * The ratio at one gauge. Without bounds, the lower and upper ratios are the ratio itself.
     *
     * @param gauge the gauge
     * @param used whether its own record went into the estimate
     * @param ratio estimated over measured damage
     * @param lower the estimate's 5 % bound over the measured damage
     * @param upper its 95 % bound over the measured damage
     */
    public record Entry(Sensor gauge, boolean used, double ratio, double lower, double upper) {}

    private final List<Entry> entries;

    DamageRatios(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    /** Returns the ratio at each gauge. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns the ratios at the gauges that were not used, which are the fair test. */
    public DamageRatios leftOut() {
        return new DamageRatios(entries.stream().filter(entry -> !entry.used()).toList());
    }

    /** Returns these ratios together with others, such as those of another record. */
    public DamageRatios and(DamageRatios others) {
        return new DamageRatios(
                Stream.concat(entries.stream(), others.entries.stream()).toList());
    }

    /** Returns the RMS of the ratios' natural logarithms: 0 if all are right, infinite if one is 0. */
    public double logError() {
        return Math.sqrt(mean(entry -> Math.pow(Math.log(entry.ratio()), 2)));
    }

    /** Returns the geometric mean of the ratios: under 1 if the damage is underestimated. */
    public double bias() {
        return Math.exp(mean(entry -> Math.log(entry.ratio())));
    }

    /** Returns the share of the gauges whose measured damage lies within the bounds. */
    public double coverage() {
        return mean(entry -> entry.lower() <= 1 && entry.upper() >= 1 ? 1 : 0);
    }

    /** Returns the ratio under which a share from 0 to 1 of them lie, linear between ranks, as a box plot needs. */
    public double quantile(double share) {
        Check.between("share", share, 0, 1, "");
        double[] sorted = values(Entry::ratio).sorted().toArray();
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[(int) Math.ceil(rank)] - sorted[below]);
    }

    private double mean(ToDoubleFunction<Entry> value) {
        return values(value).average().orElseThrow();
    }

    private DoubleStream values(ToDoubleFunction<Entry> value) {
        Check.require(!entries.isEmpty(), "number of gauges to compare", 0, "", "at least 1");
        return entries.stream().mapToDouble(value);
    }

    @Override
    public String toString() {
        return entries.isEmpty()
                ? "DamageRatios[none]"
                : "DamageRatios[" + entries.size() + " from " + Text.of(quantile(0)) + " to " + Text.of(quantile(1))
                        + ", log error " + Text.of(logError()) + "]";
    }
}
