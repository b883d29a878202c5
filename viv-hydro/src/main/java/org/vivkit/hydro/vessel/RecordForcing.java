package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.internal.LoadSlips;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.Strips;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.internal.BeamNotes;
import org.vivkit.modal.internal.Dispersion;

/** The forced motion under a record of the top's motion: a run in the time domain, with drag and no shedding. */
final class RecordForcing implements ForceModel {
    /** Samples in a mean period of the velocity, when the record is turned into its principal direction. */
    private static final int SAMPLES_PER_CYCLE = 32;

    private static final int START_UP_PERIODS = 6;
    private static final double LEAST_PERIODS = 2;

    private final double startUp;
    private final double duration;
    private @Nullable Velocities velocities;

    private RecordForcing(double startUp, double duration) {
        this.startUp = startUp;
        this.duration = duration;
    }

    static ForcedMotion solve(Riser riser, TopMotion top, OptionalInt elements, Progress progress) {
        double duration = top.duration();
        double frequency = top.peakFrequency();
        Check.require(
                duration * frequency >= LEAST_PERIODS,
                "duration of the top motion",
                duration,
                "s",
                "at least two periods of its spectrum's peak, which is at " + Text.of(frequency) + " Hz");
        int steps = (int) Math.ceil(SAMPLES_PER_CYCLE * duration * Math.max(frequency, top.frequency()));
        double rate = steps / duration;
        TimeSeries x = TimeSeries.sample(time -> top.x(Math.min(time, duration)), steps + 1, rate);
        TimeSeries y = TimeSeries.sample(time -> top.y(Math.min(time, duration)), steps + 1, rate);
        var warnings = new ArrayList<Warning>(BeamNotes.onSections(riser));
        warnings.addAll(LoadSlips.onTopMotion(riser, top));
        Drive drive = Drive.of(velocity(x), velocity(y), frequency, warnings);

        var model = new RecordForcing(
                Math.min(duration / 4, START_UP_PERIODS / frequency + 4 / Dispersion.frequencyAbove(riser, 0)),
                duration);
        TimeDomain solver = TimeDomain.of(model)
                .withTopMotion(TopMotion.of(Drive.along(drive.direction(), x, y)))
                .withStartUp(model.startUp);
        TimeDomainResponse run = (elements.isPresent() ? solver.withElements(elements.getAsInt()) : solver)
                .solve(riser, Current.uniform(0), progress);
        run.warnings().stream()
                .filter(warning -> warning.code().equals("coarse-mesh"))
                .forEach(warnings::add);
        warnings.addAll(Doubts.onRecord(frequency, top.frequency(), duration - model.startUp));
        var notes = new ForcedMotion.Notes(
                warnings,
                List.of("The top follows a record of " + Text.of(duration)
                        + " s along its principal direction, with the peak of its displacement spectrum at "
                        + Text.of(frequency)
                        + " Hz. The riser's motion under each section's drag is found in the time "
                        + "domain, and its first "
                        + Text.of(model.startUp) + " s are left out."));
        return new ForcedMotion(riser, drive, run.inLine(), Objects.requireNonNull(model.velocities), notes);
    }

    private static TimeSeries velocity(TimeSeries displacement) {
        double rate = displacement.sampleRate();
        return TimeSeries.of(
                IntStream.range(1, displacement.size())
                        .mapToDouble(i -> (displacement.value(i) - displacement.value(i - 1)) * rate)
                        .toArray(),
                rate);
    }

    @Override
    public String name() {
        return ForceModel.drag().name();
    }

    @Override
    public double frequency(Section section, Water water, double speed) {
        return 0;
    }

    /** Applies plain drag, and watches the strips' velocities on the way. */
    @Override
    public Forces start(Strips strips) {
        Check.require(strips.count() >= 2, "number of elements under water", strips.count(), "", "at least 2");
        Forces drag = ForceModel.drag().start(strips);
        var watched = new Velocities(
                IntStream.range(0, strips.count()).mapToDouble(strips::z).toArray(),
                Velocities.scattered(startUp, duration));
        velocities = watched;
        return time -> {
            drag.update(time);
            if (time >= startUp) {
                watched.add(time, strips.inLine().velocity());
            }
        };
    }
}
