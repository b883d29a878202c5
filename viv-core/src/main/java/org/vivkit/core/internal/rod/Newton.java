package org.vivkit.core.internal.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.PointMass;

/** Newton's method for the rod's balance on one mesh and in one set of conditions. A workspace. */
final class Newton {
    /** The most that a step may turn the line anywhere, rad. */
    private static final double LARGEST_TURN = 0.4;

    private static final double RIGID = 1e60;

    /** The least false tension that is tried on an unstable rod, over the line's weight. */
    private static final double LEAST_PROP = 1e-5;

    private final Rod start;
    private final Line line;
    private final Conditions conditions;
    private final double force;
    private final double[] x;
    private final double[] residual;
    private final BandLu matrix;
    private final Loads loads;
    private final List<RodElement> elements = new ArrayList<>();
    private final Vector3[] forces;

    /** The false tension, N, that the last step needed to lead downhill. */
    private double prop;

    Newton(Rod start, Conditions conditions) {
        this.start = start;
        this.conditions = conditions;
        line = start.line;
        force = line.force();
        x = start.x.clone();
        residual = new double[x.length];
        matrix = new BandLu(x.length);
        loads = new Loads(line, conditions, start.elements());
        forces = new Vector3[2 * start.elements()];
        Arrays.fill(forces, Vector3.ZERO);
        for (int e = 0; e < start.elements(); e++) {
            if (start.length(e) > 0) {
                elements.add(new RodElement(start, e, x, residual, matrix));
            }
        }
    }

    /** Iterates until a step turns the line by less than a tolerance, rad, and tells whether that came about. */
    boolean converges(double tolerance, int limit) {
        double before = Double.POSITIVE_INFINITY;
        double care = 1;
        for (int iteration = 0; iteration < limit; iteration++) {
            Check.notInterrupted();
            if (!factorDownhill()) {
                return false;
            }
            double[] step = Arrays.stream(residual).map(value -> -value).toArray();
            matrix.solve(step);
            double size = size(step);
            if (!Double.isFinite(size)) {
                return false;
            }
            // Steps that stop shrinking are hopping on and off the bed.
            care = iteration > 8 && size > 0.9 * before && prop == 0
                    ? Math.max(0.1, care / 2)
                    : Math.min(1, 1.5 * care);
            before = size;
            double part = care * Math.min(1, LARGEST_TURN / size);
            elements.forEach(element -> element.advance(step, part));
            Arrays.setAll(x, i -> x[i] + part * step[i]);
            if (size < tolerance) {
                return prop == 0;
            }
        }
        return false;
    }

    /** Tells whether the last step found the rod unstable. */
    boolean wasUnstable() {
        return prop > 0;
    }

    /** Returns the rod as it now lies. */
    Rod rod() {
        assemble(0, true);
        for (RodElement element : elements) {
            forces[2 * element.number()] = element.force(0);
            forces[2 * element.number() + 1] = element.force(1);
        }
        for (int e = 0; e < start.elements(); e++) {
            if (start.length(e) == 0) {
                forces[2 * e] = forces[2 * e - 1];
                forces[2 * e + 1] = forces[2 * e + 2];
            }
        }
        return new Rod(line, start.z, x.clone(), forces.clone());
    }

    /** Factors the stiffness with the least false tension that makes it positive. */
    private boolean factorDownhill() {
        double last = prop;
        prop = 0;
        while (prop < 1e12 * force) {
            assemble(prop, false);
            if (matrix.factor() == 0) {
                return true;
            }
            prop = Math.max(4 * prop, Math.max(last / 4, LEAST_PROP * force));
        }
        return false;
    }

    /** Returns the largest change of a tangent, or of a position over the length. */
    private double size(double[] step) {
        double size = 0;
        for (int i = 0; i < step.length; i++) {
            size = Math.max(size, Math.abs(step[i]) / (i % 2 == 0 ? line.length() : 1));
        }
        return size;
    }

    private void assemble(double falseTension, boolean settled) {
        Arrays.fill(residual, 0);
        matrix.clear();
        double wetLength = new Rod(line, start.z, x, forces).wetLength();
        elements.forEach(element -> element.assemble(loads, wetLength, falseTension, settled));
        var joints = line.joints().iterator();
        for (int i = 1; i < elements.size(); i++) {
            if (elements.get(i).number() > elements.get(i - 1).number() + 1) {
                addJoint(elements.get(i), joints.next().rotationalStiffness());
            }
        }
        for (PointMass body : line.masses()) {
            int node = Arrays.binarySearch(start.z, body.z());
            Rod.add(residual, Rod.NODE * node, Vector3.UP, line.weight(body, body.z() <= wetLength));
        }
        addEnd(0, elements.get(0), line.bottom(), conditions.bottom());
        addEnd(start.elements(), elements.get(elements.size() - 1), line.top(), conditions.top());
    }

    private void addJoint(RodElement above, double stiffness) {
        int upper = Rod.NODE * above.number();
        int lower = upper - Rod.NODE;
        double tie = Hinge.tie(above.section().axialStiffness().orElseThrow(), above.length());
        Hinge hinge = hinge(stiffness, above, lower, Rod.get(x, upper + 1).unit());
        addSide(lower, upper, tie, hinge);
        addSide(upper, lower, tie, hinge.reversed());
    }

    private void addSide(int own, int other, double tie, Hinge hinge) {
        Rod.add(residual, own, Rod.get(x, own).minus(Rod.get(x, other)), tie);
        matrix.add(own, own, Tensor.ONE, tie);
        matrix.add(own, other, Tensor.ONE, -tie);
        addHinge(own, hinge);
        matrix.add(own + 1, other + 1, hinge.mutual(), 1 / (stretch(own) * stretch(other)));
    }

    private void addEnd(int node, RodElement beside, End end, Optional<Vector3> direction) {
        int at = Rod.NODE * node;
        if (!end.isFree()) {
            matrix.add(at, at, Tensor.ONE, RIGID);
        }
        direction.ifPresent(rest -> addHinge(at, hinge(end.rotationalStiffness(), beside, at, rest)));
    }

    private Hinge hinge(double stiffness, RodElement beside, int at, Vector3 other) {
        return Hinge.of(
                stiffness,
                beside.section().bendingStiffness(),
                beside.length(),
                Rod.get(x, at + 1).unit(),
                other);
    }

    private void addHinge(int at, Hinge hinge) {
        Rod.add(residual, at + 1, hinge.moment(), 1 / stretch(at));
        matrix.add(at + 1, at + 1, hinge.own(), 1 / (stretch(at) * stretch(at)));
    }

    private double stretch(int at) {
        return Rod.get(x, at + 1).length();
    }
}
