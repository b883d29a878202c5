package org.vivkit.signal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vivkit.signal.Waves.noise;
import static org.vivkit.signal.Waves.sine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.Span;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.filter.Butterworth;

class QualityTest {
    private static final TimeSeries CLEAN = Butterworth.bandPass(2, 0.8, 1.2).apply(noise(1, 4000, 20));

    private static List<String> codes(Quality quality) {
        return quality.warnings().stream().map(Warning::code).toList();
    }

    @Property(tries = 60, seed = "4")
    void cleanSignalsRaiseNoAlarm(@ForAll @IntRange(min = 1, max = 450) int step) {
        TimeSeries sine = sine(1, step / 50.0, 2000, 20);
        assertThat(Quality.of(sine).warnings()).isEmpty();
        assertThat(Quality.of(noise(step, 2000, 20)).warnings()).isEmpty();
        assertThat(Quality.of(sine.map(x -> Math.rint(x * 1000.3))).clipped()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"15, true", "16, false"})
    void overFifteenPerCentRepeatedIsPoor(int repeats, boolean good) {
        double[] values = noise(1, 100, 1).values();
        IntStream.range(0, repeats).forEach(i -> values[5 * i + 1] = values[5 * i]);
        Quality quality = Quality.of(TimeSeries.of(values, 1));
        assertThat(quality.repeatedShare()).isEqualTo(repeats / 100.0);
        assertThat(quality.isGood()).isEqualTo(good);
    }

    @Test
    void findsClipping() {
        double limit = 2.3 * CLEAN.rms();
        Quality quality = Quality.of(CLEAN.map(x -> Math.min(x, limit)));
        assertThat(codes(quality)).containsExactly("clipping");
        assertThat(quality.clipped()).isEqualTo(Spans.where(CLEAN.size(), i -> CLEAN.value(i) >= limit));
        assertThat(Quality.of(sine(1, 1, 2000, 20).map(x -> Math.max(x, -0.8))).clipped())
                .hasSize(100);
    }

    @Test
    void findsSpikesGapsAndStuckSamples() {
        double[] values = CLEAN.values();
        IntStream.of(0, 500, 501, 1010, 3999).forEach(i -> values[i] += 6 * CLEAN.rms());
        Arrays.fill(values, 1000, 1010, Double.NaN);
        Arrays.fill(values, 2000, 2200, values[2000]);
        Quality quality = Quality.of(Channel.of("a", values, 20));
        assertThat(quality.spikes())
                .containsExactly(new Span(0, 1), new Span(500, 502), new Span(1010, 1011), new Span(3999, 4000));
        assertThat(quality.gaps()).containsExactly(new Span(1000, 1010));
        assertThat(quality.stuck()).containsExactly(new Span(2000, 2200));
        assertThat(quality.repeatedShare()).isEqualTo(199 / 3990.0);
        assertThat(codes(quality)).containsExactly("gaps", "stuck", "spikes");
    }

    @Test
    void flatAndEmptyChannelsAreDead() {
        Map<String, Quality> all = Quality.of(Recording.of(
                Channel.of("flat", new double[] {2, 2}, 1),
                Channel.of("none", new double[] {Double.NaN, Double.NaN}, 1)));
        assertThat(codes(all.get("flat"))).containsExactly("dead-channel");
        assertThat(codes(all.get("none"))).containsExactly("gaps", "dead-channel");
        assertThat(all.get("none").repeatedShare()).isZero();
    }
}
