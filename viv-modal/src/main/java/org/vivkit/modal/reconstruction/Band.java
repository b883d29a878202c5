package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.signal.internal.fft.Fft;

/** The frequencies that are kept, Hz. */
record Band(double low, double high) {
    /** Under this share of the first natural frequency, a sensor's drift would be taken for a large motion. */
    private static final double LOWEST = 0.25;

    /** How many times the noise floor a smoothed spectrum must be to count as vibration. */
    private static final double ABOVE_NOISE = 4;

    /** The share of the vibration's power that may lie above the band. */
    private static final double NEGLIGIBLE = 1e-5;

    /** Returns the band that was asked for, or else the one in which the signals stand above their noise. */
    static Band of(List<Signal> signals, double rate, Settings settings, Basis basis, Notes notes) {
        double duration = signals.get(0).values().length / rate;
        Band band = settings.high > 0 ? given(settings, rate) : found(signals, rate, basis, notes);
        if (band.high * duration < 2) {
            throw Check.invalid(
                    "length of the record",
                    duration,
                    "s",
                    "at least two periods at the upper end of the band, " + Text.of(2 / band.high) + " s");
        }
        notes.assume("The pass band is " + Text.of(band.low) + " to " + Text.of(band.high) + " Hz"
                + (settings.high > 0 ? "." : ", where the record stands above its noise."));
        return band;
    }

    private static Band given(Settings settings, double rate) {
        Check.require(
                settings.high <= rate / 2,
                "upper end of the band",
                settings.high,
                "Hz",
                "at most half the sample rate, " + Text.exact(rate / 2) + " Hz");
        return new Band(settings.low, settings.high);
    }

    private static Band found(List<Signal> signals, double rate, Basis basis, Notes notes) {
        double first = basis.reaching(0).get(0).allFrequencies()[0];
        Check.require(
                rate >= first,
                "sample rate",
                rate,
                "Hz",
                "at least the first natural frequency, " + Text.of(first) + " Hz");
        double low = LOWEST * first;
        double[] power = pooledPower(signals);
        double spacing = rate / 2 / (power.length - 1);
        int block = Math.max(3, 60 / signals.size());
        int start = (int) Math.ceil(low / spacing);
        double[] blocks = new double[Math.max(1, (power.length - start) / block)];
        for (int k = start; k < power.length; k++) {
            blocks[Math.min(blocks.length - 1, (k - start) / block)] += power[k];
        }
        double[] sorted = blocks.clone();
        Arrays.sort(sorted);
        double floor = ABOVE_NOISE * sorted[sorted.length / 10];
        double total =
                Arrays.stream(blocks).map(value -> Math.max(0, value - floor)).sum();
        if (total == 0) {
            notes.warn("no-vibration", "Nothing in the record stands above its noise, so the result is mostly noise.");
            return new Band(low, Math.min(rate / 2, Math.max(8 * first, 8 * spacing)));
        }
        int last = blocks.length;
        for (double above = 0; above <= NEGLIGIBLE * total; ) {
            above += Math.max(0, blocks[--last] - floor);
        }
        int lowest =
                (int) Arrays.stream(blocks).takeWhile(value -> value <= floor).count();
        return new Band(
                Math.max(low, 0.5 * (start + lowest * block) * spacing),
                Math.min(rate / 2, 1.2 * (start + (last + 1) * block) * spacing));
    }

    /** Sums the Hann periodograms of the signals, each scaled to unit variance. */
    private static double[] pooledPower(List<Signal> signals) {
        int samples = signals.get(0).values().length;
        Fft fft = Fft.of(Fft.quickSize(samples));
        double[] window = new double[samples];
        Arrays.setAll(window, i -> 1 - Math.cos(2 * Math.PI * (i + 0.5) / samples));
        double[] padded = new double[fft.size()];
        double[] spectrum = new double[2 * fft.bins()];
        double[] power = new double[fft.bins()];
        for (Signal signal : signals) {
            signal.centre(padded);
            double scale = signal.inverseRms();
            for (int i = 0; i < samples; i++) {
                padded[i] *= scale * window[i];
            }
            fft.forward(padded, spectrum);
            for (int k = 0; k < power.length; k++) {
                power[k] += Grid.power(spectrum, k);
            }
        }
        return power;
    }
}
