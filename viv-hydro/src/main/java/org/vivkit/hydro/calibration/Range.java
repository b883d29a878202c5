package org.vivkit.hydro.calibration;

/** The bounds of a parameter, which is searched evenly in its logarithm. */
record Range(double low, double high) {
    double at(double fraction) {
        return fraction >= 1 ? high : low * Math.pow(high / low, fraction);
    }

    double fraction(double value) {
        return Math.log(value / low) / Math.log(high / low);
    }
}
