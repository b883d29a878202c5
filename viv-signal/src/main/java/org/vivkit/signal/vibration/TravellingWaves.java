package org.vivkit.signal.vibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.Fft;

/**
 * How far the motion at an array of sensors travels or stands. It takes the complex shape that holds most of the
 * variance in a band, the leading eigenvector of the cross-spectral matrix. Drawn in the complex plane, the shape of a
 * standing wave is a line and that of a travelling wave a circle; the index is the ratio of its minor axis to its
 * major.
 *
 * <p>The sensors must be less than half a wavelength apart, or the direction aliases, and should span a wavelength or
 * more, or the index reads low. It is immutable.
 */
public final class TravellingWaves {
    private static final int MAX_SENSORS = 300;

    /** Below this index a wave has no direction. */
    private static final double STANDING = 0.1;

    /** Which way the waves go. */
    public enum Direction {
        /** Towards greater z. */
        UP,
        /** Towards smaller z. */
        DOWN,
        /** Up along a part of the array and down along another, each with a quarter of the flow or more. */
        BOTH,
        /** The index is under 0.1. */
        NONE
    }

    private final double index;
    private final double share;
    private final double[] lags;
    private final Direction direction;

    private TravellingWaves(Complex[] shape, double share) {
        this.share = share;
        // The shape has unit length, so the squared axes add up to 1 and differ by the size of its summed squares.
        double difference = Arrays.stream(shape)
                .map(c -> c.multiply(c))
                .reduce(Complex.ZERO, Complex::add)
                .abs();
        index = Math.sqrt(Math.max(0, 1 - difference) / (1 + difference));
        lags = new double[shape.length - 1];
        double net = 0;
        double gross = 0;
        for (int j = 0; j < lags.length; j++) {
            Complex product = shape[j].multiply(shape[j + 1].conjugate());
            lags[j] = product.getArgument();
            net += product.getImaginary();
            gross += Math.abs(product.getImaginary());
        }
        Direction prevailing = net > 0 ? Direction.UP : Direction.DOWN;
        Direction moving = Math.abs(net) > gross / 2 ? prevailing : Direction.BOTH;
        direction = index < STANDING ? Direction.NONE : moving;
    }

    /**
     * Analyses 3 to 300 simultaneous series of one quantity in one plane, about their means.
     *
     * @param z the sensors' positions, m, rising
     * @param sensors a series for each position
     * @param low the lower end of the band, Hz
     * @param high the upper end of the band, Hz
     */
    public static TravellingWaves of(double[] z, List<TimeSeries> sensors, double low, double high) {
        int m = Check.count("number of sensors", sensors.size(), 3, MAX_SENSORS);
        Check.length("z", z.length, m);
        double[][] matrix = crossSpectra(bands(Check.risingCopy("z", z, "m"), sensors, low, high));
        var eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
        double[] vector = eigen.getEigenvector(0).toArray();
        Complex[] shape = new Complex[m];
        Arrays.setAll(shape, j -> new Complex(vector[j], vector[m + j]));
        return new TravellingWaves(shape, Math.min(1, eigen.getRealEigenvalue(0)));
    }

    /** Returns each sensor's bins in the band, weighted for the length that it stands for, with unit power in all. */
    private static double[][] bands(double[] z, List<TimeSeries> sensors, double low, double high) {
        TimeSeries first = sensors.get(0);
        int[] bins = Signals.binsWithin(first, low, high);
        Fft fft = Fft.of(first.size());
        double scale = sensors.stream()
                .mapToDouble(s -> Samples.scale(Samples.view(s)))
                .min()
                .orElseThrow();
        double[][] bands = new double[z.length][];
        double inBand = 0;
        double inAll = 0;
        for (int j = 0; j < z.length; j++) {
            String name = "sensor at z = " + Text.exact(z[j]) + " m";
            Samples.requireSimultaneous(name, sensors.get(j), first);
            Signals.requireVarying(name, sensors.get(j));
            int below = Math.max(0, j - 1);
            int above = Math.min(z.length - 1, j + 1);
            double weight = Math.sqrt((z[above] - z[below]) / (above - below) / (z[z.length - 1] - z[0]));
            double[] spectrum = fft.forward(Signals.centred(sensors.get(j), scale, first.size()));
            Arrays.setAll(spectrum, i -> spectrum[i] * weight);
            bands[j] = Arrays.copyOfRange(spectrum, 2 * bins[0], 2 * bins[1] + 2);
            inBand += Arrays.stream(bands[j]).map(x -> x * x).sum();
            inAll += Arrays.stream(spectrum).map(x -> x * x).sum();
        }
        Check.require(
                inBand > 1e-20 * inAll, "share of the variance in the band", inBand / inAll, "", "more than rounding");
        double norm = Math.sqrt(inBand);
        for (double[] band : bands) {
            Arrays.setAll(band, i -> band[i] / norm);
        }
        return bands;
    }

    /** Returns the Hermitian matrix R + iQ in the real form [[R, -Q], [Q, R]], which has the same eigenvalues. */
    private static double[][] crossSpectra(double[][] bands) {
        int m = bands.length;
        double[][] matrix = new double[2 * m][2 * m];
        for (int j = 0; j < m; j++) {
            Check.notInterrupted();
            for (int k = 0; k < m; k++) {
                double re = 0;
                double im = 0;
                for (int i = 0; i < bands[j].length; i += 2) {
                    re += bands[j][i] * bands[k][i] + bands[j][i + 1] * bands[k][i + 1];
                    im += bands[j][i + 1] * bands[k][i] - bands[j][i] * bands[k][i + 1];
                }
                matrix[j][k] = re;
                matrix[m + j][m + k] = re;
                matrix[m + j][k] = im;
                matrix[j][m + k] = -im;
            }
        }
        return matrix;
    }

    /** Returns 0 for a standing wave and 1 for a travelling one. Opposed waves a and b give |a - b| / (a + b). */
    public double index() {
        return index;
    }

    /** Returns which way the waves go. */
    public Direction direction() {
        return direction;
    }

    /**
     * Returns the share of the band's variance that the shape holds. If it is low, narrow the band or the time span.
     */
    public double share() {
        return share;
    }

    /** Returns the angle by which each sensor but the first lags the one below it, -π to π; positive is upward. */
    public double[] phaseLags() {
        return lags.clone();
    }

    @Override
    public String toString() {
        return "travelling index " + Text.of(index) + ", direction " + direction + ", in " + Text.of(100 * share)
                + " % of the variance";
    }
}
