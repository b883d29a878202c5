package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.internal.monitoring.Planar;

/** What must be said of a reconstruction on a curved riser. */
final class CurvedNotes {
    /** A gauge within this many bending lengths, √(EI / T), of touchdown measures it. */
    private static final double NEAR = 3;

    /** The stress of tension, over that of bending, which adds a sixth to the damage at an S-N slope of 3. */
    private static final double TENSION = 0.05;

    /** The RMS curvature of the pull beside mode 0, over the whole, from which heave is told of. */
    private static final double HEAVE = 0.1;

    /** A change of the static shape, rad, that is told of. */
    private static final double TURN = Math.toRadians(3);

    private CurvedNotes() {}

    /** Adds the notes, given the sensors that were used and the RMS curvature. */
    static void add(History history, Method method, List<Sensor> used, Profile curvature, Notes notes) {
        Riser riser = history.riser();
        Statics statics = riser.statics().orElseThrow();
        notes.assume("A sensor's x is the pipe's normal in the riser's plane, and its y the normal out of it. The pipe"
                + " is held against twist at its ends, and where a seabed holds it sideways.");
        notes.assume("In-line is along the part of the flow that is normal to the pipe, and without a flow in the"
                + " riser's plane. The weights of the modes "
                + (history.heading().modal() == 0 ? "in" : "out of")
                + " that plane are listed as in-line.");
        notes.assume("A strain channel is bending alone: half the difference of two opposite gauges. The cycles are"
                + " those of bending, without the swing of tension.");
        for (double touchdown : statics.touchdowns()) {
            double reach = reach(riser, touchdown);
            if (used.stream().noneMatch(sensor -> measures(sensor, touchdown, reach))) {
                notes.warn(
                        "touchdown-unmeasured",
                        "No strain gauge reads the bending in the riser's plane within " + Text.of(reach)
                                + " m of touchdown, at z = " + Text.of(touchdown) + " m. The damage there rests on the"
                                + " model's static shape and linear seabed, whose errors no bounds cover.");
            }
        }
        if (method != Method.SPECTRAL && statics.touchdownZ().isPresent()) {
            notes.warn(
                    "few-modes-at-touchdown",
                    "The " + method
                            + " method fits a few modes, which no sensor holds in check on the seabed. Unless"
                            + " the motion"
                            + " lies in just those, the damage near touchdown can be out a hundredfold; use"
                            + " the spectral method.");
        }
        noteTension(history, curvature, notes);
        noteHeave(history, curvature, notes);
    }

    /** Warns if a current's drag and vessel offset would give a curved riser another shape than the one in use. */
    static void noteShape(Riser riser, Current current, Notes notes) {
        String change;
        try {
            Riser held = current.deflect(riser);
            double turn = Planar.angleBetween(riser, held);
            OptionalDouble from = riser.statics().orElseThrow().touchdownZ();
            OptionalDouble to = held.statics().orElseThrow().touchdownZ();
            double moved = from.isPresent() ? Math.abs(from.getAsDouble() - to.orElse(0)) : 0;
            if (turn <= TURN && (moved == 0 || moved <= reach(riser, from.getAsDouble()) / NEAR)) {
                return;
            }
            change = "turn the riser by up to " + Text.of(Math.toDegrees(turn)) + "°"
                    + (moved > 0 ? " and move touchdown by " + Text.of(moved) + " m" : "");
        } catch (InputException e) {
            change = "leave the riser without a static shape (" + e.getMessage() + ")";
        }
        notes.warn(
                "shape-in-current",
                "The current's drag and any vessel offset would " + change
                        + ". The reconstruction keeps the shape that it was prepared for.");
    }

    /** Returns how near to z in m a gauge must be, m. */
    private static double reach(Riser riser, double z) {
        double stiffness = riser.sectionAt(z).bendingStiffness();
        return NEAR * Math.min(riser.length() / 50, Math.sqrt(stiffness / Math.abs(riser.tensionAt(z))));
    }

    private static boolean measures(Sensor sensor, double z, double reach) {
        return sensor.kind() == Sensor.Kind.STRAIN
                && Math.abs(sensor.z() - z) <= reach
                && Math.abs(Math.cos(sensor.direction())) > 0.5;
    }

    private static void noteHeave(History history, Profile curvature, Notes notes) {
        double share =
                rms(history, shape -> shape.isSecond() ? shape.amplitude().curvature() / Math.sqrt(2) : 0)
                        / curvature.rms();

        if (share > HEAVE) {
            notes.warn(
                    "heave",
                    "The record seems to hold motion of the top along the pipe, as in heave. Sensors across"
                            + " the pipe see that"
                            + " poorly: the curvature that it gives can be out by a factor of 2 or 3, and"
                            + " beyond its bounds.");
        }
    }

    /** Returns the RMS of the in-plane weights, each times a value of its shape. */
    private static double rms(History history, ToDoubleFunction<Shape> value) {
        return Math.sqrt(history.fields().stream()
                .mapToDouble(field -> history.share(field)
                        * Extent.of(field.grid().resolved(field.spectrum(0, value)))
                                .meanSquare())
                .sum());
    }

    /** Looks where the bending stress is greatest. */
    private static void noteTension(History history, Profile curvature, Notes notes) {
        Riser riser = history.riser();
        double[] z = curvature.z();
        Profile bending = Profile.of(
                z,
                Arrays.stream(z)
                        .map(at -> curvature.at(at) * stresses(riser.sectionAt(at))[0])
                        .toArray());
        double worst = bending.zOfMax();
        double stress = rms(history, shape -> shape.tension(worst)) * stresses(riser.sectionAt(worst))[1];
        if (stress > TENSION * bending.max()) {
            notes.warn(
                    "tension-left-out",
                    "At z = " + Text.of(worst) + " m, where bending is greatest, the swing of tension gives about "
                            + Math.round(100 * stress / bending.max())
                            + " % as much stress. The damage leaves it out, and a single gauge would read it"
                            + " as bending.");
        }
    }

    /** Returns the stress for a unit of curvature and of tension; the strain, if the section gives no stress. */
    private static double[] stresses(Section section) {
        return section.stressPerCurvature().isPresent()
                        && section.stressPerTension().isPresent()
                ? new double[] {
                    section.stressPerCurvature().getAsDouble(),
                    section.stressPerTension().getAsDouble()
                }
                : new double[] {
                    section.stressDiameter() / 2, 1 / section.axialStiffness().orElseThrow()
                };
    }
}
