package org.vivkit.signal.internal.fft;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The forward transform X(k) = Σ x(j) exp(-2πijk/n) of complex values stored as re, im, re, im. A plan is immutable.
 *
 * <p>JTransforms starts threads for long transforms, and only a global setting would stop it. So it is given short ones
 * alone, which also fit the cache, and long ones are put together from those.
 */
@FunctionalInterface
public interface ComplexFft {
    /** Transforms the first 2n numbers of one array into another, and leaves the input as it was. */
    void forward(double[] in, double[] out);

    /** Returns a plan that takes O(n log n) time for any length. */
    static ComplexFft of(int n) {
        if (n == 1) {
            return (in, out) -> System.arraycopy(in, 0, out, 0, 2);
        }
        if (staysOnThread(n)) {
            var kernel = new DoubleFFT_1D(n);
            return (in, out) -> {
                System.arraycopy(in, 0, out, 0, 2 * n);
                kernel.complexForward(out);
            };
        }
        int factor = (int) Math.sqrt(n);
        while (n % factor != 0) {
            factor--;
        }
        return factor == 1 ? new ChirpFft(n) : new SplitFft(factor, n / factor);
    }

    /** JTransforms 3.2 forks from 4096 points on, and pads lengths with a rough part over 210 to twice their size. */
    private static boolean staysOnThread(int n) {
        int rough = n;
        for (int factor : new int[] {2, 3, 5}) {
            while (rough % factor == 0) {
                rough /= factor;
            }
        }
        return n <= 1024 || (n < 4096 && rough <= 210);
    }
}
