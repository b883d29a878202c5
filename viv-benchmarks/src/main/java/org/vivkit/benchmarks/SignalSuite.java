package org.vivkit.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.envelope.AnalyticSignal;
import org.vivkit.signal.filter.Butterworth;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.signal.spectrum.Welch;

/** Welch's method, zero-phase filtering and the analytic signal on 10 million samples, design and plans included. */
public class SignalSuite extends Suite {
    private TimeSeries noise = TimeSeries.of(new double[1], Noise.RATE);

    /** Makes the input. */
    @Setup
    public void setUp() {
        noise = TimeSeries.of(Noise.narrowBand(10_000_000), Noise.RATE);
    }

    @Override
    public Map<String, double[]> arrays() {
        setUp();
        return Map.of("noise", noise.values());
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.speed("welch", "scipy.welch").atLeast(1.5),
                Target.speed("zeroPhase", "scipy.sosfiltfilt").atLeast(1.5),
                Target.speed("hilbert", "scipy.hilbert").atLeast(1.5));
    }

    /** Segments of 4096 samples. */
    @Benchmark
    public Psd welch() {
        return Welch.ofSegment(4096).psd(noise);
    }

    /** Four sections. */
    @Benchmark
    public TimeSeries zeroPhase() {
        return Butterworth.bandPass(4, 0.5, 1.5).apply(noise);
    }

    /** The real and imaginary parts, as SciPy gives. */
    @Benchmark
    public AnalyticSignal hilbert() {
        return AnalyticSignal.of(noise);
    }
}
