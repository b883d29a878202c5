package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.modal.internal.Rows;
import org.vivkit.signal.spectrum.Peak;
import org.vivkit.signal.spectrum.Psd;

/** What is gathered about one plane's motion. */
final class PlaneStatistics {
    /** The positions whose spectra stand for the whole length's. */
    private static final int PROBES = 32;

    /** Vibration under this share of the smallest diameter is rounding, or what is left of the start. */
    private static final double STILL = 1e-6;

    final Moments displacement;
    final Moments curvature;
    final ModalWeights modalWeights;

    private final double[] z;
    private final double still;
    private final double[] lowest;
    private final double[] highest;
    private final int[] probes;
    private final double[] probed;
    private final RunningSpectra displacementSpectra;
    private final RunningSpectra curvatureSpectra;

    /** Prepares for a number of samples for the spectra, a time in s apart. */
    PlaneStatistics(Plan plan, ModalWeights modalWeights, long samples, double interval) {
        z = plan.mesh.positions();
        still = STILL * plan.survey.smallestDiameter();
        displacement = new Moments(z.length);
        curvature = new Moments(z.length);
        this.modalWeights = modalWeights;
        lowest = new double[z.length];
        highest = new double[z.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        // One probe to each equal stretch, at uneven places in them so that no mode has its nodes on all.
        probes = IntStream.range(0, PROBES)
                .map(k -> 1 + Linear.interval(z, (k + Statistics.scattered(k)) * plan.riser.length() / PROBES))
                .toArray();
        probed = new double[PROBES];
        // A segment holds at least 12 of the slowest cycles, where the memory allows.
        double wanted = Math.min(12 / (plan.slowest * interval), Math.min(4096, 4e6 / z.length));
        int segment = Math.max(256, Integer.highestOneBit((int) (2 * wanted)));
        displacementSpectra = new RunningSpectra(PROBES, samples, 4 * segment, interval);
        curvatureSpectra = new RunningSpectra(z.length, samples, segment, interval);
    }

    void add(double[] displacements, double[] curvatures) {
        displacement.add(displacements);
        curvature.add(curvatures);
        Rows.widen(displacements, lowest, highest);
    }

    void addToSpectra(double[] displacements, double[] curvatures) {
        for (int k = 0; k < PROBES; k++) {
            probed[k] = displacements[probes[k]];
        }
        displacementSpectra.add(probed);
        curvatureSpectra.add(curvatures);
    }

    void split() {
        displacement.split();
        curvature.split();
    }

    boolean vibrates() {
        return profile(displacement::variance).max() > still * still;
    }

    Spectra spectra() {
        double[][] each = IntStream.range(0, PROBES)
                .mapToObj(k -> displacementSpectra.density(k, displacement.variance(probes[k])))
                .toArray(double[][]::new);
        double[] mean = new double[each[0].length];
        for (double[] density : each) {
            Rows.combine(mean, 1, mean, 1.0 / PROBES, density);
        }
        return new Spectra(
                Psd.ofBins(displacementSpectra.spacing(), mean),
                z,
                curvatureSpectra.spacing(),
                IntStream.range(0, z.length)
                        .mapToObj(i -> curvatureSpectra.density(i, curvature.variance(i)))
                        .toArray(double[][]::new),
                modalWeights.rms());
    }

    /** Returns the motion, given its spectra and the time between samples, s. */
    Motion motion(Spectra spectra, double interval) {
        Profile mean = profile(displacement::mean);
        if (!vibrates()) {
            return Motion.steady(mean);
        }
        double frequency = spectra.displacement().peak().map(Peak::frequency).orElse(0.0);
        return new Motion(
                mean,
                profile(i -> Math.sqrt(displacement.variance(i))),
                profile(i -> Math.max(highest[i] - displacement.mean(i), displacement.mean(i) - lowest[i])),
                profile(i -> Math.sqrt(curvature.variance(i))),
                profile(i ->
                        frequency > 0 ? Math.sqrt(spectra.curvature(i).bandPower(frequency / 2, 1.5 * frequency)) : 0),
                frequency,
                modalWeights.modeAt(frequency, interval));
    }

    private Profile profile(IntToDoubleFunction value) {
        return Profile.of(z, IntStream.range(0, z.length).mapToDouble(value).toArray());
    }
}
