package org.vivkit.signal.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;

/** Finds the local maxima of a spectrum. */
final class Peaks {
    private Peaks() {}

    /**
     * Returns the highest maxima above 0 Hz, highest first, each placed by a function of its index. A bin holds at
     * least {@code leastShare} of its placed height, which spares placing the many that cannot be among the highest.
     */
    static List<Peak> highest(double[] heights, int count, double leastShare, IntFunction<Peak> place) {
        Check.count("number of peaks", count, 1, Integer.MAX_VALUE);
        int last = heights.length - 1;
        int[] maxima = IntStream.rangeClosed(0, last)
                .filter(k -> heights[k] > (k == 0 ? 0 : heights[k - 1]) && (k == last || heights[k] >= heights[k + 1]))
                .toArray();
        double[] sorted =
                Arrays.stream(maxima).mapToDouble(k -> heights[k]).sorted().toArray();
        // One more than was asked for, because one may be at 0 Hz.
        double least = sorted.length > count ? leastShare * sorted[sorted.length - count - 1] : 0;
        return Arrays.stream(maxima)
                .filter(k -> heights[k] >= least)
                .mapToObj(place)
                .filter(peak -> peak.frequency() > 0)
                .sorted(Comparator.comparingDouble(Peak::height).reversed())
                .limit(count)
                .toList();
    }
}
