package org.vivkit.studies.campaign;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Turns the records of a monitored riser into accumulated damage and remaining life. Immutable and thread-safe.
 *
 * <pre>{@code
 * CampaignResult result = Campaign.of(riser, sensors, 7200).withFatigue(fatigue).run(events);
 * double years = result.remainingLifeYears().orElseThrow();
 * }</pre>
 *
 * <p>In each event, spikes and short gaps are bridged, bad channels are left out, and the motion is reconstructed from
 * the rest. An event that cannot be read or reconstructed is skipped, and its time is charged at the mean rate of the
 * others. The numbers are the same on any number of threads, and an interrupted thread stops the work with a {@link
 * CancellationException}.
 *
 * <p>{@link #run} does it all. To spread the events over machines, or to take them as they come, {@link #analyse} each
 * and add the results to a {@link #sum}.
 *
 * @since 0.2.0
 */
public final class Campaign {
    private final EventAnalysis analysis;
    private final double interval;
    private final double priorDamage;
    private final int threads;

    /** Takes each event's result, and may give it back to a later run. No two threads call it at once. */
    @FunctionalInterface
    public interface Store {
        /**
         * Takes a result that has just been worked out. They come in order of time, on the thread that runs; then come
         * any that were revised, each in place of the earlier one of its name.
         */
        void keep(EventResult result);

        /** Returns what was kept for the event of this name; by default nothing. It is used only if up to date. */
        default Optional<EventResult> find(String name) {
            return Optional.empty();
        }
    }

    private Campaign(EventAnalysis analysis, double interval, double priorDamage, int threads) {
        this.analysis = analysis;
        this.interval = interval;
        this.priorDamage = priorDamage;
        this.threads = threads;
    }

    /**
     * Returns a campaign by the standard reconstruction, on all cores and without fatigue.
     *
     * @param interval the usual time from the start of one event to that of the next, from 1 to 10⁸ s
     * @throws InputException if the riser is curved, there is no sensor, two share a channel, or one is off the riser
     */
    public static Campaign of(Riser riser, List<Sensor> sensors, double interval) {
        Straight.require(riser, "a campaign", "reconstruct each event by itself");
        Check.between("interval between events", interval, 1, 1e8, "s");
        return new Campaign(new EventAnalysis(Setup.of(riser, sensors)), interval, 0, InOrder.allCores());
    }

    /**
     * Returns a copy with another method. Its stations and elements, if it has any, are those of the sum too. With a
     * band, and neither {@code spectral} nor segments, a record is first thinned to six samples in the shortest period.
     */
    public Campaign withMethod(Reconstruction method) {
        return with(analysis.setup.withMethod(Objects.requireNonNull(method, "method")));
    }

    /** Returns a copy that also finds each event's damage, and sums it. */
    public Campaign withFatigue(Fatigue fatigue) {
        return with(analysis.setup.withFatigue(Objects.requireNonNull(fatigue, "fatigue")));
    }

    /** Returns a copy that skips an event with fewer usable channels than this; by default half of them. */
    public Campaign withLeastChannels(int count) {
        return with(analysis.setup.withLeastChannels(count));
    }

    /** Returns a copy that keeps the channels that are clipped or repeat over 15 % of their samples. */
    public Campaign withPoorChannels() {
        return with(analysis.setup.withPoorChannels());
    }

    /** Returns a copy with Miner's sum before the first event, from 0 to 1, taken to hold at every position. */
    public Campaign withPriorDamage(double damage) {
        return new Campaign(analysis, interval, Check.between("prior damage", damage, 0, 1, ""), threads);
    }

    /** Returns a copy that analyses this many events at once. */
    public Campaign withThreads(int count) {
        return new Campaign(analysis, interval, priorDamage, InOrder.checkThreads(count));
    }

    private Campaign with(Setup setup) {
        return new Campaign(new EventAnalysis(setup), interval, priorDamage, threads);
    }

    /** Analyses and sums events; see {@link #run(List, Store, Progress)}. */
    public CampaignResult run(List<CampaignEvent> events) {
        return run(events, result -> {}, Progress.NONE);
    }

    /**
     * Analyses and sums events, which may be in any order, and reports progress after each. Those whose results the
     * store has {@link #isUpToDate up to date} are not analysed again, so a run that was stopped goes on where it was.
     * Then the events that differ from the whole campaign's {@link SensorHistory} are {@link #revise revised}. Only an
     * {@link EventSummary} of each event must stay in memory.
     *
     * @throws InputException if two events share a name or a start, or none can be analysed
     */
    public CampaignResult run(List<CampaignEvent> events, Store store, Progress progress) {
        List<CampaignEvent> ordered = inOrder(events);
        var lock = new Object();
        var recent = new ArrayList<SoftReference<EventResult>>();
        CampaignSum sum = sweep(ordered.size(), i -> resume(ordered.get(i), store, lock), store, lock, result -> {
            recent.add(new SoftReference<>(result));
            progress.report((double) recent.size() / ordered.size());
        });
        SensorHistory history = sum.sensorHistory();
        if (history.isSettled()) {
            return sum.result();
        }
        IntFunction<Step> revised = i -> {
            EventResult first = Optional.ofNullable(recent.get(i).get())
                    .orElseGet(() -> resume(ordered.get(i), store, lock).result());
            return new Step(revise(first, ordered.get(i), history), !history.agrees(first));
        };
        return sweep(ordered.size(), revised, store, lock, result -> {}).result();
    }

    /** An event's result, and whether the store has yet to get it. */
    private record Step(EventResult result, boolean isNew) {}

    private CampaignSum sweep(
            int count, IntFunction<Step> steps, Store store, Object lock, Consumer<EventResult> done) {
        CampaignSum sum = sum();
        try (var results = new InOrder<>(count, threads, steps)) {
            for (int i = 0; i < count; i++) {
                Step next = results.next();
                sum.add(next.result());
                if (next.isNew()) {
                    synchronized (lock) {
                        store.keep(next.result());
                    }
                }
                done.accept(next.result());
            }
        }
        return sum;
    }

    private Step resume(CampaignEvent event, Store store, Object lock) {
        Optional<EventResult> stored;
        synchronized (lock) {
            Check.notInterrupted();
            stored = store.find(event.name());
        }
        return stored.filter(result -> isUpToDate(result, event))
                .map(result -> new Step(result, false))
                .orElseGet(() -> new Step(analyse(event), true));
    }

    private static List<CampaignEvent> inOrder(List<CampaignEvent> events) {
        List<CampaignEvent> ordered = events.stream()
                .sorted(Comparator.comparing(CampaignEvent::start))
                .toList();
        var names = new HashSet<String>();
        for (int i = 0; i < ordered.size(); i++) {
            CampaignEvent event = ordered.get(i);
            if (!names.add(event.name())) {
                throw new InputException("events", "two events are named '" + event.name() + "'; each needs its own");
            }
            if (i > 0 && event.start().equals(ordered.get(i - 1).start())) {
                throw new InputException(
                        "events",
                        "the events '" + ordered.get(i - 1).name() + "' and '" + event.name() + "' both start at "
                                + event.start() + "; if they are of different loggers, make them one event");
            }
        }
        return ordered;
    }

    /** Analyses one event on this thread. Whatever is wrong with the event is in the result, and is not thrown. */
    public EventResult analyse(CampaignEvent event) {
        return analysis.analyse(event, Findings.NONE);
    }

    /**
     * Returns an event's result with the faults that a whole campaign shows in its sensors: the result itself if it
     * {@link SensorHistory#agrees agrees} already, and otherwise that of analysing the event again.
     *
     * @throws InputException if the result is of another event
     */
    public EventResult revise(EventResult result, CampaignEvent event, SensorHistory history) {
        if (!result.name().equals(event.name())) {
            throw new InputException(
                    "events", "the result is of '" + result.name() + "', and the event is '" + event.name() + "'");
        }
        return history.agrees(result)
                ? result
                : analysis.analyse(
                        event,
                        history.entry(result)
                                .flatMap(history::imposed)
                                .map(result.findings()::imposing)
                                .orElse(Findings.NONE));
    }

    /** Starts an empty sum. */
    public CampaignSum sum() {
        return new CampaignSum(analysis, interval, priorDamage);
    }

    /**
     * Returns whether a result may be added to this campaign's sum: whether it is from the same build of vivkit, with
     * the same riser, sensors, method, fatigue and rules for channels. The interval, the prior damage and the threads
     * may differ. An S-N curve or modes of your own are compared by their values at many points.
     */
    public boolean accepts(EventResult result) {
        return analysis.made(result);
    }

    /**
     * Returns whether a result is {@link #accepts accepted}, and is of this event with its present start, current and
     * record. That reads the record, unless the event has a {@link CampaignEvent#withRevision revision}. A skipped
     * event's result never is, for what stopped it may have passed.
     */
    public boolean isUpToDate(EventResult result, CampaignEvent event) {
        return analysis.isUpToDate(result, event);
    }

    @Override
    public String toString() {
        return "Campaign[" + analysis.setup.method().name() + ", "
                + analysis.setup.sensors().size() + " sensors, every " + Text.of(interval / 3600) + " h]";
    }
}
