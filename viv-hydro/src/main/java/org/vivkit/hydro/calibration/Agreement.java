package org.vivkit.hydro.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** Bias and scatter of predictions over many events. Immutable. */
public final class Agreement {
    private final List<EventComparison> comparisons;

    private Agreement(List<EventComparison> comparisons) {
        this.comparisons = List.copyOf(comparisons);
    }

    /** Returns the agreement of at least one comparison. */
    public static Agreement of(List<EventComparison> comparisons) {
        Check.require(!comparisons.isEmpty(), "number of events", 0, "", "at least 1");
        return new Agreement(comparisons);
    }

    /** Returns each event's comparison. */
    public List<EventComparison> comparisons() {
        return comparisons;
    }

    /** Returns the number of events behind the bias and scatter: those that have a ratio. */
    public int count(Quantity quantity) {
        return logRatios(quantity).length;
    }

    /**
     * Returns the number of events in which just one of the two values is zero. They are in neither bias nor
     * scatter.
     */
    public int misses(Quantity quantity) {
        return (int) comparisons.stream()
                .filter(one -> (one.measured(quantity).orElse(0) > 0)
                        != (one.predicted(quantity).orElse(0) > 0))
                .count();
    }

    /** Returns the geometric mean of predicted over measured: above 1 if the predictions are high. */
    public OptionalDouble bias(Quantity quantity) {
        return Arrays.stream(logRatios(quantity)).average().stream()
                .map(Math::exp)
                .findAny();
    }

    /** Returns the geometric standard deviation of that ratio: 1 without scatter. It needs two events. */
    public OptionalDouble scatter(Quantity quantity) {
        double[] logs = logRatios(quantity);
        return logs.length < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.exp(Math.sqrt(StatUtils.variance(logs))));
    }

    /** Returns the fraction of the measured dominant modes that are predicted exactly. */
    public OptionalDouble modesRight() {
        return comparisons.stream()
                .filter(one -> one.measured(Quantity.MODE).isPresent())
                .mapToDouble(one -> one.measured(Quantity.MODE).equals(one.predicted(Quantity.MODE)) ? 1 : 0)
                .average();
    }

    /** Returns the mean of the events' {@link EventComparison#shapeError()}. */
    public OptionalDouble shapeError() {
        return comparisons.stream()
                .flatMapToDouble(one -> one.shapeError().stream())
                .average();
    }

    /** Returns the mean of the events' {@link EventComparison#misfit()}. */
    public double misfit() {
        return comparisons.stream()
                .mapToDouble(EventComparison::misfit)
                .average()
                .orElseThrow();
    }

    private double[] logRatios(Quantity quantity) {
        return comparisons.stream()
                .flatMapToDouble(one -> one.ratio(quantity).stream())
                .map(Math::log)
                .toArray();
    }

    @Override
    public String toString() {
        var text = new StringJoiner("; ", "Agreement[", "]")
                .add(comparisons.size() + (comparisons.size() == 1 ? " event" : " events"));
        for (Quantity quantity : Quantity.values()) {
            bias(quantity)
                    .ifPresent(bias -> text.add(quantity.name().toLowerCase(Locale.ROOT) + " bias " + Text.of(bias)
                            + scatter(quantity).stream()
                                    .mapToObj(scatter -> ", scatter " + Text.of(scatter))
                                    .collect(Collectors.joining())));
        }
        return text.add("misfit " + Text.of(misfit())).toString();
    }
}
