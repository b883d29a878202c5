package org.vivkit.modal.placement;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;

/** Chooses some of many candidates, by moving one at a time to wherever it costs least. */
final class Exchange {
    private Exchange() {}

    /**
     * Returns the indices chosen, in order, starting from an even spread.
     *
     * @param costs gives, for the others that stay, the whole cost with each candidate as the last
     */
    static int[] search(int candidates, int count, int mostSweeps, Function<int[], IntToDoubleFunction> costs) {
        int[] chosen = IntStream.range(0, count)
                .map(i -> (int) ((i + 0.5) * candidates / count))
                .toArray();
        boolean moved = true;
        for (int sweep = 0; sweep < mostSweeps && moved; sweep++) {
            moved = false;
            for (int i = 0; i < count; i++) {
                Check.notInterrupted();
                int present = chosen[i];
                int[] others =
                        Arrays.stream(chosen).filter(index -> index != present).toArray();
                IntToDoubleFunction cost = costs.apply(others);
                double least = cost.applyAsDouble(present);
                for (int candidate = 0; candidate < candidates; candidate++) {
                    boolean taken =
                            Arrays.stream(with(others, candidate)).distinct().count() < count;
                    double value = taken ? least : cost.applyAsDouble(candidate);
                    if (value < least - 1e-9) {
                        least = value;
                        chosen[i] = candidate;
                        moved = true;
                    }
                }
            }
        }
        Arrays.sort(chosen);
        return chosen;
    }

    static int[] with(int[] others, int candidate) {
        return IntStream.concat(Arrays.stream(others), IntStream.of(candidate)).toArray();
    }
}
