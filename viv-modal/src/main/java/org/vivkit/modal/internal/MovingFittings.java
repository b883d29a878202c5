package org.vivkit.modal.internal;

import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.internal.rod.Hinge;
import org.vivkit.core.riser.FlexJoint;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/**
 * A moving rod's supports, springs, flex joints and point masses. A spring against turning by θ acts on the difference
 * of two tangents with the stiffness k θ / sin θ, which gives it the moment k θ.
 */
final class MovingFittings {
    private final RodState state;
    private final int top;
    private final boolean held;

    /** A tensioner's stiffness, N/m; infinite where the top follows the heave. */
    private final double tensioner;

    private final Spring[] springs;
    private final Body[] bodies;

    /** The ends' directions at rest, where a state has their tangents. */
    private final double[] rest;

    private double preload;

    /** A spring at the r′ that starts at an index, to the next node's or, if it has no tie, to the end's direction. */
    private record Spring(int index, double stiffness, double tie) {}

    private record Body(int index, double mass, double weight) {}

    MovingFittings(RodState state) {
        this.state = state;
        Mesh mesh = state.mesh;
        Riser riser = mesh.riser();
        top = RodState.NODE * state.elements;
        held = !riser.bottom().isFree();
        tensioner = riser.tensioner().orElse(Double.POSITIVE_INFINITY);
        rest = state.start.clone();
        riser.statics().ifPresent(statics -> {
            RodState.set(
                    rest,
                    1,
                    statics.bottomDirection().times(RodState.get(rest, 1).length()));
            RodState.set(
                    rest,
                    top + 1,
                    statics.topDirection().times(RodState.get(rest, top + 1).length()));
        });
        var all = new ArrayList<>(List.of(
                spring(0, 0, riser.bottom().rotationalStiffness(), false),
                spring(state.elements, state.elements - 1, riser.top().rotationalStiffness(), false)));
        for (FlexJoint joint : riser.flexJoints()) {
            int above = mesh.elementAt(joint.z());
            all.add(spring(above - 1, above, joint.rotationalStiffness(), true));
        }
        springs = all.toArray(Spring[]::new);
        bodies = riser.pointMasses().stream()
                .map(body -> new Body(
                        body.z() == riser.length() ? top : RodState.NODE * mesh.elementAt(body.z()),
                        body.mass(),
                        body.z() <= riser.wetLength() ? body.submergedWeight() : body.mass() * Water.GRAVITY))
                .toArray(Body[]::new);
    }

    private Spring spring(int node, int beside, double stiffness, boolean joint) {
        Riser riser = state.mesh.riser();
        Section section = riser.sectionAt(state.mesh.middle(beside));
        double length = state.mesh.length(beside);
        return new Spring(
                RodState.NODE * node + 1,
                Hinge.limited(stiffness, section.bendingStiffness(), length),
                joint ? Hinge.tie(MovingElements.axialStiffness(riser, section), length) : 0);
    }

    /** Takes out of the forces that hold the start the one that a tensioner goes on giving. */
    void preload(double[] holding) {
        preload = holding[top + 4];
        holding[top + 4] = 0;
    }

    private double stiffness(Spring spring) {
        double[] x = state.geometry();
        double[] other = spring.tie() > 0 ? x : rest;
        int i = spring.index();
        int j = spring.tie() > 0 ? i + RodState.NODE : i;
        double cosine = dot(x, i, other, j) / Math.sqrt(dot(x, i, x, i) * dot(other, j, other, j));
        return cosine > 1 - 1e-9
                ? spring.stiffness()
                : spring.stiffness() * Math.acos(cosine) / Math.sqrt(1 - cosine * cosine);
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 2] * b[j + 2] + a[i + 4] * b[j + 4];
    }

    /** Adds the forces on a blended shape, when the vessel has risen so far, m. */
    void addForces(double[] load, double[] blend, double heave) {
        for (Spring spring : springs) {
            double stiffness = stiffness(spring);
            for (int i = spring.index(); i < spring.index() + RodState.NODE; i += 2) {
                if (spring.tie() > 0) {
                    join(load, blend, i, stiffness);
                    join(load, blend, i - 1, spring.tie());
                } else {
                    load[i] -= stiffness * (blend[i] - rest[i]);
                }
            }
        }
        for (Body body : bodies) {
            load[body.index() + 4] -= body.weight();
        }
        if (Double.isFinite(tensioner)) {
            load[top + 4] += preload + tensioner * (heave - blend[top + 4] + state.start[top + 4]);
        }
    }

    private static void join(double[] load, double[] blend, int i, double stiffness) {
        double force = stiffness * (blend[i + RodState.NODE] - blend[i]);
        load[i] += force;
        load[i + RodState.NODE] -= force;
    }

    /** Adds what takes the top to its next displacement from the start, m. */
    void moveTop(double[] load, double[] displacement) {
        for (int c = 0, i = top; c < (Double.isFinite(tensioner) ? 2 : 3); c++, i += 2) {
            load[i] += Beam.RIGID * (state.start[i] + displacement[c] - 2 * state.now[i] + state.last[i]);
        }
    }

    /** Adds a multiple of the mass and another of the stiffness. */
    void addMatrix(double[] matrix, double ofMass, double ofStiffness) {
        Blocks blocks = state.blocks;
        for (int c = 0; c < RodState.NODE; c += 2) {
            for (Spring spring : springs) {
                int i = spring.index() - 1 + c;
                double turning = ofStiffness * stiffness(spring);
                double tie = ofStiffness * spring.tie();
                add(matrix, blocks.tile(i, i), tie, turning);
                if (tie > 0) {
                    add(matrix, blocks.tile(i, i + RodState.NODE), -tie, -turning);
                    add(matrix, blocks.tile(i + RodState.NODE, i + RodState.NODE), tie, turning);
                }
            }
            for (Body body : bodies) {
                matrix[blocks.tile(body.index() + c, body.index() + c)] += ofMass * body.mass();
            }
            matrix[blocks.tile(c, c)] += held ? Beam.RIGID : 0;
            matrix[blocks.tile(top + c, top + c)] +=
                    c == 4 && Double.isFinite(tensioner) ? ofStiffness * tensioner : Beam.RIGID;
        }
    }

    private static void add(double[] matrix, int tile, double onPosition, double onTangent) {
        matrix[tile] += onPosition;
        matrix[tile + 3] += onTangent;
    }
}
