package org.vivkit.modal.reconstruction;

/**
 * The size of a history about its mean.
 *
 * @param meanSquare its variance
 * @param largest its greatest distance from the mean, between samples too
 */
record Extent(double meanSquare, double largest) {
    static Extent of(double[] history) {
        double sum = 0;
        double squares = 0;
        int top = 0;
        int bottom = 0;
        double most = history[0];
        double least = most;
        for (int i = 0; i < history.length; i++) {
            double value = history[i];
            sum += value;
            squares += value * value;
            if (value > most) {
                most = value;
                top = i;
            } else if (value < least) {
                least = value;
                bottom = i;
            }
        }
        double mean = sum / history.length;
        return new Extent(
                Math.max(0, squares / history.length - mean * mean),
                Math.max(0, Math.max(peak(history, top) - mean, mean - peak(history, bottom))));
    }

    /** Returns the top of the parabola through a turning sample and its neighbours. */
    static double peak(double[] history, int at) {
        if (at == 0 || at == history.length - 1) {
            return history[at];
        }
        double rise = history[at + 1] - history[at - 1];
        double bend = history[at + 1] - 2 * history[at] + history[at - 1];
        return bend == 0 ? history[at] : history[at] - rise * rise / (8 * bend);
    }
}
