package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.modal.reconstruction.SensorFault;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** The warnings of a whole campaign, and each kind of its analysed events' warnings once. */
final class CampaignWarnings {
    /** A channel that is missing from the last event is lost if it served under this share of them all. */
    private static final double SERVED = 0.9;

    /** Quiet events give these, so they concern a campaign only if over this share of its events do. */
    private static final Map<String, Double> USUAL = Map.of("faint-motion", 0.95, "sensors-unchecked", 0.8);

    /**
     * One kind of warning: in how many events, the first and the last of them, and its words in the first.
     *
     * @param channels those whose fault it tells of, if any
     * @param starts of the events in which they have it
     */
    private record Concern(
            int events, String first, String last, Warning warning, List<String> channels, List<Instant> starts) {
        boolean isPassing(SensorHistory sensors) {
            return !channels.isEmpty()
                    && channels.stream()
                            .allMatch(channel -> starts.stream().allMatch(start -> sensors.isPassing(channel, start)));
        }
    }

    private final Map<List<String>, Concern> concerns = new LinkedHashMap<>();

    void add(EventResult result) {
        var kinds = new HashSet<List<String>>();
        for (Warning warning : result.skipped().isEmpty() ? result.warnings() : List.<Warning>of()) {
            // The faults of different sensors are different matters.
            List<String> kind = Stream.concat(
                            Stream.of(warning.code()),
                            result.sensorFaults().stream()
                                    .filter(fault -> fault.kind().code().equals(warning.code()))
                                    .map(SensorFault::channel)
                                    .filter(channel -> warning.message().contains("'" + channel + "'")))
                    .toList();
            if (kinds.add(kind)) {
                Concern concern = concerns.merge(
                        kind,
                        new Concern(
                                1,
                                result.name(),
                                result.name(),
                                warning,
                                kind.subList(1, kind.size()),
                                new ArrayList<>()),
                        (old, one) -> new Concern(
                                old.events() + 1,
                                old.first(),
                                one.last(),
                                old.warning(),
                                old.channels(),
                                old.starts()));
                if (!concern.channels().isEmpty()) {
                    concern.starts().add(result.start());
                }
            }
        }
    }

    List<Warning> of(
            List<EventSummary> events,
            List<ChannelService> channels,
            Optional<MeasuredDamage> damage,
            double priorDamage,
            SensorHistory sensors) {
        List<EventSummary> analysed =
                events.stream().filter(event -> event.skipped().isEmpty()).toList();
        var warnings = new ArrayList<Warning>();
        skipped(events, analysed).ifPresent(warnings::add);
        damage.ifPresent(sum -> {
            if (sum.remainingLifeYears(priorDamage) == 0) {
                warnings.add(new Warning(
                        "life-used-up",
                        "Miner's sum has reached 1 at z = "
                                + Text.of(sum.accumulated().zOfMax()) + " m: no fatigue life remains."));
            }
            warnings.addAll(sum.life().warnings());
        });
        withoutCurrent(events, analysed).ifPresent(warnings::add);
        lost(channels, analysed).ifPresent(warnings::add);
        if (!sensors.isSettled()) {
            warnings.add(new Warning(
                    "events-to-revise",
                    sensors.unsettled() + " of the events were analysed with other faults in their sensors than the"
                            + " whole campaign shows. Revise them, and sum again."));
        }
        Map<Boolean, List<Concern>> passing = concerns.values().stream()
                .filter(concern ->
                        concern.events() > USUAL.getOrDefault(concern.warning().code(), 0.0) * analysed.size())
                .collect(Collectors.partitioningBy(concern -> concern.isPassing(sensors)));
        passing.getOrDefault(true, List.of()).stream()
                .findFirst()
                .ifPresent(first -> warnings.add(new Warning(
                        "passing-faults",
                        "In single events, the first being " + first.first() + ", a sensor seemed faulty that the"
                                + " other events find sound. It is left out of those events only, or its unit is"
                                + " corrected there. The list of channels names it.")));
        passing.getOrDefault(false, List.of())
                .forEach(concern -> warnings.add(new Warning(
                        concern.warning().code(),
                        "In " + concern.events() + " of the " + analysed.size() + " analysed events, first in "
                                + concern.first()
                                + (concern.channels().isEmpty() ? "" : " and last in " + concern.last())
                                + ": " + concern.warning().message())));
        return warnings;
    }

    private static Optional<Warning> skipped(List<EventSummary> events, List<EventSummary> analysed) {
        return events.stream()
                .filter(event -> event.skipped().isPresent())
                .findFirst()
                .map(first -> new Warning(
                        "events-skipped",
                        (events.size() - analysed.size()) + " of the " + events.size()
                                + " events could not be analysed. The first is " + first.name() + " ("
                                + first.skipped().orElseThrow() + ")."));
    }

    private static Optional<Warning> withoutCurrent(List<EventSummary> events, List<EventSummary> analysed) {
        List<EventSummary> without =
                analysed.stream().filter(event -> !hasCurrent(event)).toList();
        return without.isEmpty() || events.stream().noneMatch(CampaignWarnings::hasCurrent)
                ? Optional.empty()
                : Optional.of(new Warning(
                        "no-current",
                        without.size() + " of the " + analysed.size()
                                + " analysed events have no current, the first being "
                                + without.get(0).name() + ". Their damage counts all the same."));
    }

    private static boolean hasCurrent(EventSummary event) {
        return event.get(Figure.CURRENT_MAX_SPEED).isPresent();
    }

    private static Optional<Warning> lost(List<ChannelService> channels, List<EventSummary> analysed) {
        Optional<String> last = Optional.of(analysed.get(analysed.size() - 1).name());
        List<String> lost = channels.stream()
                .filter(channel -> !channel.lastUsed().equals(last) && channel.eventsUsed() < SERVED * analysed.size())
                .map(channel -> channel.name()
                        + channel.lastUsed().map(event -> " after " + event).orElse(" (never used)"))
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "channels-lost",
                        "These channels were lost, and later events rest on the others: " + String.join(", ", lost)
                                + "."));
    }
}
