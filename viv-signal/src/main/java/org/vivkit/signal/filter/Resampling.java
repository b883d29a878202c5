package org.vivkit.signal.filter;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;

/** Changes the sample rate through a Kaiser-windowed sinc, which adds no delay and removes what would alias. */
public final class Resampling {
    private static final int MAX_SIZE = 200_000_000;
    private static final int MAX_FACTOR = 10_000;

    /** Kaiser's rules for 100 dB between 0.4 and 0.5 of the lower rate give this many of its steps to each side. */
    private static final int REACH = 33;

    private static final int POINTS_PER_STEP = 1024;
    private static final double[] KERNEL = halfKernel(REACH * POINTS_PER_STEP, 0.9 / POINTS_PER_STEP, 10.2);

    private Resampling() {}

    /**
     * Returns the series at any other rate, Hz, from its first sample to no later than its last. Up to 0.4 of the lower
     * of the two rates amplitudes are kept to 2e-5, and from 0.5 of it they fall by 100 dB. The series is mirrored at
     * its ends, which touches 33 steps of the lower rate.
     */
    public static TimeSeries toRate(TimeSeries series, double sampleRate) {
        if (Check.positive("sample rate", sampleRate, "Hz") == series.sampleRate()) {
            return series;
        }
        double[] x = Samples.view(series);
        double step = series.sampleRate() / sampleRate;
        double[] y = allocate(Math.floor((x.length - 1) / step + 1e-7) + 1);
        double stretch = Math.max(1, step);
        Arrays.setAll(y, i -> interpolate(x, i * step, stretch));
        return Signals.result("resampled series", y, series, sampleRate);
    }

    /**
     * Returns the series at {@code up / down} times its rate, both at most 10,000, exactly as SciPy's
     * {@code resample_poly(x, up, down, padtype="mean")}. That filter is short: it is 6 dB down at half the lower rate
     * and ripples by 0.2 %. Prefer {@link #toRate} unless the numbers must match.
     */
    public static TimeSeries byRatio(TimeSeries series, int up, int down) {
        Check.count("upsampling factor", up, 1, MAX_FACTOR);
        Check.count("downsampling factor", down, 1, MAX_FACTOR);
        if (up == down) {
            return series;
        }
        int common = ArithmeticUtils.gcd(up, down);
        int p = up / common;
        int q = down / common;
        double[] y = allocate(Math.ceil((double) series.size() * p / q));
        int reach = 10 * Math.max(p, q);
        double[] kernel = halfKernel(reach, 1.0 / Math.max(p, q), 5);
        double gain = p / (2 * Arrays.stream(kernel).sum() - kernel[0]);
        double[] x = Samples.view(series);
        double mean = series.mean();
        for (int i = 0; i < y.length; i++) {
            long centre = (long) i * q;
            long last = Math.min(x.length - 1, (centre + reach) / p);
            double sum = 0;
            for (long j = Math.max(0, (centre - reach + p - 1) / p); j <= last; j++) {
                sum += kernel[(int) Math.abs(centre - j * p)] * (x[(int) j] - mean);
            }
            y[i] = mean + gain * sum;
        }
        return Signals.result("resampled series", y, series, series.sampleRate() * p / q);
    }

    private static double[] allocate(double size) {
        return new double[(int) Check.between("number of samples after resampling", size, 2, MAX_SIZE, "")];
    }

    /** Returns the filtered value at a fractional index. The weights add up to 1, so an offset passes exactly. */
    private static double interpolate(double[] x, double position, double stretch) {
        Check.notInterrupted();
        long period = 2L * (x.length - 1);
        double level = x[(int) position];
        double pointsPerSample = POINTS_PER_STEP / stretch;
        double sum = 0;
        double weights = 0;
        long last = (long) (position + REACH * stretch);
        for (long j = (long) Math.ceil(position - REACH * stretch); j <= last; j++) {
            double at = Math.abs(j - position) * pointsPerSample;
            int below = Math.min((int) at, KERNEL.length - 2);
            double weight = KERNEL[below] + (at - below) * (KERNEL[below + 1] - KERNEL[below]);
            long index = j >= 0 && j < x.length ? j : Math.min(Math.floorMod(j, period), Math.floorMod(-j, period));
            sum += weight * (x[(int) index] - level);
            weights += weight;
        }
        return level + sum / weights;
    }

    /** Returns sinc(cutoff i) under a Kaiser window, for i from 0 to the window's edge. */
    private static double[] halfKernel(int edge, double cutoff, double beta) {
        double[] kernel = new double[edge + 1];
        for (int i = 0; i <= edge; i++) {
            double angle = Math.PI * cutoff * i;
            double along = (double) i / edge;
            kernel[i] = (i == 0 ? 1 : Math.sin(angle) / angle) * besselI0(beta * Math.sqrt(1 - along * along));
        }
        return kernel;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
