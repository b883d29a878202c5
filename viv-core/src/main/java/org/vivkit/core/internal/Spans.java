package org.vivkit.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.vivkit.core.series.Span;

/** Finds runs of samples. */
public final class Spans {
    private Spans() {}

    /** Returns, in order, the longest runs of indices below {@code size} that pass a test. */
    public static List<Span> where(int size, IntPredicate test) {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= size; i++) {
            if (i == size || !test.test(i)) {
                if (i > from) {
                    spans.add(new Span(from, i));
                }
                from = i + 1;
            }
        }
        return List.copyOf(spans);
    }
}
