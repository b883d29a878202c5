package org.vivkit.modal.reconstruction;

import java.util.stream.IntStream;

/**
 * What is expected of the modal weights in one band of frequencies, before the sensors are read. Immutable.
 *
 * <p>Seen as a wave that runs up the riser and back down, a sum of modes is u(s) = Σ qₙ exp(i n π s) on a loop from
 * s = −1 to 1. The prior takes u to be an envelope times a random wave whose mode numbers cluster round a centre. An
 * envelope that is larger on one half of the loop is a travelling wave; one that is larger on both halves at the same
 * height is a stretch that vibrates more. Multiplying by it mixes each mode with its neighbours.
 */
final class Prior {
    /** The logarithm of the factor from the band's frequency to the model's, for the same wavelength. */
    static final int SHIFT = 0;

    /** The logarithm of the cluster's relative width. */
    static final int WIDTH = 1;

    /** The logarithm of the share of the power that each sensor has to itself: its gain, its alignment. */
    static final int OWN = 2;

    /** The logarithm of the share of the power that is spread over all longer waves. */
    static final int BROAD = 3;

    /** The logarithm of the relative variance of mode 0. */
    static final int VESSEL = 4;

    /** The first of the Fourier coefficients of the envelope's logarithm: cos πs, sin πs, cos 2πs, and so on. */
    static final int ENVELOPE = 5;

    /** How many modes on each side the envelope mixes in. */
    static final int REACH = 4;

    private static final int LOOP = 24;
    private static final double[] COSINES = IntStream.range(0, LOOP)
            .mapToDouble(s -> Math.cos(2 * Math.PI * s / LOOP))
            .toArray();

    /** Where learning starts, and what it stays near if the record says little. */
    static final Prior USUAL = new Prior(new double[] {0, 0, -4.5, -3, -4, 0, 0, 0, 0, 0, 0});

    /** How far a whole record's values may be expected to lie from the usual ones. */
    static final double[] RECORD_SPREAD = {0.2, 0.7, 2, 1.5, 3, 0.4, 0.7, 0.3, 0.3, 0.15, 0.15};

    /** How far one band's values may be expected to lie from the whole record's. */
    static final double[] BAND_SPREAD = {0.06, 0.4, 1, 1, 3, 0.3, 0.3, 0.2, 0.2, 0.1, 0.1};

    private final double[] values;
    private final double[] mixing;

    private Prior(double[] values) {
        this.values = values;
        mixing = envelope(values);
    }

    double get(int index) {
        return values[index];
    }

    Prior plus(int index, double step) {
        double[] moved = values.clone();
        moved[index] += step;
        return new Prior(moved);
    }

    /** Returns minus the log of the Gaussian density of these values about others, up to a constant. */
    double distance(Prior centre, double[] spread) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += Math.pow((values[i] - centre.values[i]) / spread[i], 2) / 2;
        }
        return sum;
    }

    /**
     * Returns the standard deviations of the wave's modes from 0, as amplitudes of slope. The cluster and its tails
     * are of displacement under the centre and of curvature over it, so that neither can grow out of noise.
     */
    double[] deviations(double centre, int count) {
        double width = Math.exp(values[WIDTH]) * (0.5 + 0.04 * centre);
        double typical = Math.max(1, centre);
        double broad = Math.exp(values[BROAD]) * 2 * width / (typical + 1);
        double vessel = Math.exp(values[VESSEL]);
        double[] deviations = new double[count];
        for (int n = 0; n < count; n++) {
            double off = (n - centre) / width;
            double cluster = 1 / (1 + off * off / 2);
            double beyond = n / (1.3 * typical + 1);
            beyond *= beyond * beyond * beyond;
            double variance = cluster * cluster + (n == 0 ? vessel : broad / (1 + beyond * beyond));
            deviations[n] = Math.sqrt(variance) * Math.min(Math.max(n, 1) / typical, typical / n);
        }
        return deviations;
    }

    /** Returns the envelope's Fourier coefficients from 0 to {@link #REACH}, as re, im, re, im. Not to be changed. */
    double[] mixing() {
        return mixing;
    }

    private static double[] envelope(double[] values) {
        double[] mixing = new double[2 * (REACH + 1)];
        for (int s = 0; s < LOOP; s++) {
            double logarithm = 0;
            for (int i = 0; ENVELOPE + i < values.length; i++) {
                logarithm += values[ENVELOPE + i] * wave((i / 2 + 1) * s, i % 2);
            }
            double envelope = Math.exp(logarithm) / LOOP;
            for (int i = 0; i < mixing.length; i++) {
                mixing[i] += envelope * wave(-(i / 2) * s, i % 2);
            }
        }
        return mixing;
    }

    /** Returns the cosine (part 0) or the sine (part 1) of some steps round the loop. */
    private static double wave(int steps, int part) {
        return COSINES[Math.floorMod(steps - part * LOOP / 4, LOOP)];
    }
}
