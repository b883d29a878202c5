package org.vivkit.signal.filter;

import java.util.Arrays;
import java.util.List;

/** One pass through second-order sections, starting from rest. It keeps its state from call to call. */
final class Cascade {
    /** Sections that run in one loop. Each waits on its own last output, so four take little longer than one. */
    private static final int GROUP = 4;

    private final Biquad[] sections;
    private final double[] state;

    Cascade(List<Biquad> given) {
        sections = new Biquad[(given.size() + GROUP - 1) / GROUP * GROUP];
        Arrays.setAll(sections, i -> i < given.size() ? given.get(i) : Biquad.IDENTITY);
        state = new double[2 * sections.length];
    }

    /** Filters the first values of an array in place. */
    void run(double[] values, int count) {
        for (int first = 0; first < sections.length; first += GROUP) {
            runGroup(first, values, count);
        }
        // A transient that dies out on a flat stretch would stay subnormal for ever, which is slow on many processors.
        for (int i = 0; i < state.length; i++) {
            state[i] = Math.abs(state[i]) < Double.MIN_NORMAL ? 0 : state[i];
        }
    }

    /** Transposed direct form II, with the state in local variables. */
    private void runGroup(int first, double[] values, int count) {
        Biquad p = sections[first];
        Biquad q = sections[first + 1];
        Biquad r = sections[first + 2];
        Biquad s = sections[first + 3];
        int at = 2 * first;
        double p1 = state[at];
        double p2 = state[at + 1];
        double q1 = state[at + 2];
        double q2 = state[at + 3];
        double r1 = state[at + 4];
        double r2 = state[at + 5];
        double s1 = state[at + 6];
        double s2 = state[at + 7];
        for (int i = 0; i < count; i++) {
            double x = values[i];
            double u = p.b0() * x + p1;
            p1 = p.b1() * x + p2 - p.a1() * u;
            p2 = p.b2() * x - p.a2() * u;
            double v = q.b0() * u + q1;
            q1 = q.b1() * u + q2 - q.a1() * v;
            q2 = q.b2() * u - q.a2() * v;
            double w = r.b0() * v + r1;
            r1 = r.b1() * v + r2 - r.a1() * w;
            r2 = r.b2() * v - r.a2() * w;
            double y = s.b0() * w + s1;
            s1 = s.b1() * w + s2 - s.a1() * y;
            s2 = s.b2() * w - s.a2() * y;
            values[i] = y;
        }
        System.arraycopy(new double[] {p1, p2, q1, q2, r1, r2, s1, s2}, 0, state, at, 2 * GROUP);
    }
}
