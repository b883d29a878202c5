package org.vivkit.modal.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Progress;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.Mode;

/** All the modes of a riser. Those of a planar one are two families, which are found apart and then put in order. */
public final class Families {
    private Families() {}

    /** Returns the lowest modes. */
    public static List<Eigenmode> lowest(Mesh mesh, int count) {
        Optional<Vector3> plane = mesh.riser().statics().flatMap(Statics::plane);
        if (plane.isEmpty()) {
            return solver(mesh.riser().isCurved() ? LinearRod.of(mesh) : Beam.of(mesh))
                    .lowest(count, Progress.NONE);
        }
        Eigensolver.checkCount(mesh, count, mesh.freedoms(), 3);
        Eigensolver[] solvers = {
            solver(LinearRod.outOfPlane(mesh, plane.get())), solver(LinearRod.inPlane(mesh, plane.get()))
        };
        Eigenmode[] next = {solvers[0].next(), solvers[1].next()};
        var modes = new ArrayList<Eigenmode>();
        while (true) {
            int lower = next[0].frequency() <= next[1].frequency() * (1 + 1e-9) ? 0 : 1;
            modes.add(next[lower]);
            if (modes.size() == count) {
                return numbered(modes);
            }
            next[lower] = solvers[lower].next();
        }
    }

    /** Returns a planar riser's lowest modes out of its plane, with those in its plane among them. */
    public static List<Eigenmode> around(Mesh mesh, Vector3 normal, List<Eigenmode> outOfPlane) {
        Eigensolver solver = solver(LinearRod.inPlane(mesh, normal));
        int count = solver.countBelow(outOfPlane.get(outOfPlane.size() - 1).frequency());
        return numbered(
                Stream.concat(outOfPlane.stream(), Stream.generate(solver::next).limit(count))
                        .sorted(Comparator.comparingDouble(Eigenmode::frequency))
                        .toList());
    }

    private static Eigensolver solver(Structure structure) {
        return new Eigensolver(structure, structure.mass());
    }

    /** Returns some of a rod's modes, numbered from 1. */
    public static List<Eigenmode> numbered(List<? extends Mode> modes) {
        return IntStream.range(0, modes.size())
                .<Eigenmode>mapToObj(i -> ((RodMode) modes.get(i)).numbered(i + 1))
                .toList();
    }
}
