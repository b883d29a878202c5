package org.vivkit.core.internal;

import java.util.Arrays;

/** Linear interpolation in tables whose abscissae rise. */
public final class Linear {
    private Linear() {}

    /** Returns i with {@code x[i] <= at < x[i + 1]}, or the first or last interval beyond the ends. */
    public static int interval(double[] x, double at) {
        int found = Arrays.binarySearch(x, at);
        return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Returns the index of the x that is nearest a point; of two, the lower. */
    public static int nearest(double[] x, double at) {
        int below = interval(x, at);
        return at - x[below] <= x[below + 1] - at ? below : below + 1;
    }

    /** Returns y at a point. Beyond the ends the end value holds; callers say so where that matters. */
    public static double at(double[] x, double[] y, double at) {
        if (at <= x[0]) {
            return y[0];
        }
        if (at >= x[x.length - 1]) {
            return y[y.length - 1];
        }
        int i = interval(x, at);
        return y[i] + (y[i + 1] - y[i]) * ((at - x[i]) / (x[i + 1] - x[i]));
    }
}
