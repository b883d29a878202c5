package org.vivkit.signal.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.vivkit.core.internal.Check;

/** Finds the local maxima of a spectrum. */
final class Peaks {
    private Peaks() {}

    /** Returns the highest maxima above 0 Hz, highest first, each placed by a function of its index. */
    static List<Peak> highest(double[] heights, int count, IntFunction<Peak> place) {
        Check.count("number of peaks", count, 1, Integer.MAX_VALUE);
        List<Peak> peaks = new ArrayList<>();
        int last = heights.length - 1;
        for (int k = 0; k <= last; k++) {
            if (heights[k] > (k == 0 ? 0 : heights[k - 1]) && (k == last || heights[k] >= heights[k + 1])) {
                peaks.add(place.apply(k));
            }
        }
        return peaks.stream()
                .filter(peak -> peak.frequency() > 0)
                .sorted(Comparator.comparingDouble(Peak::height).reversed())
                .limit(count)
                .toList();
    }
}
