package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;

/**
 * One period in which a riser's loggers recorded. Its channels are in SI units and bear the names of the campaign's
 * sensors; others are passed over. Immutable.
 *
 * <p>A record that is supplied is asked for only when it is needed, and is not kept. It may be asked for more than
 * once, from any thread, and must be the same each time. If that fails, the event is skipped.
 *
 * @since 0.2.0
 */
public final class CampaignEvent {
    private final String name;
    private final Instant start;
    private final Loggers loggers;
    private final Optional<Current> current;
    private final Optional<String> revision;

    /** Supplies the channels of one event, which need not start or end together. */
    @FunctionalInterface
    public interface Loggers {
        /**
         * Returns the channels that can be read, with their starts in s on one clock.
         *
         * @param warnings takes what the event's result should say of the reading, such as a logger that was lost
         * @throws Exception if the event cannot be read
         */
        List<Channel> read(Consumer<Warning> warnings) throws Exception;
    }

    private CampaignEvent(
            String name, Instant start, Loggers loggers, Optional<Current> current, Optional<String> revision) {
        if (name.isBlank()) {
            throw new InputException("event name", "the event at " + start + " has a blank name; give it some text");
        }
        this.name = name;
        this.start = Objects.requireNonNull(start, "start");
        this.loggers = Objects.requireNonNull(loggers, "loggers");
        this.current = current;
        this.revision = revision;
    }

    /** Returns an event whose record is in memory. */
    public static CampaignEvent of(String name, Instant start, Recording recording) {
        List<Channel> channels = recording.channels();
        return ofLoggers(name, start, warnings -> channels);
    }

    /** Returns an event whose record is supplied when it is needed, so that a long campaign fits in memory. */
    public static CampaignEvent of(String name, Instant start, Callable<Recording> recording) {
        Objects.requireNonNull(recording, "recording");
        return ofLoggers(name, start, warnings -> recording.call().channels());
    }

    /**
     * Returns an event of separate loggers. The time that they share is kept, to the nearest sample. A channel that
     * covers under 90 % of the usual span, or has another sample rate, is left out with {@code logger-out-of-step}.
     */
    public static CampaignEvent ofLoggers(String name, Instant start, Loggers loggers) {
        return new CampaignEvent(name, start, loggers, Optional.empty(), Optional.empty());
    }

    /** Returns a copy with the current at the time, whose principal direction is then in-line. */
    public CampaignEvent withCurrent(Current current) {
        return new CampaignEvent(name, start, loggers, Optional.of(current), revision);
    }

    /**
     * Returns a copy with text that changes whenever the record does, such as a file's checksum. A stored result is
     * then known to be up to date without reading the record. Otherwise the samples themselves are compared.
     */
    public CampaignEvent withRevision(String revision) {
        return new CampaignEvent(name, start, loggers, current, Optional.of(revision));
    }

    /** Returns its name, which no other event of the campaign has. */
    public String name() {
        return name;
    }

    /** Returns when it began. */
    public Instant start() {
        return start;
    }

    /** Returns its current, if it has one. */
    public Optional<Current> current() {
        return current;
    }

    Loggers loggers() {
        return loggers;
    }

    Optional<String> revision() {
        return revision;
    }

    @Override
    public String toString() {
        return "CampaignEvent[" + name + ", " + start + "]";
    }
}
