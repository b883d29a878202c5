package org.vivkit.hydro.vessel;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.Strips;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.internal.Dispersion;

/** A run in the time domain with drag and no shedding, which watches the strips' velocities on the way. */
final class Watch implements ForceModel {
    private static final int START_UP_PERIODS = 6;

    final double startUp;
    private final double frequency;
    private final double duration;
    private List<Velocities> planes = List.of();

    /** Takes the frequency at the peak of the top's motion in Hz, and the length of the run in s. */
    Watch(Riser riser, double frequency, double duration) {
        this.frequency = frequency;
        this.duration = duration;
        startUp = Math.min(duration / 4, START_UP_PERIODS / frequency + 4 / Dispersion.frequencyAbove(riser, 0));
    }

    /** Runs, and adds the warnings that bear on the forced motion. */
    TimeDomainResponse run(
            Riser riser, TopMotion top, OptionalInt elements, Progress progress, List<Warning> warnings) {
        TimeDomain solver = TimeDomain.of(this).withTopMotion(top).withStartUp(startUp);
        solver = Double.isFinite(top.duration()) ? solver : solver.withDuration(duration);
        TimeDomainResponse run = (elements.isPresent() ? solver.withElements(elements.getAsInt()) : solver)
                .solve(riser, Current.uniform(0), progress);
        run.warnings().stream()
                .filter(warning -> Set.of("coarse-mesh", "compression", "rao-extended", "implausible-angle")
                        .contains(warning.code()))
                .forEach(warnings::add);
        warnings.addAll(Doubts.onRecord(frequency, top.frequency(), duration - startUp));
        return run;
    }

    Velocities inLine() {
        return planes.get(0);
    }

    Velocities crossFlow() {
        return planes.get(1);
    }

    @Override
    public String name() {
        return ForceModel.drag().name();
    }

    @Override
    public double frequency(Section section, Water water, double speed) {
        return 0;
    }

    @Override
    public Forces start(Strips strips) {
        Check.require(strips.count() >= 2, "number of elements under water", strips.count(), "", "at least 2");
        Forces drag = ForceModel.drag().start(strips);
        double[] z = IntStream.range(0, strips.count()).mapToDouble(strips::z).toArray();
        planes = Stream.generate(() -> new Velocities(z, Velocities.scattered(startUp, duration)))
                .limit(2)
                .toList();
        return time -> {
            drag.update(time);
            if (time >= startUp) {
                inLine().add(time, strips.inLine().velocity());
                crossFlow().add(time, strips.crossFlow().velocity());
            }
        };
    }
}
