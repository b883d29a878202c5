package org.vivkit.core.internal;

/** The four-point Gauss rule from 0 to 1, which is exact for the product of two cubics. */
public final class Gauss {
    /** The number of points. */
    public static final int COUNT = 4;

    private static final double[] POINTS = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
    };
    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
    };

    private Gauss() {}

    /** Returns the weight of the lower end (0), the middle (1) or the upper end (2) in Lobatto's rule of three. */
    public static double lobatto(int index) {
        return index == 1 ? 4 / 6.0 : 1 / 6.0;
    }

    /** Returns a point. */
    public static double point(int index) {
        return POINTS[index];
    }

    /** Returns a point's weight. */
    public static double weight(int index) {
        return WEIGHTS[index];
    }
}
