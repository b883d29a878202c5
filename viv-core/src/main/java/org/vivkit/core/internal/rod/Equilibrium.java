package org.vivkit.core.internal.rod;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.SteadyFlow;

/**
 * A rod in balance, and the way to it. It starts as a chain on a soft bed, where touchdown moves freely. The ends are
 * turned to their directions and the drag is raised in steps; then the bed is stiffened, and the mesh follows the
 * shape.
 */
public final class Equilibrium {
    /** How far the line sinks into the soft bed, over the top's height. */
    private static final double SOFT = 0.01;

    /** The ratio of one bed's stiffness to the one before, at most. */
    private static final double STIFFER = 30;

    /** The coarseness of the mesh and the tolerance, rad, on the way. */
    private static final double COARSE = 2.5;

    private static final double ROUGHLY = 1e-3;
    private static final double EXACTLY = 1e-7;
    private static final double LEAST_STEP = 2e-3;
    private static final int MAX_MESHES = 12;

    private final Rod rod;
    private final Conditions conditions;

    private Equilibrium(Rod rod, Conditions conditions) {
        this.rod = rod;
        this.conditions = conditions;
    }

    /**
     * Returns the line in still water with its top at a position. An end that has a direction is restrained about it,
     * and one that has none is pinned.
     */
    public static Equilibrium of(Line line, Vector3 top, Optional<Vector3> bottomRest, Optional<Vector3> topRest) {
        Soundness.requireReach(line, top);
        Conditions soft = Conditions.PINNED.withSinking(softness(line, top));
        Equilibrium state = new Equilibrium(Catenary.to(line, top), soft);
        if (bottomRest.isPresent() || topRest.isPresent()) {
            Vector3 lower = state.rod.tangent(0);
            Vector3 upper = state.rod.tangent(line.length());
            DoubleFunction<Conditions> turning = part -> soft.withEnds(
                    bottomRest.map(rest -> turn(lower, rest, part, line)),
                    topRest.map(rest -> turn(upper, rest, part, line)));
            state = state.settled(turning.apply(0), COARSE, ROUGHLY).follow(turning, 1);
        } else {
            state = state.settled(soft, COARSE, ROUGHLY);
        }
        return state.finished();
    }

    /** Returns the pinned line in still water whose top is at a height and at an angle from the vertical, rad. */
    public static Equilibrium atAngle(Line line, double height, double angle) {
        Vector3 top = Catenary.atAngle(line, height, angle).position(line.length());
        Soundness.requireSpan(line, top, angle);
        Vector3 along = Vector3.towards(line.azimuth());
        double span = top.dot(along);
        // The chain's angle changes with the span much as the rod's does, so it is asked for what the rod lacks.
        double asked = angle;
        double slope = 1;
        double before = 0;
        double step = 0;
        for (int trial = 0; trial < 30; trial++) {
            Equilibrium state = of(line, top, Optional.empty(), Optional.empty());
            Vector3 tangent = state.rod.tangent(line.length());
            double misfit = Math.atan2(tangent.dot(along), tangent.up()) - angle;
            if (Math.abs(misfit) < 10 * EXACTLY) {
                return state;
            }
            slope = trial == 0 ? slope : Math.max(0.2, Math.min(5, (misfit - before) / step));
            before = misfit;
            step = Math.max(-asked / 2, -misfit / slope);
            asked += step;
            top = Catenary.atAngle(line, height, asked).position(line.length());
            span = top.dot(along);
        }
        throw new ConvergenceException("no span gives a hang-off angle of " + Text.of(Math.toDegrees(angle))
                + "°; the last that was tried is " + Text.of(span) + " m. Give the top's position instead");
    }

    /** Returns this still-water line under the drag of a flow. */
    public Equilibrium in(SteadyFlow flow) {
        Conditions soft = conditions.withSinking(softness(rod.line, rod.position(rod.line.length())));
        return settled(soft, COARSE, ROUGHLY)
                .follow(part -> soft.withFlow(flow, part), 1)
                .finished();
    }

    /** Returns the rod. */
    public Rod rod() {
        return rod;
    }

    /** Returns the direction in which the bottom's spring is at rest; the tangent if it has none. */
    public Vector3 bottomRest() {
        return conditions.bottom().orElseGet(() -> rod.tangent(0));
    }

    /** Returns the same for the top. */
    public Vector3 topRest() {
        return conditions.top().orElseGet(() -> rod.tangent(rod.line.length()));
    }

    /** Tells whether an end resists turning. */
    public static boolean isRestrained(End end) {
        return end.rotationalStiffness() > 0;
    }

    private static double softness(Line line, Vector3 top) {
        return line.seabed().isPresent() ? SOFT * Math.max(top.up(), SOFT * line.length()) : 0;
    }

    /** Returns the direction a part of the way from one to another. */
    private static Vector3 turn(Vector3 from, Vector3 to, double part, Line line) {
        Vector3 aside = to.normalTo(from);
        Vector3 towards = (aside.length() > 1e-12 ? aside : line.sideways().cross(from)).unit();
        double angle = part * from.angleTo(to);
        return part == 1 ? to : from.times(Math.cos(angle)).plus(towards.times(Math.sin(angle)));
    }

    /** Stiffens the bed, and solves until the mesh fits the shape. */
    private Equilibrium finished() {
        Line line = rod.line;
        Equilibrium state = this;
        double ratio = conditions.withSinking(0).bedStiffness(line) / conditions.bedStiffness(line);
        if (ratio > 1) {
            state = follow(
                    part -> conditions.withSinking(conditions.sinking() / Math.pow(ratio, part)),
                    1 / Math.ceil(Math.log(ratio) / Math.log(STIFFER)));
        }
        Conditions exact = conditions.withSinking(0);
        for (int meshes = 0; meshes < MAX_MESHES; meshes++) {
            state = state.settled(exact, 1, EXACTLY);
            if (new RodMesh(state.rod, exact.bedStiffness(line), 1).fits()) {
                Soundness.require(state.rod, exact.flow().isPresent());
                return state;
            }
        }
        throw state.failure(false);
    }

    /** Follows a change of the conditions from 0, where the rod is in balance, to 1. */
    private Equilibrium follow(DoubleFunction<Conditions> path, double largestStep) {
        Equilibrium state = this;
        double step = largestStep;
        for (double done = 0; done < 1; ) {
            double next = done + step > 1 - 1e-9 ? 1 : done + step;
            Conditions there = path.apply(next);
            Newton newton = state.newton(there, COARSE);
            boolean last = step < LEAST_STEP;
            if (newton.converges(ROUGHLY, last ? 300 : 25)) {
                state = new Equilibrium(newton.rod(), there);
                done = next;
                step = Math.min(largestStep, 2 * step);
            } else if (last) {
                throw new Equilibrium(state.rod, there).failure(newton.wasUnstable());
            } else {
                step /= 4;
            }
        }
        return state;
    }

    private Equilibrium settled(Conditions there, double coarseness, double tolerance) {
        Newton newton = newton(there, coarseness);
        if (!newton.converges(tolerance, 300)) {
            Rod last = newton.wasUnstable() ? newton.rod() : rod;
            throw new Equilibrium(last, there).failure(newton.wasUnstable());
        }
        return new Equilibrium(newton.rod(), there);
    }

    private Newton newton(Conditions there, double coarseness) {
        return new Newton(new RodMesh(rod, there.bedStiffness(rod.line), coarseness).remeshed(), there);
    }

    private RuntimeException failure(boolean unstable) {
        Optional<InputException> cause =
                Soundness.explain(rod, unstable, conditions.flow().isPresent());
        if (cause.isPresent()) {
            return cause.get();
        }
        return new ConvergenceException("the riser's static shape did not converge"
                + (conditions.flow().isPresent()
                        ? " at " + Text.of(100 * conditions.drag()) + " % of the current's drag"
                        : "")
                + "; check the weights, the stiffnesses and the top's position for a slip of units");
    }
}
