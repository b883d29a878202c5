package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Stretches of the riser that do not touch, from the bottom up. */
record Zone(List<Stretch> spans) {
    static final Zone EMPTY = new Zone(List.of());

    /** What is shorter than this, m, is rounding. */
    private static final double SLIVER = 1e-9;

    /** Joins spans that are in order of their bottoms. */
    static Zone of(List<Stretch> ordered) {
        var joined = new ArrayList<Stretch>();
        for (Stretch span : ordered) {
            int last = joined.size() - 1;
            if (last >= 0 && span.bottom() <= joined.get(last).top() + SLIVER) {
                joined.set(
                        last,
                        new Stretch(
                                joined.get(last).bottom(),
                                Math.max(joined.get(last).top(), span.top())));
            } else if (span.length() > SLIVER) {
                joined.add(span);
            }
        }
        return new Zone(List.copyOf(joined));
    }

    boolean isEmpty() {
        return spans.isEmpty();
    }

    boolean holds(double z) {
        for (Stretch span : spans) {
            if (z >= span.bottom() && z <= span.top()) {
                return true;
            }
        }
        return false;
    }

    Zone plus(Zone other) {
        return of(Stream.concat(spans.stream(), other.spans.stream())
                .sorted(Comparator.comparingDouble(Stretch::bottom))
                .toList());
    }

    Zone minus(Zone other) {
        var left = new ArrayList<Stretch>();
        for (Stretch span : spans) {
            double from = span.bottom();
            for (Stretch taken : other.spans) {
                if (taken.top() > from && taken.bottom() < span.top()) {
                    left.add(new Stretch(from, Math.max(from, taken.bottom())));
                    from = Math.min(taken.top(), span.top());
                }
            }
            left.add(new Stretch(from, span.top()));
        }
        return of(left);
    }

    /** Returns the bottom and top of each span in turn. */
    double[] edges() {
        return spans.stream()
                .flatMapToDouble(span -> DoubleStream.of(span.bottom(), span.top()))
                .toArray();
    }
}
