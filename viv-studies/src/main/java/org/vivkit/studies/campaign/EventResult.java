package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.modal.reconstruction.SensorFault;
import org.vivkit.studies.campaign.EventSummary.Figure;

/**
 * What a {@link Campaign} found in one event, which was either analysed or skipped. To store it or send it elsewhere,
 * use {@link #toBytes} and {@link #fromBytes}. Immutable.
 *
 * @since 0.2.0
 */
public final class EventResult {
    private final Origin origin;
    private final Map<Figure, Double> current;
    private final List<ChannelFinding> channels;
    private final List<Warning> warnings;
    private final Findings findings;
    private final Outcome outcome;

    /**
     * What a result was made from.
     *
     * @param campaign the fingerprint of the build and the settings
     * @param whole the fingerprint of those and the event; empty if that was skipped
     */
    record Origin(String name, Instant start, String campaign, String whole) {}

    /** Either why an event was skipped, or its motion. */
    record Outcome(
            Optional<String> skipped,
            Optional<EventMotion> motion,
            Optional<FatigueLife> life,
            List<String> assumptions) {}

    EventResult(
            Origin origin,
            Map<Figure, Double> current,
            List<ChannelFinding> channels,
            List<Warning> warnings,
            Findings findings,
            Outcome outcome) {
        this.origin = origin;
        this.current = Map.copyOf(current);
        this.channels = List.copyOf(channels);
        this.warnings = List.copyOf(warnings);
        this.findings = findings;
        this.outcome = outcome;
    }

    /**
     * Returns the result that gave these bytes. It is empty if they are damaged, or in a form that this version cannot
     * read; then analyse the event again. {@link Campaign#accepts} says whether a result may be summed.
     */
    public static Optional<EventResult> fromBytes(byte[] bytes) {
        return EventBytes.read(bytes);
    }

    /** Returns the whole result, to the last bit, with a checksum. */
    public byte[] toBytes() {
        return EventBytes.write(this);
    }

    /** Returns the event's name. */
    public String name() {
        return origin.name();
    }

    /** Returns when the event began. */
    public Instant start() {
        return origin.start();
    }

    /** Returns why the event was skipped, if it was. It then has no motion and no life. */
    public Optional<String> skipped() {
        return outcome.skipped();
    }

    /** Returns the channels that could be read, in the sensors' order, whether they were used or not. */
    public List<ChannelFinding> channels() {
        return channels;
    }

    /** Returns the faults that its sensors were taken to have, whether it found them itself or other events did. */
    public List<SensorFault> sensorFaults() {
        return findings.applied();
    }

    /** Returns how the riser moved, unless the event was skipped. */
    public Optional<EventMotion> motion() {
        return outcome.motion();
    }

    /** Returns the damage and life if the event went on all year, if it was analysed by a campaign with fatigue. */
    public Optional<FatigueLife> life() {
        return outcome.life();
    }

    /** Returns its main figures, those of its current among them. */
    public EventSummary summary() {
        return EventSummary.of(this);
    }

    /** Returns what to know before trusting it: the warnings of its reading, channels, motion and life. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns what its motion and life rest on, a sentence each. */
    public List<String> assumptions() {
        return outcome.assumptions();
    }

    /**
     * Returns text that changes with vivkit's build, the campaign's settings, and the event's name, start, current and
     * record. It is empty if the event was skipped.
     */
    public String fingerprint() {
        return origin.whole();
    }

    Findings findings() {
        return findings;
    }

    /** Returns what it adds to a {@link SensorHistory}, if it came as far as the sensors' check. */
    Optional<SensorHistory.Entry> entry(List<String> all) {
        Set<String> seen = Stream.concat(
                        channels.stream().filter(channel -> channel.rms() > 0).map(ChannelFinding::name),
                        findings.found().stream().map(SensorFault::channel))
                .collect(Collectors.toSet());
        return skipped().isPresent() && findings.equals(Findings.NONE)
                ? Optional.empty()
                : Optional.of(new SensorHistory.Entry(
                        start(),
                        findings,
                        all.stream().filter(name -> !seen.contains(name)).toList()));
    }

    Origin origin() {
        return origin;
    }

    Map<Figure, Double> current() {
        return current;
    }

    @Override
    public String toString() {
        return "EventResult[" + name() + ", "
                + skipped()
                        .map(reason -> "skipped: " + reason)
                        .orElseGet(() -> motion().orElseThrow().toString())
                + "]";
    }
}
