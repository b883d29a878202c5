package org.vivkit.studies.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vivkit.studies.campaign.EventSummary.Figure;

/**
 * An event that is worth a look, and why. Immutable.
 *
 * @since 0.2.0
 */
public final class NotableEvent {
    /** The third harmonic aside, a current drives no vibration this many times as fast as it sheds vortices. */
    private static final double TOO_FAST = 1.5;

    private final EventSummary event;
    private final List<Reason> reasons;

    /** Why an event is picked. The last three pick only from the livelier half. Later versions may add more. */
    public enum Reason {
        /** One of the three largest with the warning {@code implausible-motion}. */
        IMPLAUSIBLE_MOTION("implausible motion", 3),
        /** One of the five that add the most damage. */
        MOST_DAMAGE("most damage", 5),
        /** One of the three with the largest cross-flow vibration. */
        LARGEST_VIBRATION("largest vibration", 3),
        /** One of the three that are locked in with the lowest kurtosis. */
        CLEAREST_LOCK_IN("clearest lock-in", 3),
        /** One of the three largest at over 1.5 times the shedding frequency, which points to vessel motion. */
        TOO_FAST_FOR_THE_CURRENT("too fast for the current", 3),
        /** One of the two largest with a clipped channel. */
        CLIPPED_CHANNELS("clipped channels", 2);

        private final String words;
        private final int count;

        Reason(String words, int count) {
            this.words = words;
            this.count = count;
        }

        /** Returns the reason in plain words, such as "most damage". */
        @Override
        public String toString() {
            return words;
        }
    }

    private NotableEvent(EventSummary event, List<Reason> reasons) {
        this.event = event;
        this.reasons = List.copyOf(reasons);
    }

    /** Picks a few of the analysed events for each reason. */
    static List<NotableEvent> among(List<EventSummary> events) {
        ToDoubleFunction<EventSummary> size = event -> event.value(Figure.CROSS_FLOW_RMS);
        ToDoubleFunction<EventSummary> damage = event -> event.value(Figure.DAMAGE);
        double usual = events.stream().mapToDouble(size).sorted().toArray()[events.size() / 2];
        List<EventSummary> lively = events.stream()
                .filter(event -> size.applyAsDouble(event) >= usual)
                .toList();
        var picked = new LinkedHashMap<EventSummary, List<Reason>>();
        pick(picked, Reason.IMPLAUSIBLE_MOTION, warned(events, "implausible-motion"), size);
        pick(picked, Reason.MOST_DAMAGE, events.stream().filter(event -> damage.applyAsDouble(event) > 0), damage);
        pick(picked, Reason.LARGEST_VIBRATION, events.stream(), size);
        pick(
                picked,
                Reason.CLEAREST_LOCK_IN,
                lively.stream().filter(EventSummary::isLockedIn),
                event -> -event.value(Figure.KURTOSIS));
        pick(picked, Reason.TOO_FAST_FOR_THE_CURRENT, lively.stream().filter(NotableEvent::isTooFast), size);
        pick(picked, Reason.CLIPPED_CHANNELS, warned(lively, "clipping"), size);
        return picked.entrySet().stream()
                .map(entry -> new NotableEvent(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static boolean isTooFast(EventSummary event) {
        return event.value(Figure.DOMINANT_FREQUENCY) > TOO_FAST * event.value(Figure.SHEDDING_FREQUENCY);
    }

    private static Stream<EventSummary> warned(List<EventSummary> events, String code) {
        return events.stream().filter(event -> event.warningCodes().contains(code));
    }

    private static void pick(
            Map<EventSummary, List<Reason>> picked,
            Reason reason,
            Stream<EventSummary> events,
            ToDoubleFunction<EventSummary> merit) {
        events.sorted(Comparator.comparingDouble(merit).reversed())
                .limit(reason.count)
                .forEachOrdered(event -> picked.computeIfAbsent(event, absent -> new ArrayList<>())
                        .add(reason));
    }

    /** Returns the event. */
    public EventSummary event() {
        return event;
    }

    /** Returns why it was picked. */
    public List<Reason> reasons() {
        return reasons;
    }

    @Override
    public String toString() {
        return "NotableEvent[" + event.name() + ", " + reasons + "]";
    }
}
