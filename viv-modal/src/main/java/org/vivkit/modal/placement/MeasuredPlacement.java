package org.vivkit.modal.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.DamageRatios;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Chooses among the sensors of a densely instrumented riser, as Shi et al. (2010) do: a layout is as good as the damage
 * that it gives at all the gauges. Thread-safe.
 *
 * <pre>{@code
 * Layout best = MeasuredPlacement.of(List.of(CrossValidation.of(estimator, recording, curve))).best(8);
 * }</pre>
 */
public final class MeasuredPlacement {
    private static final int MOST_SWEEPS = 3;

    private final List<CrossValidation> records;

    private MeasuredPlacement(List<CrossValidation> records) {
        this.records = List.copyOf(records);
        Check.positive("number of records", records.size(), "");
    }

    /** Returns the choice by one or more records of the same sensors. The more kinds of current, the safer it is. */
    public static MeasuredPlacement of(List<CrossValidation> records) {
        return new MeasuredPlacement(records);
    }

    /**
     * Returns the layouts from the best to the worst, by the log error of their damage ratios.
     *
     * @throws InputException if the method cannot work from one of them
     */
    public List<Layout> rank(List<List<Sensor>> layouts) {
        var ranked = new ArrayList<Layout>();
        for (List<Sensor> sensors : layouts) {
            try {
                ranked.add(trial(sensors));
            } catch (InputException e) {
                throw e.at("layout " + (ranked.size() + 1));
            }
        }
        ranked.sort(Comparator.comparingDouble(layout -> layout.ratios().logError()));
        return List.copyOf(ranked);
    }

    /**
     * Searches for the best positions, each with all its sensors that work in every record. From an even spread, each
     * in turn is moved to the best free position, for up to three rounds of about {@code count} times as many
     * reconstructions as there are positions. The result is a good layout, not always the best of all.
     */
    public Layout best(int count) {
        List<Sensor> working = records.get(0).sensors().stream()
                .filter(sensor ->
                        records.stream().allMatch(record -> record.sensors().contains(sensor)))
                .toList();
        double[] z = working.stream().mapToDouble(Sensor::z).sorted().distinct().toArray();
        Check.count("number of positions", count, 1, z.length);
        Function<int[], List<Sensor>> sensorsAt = chosen -> working.stream()
                .filter(sensor -> Arrays.stream(chosen).anyMatch(i -> z[i] == sensor.z()))
                .toList();
        var tried = new HashMap<List<Sensor>, Double>();
        int[] chosen = Exchange.search(
                z.length,
                count,
                MOST_SWEEPS,
                others -> candidate ->
                        tried.computeIfAbsent(sensorsAt.apply(Exchange.with(others, candidate)), this::error));
        return trial(sensorsAt.apply(chosen));
    }

    private double error(List<Sensor> sensors) {
        try {
            return trial(sensors).ratios().logError();
        } catch (InputException e) {
            // A layout that cannot tell the modes apart is merely a bad one.
            return Double.POSITIVE_INFINITY;
        }
    }

    private Layout trial(List<Sensor> sensors) {
        return new Layout(
                sensors,
                records.stream()
                        .map(record -> record.using(sensors))
                        .reduce(DamageRatios::and)
                        .orElseThrow());
    }

    @Override
    public String toString() {
        return "MeasuredPlacement[" + records.size() + " records]";
    }
}
