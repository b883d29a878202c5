package org.vivkit.hydro.time;

import org.vivkit.modal.internal.Stepper;

/**
 * The riser between a force model and a stepper: it shows the strips the water and their motion, and bears their
 * forces.
 */
interface Body {
    /** Returns the body for a run: a rod if the riser is curved or heaves, and otherwise a beam. */
    static Body of(Plan plan, Strips strips) {
        return plan.model == Formulation.BEAM ? new BeamBody(plan, strips) : new RodBody(plan, strips);
    }

    Stepper stepper();

    /** Sets the water's velocity at the strips, at a time in s. */
    void meetWater(double time);

    /** Takes a step under the strips' forces to a new displacement of the top, m, and updates the strips' motion. */
    void advance(double time, double[] top);

    /** Returns the effective tension, N, at each position, as the last sample found it. */
    double[] tensions();

    /** Returns z of touchdown, m; 0 if there is none. */
    double touchdown();
}
