package org.vivkit.modal.internal.monitoring;

import java.util.Optional;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.signal.spectrum.Welch;
import org.vivkit.signal.vibration.Kurtosis;
import org.vivkit.signal.vibration.LockIn;

/**
 * What kind of vibration a record holds. Kaasen et al. (2000) read this off one accelerometer. Here it is read off the
 * reconstruction where the vibration is greatest, so that it goes on when that logger fails.
 *
 * @param kurtosis of the displacement without mode 0; the third harmonic would disguise lock-in in the acceleration
 * @param lockInShare the share of its blocks of twenty periods that are locked in
 * @param rmsAcceleration m/s²
 * @param spectrum the power spectral density of the acceleration
 */
public record Signature(double kurtosis, double lockInShare, double rmsAcceleration, Psd spectrum) {
    private static final int PERIODS = 20;
    private static final int SHORTEST_BLOCK = 16;

    /** Returns the signature in a plane at z in m; none if nothing moves there. */
    public static Optional<Signature> of(ReconstructedResponse response, Plane plane, double z) {
        TimeSeries reading = response.reading(
                Sensor.acceleration("antinode", z, Sensor.Axis.X).withAngle(response.angleAt(plane, z)));
        TimeSeries vibration = response.vibration(plane, z);
        double rms = reading.rms();
        if (rms == 0 || vibration.rms() == 0) {
            return Optional.empty();
        }
        double periods = reading.duration() * response.motion(plane).dominantFrequency();
        int blocks = (int) Math.max(1, Math.min(periods / PERIODS, (double) reading.size() / SHORTEST_BLOCK));
        int block = reading.size() / blocks;
        // Over a few periods any narrow-band signal looks like a sine.
        double share = periods < PERIODS / 2.0
                ? 0
                : LockIn.of(vibration, block / reading.sampleRate()).share();
        return Optional.of(new Signature(
                Kurtosis.of(vibration), share, rms, Welch.standard().psd(reading)));
    }
}
