package org.vivkit.io.internal.record;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.quality.Quality;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.signal.spectrum.Welch;
import org.vivkit.signal.vibration.Kurtosis;
import org.vivkit.signal.vibration.LockIn;

/** One channel's statistics and quality, and the spectrum of its longest unbroken stretch. */
final class ChannelSummary {
    private static final int SHORTEST_STRETCH = 32;

    /** Lock-in is judged on blocks of this many periods. */
    private static final int BLOCK_PERIODS = 20;

    /** The names of {@link #statistics} in files. */
    static final List<String> STATISTICS =
            List.of("mean", "rms", "min", "max", "kurtosis", "peak_frequency", "lock_in_share");

    /** A channel without its samples. */
    record Outline(String name, String unit, int size, int missing, double sampleRate, double start) {}

    final Outline channel;

    /** Reads the channel again, for the heap may hold only one. */
    final Supplier<Channel> samples;

    final Quality quality;

    /** Those of {@link #STATISTICS} that the channel has. */
    final Map<String, Double> statistics = new LinkedHashMap<>();

    /** Empty if the longest stretch is too short or flat for a spectrum. */
    final Optional<Psd> psd;

    ChannelSummary(Channel read, Supplier<Channel> samples) {
        this.samples = samples;
        channel = new Outline(read.name(), read.unit(), read.size(), read.missing(), read.sampleRate(), read.start());
        quality = Quality.of(read);
        addMoments(read);
        Optional<TimeSeries> stretch = stretch(read);
        psd = stretch.map(Welch.standard()::psd);
        psd.flatMap(Psd::peak).ifPresent(peak -> {
            statistics.put("peak_frequency", peak.frequency());
            double block = BLOCK_PERIODS / peak.frequency();
            stretch.filter(series -> series.duration() > block)
                    .ifPresent(series -> statistics.put(
                            "lock_in_share", LockIn.of(series, block).share()));
        });
    }

    private void addMoments(Channel read) {
        if (channel.missing() < channel.size()) {
            TimeSeries all = channel.missing() == 0
                    ? read.series()
                    : TimeSeries.of(
                            Arrays.stream(read.values())
                                    .filter(value -> !Double.isNaN(value))
                                    .toArray(),
                            read.sampleRate());
            statistics.put("mean", all.mean());
            statistics.put("rms", all.rms());
            statistics.put("min", all.min());
            statistics.put("max", all.max());
            if (!quality.isDead()) {
                statistics.put("kurtosis", Kurtosis.of(all));
            }
        }
    }

    /** Returns the longest unbroken stretch, if it will do for a spectrum. */
    static Optional<TimeSeries> stretch(Channel channel) {
        return (channel.missing() == 0 ? List.of(channel.series()) : channel.stretches())
                .stream()
                        .max(Comparator.comparingInt(TimeSeries::size))
                        .filter(series -> series.size() >= SHORTEST_STRETCH && series.max() > series.min());
    }

    OptionalDouble statistic(String name) {
        Double value = statistics.get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the codes of the faults, or "good". */
    String verdict() {
        return quality.isGood()
                ? "good"
                : quality.warnings().stream().map(Warning::code).collect(Collectors.joining(", "));
    }
}
