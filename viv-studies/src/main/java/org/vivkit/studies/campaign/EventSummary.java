package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.modal.reconstruction.Plane;

/**
 * The few figures of one event that a campaign keeps, for tables and time lines. Immutable.
 *
 * @since 0.2.0
 */
public final class EventSummary {
    /** A figure of an event. Later versions may add more. */
    public enum Figure {
        /** The length of the record, s. */
        DURATION,
        /** The number of channels that the motion was found from. */
        CHANNELS_USED,
        /** The largest RMS vibration across the flow, m. */
        CROSS_FLOW_RMS,
        /** The largest RMS vibration along the flow, m. */
        IN_LINE_RMS,
        /** {@link EventMotion#rmsAcceleration}, m/s². */
        RMS_ACCELERATION,
        /** {@link EventMotion#kurtosis}. */
        KURTOSIS,
        /** {@link EventMotion#lockInShare}. */
        LOCK_IN_SHARE,
        /** The dominant frequency across the flow, Hz. */
        DOMINANT_FREQUENCY,
        /** The dominant mode across the flow. */
        DOMINANT_MODE,
        /** The current's mean speed, m/s. */
        CURRENT_MEAN_SPEED,
        /** The current's highest speed, m/s. */
        CURRENT_MAX_SPEED,
        /** The current's principal direction, rad anticlockwise from x. */
        CURRENT_DIRECTION,
        /** {@link org.vivkit.core.current.CurrentStatistics#shear}. */
        CURRENT_SHEAR,
        /** {@link org.vivkit.core.current.CurrentStatistics#spread}. */
        CURRENT_SPREAD,
        /** The highest St U / D, Hz, with each section's own Strouhal number, or 0.2 where it has none. */
        SHEDDING_FREQUENCY,
        /** The rate of damage at the event's own worst position, per year. */
        DAMAGE_PER_YEAR,
        /** That position, m. */
        WORST_Z,
        /** The time that the event stands for, s. Only a sum knows it. */
        STANDS_FOR,
        /** The damage in that time, at the event's own worst position. Only a sum knows it. */
        DAMAGE,
        /** The damage of this event and those before it, gaps aside, where that is greatest. Only a sum knows it. */
        ACCUMULATED_DAMAGE
    }

    private static final int FIGURES = Figure.values().length;

    private final String name;
    private final Instant start;
    private final Optional<String> skipped;

    // A campaign keeps 100,000 of these, so they are packed: a code on each line, and NaN for no figure.
    private final String codes;
    private final double[] figures;
    private final float[] participation;

    private EventSummary(
            String name,
            Instant start,
            Optional<String> skipped,
            String codes,
            double[] figures,
            float[] participation) {
        this.name = name;
        this.start = start;
        this.skipped = skipped;
        this.codes = codes;
        this.figures = figures;
        this.participation = participation;
    }

    static EventSummary of(EventResult result) {
        double[] modes = result.motion().map(EventMotion::participation).orElseGet(() -> new double[0]);
        var summary = new EventSummary(
                result.name(),
                result.start(),
                result.skipped(),
                result.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining("\n")),
                new double[FIGURES],
                new float[modes.length]);
        Arrays.fill(summary.figures, Double.NaN);
        for (int i = 0; i < modes.length; i++) {
            summary.participation[i] = (float) modes[i];
        }
        result.current().forEach(summary::set);
        result.motion().ifPresent(summary::setMotion);
        result.life().ifPresent(life -> {
            summary.set(Figure.DAMAGE_PER_YEAR, life.damagePerYear().max());
            summary.set(Figure.WORST_Z, life.damagePerYear().zOfMax());
        });
        return summary;
    }

    private void setMotion(EventMotion motion) {
        set(Figure.DURATION, motion.duration());
        set(Figure.CHANNELS_USED, motion.channelsUsed().size());
        set(Figure.CROSS_FLOW_RMS, motion.rmsVibration(Plane.CROSS_FLOW).max());
        set(Figure.IN_LINE_RMS, motion.rmsVibration(Plane.IN_LINE).max());
        set(Figure.DOMINANT_FREQUENCY, motion.dominantFrequency(Plane.CROSS_FLOW));
        set(Figure.DOMINANT_MODE, motion.dominantMode(Plane.CROSS_FLOW));
        motion.rmsAcceleration().ifPresent(value -> set(Figure.RMS_ACCELERATION, value));
        motion.kurtosis().ifPresent(value -> set(Figure.KURTOSIS, value));
        motion.lockInShare().ifPresent(value -> set(Figure.LOCK_IN_SHARE, value));
    }

    /** Returns a copy with its part in a sum of damage. */
    EventSummary with(MeasuredDamage.Step step) {
        var copy = new EventSummary(name, start, skipped, codes, figures.clone(), participation);
        copy.set(Figure.STANDS_FOR, step.time());
        copy.set(Figure.DAMAGE, step.damage());
        copy.set(Figure.ACCUMULATED_DAMAGE, step.accumulated());
        return copy;
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box twenty numbers for each event.
    private void set(Figure figure, double value) {
        figures[figure.ordinal()] = value;
    }

    /** Returns a figure, or NaN, which is neither over nor under anything. */
    @SuppressWarnings("EnumOrdinal")
    double value(Figure figure) {
        return figures[figure.ordinal()];
    }

    /** Returns the event's name. */
    public String name() {
        return name;
    }

    /** Returns when the event began. */
    public Instant start() {
        return start;
    }

    /** Returns why the event was skipped, if it was. */
    public Optional<String> skipped() {
        return skipped;
    }

    /** Returns a figure, if the event has it. A skipped event has only those of its current. */
    public OptionalDouble get(Figure figure) {
        return Double.isNaN(value(figure)) ? OptionalDouble.empty() : OptionalDouble.of(value(figure));
    }

    /** Returns whether at least half of the record is locked in. */
    public boolean isLockedIn() {
        return value(Figure.LOCK_IN_SHARE) >= 0.5;
    }

    /** Returns the number of modes whose participation is known. */
    public int modes() {
        return participation.length;
    }

    /** Returns {@link EventMotion#participation} of a mode from 1, m, to seven digits; 0 beyond {@link #modes}. */
    public double participation(int mode) {
        Check.count("mode number", mode, 1, Integer.MAX_VALUE);
        return mode <= modes() ? participation[mode - 1] : 0;
    }

    /** Returns the codes of the event's warnings, each once. */
    public List<String> warningCodes() {
        return codes.lines().toList();
    }

    @Override
    public String toString() {
        return "EventSummary[" + name + ", " + start + (skipped.isPresent() ? ", skipped]" : "]");
    }
}
