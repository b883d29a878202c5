package org.vivkit.studies.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;

/** Puts the channels of different loggers on one time base. */
final class Alignment {
    /** A logger that ran for less than this share of the usual time is left out, and does not cut the others short. */
    private static final double SHORTEST = 0.9;

    private Alignment() {}

    /** Keeps the time that the loggers share, to the nearest sample, and adds a warning for each that is left out. */
    static List<Channel> of(List<Channel> all, List<Warning> warnings) {
        if (Stream.<ToDoubleFunction<Channel>>of(Channel::sampleRate, Channel::start, Channel::size)
                .allMatch(value -> all.stream().mapToDouble(value).distinct().count() <= 1)) {
            return all;
        }
        double rate = median(all, Channel::sampleRate);
        double start = median(all, Channel::start);
        double size = median(all, Channel::size);
        var kept = new ArrayList<Channel>();
        for (Channel channel : all) {
            double shift = (channel.start() - start) * rate;
            double shared = Math.min(size, shift + channel.size()) - Math.max(0, shift);
            // Rates that part by under a sample in the whole record are the same.
            if (shared >= SHORTEST * size && Math.abs(channel.sampleRate() / rate - 1) * size < 1) {
                kept.add(channel);
            } else {
                warnings.add(new Warning(
                        "logger-out-of-step",
                        "Left out, for not running with the others: " + channel + ", from "
                                + Text.exact(channel.start()) + " s."));
            }
        }
        double from = kept.stream().mapToDouble(Channel::start).max().orElse(0);
        ToIntFunction<Channel> offset = channel -> (int) Math.round((from - channel.start()) * rate);
        int length = kept.stream()
                .mapToInt(channel -> channel.size() - offset.applyAsInt(channel))
                .min()
                .orElse(0);
        return kept.stream()
                .map(channel -> Channel.of(
                                channel.name(),
                                Arrays.copyOfRange(
                                        channel.values(),
                                        offset.applyAsInt(channel),
                                        offset.applyAsInt(channel) + length),
                                rate)
                        .withStart(from))
                .toList();
    }

    private static double median(List<Channel> channels, ToDoubleFunction<Channel> value) {
        return channels.stream().mapToDouble(value).sorted().toArray()[channels.size() / 2];
    }
}
