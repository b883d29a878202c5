package org.vivkit.studies.campaign;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.MeasuredDamage;

/**
 * The sum of a {@link Campaign}'s events, of which at least one was analysed. Immutable.
 *
 * @since 0.2.0
 */
public final class CampaignResult {
    private final Riser riser;
    private final double[] z;
    private final List<EventSummary> events;
    private final List<EventSummary> analysed;
    private final List<ChannelService> channels;
    private final SensorHistory sensorHistory;
    private final Optional<MeasuredDamage> damage;
    private final double priorDamage;
    private final List<Warning> warnings;
    private final List<String> assumptions;

    CampaignResult(
            Riser riser,
            double[] z,
            List<EventSummary> events,
            List<ChannelService> channels,
            SensorHistory sensorHistory,
            Optional<MeasuredDamage> damage,
            double priorDamage,
            List<Warning> warnings,
            List<String> assumptions) {
        this.riser = riser;
        this.z = z;
        this.events = List.copyOf(events);
        analysed = events.stream().filter(event -> event.skipped().isEmpty()).toList();
        this.channels = List.copyOf(channels);
        this.sensorHistory = sensorHistory;
        this.damage = damage;
        this.priorDamage = priorDamage;
        this.warnings = List.copyOf(warnings);
        this.assumptions = List.copyOf(assumptions);
    }

    /** Returns the riser. */
    public Riser riser() {
        return riser;
    }

    /** Returns the positions at which the sum is kept, m. */
    public double[] z() {
        return z.clone();
    }

    /** Returns every event in order of time, the skipped ones too. */
    public List<EventSummary> events() {
        return events;
    }

    /** Returns the events that were not skipped, in order of time. */
    public List<EventSummary> analysed() {
        return analysed;
    }

    /** Returns the few events that are most worth a look. */
    public List<NotableEvent> notable() {
        return NotableEvent.among(analysed);
    }

    /** Returns how each channel has served, in the sensors' order. */
    public List<ChannelService> channels() {
        return channels;
    }

    /** Returns the sensors' faults, judged from all the events. */
    public SensorHistory sensorHistory() {
        return sensorHistory;
    }

    /** Returns the damage along the riser and the life at its mean rate, if the campaign has fatigue. */
    public Optional<MeasuredDamage> damage() {
        return damage;
    }

    /** Returns Miner's sum before the first event. */
    public double priorDamage() {
        return priorDamage;
    }

    /**
     * Returns (1 − prior damage − accumulated damage) / mean rate at the worst position, years, if the campaign has
     * fatigue. It is 0 once Miner's sum has reached 1, and infinite without damage.
     */
    public OptionalDouble remainingLifeYears() {
        return damage.stream()
                .mapToDouble(sum -> sum.remainingLifeYears(priorDamage))
                .findAny();
    }

    /**
     * Returns St U / D, Hz, at a speed in m/s, to hold the events' frequencies against. St and D are each averaged over
     * the length under water. St is each section's own Strouhal number, or 0.2 where it has none.
     */
    public double sheddingFrequency(double speed) {
        return Shedding.mean(riser, Check.nonNegative("current speed", speed, "m/s"));
    }

    /**
     * Returns what to know before trusting it: {@code events-skipped}, {@code life-used-up}, {@code time-not-covered},
     * {@code one-record-dominates}, {@code no-current} if only some events have one, {@code channels-lost}, {@code
     * events-to-revise} and {@code passing-faults}. Then comes each kind of warning of the analysed events once, with
     * the number of events that have it.
     */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns what the result rests on, a sentence each. */
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public String toString() {
        OptionalDouble years = remainingLifeYears();
        return "CampaignResult[" + analysed.size() + " of " + events.size() + " events analysed"
                + (years.isEmpty() ? "" : ", remaining life " + Text.of(years.getAsDouble()) + " years")
                + (warnings.isEmpty()
                        ? ""
                        : ", warnings " + warnings.stream().map(Warning::code).toList())
                + "]";
    }
}
