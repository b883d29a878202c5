package org.vivkit.signal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vivkit.signal.Waves.noise;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.series.Channel;

class NarrowBandTest {
    /** Sines at 1 and 3 Hz, of which the second has a share of the variance. */
    private static List<Channel> harmonic(double share) {
        double[] values = new double[4096];
        Arrays.setAll(
                values,
                i -> Math.sqrt(1 - share) * Math.sin(Math.PI * i / 10)
                        + Math.sqrt(share) * Math.sin(3 * Math.PI * i / 10));
        return List.of(Channel.of("a", values, 20));
    }

    @Test
    void overATenthOfTheVarianceAboveTheBandIsWarnedOf() {
        assertThat(NarrowBand.warning(harmonic(0.25), 2).orElseThrow().message())
                .startsWith("25 %");
        assertThat(NarrowBand.warning(harmonic(0.11), 2)).isPresent();
        assertThat(NarrowBand.warning(harmonic(0.09), 2)).isEmpty();
        assertThat(NarrowBand.warning(harmonic(0.25), 4)).isEmpty();
    }

    @Test
    void noiseAndEmptyChannelsDoNotCount() {
        assertThat(NarrowBand.warning(List.of(Channel.of("a", noise(1, 4096, 20))), 2))
                .isEmpty();
        assertThat(NarrowBand.warning(List.of(Channel.of("a", new double[] {Double.NaN}, 20)), 2))
                .isEmpty();
    }
}
