package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.response.Profile;

/** Keeps the riser's shape over the last samples of a run, on a limited number of positions. */
final class Film {
    private static final int FRAMES = 240;
    private static final int MAX_POSITIONS = 400;

    private final int[] picked;
    private final double[] z;
    private final double[] times;
    private final double[][] inLine;
    private final double[][] crossFlow;
    private long toSkip;
    private int frame;

    Film(double[] positions, long samples) {
        int count = Math.min(MAX_POSITIONS, positions.length);
        picked = IntStream.range(0, count)
                .map(k -> (int) ((long) k * (positions.length - 1) / (count - 1)))
                .toArray();
        z = Arrays.stream(picked).mapToDouble(i -> positions[i]).toArray();
        times = new double[(int) Math.min(FRAMES, samples)];
        inLine = new double[times.length][count];
        crossFlow = new double[times.length][count];
        toSkip = samples - times.length;
    }

    void add(double time, double[] x, double[] y) {
        if (toSkip-- > 0) {
            return;
        }
        for (int k = 0; k < picked.length; k++) {
            inLine[frame][k] = x[picked[k]];
            crossFlow[frame][k] = y[picked[k]];
        }
        times[frame++] = time;
    }

    List<Snapshot> snapshots() {
        return IntStream.range(0, frame)
                .mapToObj(k -> new Snapshot(times[k], Profile.of(z, inLine[k]), Profile.of(z, crossFlow[k])))
                .toList();
    }
}
