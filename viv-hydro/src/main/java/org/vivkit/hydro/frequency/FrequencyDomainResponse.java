package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.modal.ModeBasis;

/** A frequency-domain {@link Response}, with the reasoning behind it. */
public final class FrequencyDomainResponse extends Response {
    private final CurrentProfile current;
    private final List<Candidate> candidates;
    private final Harmonics harmonics;
    private final ModeBasis modes;
    private final Profile dragAmplification;

    FrequencyDomainResponse(
            Response response,
            CurrentProfile current,
            List<Candidate> candidates,
            ModeBasis modes,
            Profile dragAmplification) {
        super(response);
        this.current = current;
        this.candidates = List.copyOf(candidates);
        this.harmonics = (Harmonics) response.bending();
        this.modes = modes;
        this.dragAmplification = dragAmplification;
    }

    /** Returns the current as the riser met it. */
    public CurrentProfile current() {
        return current;
    }

    /** Returns every frequency that the current could excite, the highest ranked first. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** Returns the amplitude and phase along the riser of each frequency that is excited, in order of rank. */
    public Harmonics harmonics() {
        return harmonics;
    }

    /** Returns whether just one frequency is excited: Vandiver's (2000) verdict of lock-in. */
    public boolean isLockIn() {
        return harmonics.components().size() == 1;
    }

    /**
     * Returns the RMS cross-flow velocity along the riser, m/s.
     *
     * @since 0.2.0
     */
    public Profile rmsVelocity() {
        return rmsDerivative(1);
    }

    /**
     * Returns the RMS cross-flow acceleration along the riser, m/s², without the part of gravity that a tilted sensor
     * reads.
     *
     * @since 0.2.0
     */
    public Profile rmsAcceleration() {
        return rmsDerivative(2);
    }

    private Profile rmsDerivative(int order) {
        double[] z = z();
        double[] variance = new double[z.length];
        for (Harmonic tone : harmonics.components()) {
            double[] amplitude = tone.amplitude().values();
            double weight = tone.share() * Math.pow(2 * Math.PI * tone.frequency(), 2 * order) / 2;
            Arrays.setAll(variance, i -> variance[i] + weight * amplitude[i] * amplitude[i]);
        }
        return Profile.of(z, variance).map(Math::sqrt);
    }

    /** Returns the still-water modes. */
    public ModeBasis modes() {
        return modes;
    }

    /** Returns the factor on the drag coefficient along the riser, for use in a global static analysis. */
    public Profile dragAmplification() {
        return dragAmplification;
    }
}
