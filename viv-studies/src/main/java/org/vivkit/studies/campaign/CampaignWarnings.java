package org.vivkit.studies.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** The warnings of a whole campaign, and each kind of its analysed events' warnings once. */
final class CampaignWarnings {
    /** A channel that is missing from the last event is lost if it served under this share of them all. */
    private static final double SERVED = 0.9;

    /** One kind of warning: in how many events, and its words in the first. */
    private record Concern(int events, String first, String message) {}

    private final Map<String, Concern> concerns = new LinkedHashMap<>();

    void add(EventResult result) {
        var codes = new HashSet<String>();
        for (Warning warning : result.warnings()) {
            if (result.skipped().isEmpty() && codes.add(warning.code())) {
                concerns.merge(
                        warning.code(),
                        new Concern(1, result.name(), warning.message()),
                        (old, one) -> new Concern(old.events() + 1, old.first(), old.message()));
            }
        }
    }

    List<Warning> of(
            List<EventSummary> events,
            List<ChannelService> channels,
            Optional<MeasuredDamage> damage,
            double priorDamage) {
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
        concerns.forEach((code, concern) -> warnings.add(new Warning(
                code,
                "In " + concern.events() + " of the " + analysed.size() + " analysed events, first in "
                        + concern.first() + ": " + concern.message())));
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
