package org.vivkit.hydro.time;

import java.util.List;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;

/**
 * What a run must know of a top motion before it starts.
 *
 * @param speed the highest, m/s
 * @param levelSpeed its level part
 * @param frequency the velocity's mean, Hz
 * @param peakFrequency that at the peak of the displacement's spectrum
 * @param amplitude about the largest displacement, m
 * @param tones the frequencies of its steady sines, Hz
 * @param seaways the waves and vessels that it comes from
 * @param slips doubts about how it was given
 */
record Scales(
        double speed,
        double levelSpeed,
        double frequency,
        double peakFrequency,
        double amplitude,
        List<Double> tones,
        List<Seaway> seaways,
        List<Warning> slips) {
    static final Scales AT_REST = new Scales(0, 0, 0, 0, 0, List.of(), List.of(), List.of());

    /** The waves and the vessel that a part of a motion comes from. */
    record Seaway(Waves waves, Rao rao) {}

    static Scales of(double speed, double levelSpeed, double frequency, double peakFrequency) {
        Check.between("speed of the top motion", speed, 0, Current.MAX_SPEED, "m/s");
        return speed > 0
                ? new Scales(
                        speed,
                        levelSpeed,
                        frequency,
                        peakFrequency,
                        speed / (2 * Math.PI * frequency),
                        List.of(),
                        List.of(),
                        List.of())
                : AT_REST;
    }

    /** Returns these scales as those of one steady sine. */
    Scales steady() {
        return new Scales(
                speed,
                levelSpeed,
                frequency,
                peakFrequency,
                amplitude,
                speed > 0 ? List.of(frequency) : tones,
                seaways,
                slips);
    }

    Scales from(Waves waves, Rao rao) {
        return new Scales(
                speed, levelSpeed, frequency, peakFrequency, amplitude, tones, List.of(new Seaway(waves, rao)), slips);
    }

    Scales doubting(List<Warning> doubts) {
        return new Scales(speed, levelSpeed, frequency, peakFrequency, amplitude, tones, seaways, doubts);
    }

    /** Returns the scales after a turn that leaves this share of the speed level. */
    Scales tilted(double level) {
        return new Scales(speed, speed * level, frequency, peakFrequency, amplitude, tones, seaways, slips);
    }

    /** Returns the scales of a sum, given the speeds of those of its parts that heave. */
    Scales plus(Scales other, double rising) {
        double level = levelSpeed + other.levelSpeed;
        double whole = Math.hypot(speed, other.speed);
        return new Scales(
                Check.between(
                        "speed of the top motion",
                        Math.min(speed + other.speed, Math.hypot(level, rising)),
                        0,
                        Current.MAX_SPEED,
                        "m/s"),
                level,
                // The velocity's mean frequency is its RMS acceleration over its RMS.
                whole > 0 ? Math.hypot(speed * frequency, other.speed * other.frequency) / whole : 0,
                (amplitude >= other.amplitude ? this : other).peakFrequency,
                amplitude + other.amplitude,
                both(tones, other.tones),
                both(seaways, other.seaways),
                both(slips, other.slips));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
