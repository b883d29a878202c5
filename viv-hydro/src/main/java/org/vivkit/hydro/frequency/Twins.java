package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.Rows;
import org.vivkit.modal.internal.Structure;

/**
 * A riser that hangs almost straight has pairs of modes at almost one frequency, whose directions turn on trifles. The
 * flow decides them instead: one is turned to lie across it, and the other along it.
 */
final class Twins {
    /** The gap in frequency, as a fraction, at which the flow and the structure have an equal say. */
    private static final double SAY = 1e-3;

    /** Past this gap the turn is too small to matter. */
    private static final double APART = 20 * SAY;

    private Twins() {}

    static List<Eigenmode> aligned(List<Eigenmode> modes, Flow flow) {
        var strips = new Strips(flow, Zone.EMPTY);
        var aligned = new ArrayList<>(modes);
        int next = 0;
        while (next + 1 < modes.size()) {
            boolean twins = gap(modes, next) < Math.min(APART, gap(modes, next + 1));
            if (twins) {
                turn(aligned, next, gap(modes, next), strips, flow.structure);
            }
            next += twins ? 2 : 1;
        }
        return List.copyOf(aligned);
    }

    private static double gap(List<Eigenmode> modes, int index) {
        return index + 1 < modes.size()
                ? Math.abs(modes.get(index + 1).frequency() / modes.get(index).frequency() - 1)
                : APART;
    }

    private static void turn(List<Eigenmode> modes, int index, double gap, Strips strips, Structure structure) {
        double[] first = unit(modes.get(index));
        double[] second = unit(modes.get(index + 1));
        double difference = 0;
        double mutual = 0;
        double whole = 0;
        for (int s = 0; s < strips.count(); s++) {
            double weight = strips.width[s] * strips.speed[s] * strips.speed[s];
            double a = strips.across().sample(first, s);
            double b = strips.across().sample(second, s);
            difference += weight * (a * a - b * b);
            mutual += weight * a * b;
            whole += weight * (a * a + b * b);
        }
        double angle =
                whole > 0 ? Math.atan2(2 * mutual, difference + Math.copySign(whole * gap / SAY, difference)) / 2 : 0;
        angle = Math.IEEEremainder(angle, Math.PI / 2);
        for (int k = 0; k < 2; k++) {
            Eigenmode old = modes.get(index + k);
            double[] vector = new double[first.length];
            Rows.combine(vector, Math.cos(angle + k * Math.PI / 2), first, Math.sin(angle + k * Math.PI / 2), second);
            modes.set(index + k, structure.mode(old.number(), Math.pow(2 * Math.PI * old.frequency(), 2), vector));
        }
    }

    private static double[] unit(Eigenmode mode) {
        return Arrays.stream(mode.vector())
                .map(value -> value / Math.sqrt(mode.modalMass()))
                .toArray();
    }
}
