package org.vivkit.io.internal.table;

import java.util.Arrays;

/** A list of whole numbers that mostly rise in even steps, such as the lines of rows. Only its breaks take memory. */
final class Runs {
    private int[] starts = new int[4];
    private int[] firsts = new int[4];
    private int[] steps = new int[4];
    private int runs;
    private int size;
    private int last;

    static Runs of(int[] values) {
        var runs = new Runs();
        Arrays.stream(values).forEach(runs::add);
        return runs;
    }

    void add(int value) {
        if (runs > 0 && starts[runs - 1] == size - 1) {
            steps[runs - 1] = value - last;
        } else if (runs == 0 || value - last != steps[runs - 1]) {
            if (runs == starts.length) {
                starts = Arrays.copyOf(starts, 2 * runs);
                firsts = Arrays.copyOf(firsts, 2 * runs);
                steps = Arrays.copyOf(steps, 2 * runs);
            }
            starts[runs] = size;
            firsts[runs++] = value;
        }
        last = value;
        size++;
    }

    int get(int index) {
        int found = Arrays.binarySearch(starts, 0, runs, index);
        int run = found < 0 ? -found - 2 : found;
        return firsts[run] + (index - starts[run]) * steps[run];
    }

    int size() {
        return size;
    }

    int last() {
        return last;
    }
}
