package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.internal.LoadSlips;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.internal.BeamNotes;

/** The forced motion of a straight riser under a top motion that is no single sine, along its principal direction. */
final class RecordForcing {
    /** Samples in a mean period of the velocity, when the record is turned into its principal direction. */
    private static final int SAMPLES_PER_CYCLE = 32;

    private static final double LEAST_PERIODS = 2;

    /** The periods that are taken of a motion without an end: of one sine, and of any other. */
    private static final int SINE_PERIODS = 24;

    private static final int PERIODS = 100;

    private RecordForcing() {}

    static ForcedMotion solve(Riser riser, TopMotion top, OptionalInt elements, Progress progress) {
        double duration = duration(top);
        double frequency = top.peakFrequency();
        TimeSeries x = sample(top, duration, top::x);
        TimeSeries y = sample(top, duration, top::y);
        var warnings = new ArrayList<Warning>(BeamNotes.onSections(riser));
        warnings.addAll(LoadSlips.onTopMotion(riser, top));
        if (top.heaves()) {
            Check.require(
                    x.rms() + y.rms() > 0,
                    "sideways motion of the top",
                    0,
                    "m",
                    "above zero; heave alone moves a straight riser through no water");
            warnings.add(new Warning(
                    "heave-unused",
                    "This method leaves out a straight riser's heave, and the tension that it"
                            + " changes. The time domain has both."));
        }
        Drive drive = Drive.of(velocity(x), velocity(y), frequency, warnings);
        var watch = new Watch(riser, frequency, duration);
        TimeDomainResponse run =
                watch.run(riser, TopMotion.of(Drive.along(drive.direction(), x, y)), elements, progress, warnings);
        var notes = new ForcedMotion.Notes(
                warnings,
                List.of("The top follows a record of " + Text.of(duration)
                        + " s along its principal direction, with the peak of its displacement spectrum at "
                        + Text.of(frequency)
                        + " Hz. The riser's motion under each section's drag is found in the time "
                        + "domain, and its first "
                        + Text.of(watch.startUp) + " s are left out."));
        return new ForcedMotion(riser, drive, run.inLine(), watch.inLine(), notes);
    }

    /** Returns the time, s, for which a motion is followed. */
    static double duration(TopMotion top) {
        double frequency = Check.positive("frequency of the top motion", top.peakFrequency(), "Hz");
        double duration = Double.isFinite(top.duration())
                ? top.duration()
                : (Math.abs(top.frequency() / frequency - 1) < 1e-9 ? SINE_PERIODS : PERIODS) / frequency;
        return Check.require(
                duration * frequency >= LEAST_PERIODS,
                "duration of the top motion",
                duration,
                "s",
                "at least two periods of its spectrum's peak, which is at " + Text.of(frequency) + " Hz");
    }

    static TimeSeries sample(TopMotion top, double duration, DoubleUnaryOperator part) {
        int steps = (int) Math.ceil(SAMPLES_PER_CYCLE * duration * Math.max(top.peakFrequency(), top.frequency()));
        return TimeSeries.sample(time -> part.applyAsDouble(Math.min(time, duration)), steps + 1, steps / duration);
    }

    static TimeSeries velocity(TimeSeries displacement) {
        double rate = displacement.sampleRate();
        return TimeSeries.of(
                IntStream.range(1, displacement.size())
                        .mapToDouble(i -> (displacement.value(i) - displacement.value(i - 1)) * rate)
                        .toArray(),
                rate);
    }
}
