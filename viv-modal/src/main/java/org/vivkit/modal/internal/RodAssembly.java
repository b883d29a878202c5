package org.vivkit.modal.internal;

import java.util.List;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Gauss;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.internal.rod.Hinge;
import org.vivkit.core.internal.rod.Tensor;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.PointMass;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Statics;

/** Builds the matrices of a {@link LinearRod}. */
final class RodAssembly {
    /** The mass. */
    final double[] mass;

    /** The stiffness of tension, the bed and the springs. */
    final double[] soft;

    /** The same, with bending, stretch and the supports. */
    final double[] stiffness;

    private final Mesh mesh;
    private final Riser riser;
    private final Statics statics;
    private final List<Vector3> axes;
    private final Blocks blocks;
    private final double[] touchdowns;
    private final double[] shapes = new double[4];

    RodAssembly(Mesh mesh, List<Vector3> axes, Blocks blocks, Vector3[] tangents) {
        this.mesh = mesh;
        this.axes = axes;
        this.blocks = blocks;
        riser = mesh.riser();
        statics = riser.statics().orElseThrow();
        touchdowns = statics.touchdowns();
        mass = blocks.zero();
        soft = blocks.zero();
        var joints = riser.flexJoints().iterator();
        for (int e = 0; e < mesh.elements(); e++) {
            if (mesh.length(e) == 0) {
                addJoint(e, joints.next().rotationalStiffness());
            } else {
                addElement(e);
                addBed(e);
            }
        }
        for (PointMass body : riser.pointMasses()) {
            int node = body.z() == riser.length() ? mesh.elements() : mesh.elementAt(body.z());
            add(mass, blocks.node() * node, blocks.node() * node, Tensor.ONE, body.mass());
        }
        addSpring(0, 0, riser.bottom(), statics.bottomDirection());
        addSpring(mesh.elements(), mesh.elements() - 1, riser.top(), statics.topDirection());
        stiffness = soft.clone();
        for (int e = 0; e < mesh.elements(); e++) {
            if (mesh.length(e) > 0) {
                addElastic(e, tangents);
            }
        }
        add(stiffness, 0, 0, Tensor.ONE, riser.bottom().isFree() ? 0 : Beam.RIGID);
        int top = blocks.size() - blocks.node();
        add(stiffness, top, top, Tensor.ONE, Beam.RIGID);
    }

    private Section section(int element) {
        return riser.sectionAt(mesh.middle(element));
    }

    private void addElement(int e) {
        Section section = section(e);
        double h = mesh.length(e);
        double normal = Beam.massAt(riser, mesh.middle(e));
        double area = Math.PI * section.diameter() * section.diameter() / 4;
        double axial = section.mass()
                + (mesh.middle(e) < riser.wetLength()
                        ? section.hydrodynamics().axialAddedMass()
                                * riser.water().density()
                                * area
                        : 0);
        for (int g = 0; g < Gauss.COUNT; g++) {
            double z = mesh.z(e) + Gauss.point(g) * h;
            Vector3 tangent = statics.tangentAt(z);
            Hermite.values(Gauss.point(g), h, shapes, 0);
            add(mass, e, Tensor.about(tangent, axial, normal), Gauss.weight(g) * h);
            Vector3 curvature = statics.curvatureAt(z);
            double tension = statics.tensionAt(z);
            double pull = (tension - section.bendingStiffness() * curvature.dot(curvature))
                    / (1 + tension / section.axialStiffness().orElseThrow());
            Hermite.slopes(Gauss.point(g), h, shapes, 0);
            add(soft, e, Tensor.about(tangent, 0, pull), Gauss.weight(g) * h);
        }
    }

    /** The bed is integrated over just the laid part of the element, so the mesh needs no node at touchdown. */
    private void addBed(int e) {
        double from = mesh.z(e);
        for (double touchdown : touchdowns) {
            if (touchdown > from && touchdown < mesh.z(e + 1)) {
                addBed(e, from, touchdown);
                from = touchdown;
            }
        }
        addBed(e, from, mesh.z(e + 1));
    }

    private void addBed(int e, double from, double to) {
        if (!statics.isLaidAt((from + to) / 2)) {
            return;
        }
        Seabed bed = riser.seabed().orElseThrow();
        Tensor springs = bed.lateral() == Seabed.Lateral.HELD
                ? Tensor.about(statics.tangentAt((from + to) / 2), 0, 1)
                : Tensor.outer(Vector3.UP, Vector3.UP);
        for (int g = 0; g < Gauss.COUNT; g++) {
            Hermite.values(
                    (from + Gauss.point(g) * (to - from) - mesh.z(e)) / mesh.length(e), mesh.length(e), shapes, 0);
            add(soft, e, springs, Gauss.weight(g) * (to - from) * bed.stiffness());
        }
    }

    private void addElastic(int e, Vector3[] tangents) {
        Section section = section(e);
        double h = mesh.length(e);
        // The second derivative is linear, so two Gauss points are exact.
        for (int side = -1; side <= 1; side += 2) {
            Hermite.curvatures(0.5 + side / Math.sqrt(12), h, shapes);
            add(stiffness, e, Tensor.ONE, section.bendingStiffness() * h / 2);
        }
        for (int p = 0; p < 3; p++) {
            Hermite.slopes(p / 2.0, h, shapes, 0);
            Vector3 tangent = tangents[3 * e + p];
            add(
                    stiffness,
                    e,
                    Tensor.outer(tangent, tangent),
                    section.axialStiffness().orElseThrow() * h * Gauss.lobatto(p));
        }
    }

    private void addJoint(int e, double spring) {
        Section above = section(e + 1);
        double h = mesh.length(e + 1);
        int lower = blocks.node() * e;
        int upper = lower + blocks.node();
        double tie = Hinge.tie(above.axialStiffness().orElseThrow(), h);
        add(soft, lower, lower, Tensor.ONE, tie);
        add(soft, lower, upper, Tensor.ONE, -tie);
        add(soft, upper, upper, Tensor.ONE, tie);
        Hinge hinge = Hinge.of(
                spring,
                above.bendingStiffness(),
                h,
                statics.tangentAt(Math.nextDown(mesh.z(e))),
                statics.tangentAt(mesh.z(e)));
        add(soft, lower + 1, lower + 1, hinge.own(), 1);
        add(soft, lower + 1, upper + 1, hinge.mutual(), 1);
        add(soft, upper + 1, upper + 1, hinge.reversed().own(), 1);
    }

    private void addSpring(int node, int beside, End end, Vector3 rest) {
        Hinge hinge = Hinge.of(
                end.rotationalStiffness(),
                section(beside).bendingStiffness(),
                mesh.length(beside),
                statics.tangentAt(mesh.z(node)),
                rest);
        add(soft, blocks.node() * node + 1, blocks.node() * node + 1, hinge.own(), 1);
    }

    /** Adds a tensor times the products of the present shape functions to an element's part. */
    private void add(double[] matrix, int element, Tensor tensor, double factor) {
        int node = blocks.node();
        for (int c = 0; c < axes.size(); c++) {
            for (int d = 0; d < axes.size(); d++) {
                double entry = factor * axes.get(c).dot(tensor.times(axes.get(d)));
                if (d >= c) {
                    addTile(matrix, node * element + 2 * c, node * element + 2 * d, 0, 0, entry);
                    addTile(matrix, node * (element + 1) + 2 * c, node * (element + 1) + 2 * d, 2, 2, entry);
                }
                addTile(matrix, node * element + 2 * c, node * (element + 1) + 2 * d, 0, 2, entry);
            }
        }
    }

    private void addTile(double[] matrix, int i, int j, int a, int b, double entry) {
        int tile = blocks.tile(i, j);
        for (int k = 0; k < 4; k++) {
            matrix[tile + k] += entry * shapes[a + k / 2] * shapes[b + k % 2];
        }
    }

    /** Adds a tensor between two displacements or two derivatives, by their first indices. */
    private void add(double[] matrix, int i, int j, Tensor tensor, double factor) {
        for (int c = 0; c < axes.size(); c++) {
            for (int d = i == j ? c : 0; d < axes.size(); d++) {
                matrix[blocks.tile(i - i % 2 + 2 * c, j - j % 2 + 2 * d) + 3 * (i % 2)] +=
                        factor * axes.get(c).dot(tensor.times(axes.get(d)));
            }
        }
    }
}
