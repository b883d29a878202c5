package org.vivkit.signal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * A one-sided power spectral density, in the signal's unit squared per Hz. It is immutable, and of one of two kinds:
 *
 * <ul>
 *   <li>{@linkplain #of a curve}, straight between its points and zero outside them, whose integrals are exact;
 *   <li>{@linkplain #ofBins the bins} of a Fourier transform, each holding density times spacing at its own frequency.
 *       Integrals are then sums, which obey Parseval's theorem, and a single bin is a pure line.
 * </ul>
 */
public final class Psd {
    private static final int MAX_ORDER = 8;

    /** Gauss-Legendre points and weights on -1 to 1, exact up to degree 9. */
    private static final double[] POINTS = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };

    private static final double[] WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 128.0 / 225, 0.47862867049936647, 0.23692688505618908
    };

    private final double[] frequencies;
    private final double[] density;
    private final boolean binned;

    private Psd(double[] frequencies, double[] density, boolean binned) {
        Check.require(density.length >= 2, "number of frequencies", density.length, "", "at least 2");
        for (int k = 0; k < density.length; k++) {
            if (density[k] < 0) {
                throw Check.invalid("spectral density", density[k], "", "zero or more")
                        .at(Text.exact(frequencies[k]) + " Hz");
            }
        }
        this.frequencies = frequencies;
        this.density = density;
        this.binned = binned;
    }

    /** Returns the curve through at least two points. Frequencies are in Hz, not negative, and rising. */
    public static Psd of(double[] frequencies, double[] density) {
        Check.length("spectral density", density.length, frequencies.length);
        var psd = new Psd(
                Check.risingCopy("frequency", frequencies, "Hz"), Check.finiteCopy("spectral density", density), false);
        Check.nonNegative("frequency", psd.frequencies[0], "Hz");
        return psd;
    }

    /** Returns the spectrum of at least two bins, with bin k at k times the spacing, Hz. */
    public static Psd ofBins(double spacing, double[] density) {
        Check.positive("frequency spacing", spacing, "Hz");
        Check.finite("highest frequency", spacing * density.length, "Hz");
        return new Psd(grid(spacing, density.length), Check.finiteCopy("spectral density", density), true);
    }

    static double[] grid(double spacing, int size) {
        double[] frequencies = new double[size];
        Arrays.setAll(frequencies, k -> k * spacing);
        return frequencies;
    }

    /** Returns a copy of the frequencies, Hz. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** Returns a copy of the density at each frequency, unit²/Hz. */
    public double[] density() {
        return density.clone();
    }

    /** Returns the spectrum of the signal multiplied by a factor, such as Young's modulus for a strain. */
    public Psd scaled(double factor) {
        Check.finite("factor", factor, "");
        double[] scaled = Arrays.stream(density).map(s -> s * factor * factor).toArray();
        return new Psd(frequencies, Check.allFinite("scaled spectral density", scaled), binned);
    }

    /** Returns the moment ∫ fⁿ S(f) df, with f in Hz and not in rad/s, for an order n from 0 to 8. */
    public double moment(int order) {
        return integral(Check.count("order of the moment", order, 0, MAX_ORDER), 0, Double.MAX_VALUE);
    }

    /** Returns the whole power, which is the moment of order 0, unit². */
    public double variance() {
        return moment(0);
    }

    /**
     * Returns the power between two frequencies in Hz, unit². A bin counts if {@code low <= f < high}, so that
     * adjoining bands add up, and the last bin also counts at {@code high}.
     */
    public double bandPower(double low, double high) {
        Check.nonNegative("lower frequency", low, "Hz");
        Check.require(high > low, "upper frequency", high, "Hz", "above the lower, " + Text.exact(low) + " Hz");
        return integral(0, low, high);
    }

    /** Returns the highest peak above 0 Hz, if there is one. */
    public Optional<Peak> peak() {
        return peaks(1).stream().findFirst();
    }

    /**
     * Returns at most that many local maxima above 0 Hz, highest first. Between bins a peak is placed by a parabola
     * through three logarithms, which for a sine under a Hann window is right to 0.02 of the spacing.
     */
    public List<Peak> peaks(int count) {
        return Peaks.highest(density, count, 0.5, this::place);
    }

    private Peak place(int k) {
        // No window falls by 20 dB in one bin unless the line is on the bin, and then the neighbours are only noise.
        if (!binned
                || k == 0
                || k == density.length - 1
                || Math.min(density[k - 1], density[k + 1]) <= density[k] / 100) {
            return new Peak(frequencies[k], density[k]);
        }
        double left = Math.log(density[k - 1] / density[k]);
        double right = Math.log(density[k + 1] / density[k]);
        double offset = 0.5 * (left - right) / (left + right);
        return new Peak((k + offset) * frequencies[1], density[k] * Math.exp(0.25 * (right - left) * offset));
    }

    private double integral(int order, double low, double high) {
        double sum = binned ? sumOfBins(order, low, high) : areaOfCurve(order, low, high);
        return Check.finite("spectral moment of order " + order, sum, "");
    }

    private double sumOfBins(int order, double low, double high) {
        double spacing = frequencies[1];
        double rounding = 1e-7;
        int end = high / spacing >= density.length - 1 - rounding
                ? density.length
                : (int) Math.ceil(high / spacing - rounding);
        double sum = 0;
        for (int k = (int) Math.ceil(low / spacing - rounding); k < end; k++) {
            sum += Math.pow(frequencies[k], order) * density[k] * spacing;
        }
        return sum;
    }

    private double areaOfCurve(int order, double low, double high) {
        double sum = 0;
        for (int k = 1; k < density.length; k++) {
            double from = Math.max(low, frequencies[k - 1]);
            double half = (Math.min(high, frequencies[k]) - from) / 2;
            double width = frequencies[k] - frequencies[k - 1];
            for (int p = 0; half > 0 && p < POINTS.length; p++) {
                double step = half * (1 + POINTS[p]);
                double along = (from - frequencies[k - 1] + step) / width;
                double value = (1 - along) * density[k - 1] + along * density[k];
                sum += WEIGHTS[p] * half * Math.pow(from + step, order) * value;
            }
        }
        return sum;
    }

    @Override
    public String toString() {
        return "spectral density from " + Text.of(frequencies[0]) + " to "
                + Text.of(frequencies[frequencies.length - 1]) + " Hz"
                + peak().map(peak -> ", peak " + peak).orElse("");
    }
}
