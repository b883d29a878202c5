package org.vivkit.hydro.time;

import java.util.List;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.response.Response;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;

/** A time-domain {@link Response}. Its statistics and cycles are those of the time after the start-up. */
public final class TimeDomainResponse extends Response {
    private final CurrentProfile current;
    private final List<Mode> modes;
    private final Formulation formulation;
    private final double timeStep;
    private final double startUp;
    private final double duration;
    private final Statistics.Summary summary;
    private final List<History> histories;

    TimeDomainResponse(Response response, Plan plan, Statistics.Summary summary, List<History> histories) {
        super(response);
        current = plan.inflow.strongest;
        formulation = plan.model;
        modes = List.copyOf(plan.modes);
        timeStep = plan.step;
        startUp = plan.startUpSteps * plan.step;
        duration = plan.steps * plan.step;
        this.summary = summary;
        this.histories = histories;
    }

    /** Returns the current as the riser met it; of one that varies in time, the profile with the highest speed. */
    public CurrentProfile current() {
        return current;
    }

    /** Returns the still-water modes. */
    public ModeBasis modes() {
        return () -> modes;
    }

    /**
     * Returns how the riser was taken: as a beam, or as a rod that is nonlinear or linearised.
     *
     * @since 0.2.0
     */
    public Formulation formulation() {
        return formulation;
    }

    /**
     * Returns the extremes of the tension, of the curvature and of touchdown.
     *
     * @since 0.2.0
     */
    public Envelopes envelopes() {
        return summary.envelopes();
    }

    /** Returns the time step, s. */
    public double timeStep() {
        return timeStep;
    }

    /** Returns the time at which the statistics begin, s. */
    public double startUp() {
        return startUp;
    }

    /** Returns the time at which the run ends, s. */
    public double duration() {
        return duration;
    }

    /**
     * Returns how far the statistics are from settled: the largest change in RMS curvature from the first half of the
     * record to the second, over the largest RMS curvature. Above 0.15 there is a warning.
     */
    public double drift() {
        return summary.drift();
    }

    /** Returns the history at each station, in the order in which they were given. */
    public List<History> histories() {
        return histories;
    }

    /** Returns the spectra and modal weights along the in-line direction. */
    public Spectra inLineSpectra() {
        return summary.inLineSpectra();
    }

    /** Returns the spectra and modal weights across the in-line direction. */
    public Spectra crossFlowSpectra() {
        return summary.crossFlowSpectra();
    }

    /** Returns the riser's shape, at up to 400 positions, through the last ten or so cycles: for orbits and waves. */
    public List<Snapshot> snapshots() {
        return summary.snapshots();
    }
}
