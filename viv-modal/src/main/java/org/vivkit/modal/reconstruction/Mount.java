package org.vivkit.modal.reconstruction;

/**
 * How one channel is believed to sit on the riser, against what was said of it.
 *
 * @param place the index of its position and kind among the {@link Stations}
 * @param turn from the direction that was given, rad anticlockwise, between −π and π
 * @param gain its reading over the true one
 * @param local the share of the motion at its station that the other stations know nothing of. That is no fault of the
 *     sensor: where the flow drives the riser hard, it bends in ways that do not travel
 */
record Mount(int place, double turn, double gain, double local) {
    private static final double NOTABLE = 1.5;

    /** Returns a channel that is as was said. */
    static Mount at(int place, double local) {
        return new Mount(place, 0, 1, local);
    }

    Mount turned(double angle) {
        double sum = Math.IEEEremainder(turn + angle, 2 * Math.PI);
        return new Mount(place, Math.abs(sum) < 1e-9 ? 0 : sum, gain, local);
    }

    Mount reversed() {
        return turned(Math.PI);
    }

    Mount times(double factor) {
        return new Mount(place, turn, Math.abs(gain * factor - 1) < 1e-9 ? 1 : gain * factor, local);
    }

    Mount movedTo(int other) {
        return new Mount(other, turn, gain, local);
    }

    Mount withLocal(double share) {
        return new Mount(place, turn, gain, share);
    }

    /** Tells whether its gain is far enough from 1 to be a fault. */
    boolean hasNotableGain() {
        return Math.abs(Math.log(gain)) >= Math.log(NOTABLE);
    }

    /** Returns it without a gain that is no fault. */
    Mount unscaled() {
        return hasNotableGain() ? this : times(1 / gain);
    }
}
