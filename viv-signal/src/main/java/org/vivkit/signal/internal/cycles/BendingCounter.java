package org.vivkit.signal.internal.cycles;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Profile;
import org.vivkit.signal.internal.RowBuffer;

/**
 * Counts a riser's bending cycles while a solver or an estimator runs, in about 34 kB for each position however long
 * it runs, and without allocating. For one thread.
 *
 * <pre>{@code
 * var counter = new BendingCounter(z, interval);
 * while (running) {
 *     counter.add(inLineCurvature, crossFlowCurvature);
 * }
 * Bending bending = counter.result();
 * }</pre>
 *
 * <p>Peaks are taken as sampled. With n samples to a period, damage on the slope m is low by about m π² / (6 n²):
 * 1.2 % for m = 3 and n = 20. So feed at least 20 samples to the shortest period that matters, and no start-up
 * transient.
 */
public final class BendingCounter {
    /** The directions over half the circumference; the other half has the same ranges. */
    private static final int DIRECTIONS = 8;

    /** Samples wait until there are this many, so that each position's bins are fetched once for them all. */
    private static final int BLOCK = 512;

    /** Far beyond any riser, and small enough for sums of fourth powers. */
    private static final double LARGEST = 1e60;

    private final double[] z;
    private final double interval;
    private final RowBuffer inLineRows;
    private final RowBuffer crossFlowRows;
    private final @Nullable RowBuffer tensionRows;
    private final int directions;
    private final CycleCounter[] counters;
    private final RangeBins[] bins;
    private final Covariance[] covariances;
    private final double[] cosines;
    private final double[] sines;
    private final double[] x = new double[BLOCK];
    private final double[] y = new double[BLOCK];
    private final double[] axial = new double[BLOCK];
    private final double[] projected = new double[BLOCK];
    private int waiting;
    private long samples;

    /** Creates the counter for the positions of a response, m, and the time between samples, s. */
    public BendingCounter(double[] z, double interval) {
        this(z, interval, false);
    }

    /** Returns a counter that goes round the whole circumference, and takes the tension too. */
    public static BendingCounter withTension(double[] z, double interval) {
        return new BendingCounter(z, interval, true);
    }

    private BendingCounter(double[] z, double interval, boolean withTension) {
        directions = withTension ? 2 * DIRECTIONS : DIRECTIONS;
        tensionRows = withTension ? new RowBuffer(z.length, BLOCK) : null;
        cosines = new double[directions];
        sines = new double[directions];
        this.z = Check.risingCopy("z", z, "m");
        this.interval = Check.positive("sample interval", interval, "s");
        inLineRows = new RowBuffer(z.length, BLOCK);
        crossFlowRows = new RowBuffer(z.length, BLOCK);
        counters = new CycleCounter[z.length * directions];
        bins = new RangeBins[counters.length];
        covariances = new Covariance[withTension ? counters.length : z.length];
        Arrays.setAll(counters, i -> new CycleCounter(false));
        Arrays.setAll(bins, i -> new RangeBins());
        Arrays.setAll(covariances, i -> new Covariance());
        // The cosine is written as a sine so that it is exactly zero across the flow.
        Arrays.setAll(cosines, d -> Math.sin(Math.PI * (0.5 - (double) d / DIRECTIONS)));
        Arrays.setAll(sines, d -> Math.sin(Math.PI * d / DIRECTIONS));
    }

    /**
     * Takes the next sample: the curvature at every position, 1/m, that of the softer side where the stiffness jumps.
     * The arrays are copied.
     *
     * @throws InputException if a curvature is not finite; the sample is then not taken
     */
    public void add(double[] inLine, double[] crossFlow) {
        Check.length("in-line curvature", inLine.length, z.length);
        Check.length("cross-flow curvature", crossFlow.length, z.length);
        for (int i = 0; i < z.length; i++) {
            double size = Math.abs(inLine[i]) + Math.abs(crossFlow[i]);
            if (!(size <= LARGEST)) {
                throw Check.invalid("curvature", size, "1/m", "finite and at most " + Text.of(LARGEST))
                        .at("sample " + samples + " at z = " + Text.of(z[i]) + " m");
            }
        }
        inLineRows.set(waiting, inLine);
        crossFlowRows.set(waiting, crossFlow);
        samples++;
        if (++waiting == BLOCK) {
            flush();
        }
    }

    /**
     * Takes the next sample with its tension, as the curvature of the same stress, in a counter that was made for it.
     */
    public void add(double[] first, double[] second, double[] tension) {
        Objects.requireNonNull(tensionRows).set(waiting, Check.allFinite("tension", tension));
        add(first, second);
    }

    /**
     * Returns the cycles so far, with the residue as half cycles, over the time from the first sample to the last.
     * Counting can go on afterwards.
     */
    public CountedCycles result() {
        Check.require(samples >= 2, "number of samples", (double) samples, "", "at least 2");
        flush();
        int each = covariances.length / z.length;
        double[] rms = new double[z.length];
        for (int i = 0; i < covariances.length; i++) {
            rms[i / each] = Math.max(rms[i / each], covariances[i].largestRms());
        }
        var builder = CountedCycles.builder(Profile.of(z, rms), directions, (samples - 1) * interval);
        for (int i = 0; i < bins.length; i++) {
            bins[i].report(counters[i], builder, i / directions, i % directions);
        }
        return (tensionRows != null ? builder.withTension() : builder).build();
    }

    private void flush() {
        for (int position = 0; position < z.length; position++) {
            count(position, waiting);
        }
        waiting = 0;
    }

    private void count(int position, int length) {
        inLineRows.get(position, 0, length, x, 0);
        crossFlowRows.get(position, 0, length, y, 0);
        if (tensionRows != null) {
            tensionRows.get(position, 0, length, axial, 0);
        } else {
            covariances[position].add(x, y, length);
        }
        for (int d = 0; d < directions; d++) {
            double cosine = cosines[d];
            double sine = sines[d];
            for (int t = 0; t < length; t++) {
                projected[t] = cosine * x[t] + sine * y[t] - axial[t];
            }
            int i = position * directions + d;
            counters[i].add(projected, 0, length, bins[i]);
            if (tensionRows != null) {
                covariances[i].add(projected, length);
            }
        }
    }

    /** Sums about the first sample, so that a large mean does not swamp a small vibration. */
    private static final class Covariance {
        private double count;
        private double originX;
        private double originY;
        private double sumX;
        private double sumY;
        private double sumXx;
        private double sumYy;
        private double sumXy;

        void add(double[] x, double[] y, int length) {
            if (count == 0) {
                originX = x[0];
                originY = y[0];
            }
            for (int t = 0; t < length; t++) {
                double u = x[t] - originX;
                double v = y[t] - originY;
                sumX += u;
                sumY += v;
                sumXx += u * u;
                sumYy += v * v;
                sumXy += u * v;
            }
            count += length;
        }

        void add(double[] x, int length) {
            originX = count == 0 ? x[0] : originX;
            for (int t = 0; t < length; t++) {
                double u = x[t] - originX;
                sumX += u;
                sumXx += u * u;
            }
            count += length;
        }

        /** Returns the root of the covariance matrix's larger eigenvalue. */
        double largestRms() {
            double xx = (sumXx - sumX * sumX / count) / count;
            double yy = (sumYy - sumY * sumY / count) / count;
            double xy = (sumXy - sumX * sumY / count) / count;
            return Math.sqrt(Math.max(0, (xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy)));
        }
    }
}
