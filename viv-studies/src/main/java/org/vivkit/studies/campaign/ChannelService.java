package org.vivkit.studies.campaign;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How one channel has served over a campaign. Immutable.
 *
 * @since 0.2.0
 */
public final class ChannelService {
    private final String name;
    private final int eventsUsed;
    private final Optional<String> lastUsed;
    private final Map<String, Integer> faults;

    private ChannelService(String name, int eventsUsed, Optional<String> lastUsed, Map<String, Integer> faults) {
        this.name = name;
        this.eventsUsed = eventsUsed;
        this.lastUsed = lastUsed;
        this.faults = Collections.unmodifiableMap(faults);
    }

    static ChannelService unused(String name) {
        return new ChannelService(name, 0, Optional.empty(), Map.of());
    }

    /** Returns the service after one more event, in which the channel had some faults. */
    ChannelService after(String event, boolean used, List<String> codes) {
        var counts = new TreeMap<>(faults);
        codes.forEach(code -> counts.merge(code, 1, Integer::sum));
        return new ChannelService(name, eventsUsed + (used ? 1 : 0), used ? Optional.of(event) : lastUsed, counts);
    }

    /** Returns the channel's name. */
    public String name() {
        return name;
    }

    /** Returns the number of analysed events whose motion was found with it. */
    public int eventsUsed() {
        return eventsUsed;
    }

    /** Returns the name of the last of those events, if there is one. */
    public Optional<String> lastUsed() {
        return lastUsed;
    }

    /**
     * Returns the number of events with each fault, by its warning's code and in order of that. {@code absent} counts
     * those in which other channels could be read, but not this one.
     */
    public Map<String, Integer> faults() {
        return faults;
    }

    @Override
    public String toString() {
        return "ChannelService[" + name + ", used in " + eventsUsed + " events, " + faults + "]";
    }
}
