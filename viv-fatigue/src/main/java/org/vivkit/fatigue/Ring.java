package org.vivkit.fatigue;

import java.util.stream.IntStream;

/**
 * Values at evenly spaced points round a pipe, anticlockwise. Under bending alone a straight riser's ring is half the
 * circumference, since the other half has the same stress ranges. Otherwise it is all of it.
 */
final class Ring {
    /** With 7.5° between points, turning a ring and finding its peak are each good to 0.05 % on the slope 5. */
    static final int POINTS = 24;

    static final int FULL = 2 * POINTS;

    private Ring() {}

    /** Returns the points of a ring in a row, which may hold one more value after them. */
    private static int points(int length) {
        return length < FULL ? POINTS : FULL;
    }

    /** Returns the whole circumference of a ring. */
    static double[] whole(double[] ring) {
        return IntStream.range(0, FULL).mapToDouble(k -> ring[k % ring.length]).toArray();
    }

    /** Returns a row of a ring and one more value, with the ring repeated to this many points. */
    static double[] row(double[] row, int points) {
        int last = row.length - 1;
        return IntStream.rangeClosed(0, points)
                .mapToDouble(k -> row[k < points ? k % last : last])
                .toArray();
    }

    /** Returns a point's angle from the first, rad. */
    static double angle(int point) {
        return Math.PI * point / POINTS;
    }

    /** A place on a ring, within half a step of one of its points. */
    record Place(int point, double offset) {
        /** Returns the top of the parabola through the highest point and its neighbours. */
        static Place ofPeak(double[] ring) {
            int best = 0;
            for (int k = 1; k < points(ring.length); k++) {
                best = ring[k] > ring[best] ? k : best;
            }
            double rise = ring[best] - ring[wrap(best - 1, ring.length)];
            double fall = ring[best] - ring[wrap(best + 1, ring.length)];
            return new Place(best, rise + fall > 0 ? (rise - fall) / (2 * (rise + fall)) : 0);
        }

        /** Returns the value here. It is linear in the ring, so the parts of a sum add up to the whole. */
        double in(double[] ring) {
            double rise = ring[point] - ring[wrap(point - 1, ring.length)];
            double fall = ring[point] - ring[wrap(point + 1, ring.length)];
            return ring[point] + offset * (rise - fall - offset * (rise + fall)) / 2;
        }
    }

    /** Returns the largest value, which may lie between two points. */
    static double peak(double[] ring) {
        return Place.ofPeak(ring).in(ring);
    }

    /** Returns a ring turned anticlockwise by an angle in rad, by cubic interpolation. */
    static double[] turned(float[] ring, double angle) {
        double steps = -(angle % angle(ring.length)) * POINTS / Math.PI;
        int whole = (int) Math.floor(steps);
        double t = steps - whole;
        double[] weights = {
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6
        };
        double[] turned = new double[ring.length];
        for (int k = 0; k < ring.length; k++) {
            double value = 0;
            for (int j = 0; j < weights.length; j++) {
                value += weights[j] * ring[wrap(k + whole + j - 1, ring.length)];
            }
            turned[k] = value > 0 ? value : 0;
        }
        return turned;
    }

    /** Takes a point that is up to two rings before the first. */
    private static int wrap(int point, int length) {
        return (point + 2 * FULL) % points(length);
    }
}
