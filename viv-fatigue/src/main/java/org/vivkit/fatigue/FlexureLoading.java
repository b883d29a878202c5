package org.vivkit.fatigue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.response.Flexure;

/**
 * The cycles of a curved riser at discrete frequencies. It bends in two planes and its tension swings, so every point
 * of the circumference has its own amplitudes, and opposite points differ.
 */
final class FlexureLoading implements Loading {
    private static final double[] COSINES = IntStream.range(0, Ring.FULL)
            .mapToDouble(k -> Math.cos(Ring.angle(k)))
            .toArray();
    private static final double[] SINES = IntStream.range(0, Ring.FULL)
            .mapToDouble(k -> Math.sin(Ring.angle(k)))
            .toArray();

    private final Tones tones;

    /** By tone: in-plane and out-of-plane curvature and tension along the riser, each real and then imaginary. */
    private final double[][][] parts;

    /** The curvature, 1/m, that gives the stress of a tension of 1 N. */
    private final double perTension;

    FlexureLoading(Tones tones, List<Flexure> flexures) {
        this(
                tones,
                flexures.stream()
                        .map(flexure -> Stream.of(flexure.inPlane(), flexure.outOfPlane(), flexure.tension())
                                .flatMap(phasor -> Stream.of(
                                        phasor.real().values(),
                                        phasor.imaginary().values()))
                                .toArray(double[][]::new))
                        .toArray(double[][][]::new),
                0);
    }

    private FlexureLoading(Tones tones, double[][][] parts, double perTension) {
        this.tones = tones;
        this.parts = parts;
        this.perTension = perTension;
    }

    @Override
    public boolean hasTension() {
        return true;
    }

    @Override
    public Loading withTension(double curvaturePerTension) {
        return new FlexureLoading(tones, parts, curvaturePerTension);
    }

    @Override
    public double damageRate(int position, double stressPerCurvature, Miner miner) {
        return Ring.peak(ring(position, stressPerCurvature, miner));
    }

    @Override
    public double[] ring(int position, double stressPerCurvature, Miner miner) {
        return round(position, amplitudes -> Miner.finite(tones.damageRate(amplitudes, stressPerCurvature, miner)));
    }

    @Override
    public double rmsCurvature(int position) {
        return Ring.peak(round(position, tones::rms));
    }

    private double[] round(int position, ToDoubleFunction<double[]> quantity) {
        double[] ring = new double[Ring.FULL];
        double[] amplitudes = new double[parts.length];
        for (int point = 0; point < ring.length; point++) {
            for (int k = 0; k < parts.length; k++) {
                double real = at(parts[k], 0, position, point);
                double imaginary = at(parts[k], 1, position, point);
                amplitudes[k] = Math.sqrt(real * real + imaginary * imaginary);
            }
            ring[point] = quantity.applyAsDouble(amplitudes);
        }
        return ring;
    }

    private double at(double[][] tone, int part, int position, int point) {
        return perTension * tone[4 + part][position]
                - tone[part][position] * COSINES[point]
                - tone[2 + part][position] * SINES[point];
    }

    @Override
    public List<String> assumptions() {
        return tones.assumptions(
                "Fatigue is from bending in both planes and from the swing of the tension, at the worst of " + Ring.FULL
                        + " points round the circumference. In-line VIV at its own frequencies is not in this"
                        + " response.");
    }
}
