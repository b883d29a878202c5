package org.vivkit.signal.internal.fft;

/** Bluestein's transform for a large prime length: a convolution with a chirp, done at a length that is quick. */
final class ChirpFft implements ComplexFft {
    private final int size;
    private final int padded;
    private final ComplexFft plan;
    private final double[] chirp;
    private final double[] kernel;

    ChirpFft(int size) {
        this.size = size;
        padded = Fft.quickSize(2 * size - 1);
        plan = ComplexFft.of(padded);
        chirp = new double[2 * size];
        var roots = new Roots(2 * size);
        double[] wrapped = new double[2 * padded];
        for (int j = 0; j < size; j++) {
            int k = (int) ((long) j * j % (2L * size));
            chirp[2 * j] = roots.re(k);
            chirp[2 * j + 1] = roots.im(k);
            int mirror = (padded - j) % padded;
            wrapped[2 * j] = chirp[2 * j] / padded;
            wrapped[2 * j + 1] = -chirp[2 * j + 1] / padded;
            System.arraycopy(wrapped, 2 * j, wrapped, 2 * mirror, 2);
        }
        kernel = new double[2 * padded];
        plan.forward(wrapped, kernel);
    }

    @Override
    public void forward(double[] in, double[] out) {
        double[] time = new double[2 * padded];
        double[] frequency = new double[2 * padded];
        for (int j = 0; j < size; j++) {
            multiply(in, j, chirp, j, time);
        }
        plan.forward(time, frequency);
        for (int k = 0; k < padded; k++) {
            multiply(frequency, k, kernel, k, frequency);
        }
        // A second forward transform is the inverse read backwards.
        plan.forward(frequency, time);
        for (int k = 0; k < size; k++) {
            multiply(time, k == 0 ? 0 : padded - k, chirp, k, out);
        }
    }

    /** Sets product(j) to a(i) b(j). */
    private static void multiply(double[] a, int i, double[] b, int j, double[] product) {
        double re = a[2 * i] * b[2 * j] - a[2 * i + 1] * b[2 * j + 1];
        product[2 * j + 1] = a[2 * i] * b[2 * j + 1] + a[2 * i + 1] * b[2 * j];
        product[2 * j] = re;
    }
}
