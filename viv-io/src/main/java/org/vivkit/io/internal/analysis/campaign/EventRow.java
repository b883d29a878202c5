package org.vivkit.io.internal.analysis.campaign;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Segment;
import org.vivkit.modal.reconstruction.Plane;

/** The figures of one event that are kept for the tables and the time lines. NaN stands for one that it lacks. */
final class EventRow {
    /** A figure, named as its column in events.csv. */
    enum Value {
        DURATION,
        CHANNELS_USED,
        CROSS_FLOW_RMS,
        IN_LINE_RMS,
        RMS_ACCELERATION,
        KURTOSIS,
        LOCK_IN_SHARE,
        DOMINANT_FREQUENCY,
        DOMINANT_MODE,
        CURRENT_MEAN_SPEED,
        CURRENT_MAX_SPEED,
        CURRENT_DIRECTION,
        CURRENT_SHEAR,
        CURRENT_SPREAD,
        SHEDDING_FREQUENCY,
        DAMAGE_PER_YEAR,
        WORST_Z,
        STANDS_FOR,
        DAMAGE,
        ACCUMULATED_DAMAGE
    }

    /** The usual value for a smooth pipe. It only sorts the events; no result depends on it. */
    private static final double STROUHAL = 0.2;

    final Event event;
    final boolean analysed;
    final String codes;
    private final double[] values = new double[Value.values().length];
    private final float[] participation;

    EventRow(Event event, EventResult result, Riser riser) {
        this.event = event;
        analysed = result.skipped().isEmpty();
        codes = result.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(" "));
        Arrays.fill(values, Double.NaN);
        result.part("current").ifPresent(current -> {
            set(Value.CURRENT_MEAN_SPEED, current.number("mean_speed"));
            set(Value.CURRENT_MAX_SPEED, current.number("max_speed"));
            set(Value.CURRENT_DIRECTION, current.number("principal_direction"));
            set(Value.CURRENT_SHEAR, current.number("shear"));
            set(Value.CURRENT_SPREAD, current.number("spread"));
        });
        result.current().ifPresent(current -> set(Value.SHEDDING_FREQUENCY, shedding(current.along(riser), riser)));
        double[] modes = analysed ? result.fields().numbers("participation") : new double[0];
        participation = new float[modes.length];
        for (int i = 0; i < modes.length; i++) {
            participation[i] = (float) modes[i];
        }
        if (analysed) {
            set(Value.DURATION, result.fields().number("duration"));
            set(Value.CHANNELS_USED, result.fields().strings("channels_used").size());
            set(Value.CROSS_FLOW_RMS, result.rmsVibration(Plane.CROSS_FLOW).max());
            set(Value.IN_LINE_RMS, result.rmsVibration(Plane.IN_LINE).max());
            set(Value.DOMINANT_FREQUENCY, result.dominantFrequency());
            set(Value.DOMINANT_MODE, result.dominantMode());
        }
        result.part("antinode").ifPresent(antinode -> {
            set(Value.RMS_ACCELERATION, antinode.number("rms_acceleration"));
            set(Value.KURTOSIS, antinode.number("kurtosis"));
            set(Value.LOCK_IN_SHARE, antinode.number("lock_in_share"));
        });
        result.damagePerYear().ifPresent(damage -> {
            set(Value.DAMAGE_PER_YEAR, damage.max());
            set(Value.WORST_Z, damage.zOfMax());
        });
    }

    /** Returns the highest frequency at which the current can shed vortices, Hz. */
    private static double shedding(CurrentProfile current, Riser riser) {
        double highest = 0;
        for (Segment segment : riser.segments()) {
            double top = Math.min(segment.top(), riser.wetLength());
            highest = Math.max(
                    highest,
                    DoubleStream.concat(DoubleStream.of(segment.bottom(), top), Arrays.stream(current.z()))
                            .filter(z -> z >= segment.bottom() && z <= top)
                            .map(z -> STROUHAL
                                    * current.speedAt(z)
                                    / segment.section().diameter())
                            .max()
                            .orElse(0));
        }
        return highest;
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box twenty numbers for each event.
    double get(Value value) {
        return values[value.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    void set(Value value, double number) {
        values[value.ordinal()] = number;
    }

    boolean isLockedIn() {
        return get(Value.LOCK_IN_SHARE) >= 0.5;
    }

    int modes() {
        return participation.length;
    }

    /** Returns the RMS weight near a mode's natural frequency in both planes, m. */
    double participation(int mode) {
        return !analysed ? Double.NaN : mode <= modes() ? participation[mode - 1] : 0;
    }
}
