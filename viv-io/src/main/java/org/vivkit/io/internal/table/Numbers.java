package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of numbers that only grows. With a {@link Scratch} it keeps two pages in the heap, so read it in order. */
final class Numbers {
    private final @Nullable Scratch scratch;
    private final List<Integer> pages = new ArrayList<>();

    /** The numbers after those that are stored in the scratch. */
    private double[] tail;

    private int used;
    private int stored;
    private double[] page = {};
    private int loaded = -1;

    /** Starts an empty list, with room for so many numbers if it stays in the heap. */
    Numbers(@Nullable Scratch scratch, int expected) {
        this.scratch = scratch;
        tail = new double[scratch == null ? expected : 1];
    }

    /** Returns a list that shares an array. */
    static Numbers of(double[] values) {
        var numbers = new Numbers(null, 0);
        numbers.tail = values;
        numbers.used = values.length;
        return numbers;
    }

    /** Returns an empty list that is kept where this one is. */
    Numbers another() {
        return new Numbers(scratch, size());
    }

    void add(double value) {
        if (used == tail.length) {
            makeRoom();
        }
        tail[used++] = value;
    }

    private void makeRoom() {
        if (scratch != null && used == Scratch.PAGE) {
            pages.add(scratch.write(tail));
            stored += used;
            used = 0;
        } else {
            tail = Arrays.copyOf(tail, Math.max(1, 2 * used));
        }
    }

    int size() {
        return stored + used;
    }

    double get(int index) {
        if (index >= stored) {
            return tail[index - stored];
        }
        if (index / Scratch.PAGE != loaded) {
            page = page.length == 0 ? new double[Scratch.PAGE] : page;
            loaded = index / Scratch.PAGE;
            Objects.requireNonNull(scratch).read(pages.get(loaded), page);
        }
        return page[index % Scratch.PAGE];
    }

    /** Returns all the numbers; not a copy, if they are in the heap. */
    double[] toArray() {
        if (scratch == null) {
            tail = used == tail.length ? tail : Arrays.copyOf(tail, used);
            return tail;
        }
        double[] all = new double[size()];
        Arrays.setAll(all, this::get);
        return all;
    }
}
