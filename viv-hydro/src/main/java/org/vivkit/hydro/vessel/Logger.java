package org.vivkit.hydro.vessel;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.filter.Detrend;
import org.vivkit.signal.spectrum.AmplitudeSpectrum;
import org.vivkit.signal.spectrum.Peak;
import org.vivkit.signal.spectrum.Welch;
import org.vivkit.signal.spectrum.Window;

/**
 * The sensors at one height, as an acceleration along x and y in m/s².
 *
 * @param levelled whether rate sensors took gravity's share out of each accelerometer's reading
 */
record Logger(double z, TimeSeries x, TimeSeries y, boolean levelled) {
    /** A cubic, a sine and a cosine. */
    private static final int TERMS = 6;

    private static final int CUBIC = 4;
    private static final double SQUARE = 1e-3;

    /** Joins accelerometers and rate sensors at one z. */
    static Logger of(List<Sensor> sensors, Recording recording) {
        TimeSeries x = recording.series(sensors.get(0).channel()).map(value -> 0);
        TimeSeries y = x;
        boolean levelled = true;
        for (Sensor sensor : sensors) {
            requireSquare(sensor, sensors);
            if (sensor.kind() == Sensor.Kind.ACCELERATION) {
                TimeSeries reading = recording.series(sensor.channel());
                double covered = 0;
                for (Sensor rate : sensors) {
                    if (rate.kind() == Sensor.Kind.ROTATION_RATE) {
                        // A turn about y tilts the riser towards x, and the accelerometer then reads ẍ − g ∂x/∂z.
                        double share = Math.sin(heading(rate) - heading(sensor));
                        TimeSeries tilt = tilt(recording.series(rate.channel()));
                        reading = reading.combine(tilt, (a, b) -> a + Water.GRAVITY * share * b);
                        covered += share * share;
                    }
                }
                levelled &= covered > 1 - SQUARE;
                x = x.combine(reading, (sum, a) -> sum + a * Math.cos(heading(sensor)));
                y = y.combine(reading, (sum, a) -> sum + a * Math.sin(heading(sensor)));
            }
        }
        return new Logger(sensors.get(0).z(), x, y, levelled);
    }

    /** Sums a rate by trapezoids. What that misses is a straight line, which {@link #displacement} takes out. */
    private static TimeSeries tilt(TimeSeries rate) {
        double[] angle = new double[rate.size()];
        for (int i = 1; i < angle.length; i++) {
            angle[i] = angle[i - 1] + (rate.value(i - 1) + rate.value(i)) / (2 * rate.sampleRate());
        }
        return Detrend.LINEAR.apply(TimeSeries.of(angle, rate.sampleRate()).withStart(rate.start()));
    }

    private static double heading(Sensor sensor) {
        return sensor.angle() + (sensor.axis() == Sensor.Axis.X ? 0 : Math.PI / 2);
    }

    private static void requireSquare(Sensor sensor, List<Sensor> all) {
        if (all.stream()
                        .filter(other -> other.kind() == sensor.kind()
                                && Math.abs(Math.cos(heading(other) - heading(sensor))) > SQUARE)
                        .count()
                > 1) {
            throw new InputException(
                    "channels",
                    "the sensor of \"" + sensor.channel() + "\" at z = " + Text.of(sensor.z())
                            + " m is not at right angles to another of its kind there; give at most two"
                            + " of a kind at one z, square to each other");
        }
    }

    /** Returns the local maxima of both axes' spectra between two frequencies in Hz, in m/s². */
    List<Peak> peaks(double low, double high) {
        return Stream.of(x, y)
                .flatMap(axis -> spectrum(axis).peaks(Integer.MAX_VALUE).stream())
                .filter(peak -> peak.frequency() >= low && peak.frequency() <= high)
                .toList();
    }

    static AmplitudeSpectrum spectrum(TimeSeries series) {
        return Welch.periodogram().withWindow(Window.HANN).amplitudes(series);
    }

    /**
     * Returns the displacement, m, behind an acceleration whose motion peaks at a frequency in Hz. A record may hold
     * only two or three periods of a vessel's drift, too few for a filter to tell it from the drift of the integral. So
     * that is taken out as a cubic, fitted beside a sine at the vessel's frequency.
     */
    static TimeSeries displacement(TimeSeries acceleration, double frequency) {
        int n = acceleration.size();
        double step = 1 / acceleration.sampleRate();
        double mean = acceleration.mean();
        double[] x = new double[n];
        for (int i = 1; i < n - 1; i++) {
            // Numerov's rule, which is good to the fourth power of the step.
            double smooth = (acceleration.value(i - 1) + 10 * acceleration.value(i) + acceleration.value(i + 1)) / 12;
            x[i + 1] = 2 * x[i] - x[i - 1] + step * step * (smooth - mean);
        }
        double[][] normal = new double[TERMS][TERMS];
        double[] right = new double[TERMS];
        for (int i = 0; i < n; i++) {
            double[] terms = terms(2.0 * i / n - 1, 2 * Math.PI * frequency * step * i);
            for (int row = 0; row < TERMS; row++) {
                right[row] += terms[row] * x[i];
                for (int column = 0; column < TERMS; column++) {
                    normal[row][column] += terms[row] * terms[column];
                }
            }
        }
        double[] fit = new QRDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        for (int i = 0; i < n; i++) {
            double[] terms = terms(2.0 * i / n - 1, 0);
            for (int k = 0; k < CUBIC; k++) {
                x[i] -= fit[k] * terms[k];
            }
        }
        return TimeSeries.of(x, acceleration.sampleRate());
    }

    private static double[] terms(double s, double phase) {
        return new double[] {1, s, s * s, s * s * s, Math.sin(phase), Math.cos(phase)};
    }
}
