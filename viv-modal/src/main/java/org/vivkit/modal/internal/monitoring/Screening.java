package org.vivkit.modal.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.quality.Quality;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.signal.spectrum.Welch;

/**
 * The quality of a record's channels, and what is done about it when nobody is there to look.
 *
 * @param channels what was found in each, in the recording's order
 * @param usable those that may be reconstructed from, with their spikes as gaps
 */
public record Screening(List<Finding> channels, List<Channel> usable) {
    /** Joseph (2017), section 5.2.5, discards repeated samples; a clipped channel would understate the motion. */
    private static final Set<String> POOR = Set.of("clipping", "repeated-samples");

    /** A tenth of the variance is about a sixth of the damage, at an S-N slope of 3. */
    private static final double MOST_ABOVE = 0.1;

    private static final double ABOVE_NOISE = 10;
    private static final int SAMPLED = 3;
    private static final int SEGMENT = 64;

    /**
     * One channel as it was measured.
     *
     * @param name its name
     * @param faults the warnings of {@link Quality}
     * @param rms about the mean of the samples that are present, spikes aside
     * @param kurtosis of the same samples; 0 if they are all equal
     */
    public record Finding(String name, List<Warning> faults, double rms, double kurtosis) {}

    /** Screens channels. Poor ones, clipped or with over 15 % of repeated samples, are left out unless kept. */
    public static Screening of(List<Channel> measured, boolean keepPoor) {
        var findings = new ArrayList<Finding>();
        var usable = new ArrayList<Channel>();
        for (Channel channel : measured) {
            Check.notInterrupted();
            Quality quality = Quality.of(channel);
            List<Warning> faults = quality.warnings();
            double[] values = channel.values();
            quality.spikes().forEach(spike -> Arrays.fill(values, spike.from(), spike.to(), Double.NaN));
            findings.add(finding(channel.name(), faults, values));
            if (!quality.isDead() && (keepPoor || faults.stream().noneMatch(fault -> POOR.contains(fault.code())))) {
                usable.add(
                        quality.spikes().isEmpty()
                                ? channel
                                : Channel.of(channel.name(), values, channel.sampleRate())
                                        .withStart(channel.start()));
            }
        }
        return new Screening(List.copyOf(findings), List.copyOf(usable));
    }

    /**
     * Warns if much of the signal lies above a pass band that ends at a frequency in Hz. A band that suits the usual
     * event can miss the harmonics of the strong ones, which do the damage. A few channels are enough to tell.
     */
    public Optional<Warning> narrowBand(double highest) {
        int stride = Math.max(1, usable.size() / SAMPLED);
        double share = IntStream.iterate(stride / 2, i -> i < usable.size(), i -> i + stride)
                .mapToObj(i -> usable.get(i).stretches().stream()
                        .max(Comparator.comparingInt(TimeSeries::size))
                        .orElseThrow())
                .filter(series -> series.size() >= SEGMENT && series.sampleRate() > 2 * highest)
                .mapToDouble(series -> shareAbove(series, highest))
                .average()
                .orElse(0);
        return share <= MOST_ABOVE
                ? Optional.empty()
                : Optional.of(new Warning(
                        "band-too-narrow",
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

    private static Finding finding(String name, List<Warning> faults, double[] values) {
        int count = 0;
        double sum = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
            }
        }
        double mean = sum / count;
        double second = 0;
        double fourth = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                double square = (value - mean) * (value - mean);
                second += square;
                fourth += square * square;
            }
        }
        double kurtosis = count * fourth / (second * second);
        boolean varies = Double.isFinite(kurtosis)
                && faults.stream().noneMatch(fault -> fault.code().equals("dead-channel"));
        return new Finding(name, faults, varies ? Math.sqrt(second / count) : 0, varies ? kurtosis : 0);
    }
}
