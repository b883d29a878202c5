package org.vivkit.hydro.frequency;

/**
 * The band of the {@code modal} method, whose edges are ramps: with a sharp edge, a slab of uniform current would give
 * a mode all its lift at once. The ramps are centred on the nominal edges, so the band keeps its width in shear.
 *
 * @param half the nominal half width in reduced velocity, over the centre
 */
record PowerInBand(double half) {
    /** Half the width of a ramp, over the band's half width: by default the lift fades from ±5 % to ±35 %. */
    private static final double RAMP = 0.75;

    /** Returns the band in which there is any lift. */
    Band extent() {
        return new Band(Band.SHEDDING / (1 + half + ramp()), Band.SHEDDING / (1 - half - ramp()));
    }

    /** Returns the size of the lift curve at an f̂: 1 in the heart of the band, ½ at its nominal edges, then 0. */
    double strength(double frequency) {
        double outside = Math.abs(Band.SHEDDING / frequency - 1) - half;
        return Math.max(0, Math.min(1, (1 - outside / ramp()) / 2));
    }

    /** Returns half the width of a ramp. */
    private double ramp() {
        return Math.min(half, 1 - half) * RAMP;
    }
}
