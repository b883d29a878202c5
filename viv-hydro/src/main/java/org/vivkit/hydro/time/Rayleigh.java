package org.vivkit.hydro.time;

/**
 * Structural damping C = α M + β K, which has the riser's damping ratio at two frequencies and a little less between.
 *
 * @param low Hz
 * @param high Hz
 */
record Rayleigh(double ratio, double low, double high) {
    /** Brackets the motion, from half the cross-flow frequency, or the top motion's, to the in-line frequency. */
    static Rayleigh of(Plan plan) {
        double first = plan.modes.get(0).frequency();
        double top = plan.settings.frequency();
        double shedding = plan.survey.typicalFrequency();
        double low = Math.max(first, shedding > 0 && top > 0 ? Math.min(shedding / 2, top) : shedding / 2 + top);
        return new Rayleigh(plan.riser.dampingRatio(), low, Math.max(low, 2 * shedding));
    }

    double onMass() {
        return 4 * Math.PI * ratio * low * high / (low + high);
    }

    double onStiffness() {
        return ratio / (Math.PI * (low + high));
    }
}
