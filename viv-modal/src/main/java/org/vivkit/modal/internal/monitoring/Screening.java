package org.vivkit.modal.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.series.Channel;
import org.vivkit.signal.quality.Quality;

/**
 * The quality of a record's channels, and what is done about it when nobody is there to look.
 *
 * @param channels what was found in each, in the recording's order
 * @param usable those that may be reconstructed from, with their spikes as gaps
 */
public record Screening(List<Finding> channels, List<Channel> usable) {
    /** Joseph (2017), section 5.2.5, discards repeated samples; a clipped channel would understate the motion. */
    private static final Set<String> POOR = Set.of("clipping", "repeated-samples");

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
