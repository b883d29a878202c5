package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.spectrum.Peak;

/**
 * The vessel-motion method from loggers' accelerations: Joseph (2017), chapter 5. Sensors at one z make a logger, and
 * the one at the riser's top is the vessel's. A channel that is dead or stuck, has gaps, or repeats over 15 % of its
 * samples is left out with a warning. Where a logger has rotation rates, they take gravity out of its readings.
 *
 * <pre>{@code
 * MeasuredMotion event = MeasuredMotion.of(riser, recording, sensors);
 * Verdict verdict = event.explain(event.peaks().get(0).frequency(), current);
 * Response response = VesselMotion.standard().solve(event.forcedMotion());
 * }</pre>
 */
public final class MeasuredMotion {
    /** What is faster than this, Hz, is the drill string and not VIV: section 5.3. */
    private static final double HIGHEST = 0.5;

    private static final double LEAST_PERIODS = 2;
    private static final int MAX_PEAKS = 5;

    /** A peak is listed if it has this share of the highest one's amplitude. */
    private static final double LEAST_PEAK = 0.2;

    /** Peaks closer than this share of their frequency are one. */
    private static final double APART = 0.05;

    private final ForcedMotion forcedMotion;
    private final List<Peak> peaks;

    private MeasuredMotion(Survey survey, double resolution) {
        forcedMotion = survey.forcedMotion();
        List<Peak> all = survey.loggers.subList(0, survey.loggers.size() - 1).stream()
                .flatMap(logger -> logger.peaks(survey.low, survey.high).stream())
                .sorted(Comparator.comparingDouble(Peak::height).reversed())
                .toList();
        var kept = new ArrayList<Peak>();
        var taken = new ArrayList<>(List.of(survey.frequency));
        for (Peak peak : all) {
            if (kept.size() == MAX_PEAKS
                    || (!kept.isEmpty()
                            && peak.height() < LEAST_PEAK * kept.get(0).height())) {
                break;
            }
            if (taken.stream()
                    .allMatch(other -> Math.abs(peak.frequency() - other) > Math.max(2 * resolution, APART * other))) {
                kept.add(peak);
                taken.add(peak.frequency());
            }
        }
        peaks = List.copyOf(kept);
    }

    /**
     * Reads a full-scale record, from two periods in its length up to 0.5 Hz, or 0.4 of the sample rate if that is
     * less.
     *
     * @throws InputException without a good accelerometer at the top and another under it
     */
    public static MeasuredMotion of(Riser riser, Recording recording, List<Sensor> sensors) {
        Straight.require(riser, "vessel motion from loggers", "give the motion of its top");
        return of(
                riser,
                recording,
                sensors,
                LEAST_PERIODS / recording.duration(),
                Math.min(HIGHEST, 0.4 * recording.sampleRate()));
    }

    /**
     * Reads a record between two frequencies in Hz, as a model test needs. The record must hold two periods of the
     * lower.
     */
    public static MeasuredMotion of(Riser riser, Recording recording, List<Sensor> sensors, double low, double high) {
        Straight.require(riser, "vessel motion from loggers", "give the motion of its top");
        ForcedMotion.requireWet(riser);
        double least = LEAST_PERIODS / recording.duration();
        double nyquist = recording.sampleRate() / 2;
        Check.require(
                low >= least,
                "lower end of the band",
                low,
                "Hz",
                "at least " + Text.exact(least) + " Hz, two periods in the record");
        Check.require(
                high > low && high < nyquist,
                "upper end of the band",
                high,
                "Hz",
                "between the lower end, " + Text.of(low) + " Hz, and half the sample rate, " + Text.of(nyquist)
                        + " Hz");
        return new MeasuredMotion(new Survey(riser, recording, sensors, low, high), 1 / recording.duration());
    }

    /** Returns the vessel's frequency and the riser's speeds and KC, for {@link VesselMotion#solve(ForcedMotion)}. */
    public ForcedMotion forcedMotion() {
        return forcedMotion;
    }

    /**
     * Returns up to five peaks of the riser's acceleration, highest first, each with its amplitude in m/s² at the
     * logger
     * where it is largest. The peak at the vessel's own frequency is left out.
     */
    public List<Peak> peaks() {
        return peaks;
    }

    /** Returns whether the vessel's motion or a current explains vibration at a frequency in Hz. */
    public Verdict explain(double frequency, Current current) {
        return new Verdict(forcedMotion, Check.positive("frequency of the peak", frequency, "Hz"), current);
    }

    @Override
    public String toString() {
        return "MeasuredMotion[" + forcedMotion + ", peaks " + peaks + "]";
    }
}
