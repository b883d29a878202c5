package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.vivkit.core.Progress;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.internal.LoadSlips;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.internal.BeamNotes;

/**
 * The forced motion of a curved riser, under the whole motion of its top, heave included. Its speed through the water
 * is taken normal to its axis: in its plane or out of it, whichever has more of it.
 */
final class CurvedForcing {
    private CurvedForcing() {}

    static ForcedMotion solve(Riser riser, TopMotion top, OptionalInt elements, Progress progress) {
        double duration = RecordForcing.duration(top);
        double frequency = top.peakFrequency();
        var warnings = new ArrayList<Warning>(BeamNotes.onSections(riser));
        warnings.addAll(LoadSlips.onTopMotion(riser, top));
        var watch = new Watch(riser, frequency, duration);
        TimeDomainResponse run = watch.run(riser, top, elements, progress, warnings);
        double inPlane = Math.pow(watch.inLine().typical().rms(), 2);
        double outOfPlane = Math.pow(watch.crossFlow().typical().rms(), 2);
        boolean aside = outOfPlane > inPlane;
        Drive.noteAcross(Math.min(inPlane, outOfPlane) / (inPlane + outOfPlane), "riser's", warnings);
        Vector3 axis = riser.statics().orElseThrow().tangentAt(riser.length());
        TimeSeries pull = RecordForcing.velocity(RecordForcing.sample(
                top,
                duration,
                time -> new Vector3(top.x(time), top.y(time), top.up(time))
                        .dot(aside ? riser.statics().orElseThrow().outOfPlaneAt(riser.length()) : axis)));
        var notes = new ForcedMotion.Notes(
                warnings,
                List.of("The riser's motion under each section's drag is found in the time domain, over "
                        + Text.of(duration)
                        + " s of which the first " + Text.of(watch.startUp)
                        + " s are left out. Its speed is that normal to its axis, "
                        + (aside ? "out of" : "in") + " its plane."));
        return new ForcedMotion(
                riser,
                new Drive(frequency, aside ? Math.PI / 2 : 0, Drive.isIrregular(pull)),
                aside ? run.crossFlow() : run.inLine(),
                aside ? watch.crossFlow() : watch.inLine(),
                notes);
    }
}
