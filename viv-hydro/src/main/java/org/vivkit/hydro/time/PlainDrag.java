package org.vivkit.hydro.time;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.internal.SharedWarnings;
import org.vivkit.modal.internal.Rows;

/** Morison's drag without vortex shedding. */
final class PlainDrag implements ForceModel {
    static final PlainDrag MODEL = new PlainDrag();

    private PlainDrag() {}

    @Override
    public String name() {
        return "drag";
    }

    @Override
    public double frequency(Section section, Water water, double speed) {
        return 0;
    }

    @Override
    public Forces start(Strips strips) {
        double[] drag = strips.each(i -> strips.halfDensityDiameter(i)
                * strips.section(i).hydrodynamics().drag());
        Strips.Plane x = strips.inLine();
        Strips.Plane y = strips.crossFlow();
        return time -> {
            Rows.combine(x.force(), 1, x.current(), -1, x.velocity());
            Rows.combine(y.force(), 1, y.current(), -1, y.velocity());
            square(drag, x.force(), y.force());
        };
    }

    /** Turns the relative velocity into the force. */
    private static void square(double[] drag, double[] x, double[] y) {
        for (int i = 0; i < drag.length; i++) {
            double u = x[i];
            double v = y[i];
            double factor = drag[i] * Math.sqrt(u * u + v * v);
            x[i] = factor * u;
            y[i] = factor * v;
        }
    }

    @Override
    public List<Warning> warnings(Strips strips) {
        double reducedVelocity =
                strips.survey().passingRate() / strips.modes().mode(1).frequency();
        return strips.topMoves() || reducedVelocity <= SharedWarnings.IN_LINE_ONSET
                ? List.of()
                : List.of(new Warning(
                        "cannot-tell", "The current is fast enough for VIV, but the drag method sheds no vortices."));
    }

    @Override
    public List<String> assumptions() {
        return List.of("The water's force is Morison's drag, with each section's drag coefficient. No vortices are "
                + "shed.");
    }

    @Override
    public String toString() {
        return name();
    }
}
