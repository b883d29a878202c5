package org.vivkit.hydro.calibration;

/** What a prediction and a measurement are compared in. All but damage are of the cross-flow motion. */
public enum Quantity {
    /** The dominant frequency, Hz. */
    FREQUENCY,
    /** The number of the dominant mode. */
    MODE,
    /** The RMS displacement, m, as a root mean square over the positions at which it was measured. */
    RMS,
    /** The largest fatigue damage per year among the positions at which it was measured. */
    DAMAGE
}
