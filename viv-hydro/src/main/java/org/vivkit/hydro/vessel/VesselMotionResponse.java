package org.vivkit.hydro.vessel;

import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;

/**
 * A {@link Response} to vessel motion, with each step of its reasoning. Cross-flow is the VIV, and in-line is the
 * motion
 * that the vessel forces. Its bending, and so its fatigue, is cross-flow alone.
 */
public final class VesselMotionResponse extends Response {
    private final ForcedMotion forcedMotion;
    private final Profile equivalentCurrent;
    private final Tuning tuning;
    private final double amplitudeFactor;

    VesselMotionResponse(
            Response response,
            ForcedMotion forcedMotion,
            Profile equivalentCurrent,
            Tuning tuning,
            double amplitudeFactor) {
        super(response);
        this.forcedMotion = forcedMotion;
        this.equivalentCurrent = equivalentCurrent;
        this.tuning = tuning;
        this.amplitudeFactor = amplitudeFactor;
    }

    /** Returns the riser's motion through the water, with its KC numbers. */
    public ForcedMotion forcedMotion() {
        return forcedMotion;
    }

    /** Returns the equivalent current over the wet length, m/s. With snapshots it is the √2 σ current that set St*. */
    public Profile equivalentCurrent() {
        return equivalentCurrent;
    }

    /** Returns the midpoint of the range of KC. */
    public double representativeKc() {
        return forcedMotion.representativeKc();
    }

    /** Returns N, by the rule or as it was set. */
    public int frequencyRatio() {
        return tuning.ratio();
    }

    /** Returns f_resp = N f_im, Hz: equation 3.5. The response is solved at the natural frequency nearest to it. */
    public double responseFrequency() {
        return tuning.frequency();
    }

    /** Returns St* = f_resp D / U where U / D is largest, before any adjustment: equation 3.6. */
    public double initialStrouhal() {
        return tuning.firstGuess();
    }

    /** Returns St* as it was used, which makes the natural frequency nearest f_resp dominant. */
    public double equivalentStrouhal() {
        return tuning.strouhal();
    }

    /** Returns the factor by which the VIV amplitudes were multiplied. */
    public double amplitudeFactor() {
        return amplitudeFactor;
    }

    /**
     * Returns the response of {@code zones} to the equivalent current, with its ranking, before the amplitude
     * factor.
     */
    public FrequencyDomainResponse zones() {
        return tuning.response();
    }
}
