package org.vivkit.signal.internal;

/**
 * Samples that arrive a row at a time, one value for each signal, and are read a signal at a time. They are kept in
 * tiles of eight signals, so that writing a row and reading a signal both use whole cache lines on few pages.
 */
public final class RowBuffer {
    private static final int TILE = 8;

    private final double[][] tiles;
    private final int signals;

    /** Creates a buffer of this many signals and rows. */
    public RowBuffer(int signals, int rows) {
        this.signals = signals;
        tiles = new double[(signals + TILE - 1) / TILE][TILE * rows];
    }

    /** Copies in one row. */
    public void set(int row, double[] values) {
        int whole = signals / TILE;
        int at = TILE * row;
        for (int k = 0; k < whole; k++) {
            double[] tile = tiles[k];
            int from = TILE * k;
            for (int j = 0; j < TILE; j++) {
                tile[at + j] = values[from + j];
            }
        }
        if (whole < tiles.length) {
            System.arraycopy(values, TILE * whole, tiles[whole], at, signals - TILE * whole);
        }
    }

    /** Copies out one signal, from a row up to but without another, into an array from an index. */
    public void get(int signal, int from, int to, double[] out, int index) {
        double[] tile = tiles[signal / TILE];
        int lane = signal % TILE;
        int shift = index - from;
        for (int row = from; row < to; row++) {
            out[row + shift] = tile[TILE * row + lane];
        }
    }
}
