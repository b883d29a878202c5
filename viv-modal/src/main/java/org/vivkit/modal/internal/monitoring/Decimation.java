package org.vivkit.modal.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;

/**
 * Drops the samples that a pass band does not need. Loggers sample tens of times as fast as a riser vibrates, and the
 * transforms of a reconstruction pay for every sample. Only the band has to come through, so the filter can be far
 * shorter than that of a general resampling.
 */
public final class Decimation {
    /** Samples that are kept to the band's shortest period. Aliases of the band then start at five times its top. */
    private static final int PER_PERIOD = 6;

    /** The filter spans this many of the new steps: flat to 0.08 % in the band, and 65 dB down on its aliases. */
    private static final int SPAN = 8;

    /** With this many left, the ends that the filter takes are under 2 % of the record. */
    private static final int FEWEST = 500;

    /** As the reconstruction bridges. */
    private static final int LONGEST_GAP = 3;

    private Decimation() {}

    /** Returns a recording with all that lies under a frequency in Hz. A long gap spoils its whole channel. */
    public static Recording toBand(Recording recording, double highest) {
        double rate = recording.sampleRate();
        int factor = (int) Math.min(rate / (PER_PERIOD * highest), (double) recording.size() / FEWEST);
        if (factor < 3) {
            return recording;
        }
        double[] taps = taps(factor);
        var channels = new ArrayList<Channel>();
        for (Channel channel : recording.channels()) {
            double[] kept = filter(channel.values(), taps, factor);
            if (hasGap(kept) && channel.missing() <= channel.size() / 20) {
                kept = filter(channel.withGapsFilled(LONGEST_GAP / rate).values(), taps, factor);
            }
            channels.add(Channel.of(channel.name(), kept, rate / factor)
                    .withStart(recording.start() + (taps.length - 1) / (2 * rate)));
        }
        return Recording.of(channels);
    }

    private static boolean hasGap(double[] values) {
        return Arrays.stream(values).anyMatch(Double::isNaN);
    }

    /** A sinc under Blackman's window, with its corner at half the new rate. */
    private static double[] taps(int factor) {
        double[] taps = new double[SPAN * factor];
        Arrays.setAll(taps, i -> {
            double at = (i - (taps.length - 1) / 2.0) * Math.PI / factor;
            return Math.sin(at) / at * (0.42 + 0.5 * Math.cos(2 * at / SPAN) + 0.08 * Math.cos(4 * at / SPAN));
        });
        double sum = Arrays.stream(taps).sum();
        return Arrays.stream(taps).map(tap -> tap / sum).toArray();
    }

    private static double[] filter(double[] values, double[] taps, int factor) {
        double[] kept = new double[(values.length - taps.length) / factor + 1];
        int last = taps.length - 1;
        for (int k = 0; k < kept.length; k++) {
            int from = k * factor;
            // The taps are symmetric, and two sums do not wait for each other.
            double even = 0;
            double odd = 0;
            for (int i = 0; i < taps.length / 2; i += 2) {
                even += taps[i] * (values[from + i] + values[from + last - i]);
                odd += taps[i + 1] * (values[from + i + 1] + values[from + last - i - 1]);
            }
            kept[k] = even + odd;
        }
        return kept;
    }
}
