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
    private final int every;
    private long toSkip;
    private int frame;

    /** Keeps one in every few of the samples that are to come. */
    Film(double[] positions, long samples, int every) {
        this.every = every;
        int count = Math.min(MAX_POSITIONS, positions.length);
        picked = IntStream.range(0, count)
                .map(k -> (int) ((long) k * (positions.length - 1) / (count - 1)))
                .toArray();
        z = Arrays.stream(picked).mapToDouble(i -> positions[i]).toArray();
        times = new double[(int) Math.min(FRAMES, samples / every)];
        inLine = new double[times.length][count];
        crossFlow = new double[times.length][count];
        toSkip = samples - 1 - (times.length - 1L) * every;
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
        toSkip = every - 1L;
    }

    List<Snapshot> snapshots() {
        return IntStream.range(0, frame)
                .mapToObj(k -> new Snapshot(times[k], Profile.of(z, inLine[k]), Profile.of(z, crossFlow[k])))
                .toList();
    }
}
