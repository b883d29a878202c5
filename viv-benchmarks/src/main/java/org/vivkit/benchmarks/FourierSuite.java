package org.vivkit.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.vivkit.signal.internal.fft.Fft;

/** The real transform of about a million samples, plan included, at a power of two and at a prime length. */
public class FourierSuite extends Suite {
    private double[] even = {};
    private double[] prime = {};

    /** Makes the input. */
    @Setup
    public void setUp() {
        even = Noise.narrowBand(1 << 20);
        prime = Noise.narrowBand(1_000_003);
    }

    @Override
    public Map<String, double[]> arrays() {
        setUp();
        return Map.of("even", even, "prime", prime);
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.speed("powerOfTwo", "scipy.powerOfTwo"),
                Target.speed("prime", "scipy.prime"),
                Target.time("prime", "powerOfTwo").atMost(30));
    }

    /** 1,048,576 samples. */
    @Benchmark
    public double[] powerOfTwo() {
        return Fft.of(even.length).forward(even);
    }

    /** 1,000,003 samples. */
    @Benchmark
    public double[] prime() {
        return Fft.of(prime.length).forward(prime);
    }
}
