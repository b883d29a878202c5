package org.vivkit.io.internal.record;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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

    final Channel channel;
    final Quality quality;

    /** Those of {@link #STATISTICS} that the channel has. */
    final Map<String, Double> statistics = new LinkedHashMap<>();

    /** Empty if the longest stretch is too short or flat for a spectrum. */
    final Optional<TimeSeries> stretch;

    final Optional<Psd> psd;

    ChannelSummary(Channel channel) {
        this.channel = channel;
        quality = Quality.of(channel);
        double[] present = Arrays.stream(channel.values())
                .filter(value -> !Double.isNaN(value))
                .toArray();
        if (present.length > 0) {
            TimeSeries all = TimeSeries.of(present, channel.sampleRate());
            statistics.put("mean", all.mean());
            statistics.put("rms", all.rms());
            statistics.put("min", all.min());
            statistics.put("max", all.max());
            if (!quality.isDead()) {
                statistics.put("kurtosis", Kurtosis.of(all));
            }
        }
        stretch = channel.stretches().stream()
                .max(Comparator.comparingInt(TimeSeries::size))
                .filter(series -> series.size() >= SHORTEST_STRETCH && series.max() > series.min());
        psd = stretch.map(Welch.standard()::psd);
        psd.flatMap(Psd::peak).ifPresent(peak -> {
            statistics.put("peak_frequency", peak.frequency());
            double block = BLOCK_PERIODS / peak.frequency();
            stretch.filter(series -> series.duration() > block)
                    .ifPresent(series -> statistics.put(
                            "lock_in_share", LockIn.of(series, block).share()));
        });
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
