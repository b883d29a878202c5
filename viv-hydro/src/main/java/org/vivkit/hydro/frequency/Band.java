package org.vivkit.hydro.frequency;

/** The non-dimensional frequencies f̂ = (f D / U) (0.2 / St) = 0.2 f / f_shedding at which a current excites. */
record Band(double low, double high) {
    /** The f̂ of the shedding frequency itself. */
    static final double SHEDDING = 0.2;

    double slowestShedding(double frequency) {
        return SHEDDING * frequency / high;
    }

    double fastestShedding(double frequency) {
        return SHEDDING * frequency / low;
    }

    double highestFrequency(double shedding) {
        return shedding * high / SHEDDING;
    }
}
