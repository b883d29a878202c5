package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.response.Profile;

/** Gathers the velocity of points along a riser, an instant at a time, into what the equivalent currents need. */
final class Velocities {
    static final int SNAPSHOTS = 16;

    private final double[] z;
    private final double[] squares;
    private final double[] peaks;
    private final List<Profile> snapshots = new ArrayList<>();
    private final double[] instants;
    private long count;

    /** Starts with the points' z in m, and the rising times in s at or just after which snapshots are taken. */
    Velocities(double[] z, double[] instants) {
        this.z = z;
        this.instants = instants;
        squares = new double[z.length];
        peaks = new double[z.length];
    }

    /** Returns instants that are spread over a time, and by the golden ratio so as not to keep step with any period. */
    static double[] scattered(double from, double to) {
        return IntStream.rangeClosed(1, SNAPSHOTS)
                .mapToDouble(i -> from + (to - from) * (i - 1 + i * i * 0.6180339887498949 % 1) / SNAPSHOTS)
                .toArray();
    }

    /** Adds the velocities about their mean, m/s, at a time in s. */
    void add(double time, double[] velocities) {
        for (int i = 0; i < z.length; i++) {
            squares[i] += velocities[i] * velocities[i];
            peaks[i] = Math.max(peaks[i], Math.abs(velocities[i]));
        }
        count++;
        if (snapshots.size() < instants.length && time >= instants[snapshots.size()]) {
            snapshots.add(Profile.of(z, velocities).map(Math::abs));
        }
    }

    /** Returns √2 times the RMS velocity, m/s. */
    Profile typical() {
        return Profile.of(z, squares).map(sum -> Math.sqrt(2 * sum / count));
    }

    Profile peak() {
        return Profile.of(z, peaks);
    }

    List<Profile> snapshots() {
        return List.copyOf(snapshots);
    }
}
