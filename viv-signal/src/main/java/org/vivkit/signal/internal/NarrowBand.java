package org.vivkit.signal.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.signal.spectrum.Welch;

/**
 * Tells when much of a record lies above a pass band. A band that suits the usual event can miss the harmonics of the
 * strong ones, which do the damage.
 */
public final class NarrowBand {
    /** The warning's code. */
    public static final String CODE = "band-too-narrow";

    /** A tenth of the variance is about a sixth of the damage, at an S-N slope of 3. */
    private static final double MOST_ABOVE = 0.1;

    private static final double ABOVE_NOISE = 10;
    private static final int SAMPLED = 3;
    private static final int SEGMENT = 64;

    private NarrowBand() {}

    /**
     * Warns if over a tenth of the variance, noise aside, lies above a frequency in Hz. It looks at the longest
     * unbroken stretch of a few of the channels, so give it only those that work.
     */
    public static Optional<Warning> warning(List<Channel> channels, double highest) {
        int stride = Math.max(1, channels.size() / SAMPLED);
        double share = IntStream.iterate(stride / 2, i -> i < channels.size(), i -> i + stride)
                .mapToObj(i -> channels.get(i).stretches().stream().max(Comparator.comparingInt(TimeSeries::size)))
                .flatMap(Optional::stream)
                .filter(series -> series.size() >= SEGMENT && series.sampleRate() > 2 * highest)
                .mapToDouble(series -> shareAbove(series, highest))
                .average()
                .orElse(0);
        return share <= MOST_ABOVE
                ? Optional.empty()
                : Optional.of(new Warning(
                        CODE,
                        Math.round(100 * share)
                                + " % of the channels' variance, noise aside, lies above the band's "
                                + Text.of(highest)
                                + " Hz. If that is the riser's bending, the damage is too low, "
                                + "perhaps many times; widen the band."));
    }

    private static double shareAbove(TimeSeries series, double frequency) {
        Psd psd = Welch.ofSegment(Math.max(SEGMENT, Integer.highestOneBit(series.size() / 4)))
                .withOverlap(0)
                .psd(series);
        double[] density = psd.density();
        double[] at = psd.frequencies();
        double[] sorted = density.clone();
        Arrays.sort(sorted);
        double noise = ABOVE_NOISE * sorted[sorted.length / 2];
        double all = Arrays.stream(density).sum();
        return all == 0
                ? 0
                : IntStream.range(0, at.length)
                                .filter(k -> at[k] > frequency && density[k] > noise)
                                .mapToDouble(k -> density[k])
                                .sum()
                        / all;
    }
}
