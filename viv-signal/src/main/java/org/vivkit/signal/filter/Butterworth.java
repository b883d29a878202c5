package org.vivkit.signal.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;

/**
 * A zero-phase Butterworth filter in second-order sections: SciPy's {@code sosfiltfilt} of {@code butter}. The order,
 * from 1 to 20, is that of one pass at one corner. Two passes square the gain, so a sine at a corner keeps half its
 * amplitude. Frequencies are in Hz. A filter is immutable and takes its sample rate from the series.
 */
public final class Butterworth {
    private static final int MAX_ORDER = 20;

    /** Closer than this share of the sample rate to 0 or the Nyquist frequency, rounding would move a corner. */
    private static final double MARGIN = 1e-6;

    private enum Kind {
        LOW_PASS,
        HIGH_PASS,
        BAND_PASS,
        BAND_STOP
    }

    private final Kind kind;
    private final int order;
    private final double low;
    private final double high;

    private Butterworth(Kind kind, int order, double low, double high) {
        this.kind = kind;
        this.order = Check.count("filter order", order, 1, MAX_ORDER);
        this.low = Check.positive("corner frequency", low, "Hz");
        this.high = high;
        if (isBand()) {
            Signals.requireBand(low, high);
        }
    }

    /** Returns a filter that keeps what is below the corner. */
    public static Butterworth lowPass(int order, double corner) {
        return new Butterworth(Kind.LOW_PASS, order, corner, corner);
    }

    /** Returns a filter that keeps what is above the corner. */
    public static Butterworth highPass(int order, double corner) {
        return new Butterworth(Kind.HIGH_PASS, order, corner, corner);
    }

    /** Returns a filter that keeps what is between the corners. */
    public static Butterworth bandPass(int order, double low, double high) {
        return new Butterworth(Kind.BAND_PASS, order, low, high);
    }

    /** Returns a filter that removes what is between the corners. */
    public static Butterworth bandStop(int order, double low, double high) {
        return new Butterworth(Kind.BAND_STOP, order, low, high);
    }

    /** Returns the filtered series. Within {@link #settlingTime} of its ends it depends on unknown samples. */
    public TimeSeries apply(TimeSeries series) {
        List<Biquad> sections = design(series.sampleRate());
        int pad = 3 * ((isBand() ? 2 * order : order) + 1);
        Signals.requireSize(series, pad + 1, "for a " + this);
        boolean passesMean = kind == Kind.LOW_PASS || kind == Kind.BAND_STOP;
        double[] filtered = ZeroPhase.filter(sections, passesMean, Samples.view(series), pad);
        return Signals.result("filtered series", filtered, series);
    }

    /** Returns the factor by which {@link #apply} multiplies the amplitude of a sine. */
    public double gain(double frequency, double sampleRate) {
        checkCorners(sampleRate);
        double w = warped(Check.between("frequency", frequency, 0, sampleRate / 2, "Hz"), sampleRate);
        double w1 = warped(low, sampleRate);
        double w2 = warped(high, sampleRate);
        double ratio = isBand() ? (w * w - w1 * w2) / (w * (w2 - w1)) : w / w1;
        boolean inverted = kind == Kind.HIGH_PASS || kind == Kind.BAND_STOP;
        return 1 / (1 + Math.pow(ratio, inverted ? -2 * order : 2 * order));
    }

    /** Returns the time in which the slowest transient falls to a thousandth, s. */
    public double settlingTime(double sampleRate) {
        double decay =
                design(sampleRate).stream().mapToDouble(Biquad::decay).max().orElseThrow();
        return Math.max(order, Math.log(1e-3) / Math.log(decay)) / sampleRate;
    }

    private boolean isBand() {
        return kind == Kind.BAND_PASS || kind == Kind.BAND_STOP;
    }

    private static double warped(double frequency, double sampleRate) {
        return Math.tan(Math.PI * frequency / sampleRate);
    }

    private void checkCorners(double sampleRate) {
        double margin = MARGIN * Check.positive("sample rate", sampleRate, "Hz");
        Signals.requireBelowNyquist("corner frequency", high, sampleRate);
        String least = "at least " + Text.exact(margin) + " Hz";
        Check.require(low >= margin, "corner frequency", low, "Hz", least + "; resample to a lower rate first");
        Check.require(
                high <= sampleRate / 2 - margin,
                "corner frequency",
                high,
                "Hz",
                least + " below the Nyquist frequency");
        Check.require(!isBand() || high - low >= margin, "bandwidth", high - low, "Hz", least);
    }

    /** Turns the analogue prototype's poles into sections, the least resonant first. */
    private List<Biquad> design(double sampleRate) {
        checkCorners(sampleRate);
        double w1 = warped(low, sampleRate);
        double w2 = warped(high, sampleRate);
        List<Biquad> sections = new ArrayList<>();
        if (order % 2 == 1) {
            sections.add(realPole(w1, w2));
        }
        for (int k = order / 2 - 1; k >= 0; k--) {
            double angle = Math.PI * (2 * k + 1) / (2 * order);
            sections.addAll(polePair(new Complex(-Math.sin(angle), Math.cos(angle)), w1, w2));
        }
        return sections;
    }

    private Biquad realPole(double w1, double w2) {
        return switch (kind) {
            case LOW_PASS -> Biquad.firstOrder(0, w1, w1);
            case HIGH_PASS -> Biquad.firstOrder(1, 0, w1);
            case BAND_PASS -> Biquad.secondOrder(0, w2 - w1, 0, w2 - w1, w1 * w2);
            case BAND_STOP -> Biquad.secondOrder(1, 0, w1 * w2, w2 - w1, w1 * w2);
        };
    }

    private List<Biquad> polePair(Complex pole, double w1, double w2) {
        if (!isBand()) {
            Complex scaled = pole.multiply(w1);
            return List.of(kind == Kind.LOW_PASS ? section(0, w1 * w1, scaled) : section(1, 0, scaled));
        }
        // A band makes two poles of each: the roots of s² - pole (w2 - w1) s + w1 w2.
        Complex half = pole.multiply((w2 - w1) / 2);
        Complex upper = half.subtract(half.multiply(half).subtract(w1 * w2).sqrt());
        Complex lower = upper.reciprocal().multiply(w1 * w2);
        return kind == Kind.BAND_PASS
                ? List.of(section(1, 0, lower), section(0, (w2 - w1) * (w2 - w1), upper))
                : List.of(section(1, w1 * w2, lower), section(1, w1 * w2, upper));
    }

    /** Returns (n2 s² + n0) over a pole and its conjugate. */
    private static Biquad section(double n2, double n0, Complex pole) {
        return Biquad.secondOrder(n2, 0, n0, -2 * pole.getReal(), pole.abs() * pole.abs());
    }

    @Override
    public String toString() {
        return "Butterworth " + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + " of order " + order + " at "
                + Text.of(low) + (isBand() ? " to " + Text.of(high) : "") + " Hz";
    }
}
