package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.studies.campaign.EventSummary.Figure;

/**
 * Takes the results of a {@link Campaign}'s events in order of time, whether they are new or were stored. It keeps an
 * {@link EventSummary} of each, and none of their profiles. It is for one thread at a time.
 *
 * <pre>{@code
 * CampaignSum sum = campaign.sum();
 * stored.forEach(sum::add);
 * CampaignResult today = sum.add(campaign.analyse(latest)).result();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class CampaignSum {
    /** Positions of the sum, unless the method sets them; several times as many as most reconstructions have. */
    private static final int ELEMENTS = 500;

    private final EventAnalysis analysis;
    private final double priorDamage;
    private final double[] z;
    private final MeasuredDamage.Builder damage;
    private final List<EventSummary> events = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<ChannelService> services = new ArrayList<>();
    private final CampaignWarnings warnings = new CampaignWarnings();
    private final List<SensorHistory.Entry> findings = new ArrayList<>();
    private List<String> ofStrongest = List.of();
    private double strongest = -1;

    CampaignSum(EventAnalysis analysis, double interval, double priorDamage) {
        this.analysis = analysis;
        this.priorDamage = priorDamage;
        Riser riser = analysis.setup.riser();
        int elements = analysis.setup.method().elements().orElse(ELEMENTS + riser.breaks().length);
        Mesh mesh = Mesh.even(riser, elements);
        z = DoubleStream.concat(
                        Arrays.stream(mesh.positions()),
                        Arrays.stream(analysis.setup.method().stations()).map(at -> at + 0.0))
                .sorted()
                .distinct()
                .toArray();
        damage = MeasuredDamage.builder(z, interval);
        analysis.setup.sensors().forEach(sensor -> services.add(ChannelService.unused(sensor.channel())));
    }

    /**
     * Adds the next event's result, and returns this sum. Add skipped events too, so that they are listed.
     *
     * @throws InputException if the campaign does not {@link Campaign#accepts accept} the result, the sum has one of
     *     that name, or it does not start after the one before. The sum is then as it was.
     */
    public CampaignSum add(EventResult result) {
        check(result);
        double start = seconds(result.start());
        result.life()
                .ifPresentOrElse(
                        life -> damage.add(start, result.motion().orElseThrow().duration(), life),
                        () -> damage.skip(start));
        EventSummary summary = result.summary();
        events.add(summary);
        names.add(result.name());
        serve(result);
        result.entry(channels()).ifPresent(findings::add);
        warnings.add(result);
        if (summary.value(Figure.CROSS_FLOW_RMS) > strongest) {
            strongest = summary.value(Figure.CROSS_FLOW_RMS);
            ofStrongest = result.assumptions().stream()
                    .map(text -> "In the strongest event, " + result.name() + ": " + text)
                    .toList();
        }
        return this;
    }

    private void check(EventResult result) {
        String event = "the event '" + result.name() + "'";
        if (!analysis.made(result)) {
            throw new InputException(
                    "events",
                    event + " was analysed by another build of vivkit, or with other settings; analyse it again");
        }
        if (names.contains(result.name())) {
            throw new InputException("events", event + " is in the sum already");
        }
        EventSummary last = events.isEmpty() ? null : events.get(events.size() - 1);
        if (last != null && seconds(result.start()) <= seconds(last.start())) {
            throw new InputException(
                    "events",
                    event + " starts at " + result.start() + ", and '" + last.name() + "' at " + last.start()
                            + "; add events in order of time, no two at the same");
        }
    }

    private static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }

    private void serve(EventResult result) {
        Map<String, List<String>> faults = new HashMap<>();
        result.channels()
                .forEach(channel -> faults.put(
                        channel.name(),
                        channel.faults().stream().map(Warning::code).toList()));
        result.sensorFaults()
                .forEach(fault -> faults.computeIfPresent(
                        fault.channel(),
                        (name, codes) -> Stream.concat(
                                        codes.stream(), Stream.of(fault.kind().code()))
                                .toList()));
        Set<String> used =
                Set.copyOf(result.motion().map(EventMotion::channelsUsed).orElse(List.of()));
        List<String> unread = faults.isEmpty() ? List.of() : List.of("absent");
        services.replaceAll(service -> service.after(
                result.name(), used.contains(service.name()), faults.getOrDefault(service.name(), unread)));
    }

    private List<String> channels() {
        return services.stream().map(ChannelService::name).toList();
    }

    /**
     * Returns the sensors' faults as all the events so far show them. If that is not {@link SensorHistory#isSettled
     * settled}, {@link Campaign#revise} each event's result and add them to a new sum.
     */
    public SensorHistory sensorHistory() {
        return new SensorHistory(channels(), findings);
    }

    /**
     * Returns the result of the events so far. More may be added afterwards.
     *
     * @throws InputException if no event has been analysed
     */
    public CampaignResult result() {
        if (events.isEmpty()) {
            throw new InputException("events", "the campaign has no events; it needs at least one");
        }
        if (events.stream().allMatch(event -> event.skipped().isPresent())) {
            throw new InputException(
                    "events",
                    "none of the " + events.size() + " events can be analysed; the first is "
                            + events.get(0).name() + ": "
                            + events.get(0).skipped().orElseThrow());
        }
        Optional<MeasuredDamage> measured =
                analysis.setup.fatigue().map(fatigue -> damage.copy().build());
        List<EventSummary> all = measured.map(this::withSteps).orElseGet(() -> List.copyOf(events));
        var assumptions = new ArrayList<String>();
        measured.ifPresent(sum -> assumptions.addAll(sum.life().assumptions()));
        assumptions.addAll(analysis.setup.assumptions());
        assumptions.addAll(ofStrongest);
        SensorHistory history = sensorHistory();
        return new CampaignResult(
                analysis.setup.riser(),
                z,
                all,
                services,
                history,
                measured,
                priorDamage,
                warnings.of(all, services, measured, priorDamage, history),
                assumptions);
    }

    private List<EventSummary> withSteps(MeasuredDamage sum) {
        Iterator<MeasuredDamage.Step> steps = sum.steps().iterator();
        var all = new ArrayList<EventSummary>();
        events.forEach(event -> all.add(event.skipped().isPresent() ? event : event.with(steps.next())));
        return all;
    }

    @Override
    public String toString() {
        return "CampaignSum[" + events.size() + " events]";
    }
}
