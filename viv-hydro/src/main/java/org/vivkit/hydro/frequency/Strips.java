package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Hermite;
import org.vivkit.modal.internal.Mesh;

/** Gauss points over the wet length, two for each cell of the flow, or for each part of one that a zone's edge cuts. */
final class Strips {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    final int[] element;
    final double[] z;
    /** The length that each point stands for, m. */
    final double[] width;
    /** Four shape functions for each point. */
    final double[] shapes;

    final double[] speed;
    final double[] shedding;
    final Section[] section;
    final boolean[] inZone;

    Strips(Flow flow, Zone zone) {
        List<Part> parts = cut(flow.cells(), zone.edges());
        int count = 2 * parts.size();
        element = new int[count];
        z = new double[count];
        width = new double[count];
        shapes = new double[4 * count];
        speed = new double[count];
        shedding = new double[count];
        section = new Section[count];
        inZone = new boolean[count];
        Mesh mesh = flow.mesh();
        for (int s = 0; s < count; s++) {
            Part part = parts.get(s / 2);
            int e = part.cell().element();
            element[s] = e;
            z[s] = part.bottom() + (part.top() - part.bottom()) * (s % 2 == 0 ? 0.5 - GAUSS : 0.5 + GAUSS);
            width[s] = (part.top() - part.bottom()) / 2;
            Hermite.values((z[s] - mesh.z(e)) / mesh.length(e), mesh.length(e), shapes, 4 * s);
            speed[s] = part.cell().speed(z[s]);
            shedding[s] = part.cell().shedding(z[s]);
            section[s] = part.cell().section();
            inZone[s] = part.inZone();
        }
    }

    int count() {
        return z.length;
    }

    /** Returns a nodal vector's displacement at a point. */
    double sample(double[] x, int s) {
        return Hermite.combine(shapes, 4 * s, x, element[s]);
    }

    /** Returns f̂ at a point for a frequency in Hz; infinite in slack water. */
    double nonDimensional(int s, double frequency) {
        return Band.SHEDDING * frequency / shedding[s];
    }

    private static List<Part> cut(List<Flow.Cell> cells, double[] edges) {
        var parts = new ArrayList<Part>(cells.size() + edges.length);
        int passed = 0;
        for (Flow.Cell cell : cells) {
            for (double from = cell.bottom(); from < cell.top(); ) {
                while (passed < edges.length && edges[passed] <= from) {
                    passed++;
                }
                double to = passed < edges.length ? Math.min(edges[passed], cell.top()) : cell.top();
                parts.add(new Part(cell, from, to, passed % 2 == 1));
                from = to;
            }
        }
        return parts;
    }

    private record Part(Flow.Cell cell, double bottom, double top, boolean inZone) {}
}
