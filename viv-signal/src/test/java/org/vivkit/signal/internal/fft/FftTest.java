package org.vivkit.signal.internal.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
    @ParameterizedTest
    @ValueSource(
            ints = {1, 2, 3, 4, 5, 6, 7, 12, 211, 422, 1031, 2062, 4096, 8192, 9009, 10_007, 20_014, 30_021, 100_000})
    void agreesWithTheDefinitionAndInverts(int n) {
        double[] x = new Random(n).doubles(n, -1, 1).toArray();
        Fft fft = Fft.of(n);
        double[] spectrum = fft.forward(x);
        for (int k : new int[] {0, 1 % fft.bins(), n / 7, n / 4, n / 3, n / 2}) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < n; j++) {
                double angle = -2 * Math.PI * ((long) j * k % n) / n;
                re += x[j] * Math.cos(angle);
                im += x[j] * Math.sin(angle);
            }
            assertThat(spectrum[2 * k]).isCloseTo(re, within(1e-10));
            assertThat(spectrum[2 * k + 1]).isCloseTo(im, within(1e-10));
        }
        assertThat(fft.inverse(spectrum)).containsExactly(x, within(1e-12));
    }

    /** The plain sum would take 10¹² steps here, so finishing at all shows the order of growth. */
    @Test
    void transformsALargePrimeLength() {
        int n = 1_000_003;
        double[] x = new double[n];
        Arrays.setAll(x, j -> Math.cos(2 * Math.PI * (1234L * j % n) / n));
        double[] spectrum = Fft.of(n).forward(x);
        spectrum[2 * 1234] -= n / 2.0;
        assertThat(Arrays.stream(spectrum).map(Math::abs).max().orElseThrow()).isLessThan(1e-12 * n);
    }

    @Test
    void startsNoThread() {
        var threads = java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getTotalStartedThreadCount();
        for (int n : new int[] {1021, 1031, 2 * 2039, 4093, 4095, 4096, 8190, 8192, 16_384, 65_536, 65_537}) {
            Fft.of(n).inverse(Fft.of(n).forward(new double[n]));
        }
        assertThat(threads.getTotalStartedThreadCount()).isEqualTo(before);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(t -> t.getName().startsWith("pool-"));
    }
}
