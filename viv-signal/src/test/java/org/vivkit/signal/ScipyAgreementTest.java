package org.vivkit.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.envelope.AnalyticSignal;
import org.vivkit.signal.filter.Butterworth;
import org.vivkit.signal.filter.Detrend;
import org.vivkit.signal.filter.Resampling;
import org.vivkit.signal.spectrum.CrossSpectrum;
import org.vivkit.signal.spectrum.Welch;
import org.vivkit.signal.spectrum.Window;
import org.vivkit.signal.vibration.Kurtosis;

/** The values in scipy.csv come from SciPy; its first line names the script and the versions. */
class ScipyAgreementTest {
    @ParameterizedTest(name = "{0}, {1} samples")
    @CsvFileSource(resources = "scipy.csv")
    void agreesToOnePartInABillion(String call, int n, int size, double scale, String picked) {
        double[] actual = compute(call.split(" "), series(n, 1));
        assertThat(actual).hasSize(size);
        String[] expected = picked.split(" ");
        for (int p = 0; p < expected.length; p++) {
            assertThat(actual[p * (size - 1) / 11]).isCloseTo(Double.parseDouble(expected[p]), within(1e-9 * scale));
        }
    }

    private static TimeSeries series(int n, long seed) {
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            seed = seed * 48271 % 2147483647;
            values[i] = seed / 2147483647.0 + (double) i / n + Math.sin(0.3 * i);
        }
        return TimeSeries.of(values, 20);
    }

    private static double[] compute(String[] call, TimeSeries x) {
        IntToDoubleFunction number = i -> Double.parseDouble(call[i]);
        int first = call.length > 1 && Character.isDigit(call[1].charAt(0)) ? Integer.parseInt(call[1]) : 0;
        return switch (call[0]) {
            case "periodogram" -> Welch.periodogram().psd(x).density();
            case "hilbert" -> AnalyticSignal.of(x).imaginary().values();
            case "envelope" -> AnalyticSignal.of(x).amplitude().values();
            case "phase" -> AnalyticSignal.of(x).phase().values();
            case "kurtosis" -> new double[] {Kurtosis.of(x)};
            case "detrend" -> Detrend.valueOf(call[1]).apply(x).values();
            case "resample" ->
                Resampling.byRatio(x, first, Integer.parseInt(call[2])).values();
            case "welch" ->
                Welch.ofSegment(first)
                        .withWindow(Window.valueOf(call[2]))
                        .withOverlap(number.applyAsDouble(3))
                        .withDetrend(Detrend.valueOf(call[4]))
                        .psd(x)
                        .density();
            case "csd-real" -> part(cross(first, x), Math::cos);
            case "csd-imaginary" -> part(cross(first, x), Math::sin);
            case "coherence" -> cross(first, x).coherence();
            case "lowpass" ->
                Butterworth.lowPass(first, number.applyAsDouble(2)).apply(x).values();
            case "highpass" ->
                Butterworth.highPass(first, number.applyAsDouble(2)).apply(x).values();
            case "bandpass" ->
                Butterworth.bandPass(first, number.applyAsDouble(2), number.applyAsDouble(3))
                        .apply(x)
                        .values();
            case "bandstop" ->
                Butterworth.bandStop(first, number.applyAsDouble(2), number.applyAsDouble(3))
                        .apply(x)
                        .values();
            default -> throw new AssertionError(call[0]);
        };
    }

    private static CrossSpectrum cross(int segment, TimeSeries x) {
        return Welch.ofSegment(segment).cross(x, series(x.size(), 2));
    }

    private static double[] part(CrossSpectrum cross, DoubleUnaryOperator ofPhase) {
        double[] values = cross.magnitude();
        double[] phase = cross.phase();
        Arrays.setAll(values, k -> values[k] * ofPhase.applyAsDouble(phase[k]));
        return values;
    }
}
