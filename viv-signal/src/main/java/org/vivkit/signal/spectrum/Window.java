package org.vivkit.signal.spectrum;

import java.util.Arrays;

/** The taper on each segment of a spectrum, in the periodic form that SciPy's {@code get_window} gives. */
public enum Window {
    /** No taper: the finest resolution and the most leakage. SciPy's {@code boxcar}. */
    RECTANGULAR,
    /** The usual choice. */
    HANN,
    /** A lower first side lobe than Hann's, but distant ones that fall slowly. */
    HAMMING,
    /** Side lobes 58 dB down. */
    BLACKMAN,
    /** Side lobes 92 dB down, for weak harmonics beside a strong line. */
    BLACKMAN_HARRIS,
    /** Wide and level, so that a sine's amplitude reads right in its nearest bin. */
    FLAT_TOP;

    /** Returns a(k) of w(x) = Σ a(k) cos 2πkx, for x from -1/2 to 1/2. */
    private double[] terms() {
        return switch (this) {
            case RECTANGULAR -> new double[] {1};
            case HANN -> new double[] {0.5, 0.5};
            case HAMMING -> new double[] {0.54, 0.46};
            case BLACKMAN -> new double[] {0.42, 0.5, 0.08};
            case BLACKMAN_HARRIS -> new double[] {0.35875, 0.48829, 0.14128, 0.01168};
            case FLAT_TOP -> new double[] {0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368};
        };
    }

    double[] weights(int size) {
        double[] terms = terms();
        double[] weights = new double[size];
        Arrays.fill(weights, terms[0]);
        for (int k = 1; k < terms.length; k++) {
            for (int i = 0; i < size; i++) {
                weights[i] += terms[k] * Math.cos(k * Math.PI * (2.0 * i / size - 1));
            }
        }
        return weights;
    }

    /** Returns the share of a sine's amplitude that a bin reads from that many bins away. */
    double response(double offset) {
        double[] terms = terms();
        double sum = 0;
        for (int k = 0; k < terms.length; k++) {
            sum += terms[k] * (sinc(offset - k) + sinc(offset + k));
        }
        return Math.abs(sum) / (2 * terms[0]);
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }
}
