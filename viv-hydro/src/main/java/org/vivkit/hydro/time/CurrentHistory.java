package org.vivkit.hydro.time;

import java.util.List;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * A current that varies in time: a {@link Current} at each of several times, with the velocity vector linear between
 * them. Before the first time and after the last, the nearest current holds. It is immutable.
 */
public final class CurrentHistory {
    /** The most currents in a history. */
    public static final int MAX_CURRENTS = 100_000;

    private final double[] times;
    private final List<Current> currents;

    private CurrentHistory(double[] times, List<Current> currents) {
        Check.count("number of currents", currents.size(), 1, MAX_CURRENTS);
        Check.length("current time", times.length, currents.size());
        this.times = Check.risingCopy("current time", times, "s");
        Check.nonNegative("current time", times[0], "s");
        this.currents = List.copyOf(currents);
    }

    /** Returns the history with these currents at these rising times, s from the start of the run. */
    public static CurrentHistory of(double[] times, List<Current> currents) {
        return new CurrentHistory(times, currents);
    }

    /** Returns the times, s. */
    public double[] times() {
        return times.clone();
    }

    /** Returns the current at each time. */
    public List<Current> currents() {
        return currents;
    }

    @Override
    public String toString() {
        return "CurrentHistory[" + times.length + " currents up to " + Text.of(times[times.length - 1]) + " s]";
    }
}
