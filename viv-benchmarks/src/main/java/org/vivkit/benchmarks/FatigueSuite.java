package org.vivkit.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.vivkit.core.response.Bending;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.fatigue.Cycles;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.fatigue.RainflowCounter;
import org.vivkit.signal.internal.cycles.BendingCounter;

/** Rainflow on ten million samples of narrow-band stress, and counting and assessing a riser of 1,000 positions. */
public class FatigueSuite extends Suite {
    private static final int SAMPLES = 10_000_000;
    private static final int PIECE = 10_000;
    private static final int POSITIONS = 1000;
    private static final int STEPS = 1280;
    private static final SnCurve CURVE = DnvC203Edition2014.D.inAir();

    private final double[] z = IntStream.range(0, POSITIONS).asDoubleStream().toArray();
    private final double[][] inLine = new double[STEPS][POSITIONS];
    private final double[][] crossFlow = new double[STEPS][POSITIONS];
    private final BendingCounter bending = new BendingCounter(z, 1 / Noise.RATE);
    private final List<Response> responses = new ArrayList<>();
    private double[] stress = {};

    /** Makes the input. An RMS of 20 MPa puts cycles on both slopes of the curve. */
    @Setup
    public void setUp() {
        double[] noise = Noise.narrowBand(SAMPLES);
        stress = Arrays.stream(noise).map(value -> 20e6 * value).toArray();
        for (int t = 0; t < STEPS; t++) {
            for (int i = 0; i < POSITIONS; i++) {
                crossFlow[t][i] = 2e-4 * noise[STEPS * i + t];
                inLine[t][i] = 1e-4 * noise[SAMPLES / 2 + STEPS * i + t];
            }
        }
        bendingSample();
        Profile curvature = Profile.of(
                z,
                Arrays.stream(z).map(at -> 3e-4 * Math.abs(Math.sin(at / 30))).toArray());
        List<Harmonic> tones = IntStream.rangeClosed(1, 5)
                .mapToObj(k -> new Harmonic(0.1 * k, 0.2, curvature, curvature, curvature))
                .toList();
        Section pipe = Pipe.of(0.5, 0.02, Material.STEEL).toSection();
        Riser riser =
                Riser.builder().section(pipe, POSITIONS - 1).topTension(5e6).build();
        Motion still = Motion.steady(curvature);
        for (Bending kind : List.of(new Harmonics(Sharing.TIME, tones), bending.result())) {
            responses.add(
                    Response.builder(riser, "benchmark", still, still, kind).build());
        }
    }

    @Override
    public Map<String, double[]> arrays() {
        setUp();
        return Map.of("stress", stress);
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.speed("damage", "scipy.sosfiltfilt").atLeast(6),
                Target.speed("count", "scipy.sosfiltfilt"),
                Target.speed("stream", "scipy.sosfiltfilt"),
                Target.allocation("damage").atMost(100_000),
                Target.allocation("bendingSample").atMost(1));
    }

    /** Miner's sum on a two-slope curve. */
    @Benchmark
    public double damage() {
        return Rainflow.HALF_CYCLES.damage(stress, CURVE);
    }

    /** Every cycle with its range, mean and indices. */
    @Benchmark
    public Cycles count() {
        return Rainflow.HALF_CYCLES.count(stress);
    }

    /** Miner's sum from copied pieces of 10,000 samples. */
    @Benchmark
    public double stream() {
        RainflowCounter counter = Rainflow.HALF_CYCLES.counter();
        double damage = 0;
        for (int from = 0; from < SAMPLES; from += PIECE) {
            damage +=
                    counter.add(Arrays.copyOfRange(stress, from, from + PIECE)).damage(CURVE);
        }
        return damage + counter.remaining().damage(CURVE);
    }

    /** One sample of both planes at every position, as a time-domain solver gives it. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void bendingSample() {
        for (int t = 0; t < STEPS; t++) {
            bending.add(inLine[t], crossFlow[t]);
        }
    }

    /** The life from five frequencies that share the time, with Rayleigh cycles on two slopes. */
    @Benchmark
    public FatigueLife assessHarmonics() {
        return Fatigue.of(CURVE).assess(responses.get(0));
    }

    /** The life from counted cycles. */
    @Benchmark
    public FatigueLife assessCounted() {
        return Fatigue.of(CURVE).assess(responses.get(1));
    }
}
