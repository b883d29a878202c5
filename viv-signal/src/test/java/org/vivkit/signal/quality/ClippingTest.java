package org.vivkit.signal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Span;

/** Waves of 8 to 300 samples to a period, with and without noise, in steps of any size and offset. */
class ClippingTest {
    private static final int SAMPLES = 3000;

    private enum Wave {
        SINE,
        BEAT,
        DECAY,
        RANDOM,
        NOISE
    }

    private static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Returns a wave whose largest value is some number of steps, with up to half a step of noise. */
    private static double[] wave(Wave kind, SplittableRandom random, double steps) {
        double rate = 2 * Math.PI / between(random, 8, 300);
        double[] draws = random.doubles(24).toArray();
        double[] values = new double[SAMPLES];
        Arrays.setAll(values, i -> switch (kind) {
            case SINE -> Math.sin(rate * i + 7 * draws[0]);
            case BEAT -> 3 * Math.sin(rate * i) + 2 * Math.sin(rate * i * (1.05 + 0.3 * draws[0]));
            case DECAY -> Math.exp(-5.0 * i / SAMPLES) * Math.sin(rate * i);
            case RANDOM ->
                IntStream.range(0, 12)
                        .mapToDouble(k -> Math.sin(rate * i * (0.8 + 0.4 * draws[k]) + 7 * draws[12 + k]))
                        .sum();
            case NOISE -> random.nextGaussian();
        });
        double scale = steps / Arrays.stream(values).max().orElseThrow();
        double noise = 0.25 * random.nextInt(3);
        return Arrays.stream(values)
                .map(x -> scale * x + noise * random.nextGaussian())
                .toArray();
    }

    private static double[] rounded(double[] steps, SplittableRandom random) {
        double step = between(random, 1e-7, 10);
        double offset = random.nextDouble(-100, 100);
        return Arrays.stream(steps).map(x -> step * Math.rint(x + offset)).toArray();
    }

    private static List<Span> clipped(double[] values) {
        return Quality.of(Channel.of("a", values, 10)).clipped();
    }

    @Property(tries = 600, seed = "1")
    void coarseRoundingIsNotClipping(@ForAll Wave kind, @ForAll long seed) {
        var random = new SplittableRandom(seed);
        assertThat(clipped(rounded(wave(kind, random, between(random, 0.3, 100)), random)))
                .isEmpty();
    }

    @Property(tries = 400, seed = "1")
    void aWaveThatLosesEightStepsAndHalfItsHeightIsClipped(@ForAll Wave kind, @ForAll long seed) {
        var random = new SplittableRandom(seed);
        double limit = between(random, kind == Wave.NOISE ? 50 : 8, 2000);
        double[] values = rounded(
                Arrays.stream(wave(kind, random, random.nextDouble(2, 4) * limit))
                        .map(x -> Math.min(x, limit))
                        .toArray(),
                random);
        double top = Arrays.stream(values).max().orElseThrow();
        List<Span> held = Spans.where(SAMPLES, i -> values[i] == top);
        // Single samples at the limit are not looked for.
        assertThat(clipped(values)).isEqualTo(held.stream().anyMatch(run -> run.size() > 1) ? held : List.of());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.6, 0.7, 0.8})
    void aClippedSineThatRepeatsItsSamplesIsNotTakenForCoarse(double limit) {
        double[] values = new double[SAMPLES];
        Arrays.setAll(
                values, i -> Math.rint(1e4 * Math.max(-limit, Math.min(limit, Math.sin(Math.PI * i / 10)))) / 1e4);
        assertThat(clipped(values)).isEqualTo(Spans.where(SAMPLES, i -> Math.abs(values[i]) == limit));
    }

    @Test
    void aSpikeOrABridgedGapDoesNotMakeAQuietChannelClipped() {
        double[] values = new double[SAMPLES];
        Arrays.setAll(values, i -> 0.01 * Math.rint(0.7 + 0.4 * Math.sin(i / 9.0)));
        values[700] = -0.2;
        values[900] = 0.0063;
        values[901] = Double.NaN;
        assertThat(clipped(values)).isEmpty();
    }
}
