package org.vivkit.core.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** Named channels that were sampled together: they have the same size, sample rate and start. It is immutable. */
public final class Recording {
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final Channel first;

    private Recording(List<Channel> all) {
        Check.positive("number of channels", all.size(), "");
        first = all.get(0);
        for (Channel channel : all) {
            String name = "channel '" + channel.name() + "'";
            Check.length(name, channel.size(), first.size());
            requireSame("sample rate of " + name, channel.sampleRate(), first.sampleRate(), "Hz");
            requireSame("start time of " + name, channel.start(), first.start(), "s");
            if (channels.put(channel.name(), channel) != null) {
                throw new InputException("channel name", name + " appears twice; each name must be different");
            }
        }
    }

    private static void requireSame(String quantity, double value, double expected, String unit) {
        String requirement = "that of the first channel, " + Text.exact(expected) + " " + unit;
        Check.require(value == expected, quantity, value, unit, requirement);
    }

    /** Returns a recording of at least one channel. */
    public static Recording of(List<Channel> channels) {
        return new Recording(List.copyOf(channels));
    }

    /** Returns a recording of at least one channel. */
    public static Recording of(Channel... channels) {
        return new Recording(List.of(channels));
    }

    /** Returns the channels, in the order in which they were given. */
    public List<Channel> channels() {
        return List.copyOf(channels.values());
    }

    /** Returns the channels' names, in order. */
    public List<String> names() {
        return List.copyOf(channels.keySet());
    }

    /** Returns the channel of that name, which must exist. */
    public Channel channel(String name) {
        Channel channel = channels.get(name);
        if (channel == null) {
            throw new InputException(
                    "channel name", "there is no channel '" + name + "'; there are " + String.join(", ", names()));
        }
        return channel;
    }

    /** Returns the samples of the channel of that name, which must exist and have no gap. */
    public TimeSeries series(String name) {
        return channel(name).series();
    }

    /** Returns the number of samples in each channel, missing ones included. */
    public int size() {
        return first.size();
    }

    /** Returns the number of samples per second, Hz. */
    public double sampleRate() {
        return first.sampleRate();
    }

    /** Returns the time of the first sample, s. */
    public double start() {
        return first.start();
    }

    /** Returns {@code size / sampleRate}, s. */
    public double duration() {
        return size() / sampleRate();
    }

    @Override
    public String toString() {
        return channels.size() + (channels.size() == 1 ? " channel of " : " channels of ") + size() + " samples at "
                + Text.of(sampleRate()) + " Hz";
    }
}
