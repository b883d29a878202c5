package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vivkit.modal.reconstruction.SensorFault;

/**
 * The faults of a campaign's sensors, judged from all its events. Immutable.
 *
 * <p>A sensor stays as it was mounted. So a fault that a run of events shows holds also for the events among them that
 * were too quiet to show it. It may begin or end during the campaign. A fault that single events show among many may be
 * chance, so their channel is left out of those events and not corrected. A slip of unit can happen to one file, and
 * is corrected there.
 *
 * @since 0.2.0
 */
public final class SensorHistory {
    /** One event's findings are overruled only if at least this many events could tell. */
    private static final int FEWEST = 5;

    private static final double GROSS_GAIN = 3;

    /** What one analysed event found, and the channels that were absent or dead in it. */
    record Entry(Instant start, Findings findings, List<String> absent) {}

    private final Map<String, List<Spell>> spells = new LinkedHashMap<>();
    private final boolean overrules;
    private final long unsettled;

    /** Takes the events in order of time. */
    SensorHistory(List<String> channels, List<Entry> events) {
        for (String channel : channels) {
            var votes = new ArrayList<Spell.Vote>();
            for (Entry event : events) {
                Optional<SensorFault> found = of(event.findings.found(), channel);
                if (found.isPresent() || (event.findings.telling() && !event.absent.contains(channel))) {
                    votes.add(new Spell.Vote(event.start, found));
                }
            }
            spells.put(channel, Spell.among(votes));
        }
        overrules = events.stream().filter(event -> event.findings.telling()).count() >= FEWEST;
        unsettled = events.stream()
                .filter(event -> !imposed(event).equals(event.findings.imposed()))
                .count();
    }

    private static Optional<SensorFault> of(List<SensorFault> faults, String channel) {
        return faults.stream().filter(fault -> fault.channel().equals(channel)).findFirst();
    }

    /** Returns the lasting faults at some time, in the sensors' order. */
    public List<SensorFault> faultsAt(Instant time) {
        return spells.keySet().stream()
                .flatMap(channel -> lasting(channel, time).stream())
                .toList();
    }

    private Optional<SensorFault> lasting(String channel, Instant time) {
        return spells.getOrDefault(channel, List.of()).stream()
                .filter(spell -> spell.covers(time))
                .map(Spell::fault)
                .findFirst();
    }

    /** Tells whether a fault of a channel at some time is one that the other events give no support to. */
    boolean isPassing(String channel, Instant time) {
        return overrules && lasting(channel, time).isEmpty();
    }

    /** Returns whether every event that this was judged from was analysed with the faults that it now gives. */
    public boolean isSettled() {
        return unsettled == 0;
    }

    /** Returns whether an event was analysed with the faults that this gives it. If not, {@link Campaign#revise} it. */
    public boolean agrees(EventResult result) {
        return entry(result)
                .map(event -> imposed(event).equals(event.findings.imposed()))
                .orElse(true);
    }

    Optional<Entry> entry(EventResult result) {
        return result.entry(List.copyOf(spells.keySet()));
    }

    long unsettled() {
        return unsettled;
    }

    /** Returns the faults that an event is to be analysed with, unless its own findings are as good. */
    Optional<List<SensorFault>> imposed(Entry event) {
        var faults = new ArrayList<SensorFault>();
        boolean agrees = true;
        for (String channel : spells.keySet()) {
            Optional<SensorFault> own = of(event.findings.found(), channel);
            Optional<SensorFault> verdict = own.filter(SensorHistory::standsAlone)
                    .filter(fault -> lasting(channel, event.start)
                            .filter(known -> known.kind() == fault.kind())
                            .isEmpty())
                    .or(() -> lasting(channel, event.start))
                    .or(() -> own.map(fault -> overrules ? fault.leftOut() : fault))
                    .filter(fault -> !event.absent.contains(channel));
            verdict.ifPresent(faults::add);
            agrees &= own.isPresent() == verdict.isPresent()
                    && (own.isEmpty() || Spell.isAlike(own.get(), verdict.orElseThrow()));
        }
        return agrees ? Optional.empty() : Optional.of(List.copyOf(faults));
    }

    private static boolean standsAlone(SensorFault fault) {
        return fault.kind() == SensorFault.Kind.DISAGREES || Math.abs(Math.log(fault.gain())) >= Math.log(GROSS_GAIN);
    }

    @Override
    public String toString() {
        return "SensorHistory[faults in "
                + spells.keySet().stream()
                        .filter(channel ->
                                !spells.getOrDefault(channel, List.of()).isEmpty())
                        .toList()
                + "]";
    }
}
