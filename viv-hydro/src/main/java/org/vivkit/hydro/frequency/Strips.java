package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Structure;

/** Gauss points over the wet length, two for each cell of the flow, or for each part of one that a zone's edge cuts. */
final class Strips {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    final double[] z;
    /** The length that each point stands for, m. */
    final double[] width;

    final double[] speed;
    final double[] shedding;
    final Section[] section;
    final boolean[] inZone;
    private final Flow flow;
    private final int[] element;
    private Structure.@Nullable Probes across;
    private Structure.@Nullable Probes along;

    Strips(Flow flow, Zone zone) {
        List<Part> parts = cut(flow.cells(), zone.edges());
        int count = 2 * parts.size();
        element = new int[count];
        z = new double[count];
        width = new double[count];
        speed = new double[count];
        shedding = new double[count];
        section = new Section[count];
        inZone = new boolean[count];
        this.flow = flow;
        for (int s = 0; s < count; s++) {
            Part part = parts.get(s / 2);
            element[s] = part.cell().element();
            z[s] = part.bottom() + (part.top() - part.bottom()) * (s % 2 == 0 ? 0.5 - GAUSS : 0.5 + GAUSS);
            width[s] = (part.top() - part.bottom()) / 2;
            speed[s] = part.cell().speed(z[s]);
            shedding[s] = part.cell().shedding(z[s]);
            section[s] = part.cell().section();
            inZone[s] = part.inZone();
        }
    }

    int count() {
        return z.length;
    }

    /** Returns the points as they face across the flow. */
    Structure.Probes across() {
        if (across == null) {
            across = flow.structure.probes(element, z, flow.current::crossFlowAt);
        }
        return across;
    }

    /** Returns the points as they face along the flow, on a structure that can move that way too. */
    Structure.Probes along() {
        if (along == null) {
            along = flow.structure.probes(element, z, flow.current::inLineAt);
        }
        return along;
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
