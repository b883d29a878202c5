package org.vivkit.hydro.frequency;

import java.util.List;
import org.vivkit.core.internal.Text;

/** A frequency that the current could excite, and what the method made of it. */
public final class Candidate {
    private final int mode;
    private final double frequency;
    private final List<Stretch> potentialZone;
    private final double priority;
    private final List<Stretch> zone;
    private final double share;
    private final double powerIn;
    private final double powerOut;
    private final double maxAmplitude;
    private final Convergence convergence;

    /** A candidate that lost to others, or died out. */
    Candidate(int mode, Contender contender, Convergence convergence) {
        this(mode, contender, Zone.EMPTY, 0, new Vibration(new double[0], new double[0], 0, 0, convergence), 0);
    }

    Candidate(int mode, Contender contender, Zone zone, double share, Vibration vibration, double maxAmplitude) {
        this.mode = mode;
        frequency = contender.frequency();
        potentialZone = contender.zone().spans();
        priority = contender.priority();
        this.zone = zone.spans();
        this.share = share;
        powerIn = vibration.powerIn;
        powerOut = vibration.powerOut;
        this.maxAmplitude = maxAmplitude;
        convergence = vibration.convergence;
    }

    /** Returns the number of the mode that resonates. */
    public int mode() {
        return mode;
    }

    /** Returns the response frequency, Hz: the natural one, shifted if added mass follows a curve. */
    public double frequency() {
        return frequency;
    }

    /** Returns where the current could excite this frequency, before any sharing. */
    public List<Stretch> potentialZone() {
        return potentialZone;
    }

    /**
     * Returns what candidates are ranked by: for {@code zones} the excitation parameter ∫ U³ D² (A/D at Ce = 0) dz in
     * m⁶/s³, and for {@code modal} the modal power F² / 2R in W, with F from the peak of the lift curve, weighted by a
     * triangle over the band.
     */
    public double priority() {
        return priority;
    }

    /** Returns where it is excited; empty if others took its zone, it fell under the cut-off, or it died out. */
    public List<Stretch> zone() {
        return zone;
    }

    /** Returns the fraction of the time for which it acts: 0 if it lost, and otherwise 1 under space sharing. */
    public double share() {
        return share;
    }

    /** Returns the mean power that it takes from the current while it acts, W. */
    public double powerIn() {
        return powerIn;
    }

    /** Returns the mean power that it loses to the water and the structure while it acts, W. */
    public double powerOut() {
        return powerOut;
    }

    /** Returns its largest displacement amplitude while it acts, m. */
    public double maxAmplitude() {
        return maxAmplitude;
    }

    /** Returns how its iteration ended. */
    public Convergence convergence() {
        return convergence;
    }

    @Override
    public String toString() {
        return "Candidate[mode " + mode + ", " + Text.of(frequency) + " Hz, "
                + (share == 0
                        ? "not excited"
                        : "excited on " + zone + " for " + Text.of(100 * share) + " % of the time, up to "
                                + Text.of(maxAmplitude) + " m")
                + "]";
    }
}
