package org.vivkit.studies.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.modal.internal.monitoring.Signature;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.spectrum.Psd;

/**
 * How the riser moved in one event. Without a current, cross-flow is whichever of x and y vibrates more. Kurtosis,
 * lock-in and the acceleration are those across the flow where that vibration is greatest, so that they outlive any one
 * logger; they are absent if nothing moves. Immutable.
 *
 * @since 0.2.0
 */
public final class EventMotion {
    /** The spectrum ends where this share of the power lies above. */
    private static final double NEGLIGIBLE = 0.002;

    private final double duration;
    private final List<String> channelsUsed;
    private final InPlane crossFlow;
    private final InPlane inLine;
    private final double[] participation;
    private final Optional<Signature> signature;

    record InPlane(double frequency, int mode, Profile vibration, Profile curvature) {
        static InPlane of(ReconstructedResponse response, Plane plane) {
            Motion motion = response.motion(plane);
            return new InPlane(
                    Check.finite("dominant frequency", motion.dominantFrequency(), "Hz"),
                    motion.dominantMode(),
                    response.rmsVibration(plane),
                    motion.rmsCurvature());
        }
    }

    EventMotion(
            double duration,
            List<String> channelsUsed,
            InPlane crossFlow,
            InPlane inLine,
            double[] participation,
            Optional<Signature> signature) {
        this.duration = duration;
        this.channelsUsed = channelsUsed;
        this.crossFlow = crossFlow;
        this.inLine = inLine;
        this.participation = Check.allFinite("mode participation", participation);
        this.signature = signature;
    }

    /** Describes a response, whose planes are those of a current if it is oriented. */
    static EventMotion of(ReconstructedResponse response, double duration, boolean oriented) {
        InPlane along = InPlane.of(response, Plane.IN_LINE);
        InPlane across = InPlane.of(response, Plane.CROSS_FLOW);
        boolean swapped =
                !oriented && along.vibration().max() > across.vibration().max();
        InPlane crossFlow = swapped ? along : across;
        return new EventMotion(
                duration,
                response.sensors().stream().map(Sensor::channel).toList(),
                crossFlow,
                swapped ? across : along,
                IntStream.rangeClosed(1, response.naturalFrequencies().length)
                        .mapToDouble(mode -> Math.hypot(
                                response.participationByFrequency(Plane.IN_LINE, mode),
                                response.participationByFrequency(Plane.CROSS_FLOW, mode)))
                        .toArray(),
                Signature.of(
                                response,
                                swapped ? Plane.IN_LINE : Plane.CROSS_FLOW,
                                crossFlow.vibration().zOfMax())
                        .map(EventMotion::trimmed));
    }

    private static Signature trimmed(Signature whole) {
        double[] density = whole.spectrum().density();
        int bins = density.length;
        double spare = NEGLIGIBLE * Arrays.stream(density).sum();
        while (bins > 2 && density[bins - 1] <= spare) {
            spare -= density[--bins];
        }
        return new Signature(
                Check.finite("kurtosis", whole.kurtosis(), ""),
                whole.lockInShare(),
                Check.finite("RMS acceleration", whole.rmsAcceleration(), "m/s²"),
                Psd.ofBins(whole.spectrum().frequencies()[1], Arrays.copyOf(density, bins)));
    }

    /** Returns the length of the record, s. */
    public double duration() {
        return duration;
    }

    /** Returns the names of the channels that the motion was found from. */
    public List<String> channelsUsed() {
        return channelsUsed;
    }

    /** Returns the dominant frequency in a plane, Hz. */
    public double dominantFrequency(Plane plane) {
        return in(plane).frequency();
    }

    /** Returns the dominant mode in a plane. */
    public int dominantMode(Plane plane) {
        return in(plane).mode();
    }

    /** Returns the RMS displacement in a plane, m, without mode 0, the straight line that follows the vessel. */
    public Profile rmsVibration(Plane plane) {
        return in(plane).vibration();
    }

    /** Returns the RMS curvature in a plane, 1/m. */
    public Profile rmsCurvature(Plane plane) {
        return in(plane).curvature();
    }

    /** Returns the RMS weight near each natural frequency, m, from mode 1 and of both planes together. */
    public double[] participation() {
        return participation.clone();
    }

    /** Returns the kurtosis of the displacement: 1.5 for a sine, and 3 for random vibration. */
    public OptionalDouble kurtosis() {
        return signature.stream().mapToDouble(Signature::kurtosis).findAny();
    }

    /** Returns the share of the record's blocks of twenty periods that are locked in; 0 if it has under ten periods. */
    public OptionalDouble lockInShare() {
        return signature.stream().mapToDouble(Signature::lockInShare).findAny();
    }

    /** Returns the RMS acceleration, m/s². */
    public OptionalDouble rmsAcceleration() {
        return signature.stream().mapToDouble(Signature::rmsAcceleration).findAny();
    }

    /** Returns the spectrum of the acceleration, m²/s⁴/Hz, in even bins from 0 Hz that hold 99.8 % of its power. */
    public Optional<Psd> accelerationSpectrum() {
        return signature.map(Signature::spectrum);
    }

    InPlane in(Plane plane) {
        return switch (plane) {
            case IN_LINE -> inLine;
            case CROSS_FLOW -> crossFlow;
        };
    }

    Optional<Signature> signature() {
        return signature;
    }

    @Override
    public String toString() {
        return "EventMotion[mode " + crossFlow.mode() + " at " + Text.of(crossFlow.frequency()) + " Hz, RMS up to "
                + Text.of(crossFlow.vibration().max()) + " m]";
    }
}
