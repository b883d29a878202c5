package org.vivkit.core.current;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * The currents of a site, each with the fraction of the time for which it flows. Immutable.
 *
 * <pre>{@code
 * CurrentClimate site = CurrentClimate.builder()
 *         .add("everyday", 0.95, Current.linear(0.1, 0.4))
 *         .add("eddy", 0.05, Current.linear(0.2, 1.2))
 *         .build();
 * }</pre>
 */
public final class CurrentClimate {
    /** The most currents in a climate. */
    public static final int MAX_CURRENTS = 1_000_000;

    /** Three times 0.3333 passes for one. */
    private static final double TOLERANCE = 1.000001e-4;

    /** What probabilities mean when they do not sum to one. */
    public enum Probabilities {
        /** It is an error, unless the sum is within 0.0001 of one. */
        SUM_TO_ONE,
        /** They are weights, such as hours or counts, and are divided by their sum. */
        NORMALISE,
        /** They stand as given, and for the rest of the time there is no damage. */
        REST_CALM
    }

    private final List<String> names;
    private final List<Current> currents;
    private final double[] probabilities;
    private final String assumption;

    private CurrentClimate(Builder builder, Probabilities rule) {
        Check.count("number of currents", builder.currents.size(), 1, MAX_CURRENTS);
        names = List.copyOf(builder.names);
        currents = List.copyOf(builder.currents);
        double sum = builder.weights.stream().mapToDouble(Double::doubleValue).sum();
        String quantity = "sum of the probabilities";
        Check.positive(quantity, sum, "");
        assumption = switch (rule) {
            case SUM_TO_ONE -> {
                Check.require(
                        Math.abs(sum - 1) <= TOLERANCE,
                        quantity,
                        sum,
                        "",
                        "1, unless you choose to normalise them or to take the rest of the time as calm");
                yield "The currents' probabilities are as given.";
            }
            case NORMALISE -> "The currents' probabilities are their weights divided by " + Text.exact(sum) + ".";
            case REST_CALM -> {
                Check.require(sum <= 1 + TOLERANCE, quantity, sum, "", "at most 1");
                yield "The currents flow for " + Text.of(100 * sum) + " % of the time, and the rest does no damage.";
            }
        };
        double divisor = rule == Probabilities.NORMALISE ? sum : 1;
        probabilities =
                builder.weights.stream().mapToDouble(weight -> weight / divisor).toArray();
    }

    /** Starts a climate. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the climate in which each current is as likely as the next, as in a meter's evenly spaced record. */
    public static CurrentClimate equallyLikely(List<Current> currents) {
        Builder builder = builder();
        currents.forEach(current -> builder.add(1, current));
        return builder.build(Probabilities.NORMALISE);
    }

    /** Returns the number of currents. */
    public int size() {
        return currents.size();
    }

    /** Returns a current, counted from 0. */
    public Current current(int index) {
        return currents.get(index);
    }

    /** Returns a current's name; its number from 1 if it was given none. */
    public String name(int index) {
        return names.get(index).isEmpty() ? Integer.toString(index + 1) : names.get(index);
    }

    /** Returns the fraction of the time for which a current flows. */
    public double probability(int index) {
        return probabilities[index];
    }

    /**
     * Returns the fraction of the time that is calm, for which no current was given.
     *
     * @since 0.2.0
     */
    public double calm() {
        double rest = 1 - Arrays.stream(probabilities).sum();
        return rest > TOLERANCE ? rest : 0;
    }

    /** Returns what was made of the probabilities, in a sentence. */
    public String assumption() {
        return assumption;
    }

    @Override
    public String toString() {
        return "CurrentClimate[" + size() + (size() == 1 ? " current]" : " currents]");
    }

    /** Collects currents. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final List<Current> currents = new ArrayList<>();
        private final List<Double> weights = new ArrayList<>();

        private Builder() {}

        /** Adds a current that is known by its number. */
        public Builder add(double probability, Current current) {
            return add("", probability, current);
        }

        /** Adds a current with a name for the results. */
        public Builder add(String name, double probability, Current current) {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(current, "current");
            Check.count("number of currents", currents.size() + 1, 1, MAX_CURRENTS);
            weights.add(Check.nonNegative("probability", probability, ""));
            names.add(name);
            currents.add(current);
            return this;
        }

        /**
         * Returns the climate.
         *
         * @throws InputException if the probabilities do not sum to one
         */
        public CurrentClimate build() {
            return build(Probabilities.SUM_TO_ONE);
        }

        /** Returns the climate, with a choice of what its probabilities mean. */
        public CurrentClimate build(Probabilities rule) {
            return new CurrentClimate(this, rule);
        }
    }
}
