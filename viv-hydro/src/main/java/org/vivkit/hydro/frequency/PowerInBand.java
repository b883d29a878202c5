package org.vivkit.hydro.frequency;

import java.util.OptionalDouble;
import org.vivkit.core.riser.Section;

/**
 * The band of reduced velocity in which the {@code modal} method excites a section. With sharp edges, a slab of uniform
 * current gives a mode all its lift at once. Soft ones are ramps centred on the nominal edges, so the band keeps its
 * width in shear.
 *
 * @param half the nominal half width in reduced velocity, over the centre
 * @param soft whether the edges are ramps
 */
record PowerInBand(double half, boolean soft) {
    /** Half the width of a ramp, over the band's half width: by default the lift fades from ±10 % to ±30 %. */
    private static final double RAMP = 0.5;

    /** The ranking keeps closer to sharp edges: its damping comes in over this part of a ramp. */
    private static final double RANKING_RAMP = 0.25;

    /** The weight of whole lift outside the triangle. It lets a mode with no rival fade in with its lift. */
    private static final double FAINT = 0.01;

    /** Returns the band of a section, which may have its own width. */
    PowerInBand on(Section section) {
        OptionalDouble own = section.hydrodynamics().bandwidth();
        return own.isPresent() ? new PowerInBand(own.getAsDouble() / 2, soft) : this;
    }

    /** Returns the band in which there is any lift. */
    Band extent() {
        return new Band(Band.SHEDDING / (1 + half + ramp()), Band.SHEDDING / (1 - half - ramp()));
    }

    /** Returns the size of the lift curve at an f̂ in the extent: with soft edges ½ at the nominal ones. */
    double strength(double frequency) {
        return fade(frequency, ramp());
    }

    /** Returns how far a point at an f̂ in the extent is spared the damping in the ranking, from 0 to 1. */
    double inside(double frequency) {
        return fade(frequency, RANKING_RAMP * ramp());
    }

    private double fade(double frequency, double ramp) {
        return soft ? Math.max(0, Math.min(1, (1 - (offCentre(frequency) - half) / ramp) / 2)) : 1;
    }

    /**
     * Returns the weight of the lift at an f̂ in the ranking: a triangle, 1 at the centre and 0 at the nominal edges.
     */
    double weight(double frequency) {
        return Math.max(1 - offCentre(frequency) / half, soft ? FAINT * strength(frequency) : 0);
    }

    private static double offCentre(double frequency) {
        return Math.abs(Band.SHEDDING / frequency - 1);
    }

    /** Returns half the width of a ramp. */
    private double ramp() {
        return soft ? Math.min(half, 1 - half) * RAMP : 0;
    }
}
