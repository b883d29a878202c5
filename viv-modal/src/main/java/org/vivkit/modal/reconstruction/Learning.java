package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.Progress;

/**
 * Learns the prior of each band from the record itself, by its marginal likelihood: first one for the strongest bands
 * together, then each band's own, held near that. A band with little to say thus borrows from the others.
 */
final class Learning {
    private static final int STRONGEST = 8;

    /** A band under this share of the strongest one's power keeps the whole record's prior. */
    private static final double MINOR = 0.01;

    /** The model's frequencies may be off by this logarithm: a factor of 1.5 either way. */
    private static final double FURTHEST = 0.4;

    private static final double SCAN_STEP = 0.04;

    private Learning() {}

    /** Returns the bands that say most, the strongest first. */
    static List<Slice> strongest(List<Slice> slices) {
        return slices.stream()
                .sorted(Comparator.comparingDouble(slice -> -slice.importance()))
                .limit(STRONGEST)
                .toList();
    }

    /** Returns one prior for the whole record. */
    static Prior shared(List<Slice> slices, ToDoubleBiFunction<Slice, Prior> cost) {
        List<Slice> strongest = strongest(slices);
        double most = strongest.get(0).importance();
        ToDoubleFunction<Prior> total = prior -> prior.distance(Prior.USUAL, Prior.RECORD_SPREAD)
                + strongest.stream()
                        .mapToDouble(slice -> Math.sqrt(slice.importance() / most) * cost.applyAsDouble(slice, prior))
                        .sum();
        return descend(total, scan(total, Prior.USUAL), 3, !slices.get(0).seesVessel());
    }

    /** Returns a prior with the shift of the frequencies that costs least. */
    static Prior scan(ToDoubleFunction<Prior> total, Prior from) {
        return IntStream.rangeClosed(-(int) (FURTHEST / SCAN_STEP), (int) (FURTHEST / SCAN_STEP))
                .mapToObj(i -> from.plus(Prior.SHIFT, i * SCAN_STEP - from.get(Prior.SHIFT)))
                .map(prior -> Map.entry(prior, total.applyAsDouble(prior)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Returns each band's own prior. */
    static List<Prior> own(List<Slice> slices, Prior shared, Progress progress) {
        double most = slices.stream().mapToDouble(Slice::importance).max().orElseThrow();
        var priors = new ArrayList<Prior>();
        for (Slice slice : slices) {
            priors.add(
                    !slice.seesVessel() && slice.importance() < MINOR * most
                            ? shared
                            : descend(
                                    prior -> prior.distance(shared, Prior.BAND_SPREAD) + slice.cost(prior),
                                    shared,
                                    slice.importance() < MINOR * most ? 1 : 2,
                                    !slice.seesVessel()));
            progress.report((double) priors.size() / slices.size());
        }
        return priors;
    }

    /** Steps along each coordinate in turn, to the bottom of the parabola through three costs if that is lower. */
    static Prior descend(ToDoubleFunction<Prior> cost, Prior start, int sweeps, boolean withoutVessel) {
        Prior best = start;
        double least = cost.applyAsDouble(best);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < Prior.BAND_SPREAD.length; i++) {
                if (i == Prior.VESSEL && withoutVessel) {
                    continue;
                }
                double step = Prior.BAND_SPREAD[i] * Math.pow(0.6, sweep);
                double[] offsets = {-step, step, 0};
                double[] costs = {cost.applyAsDouble(best.plus(i, -step)), cost.applyAsDouble(best.plus(i, step)), 0};
                double bend = costs[0] + costs[1] - 2 * least;
                double fall = costs[0] - costs[1];
                offsets[2] = step * (4 * bend > Math.abs(fall) ? fall / (2 * bend) : 2 * Math.signum(fall));
                costs[2] = cost.applyAsDouble(best.plus(i, offsets[2]));
                Prior from = best;
                for (int k = 0; k < 3; k++) {
                    if (costs[k] < least) {
                        least = costs[k];
                        best = from.plus(i, offsets[k]);
                    }
                }
            }
        }
        return best;
    }
}
