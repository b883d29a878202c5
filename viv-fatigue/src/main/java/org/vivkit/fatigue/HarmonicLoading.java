package org.vivkit.fatigue;

import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.response.Harmonics;

/** The cycles of cross-flow bending at discrete frequencies. */
final class HarmonicLoading implements Loading {
    private static final double[] SINES = IntStream.range(0, Ring.POINTS)
            .mapToDouble(k -> Math.sin(Ring.angle(k)))
            .toArray();

    private final Tones tones;

    /** The amplitude of curvature, by tone and position. */
    private final double[][] amplitudes;

    HarmonicLoading(Harmonics harmonics, CycleModel model) {
        tones = new Tones(harmonics, model);
        amplitudes = harmonics.components().stream()
                .map(tone -> tone.curvatureAmplitude().map(Math::abs).values())
                .toArray(double[][]::new);
    }

    private double[] at(int position) {
        double[] each = new double[amplitudes.length];
        for (int k = 0; k < each.length; k++) {
            each[k] = amplitudes[k][position];
        }
        return each;
    }

    @Override
    public double damageRate(int position, double stressPerCurvature, Miner miner) {
        return tones.damageRate(at(position), stressPerCurvature, miner);
    }

    /** The bending is in one plane, so stress goes with the sine of the angle from in-line. */
    @Override
    public double[] ring(int position, double stressPerCurvature, Miner miner) {
        double[] ring = new double[Ring.POINTS];
        double[] each = at(position);
        for (int k = 1; k <= Ring.POINTS / 2; k++) {
            ring[k] = tones.damageRate(each, stressPerCurvature * SINES[k], miner);
            ring[Ring.POINTS - k] = ring[k];
        }
        return ring;
    }

    @Override
    public double rmsCurvature(int position) {
        return tones.rms(at(position));
    }

    @Override
    public List<String> assumptions() {
        return tones.assumptions(
                "Fatigue is from cross-flow bending alone; in-line vibration is not in this response.");
    }
}
