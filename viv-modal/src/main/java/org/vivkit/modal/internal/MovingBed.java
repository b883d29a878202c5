package org.vivkit.modal.internal;

import org.vivkit.core.internal.Gauss;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;

/**
 * The seabed under a moving rod, at four Gauss points of each element. It pushes with a spring and a damper. Sideways
 * and along the line a point sticks on a spring as stiff as the bed, whose anchor slides once friction is overcome.
 *
 * <p>Which points touch is guessed for each step, and guessed again if the answer shows that the guess mattered.
 */
final class MovingBed {
    /** A wrong guess matters if its force is over this part of the weight that the line lays on the bed. */
    private static final double MATTERS = 0.5;

    /** An element is near the bed if an end is within this part of its length. */
    private static final double NEAR = 0.1;

    private final RodState state;
    private final double stiffness;
    private final double friction;
    private final boolean held;
    private final double weight;
    private final double step;
    private final double tolerance;
    private final double[] shapes;

    /** For each element, the damper, N·s/m per metre. */
    private final double[] dampers;

    /** For each point: whether it touches, its pressure in N/m, its level spring, and where that is anchored. */
    private final boolean[] touches;

    private final double[] pressures;
    private final double[] grips;
    private final double[][] anchors;

    /** The elements up to the last that is near the bed. */
    private int reach;

    /** Takes the step, s, and the weight of its second difference in the blend. */
    MovingBed(RodState state, double step, double weight) {
        this.state = state;
        this.step = step;
        this.weight = weight;
        Mesh mesh = state.mesh;
        Riser riser = mesh.riser();
        Seabed bed = riser.seabed().orElseThrow();
        stiffness = bed.stiffness();
        friction = bed.friction();
        held = bed.lateral() == Seabed.Lateral.HELD;
        int count = Gauss.COUNT * state.elements;
        shapes = new double[4 * count];
        dampers = new double[state.elements];
        touches = new boolean[count];
        pressures = new double[count];
        grips = new double[count];
        anchors = new double[2][count];
        for (int k = 0; k < count; k++) {
            int e = k / Gauss.COUNT;
            Hermite.values(Gauss.point(k % Gauss.COUNT), mesh.length(e), shapes, 4 * k);
            dampers[e] = 2 * bed.damping() * Math.sqrt(stiffness * Beam.massAt(riser, mesh.middle(e)));
            pressures[k] = Math.max(0, -stiffness * at(state.start, k, 2));
            touches[k] = pressures[k] > 0;
            grips[k] = state.linear && held && touches[k] ? stiffness : 0;
            anchors[0][k] = at(state.start, k, 0);
            anchors[1][k] = at(state.start, k, 1);
            reach = touches[k] ? e + 1 : reach;
        }
        tolerance = MATTERS * Math.abs(riser.sectionAt(0).submergedWeight(riser.water()));
    }

    private double at(double[] x, int point, int axis) {
        int i = RodState.NODE * (point / Gauss.COUNT) + 2 * axis;
        int s = 4 * point;
        return shapes[s] * x[i] + shapes[s + 1] * x[i + 1] + shapes[s + 2] * x[i + 6] + shapes[s + 3] * x[i + 7];
    }

    /** Guesses from the blend which points touch, and how firmly friction holds them. */
    void guess(double[] blend) {
        int last = reach;
        reach = 0;
        for (int e = 0, i = 4; e < state.elements; e++, i += RodState.NODE) {
            reach = Math.min(blend[i], blend[i + RodState.NODE]) < NEAR * state.mesh.length(e) ? e + 1 : reach;
        }
        for (int k = 0; k < Gauss.COUNT * Math.max(last, reach); k++) {
            touches[k] = at(blend, k, 2) < 0;
            if (friction > 0) {
                // A point that is not pressed down takes its anchor along.
                if (pressures[k] == 0 || k >= Gauss.COUNT * last) {
                    anchors[0][k] = at(state.now, k, 0);
                    anchors[1][k] = at(state.now, k, 1);
                }
                double x = at(blend, k, 0) - anchors[0][k];
                double y = at(blend, k, 1) - anchors[1][k];
                grips[k] =
                        pressures[k] > 0 ? Math.min(stiffness, friction * pressures[k] / Math.sqrt(x * x + y * y)) : 0;
            }
        }
    }

    /** Adds the forces on the blend, given the last step's change. */
    void addForces(double[] load, double[] blend, double[] moved) {
        for (int k = 0; k < Gauss.COUNT * reach; k++) {
            if (touches[k]) {
                spread(load, k, 2, -stiffness * at(blend, k, 2) - dampers[k / Gauss.COUNT] * at(moved, k, 2) / step);
            }
            if (grips[k] > 0) {
                spread(load, k, 0, grips[k] * (anchors[0][k] - at(blend, k, 0)));
                spread(load, k, 1, grips[k] * (anchors[1][k] - at(blend, k, 1)));
            }
        }
    }

    private double width(int point) {
        return Gauss.weight(point % Gauss.COUNT) * state.mesh.length(point / Gauss.COUNT);
    }

    private void spread(double[] load, int point, int axis, double force) {
        int i = RodState.NODE * (point / Gauss.COUNT) + 2 * axis;
        int s = 4 * point;
        double whole = force * width(point);
        load[i] += whole * shapes[s];
        load[i + 1] += whole * shapes[s + 1];
        load[i + 6] += whole * shapes[s + 2];
        load[i + 7] += whole * shapes[s + 3];
    }

    void addMatrix(double[] matrix) {
        for (int k = 0; k < Gauss.COUNT * reach; k++) {
            if (touches[k]) {
                add(matrix, k, 2, weight * stiffness + dampers[k / Gauss.COUNT] / (2 * step));
            }
            if (grips[k] > 0) {
                add(matrix, k, 0, weight * grips[k]);
                add(matrix, k, 1, weight * grips[k]);
            }
        }
    }

    private void add(double[] matrix, int point, int axis, double spring) {
        int row = state.blocks.row();
        int tile = row * (3 * (point / Gauss.COUNT) + axis) + 4 * axis;
        int s = 4 * point;
        double whole = spring * width(point);
        addTile(matrix, tile, whole, s, s);
        addTile(matrix, tile + 12, whole, s, s + 2);
        addTile(matrix, tile + 3 * row, whole, s + 2, s + 2);
    }

    private void addTile(double[] matrix, int tile, double spring, int a, int b) {
        matrix[tile] += spring * shapes[a] * shapes[b];
        matrix[tile + 1] += spring * shapes[a] * shapes[b + 1];
        matrix[tile + 2] += spring * shapes[a + 1] * shapes[b];
        matrix[tile + 3] += spring * shapes[a + 1] * shapes[b + 1];
    }

    /** Takes the step's second difference, corrects the guess, and tells whether it was good enough. */
    boolean confirm(double[] blend, double[] change) {
        boolean good = true;
        for (int k = 0; k < Gauss.COUNT * reach; k++) {
            double pressure = -stiffness * (at(blend, k, 2) + weight * at(change, k, 2));
            good &= touches[k] == pressure > 0 || Math.abs(pressure) <= tolerance;
            touches[k] = pressure > 0;
            pressures[k] = Math.max(0, pressure);
        }
        return good;
    }

    /** Lets each anchor slide as far as friction allows, once the step is final. */
    void slide(double[] blend, double[] change) {
        for (int k = 0; friction > 0 && k < Gauss.COUNT * reach; k++) {
            double x = at(blend, k, 0) + weight * at(change, k, 0) - anchors[0][k];
            double y = at(blend, k, 1) + weight * at(change, k, 1) - anchors[1][k];
            double excess = 1 - friction * pressures[k] / (stiffness * Math.sqrt(x * x + y * y));
            if (excess > 0) {
                anchors[0][k] += excess * x;
                anchors[1][k] += excess * y;
            }
        }
    }

    /** Returns z at which the line leaves the bed for the last time; 0 if it is clear of it. */
    double touchdown() {
        double[] x = state.last;
        for (int e = Math.min(reach, state.elements - 1), i = RodState.NODE * e + 4; e > 0; e--, i -= RodState.NODE) {
            if (x[i] < 0) {
                return state.mesh.z(e)
                        + state.mesh.length(e) * Math.min(1, x[i] / (x[i] - Math.max(0, x[i + RodState.NODE])));
            }
        }
        return 0;
    }
}
