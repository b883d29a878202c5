package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.Vector3;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.internal.Eigenmode;

/**
 * How far the modes of a riser that moves in three dimensions lie across the flow.
 *
 * <p>Its modes come in two families, whose shares across the flow add up to about one. So a mode that lies at least
 * half across it is excited in full: its neighbour of the other family supplies the rest of the shape.
 */
final class Polarisation {
    /** The shares of a shape's squared normal motion at which it begins to be excited, and is so in full. */
    private static final double FIRST = 0.1;

    private static final double FULL = 0.5;

    private final Problem problem;
    private final Strips strips;

    Polarisation(Problem problem, Strips strips) {
        this.problem = problem;
        this.strips = strips;
    }

    /** Returns how fully a shape is excited on a zone, from 0 to 1. */
    double strength(double[] shape, Zone zone) {
        double part = Math.max(0, Math.min(1, (share(shape, zone::holds) - FIRST) / (FULL - FIRST)));
        return part * part * (3 - 2 * part);
    }

    private double share(double[] shape, DoublePredicate counted) {
        double across = 0;
        double whole = 0;
        for (int s = 0; s < strips.count(); s++) {
            if (counted.test(strips.z[s])) {
                double cross = Math.pow(strips.across().sample(shape, s), 2);
                across += strips.width[s] * cross;
                whole += strips.width[s] * (cross + Math.pow(strips.along().sample(shape, s), 2));
            }
        }
        return whole > 0 ? across / whole : 0;
    }

    boolean isInPlane(double[] shape) {
        Statics statics = problem.riser.statics().orElseThrow();
        ToDoubleFunction<DoubleFunction<Vector3>> size =
                axis -> Profile.of(problem.structure.mesh().positions(), problem.structure.displacements(shape, axis))
                        .rms();
        return size.applyAsDouble(statics::inPlaneAt) > size.applyAsDouble(statics::outOfPlaneAt);
    }

    /** Contenders that share the riser in space, in order of rank, and their share of the variance. */
    record Family(List<Contender> contenders, double share) {}

    /**
     * Parts contenders into those that move in the riser's plane and out of it. Left to compete, one family would
     * silence the other, and the life at touchdown would leap at the heading where they swap. So each has the riser to
     * itself, and they divide the variance by how far the cross-flow direction lies in their plane, and by their best
     * rank.
     */
    List<Family> families(List<Contender> ranked) {
        List<Contender> inPlane = ranked.stream().filter(Contender::inPlane).toList();
        List<Contender> outOfPlane =
                ranked.stream().filter(each -> !each.inPlane()).toList();
        if (inPlane.isEmpty() || outOfPlane.isEmpty()) {
            return List.of(new Family(ranked, 1));
        }
        Statics statics = problem.riser.statics().orElseThrow();
        double within = 0;
        double aside = 0;
        for (int s = 0; s < strips.count(); s++) {
            double power = strips.width[s] * Math.pow(strips.speed[s], 3) * Math.pow(strips.section[s].diameter(), 2);
            double share = Math.pow(problem.current.crossFlowAt(strips.z[s]).dot(statics.outOfPlaneAt(strips.z[s])), 2);
            within += power * (1 - share) * inPlane.get(0).priority();
            aside += power * share * outOfPlane.get(0).priority();
        }
        double share = within + aside > 0 ? Math.max(0, within / (within + aside)) : 0.5;
        return List.of(new Family(inPlane, share), new Family(outOfPlane, 1 - share));
    }

    /** Returns the still-water mode that holds most of a shape's kinetic energy. */
    Eigenmode likest(double[] shape) {
        double[] inertia = new double[shape.length];
        problem.structure.multiply(problem.mass, shape, inertia);
        return problem.modes.stream()
                .max(Comparator.comparingDouble(mode -> Math.pow(mode.weight(inertia), 2) * mode.modalMass()))
                .orElseThrow();
    }

    /** Returns the nearest modes under and over one that a zone could excite. */
    List<Eigenmode> neighbours(Eigenmode mode, Zone zone) {
        var neighbours = new ArrayList<Eigenmode>();
        for (int side = -1; side <= 1; side += 2) {
            int index = mode.number() - 1 + side;
            while (isMode(index)
                    && problem.structure.isSpatial()
                    && strength(problem.modes.get(index).vector(), zone) < 0.5) {
                index += side;
            }
            if (isMode(index)) {
                neighbours.add(problem.modes.get(index));
            }
        }
        return neighbours;
    }

    private boolean isMode(int index) {
        return index >= 0 && index < problem.modes.size();
    }
}
