package org.vivkit.signal.vibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.signal.spectrum.Peak;
import org.vivkit.signal.spectrum.Psd;

/**
 * How a signal's variance is shared among the harmonics of its fundamental frequency f1 (Shi et al., 2010). Harmonic k
 * has the band from (k - 1/2) f1 to (k + 1/2) f1. It is immutable.
 */
public final class HarmonicShares {
    private final Psd psd;
    private final double fundamental;
    private final List<Warning> warnings;

    private HarmonicShares(Psd psd, double fundamental, boolean fromPeak) {
        double[] frequencies = psd.frequencies();
        double top = frequencies[frequencies.length - 1];
        Check.positive("variance", psd.variance(), "");
        Check.positive("fundamental frequency", fundamental, "Hz");
        this.psd = psd;
        this.fundamental = Check.between("fundamental frequency", fundamental, frequencies[0], top, "Hz");
        List<Warning> found = new ArrayList<>();
        if (5.5 * fundamental > top) {
            found.add(new Warning(
                    "harmonics-cut-off",
                    "the spectrum ends at " + Text.of(top / fundamental)
                            + " times the fundamental frequency, so the shares of higher harmonics are incomplete"));
        }
        if (fromPeak && psd.bandPower(0.28 * fundamental, 0.39 * fundamental) > 0.1 * psd.variance()) {
            found.add(new Warning(
                    "fundamental-uncertain",
                    "the highest peak, at " + Text.of(fundamental)
                            + " Hz, may be a third harmonic; give the fundamental frequency"));
        }
        warnings = List.copyOf(found);
    }

    /** Returns the shares with the highest peak as the fundamental. In an acceleration that may be the wrong one. */
    public static HarmonicShares of(Psd psd) {
        Peak peak = psd.peak()
                .orElseThrow(() -> new InputException("spectrum", "spectrum has no peak above 0 Hz; it must have one"));
        return new HarmonicShares(psd, peak.frequency(), true);
    }

    /** Returns the shares for a given fundamental frequency, Hz. */
    public static HarmonicShares of(Psd psd, double fundamental) {
        return new HarmonicShares(psd, fundamental, false);
    }

    /** Returns the fundamental frequency, Hz. */
    public double fundamental() {
        return fundamental;
    }

    /** Returns the share of the whole variance in a harmonic, from 0 to 1. Cross-flow motion has 1, 3 and 5. */
    public double share(int harmonic) {
        Check.count("harmonic", harmonic, 1, Integer.MAX_VALUE);
        return psd.bandPower((harmonic - 0.5) * fundamental, (harmonic + 0.5) * fundamental) / psd.variance();
    }

    /** Returns {@code harmonics-cut-off} and {@code fundamental-uncertain}, where they apply. */
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "fundamental %s Hz: first %.1f %%, third %.1f %%, fifth %.1f %%%s",
                Text.of(fundamental),
                100 * share(1),
                100 * share(3),
                100 * share(5),
                warnings.stream().map(warning -> "; " + warning).collect(Collectors.joining()));
    }
}
