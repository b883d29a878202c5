package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import org.vivkit.signal.spectrum.Psd;

/** How the motion in one plane is shared among modes and frequencies. */
final class Participation {
    /** A mode's motion within this fraction of a frequency is at that frequency. */
    private static final double NEAR = 0.1;

    private final double[] byShape;
    private final double[] byFrequency;
    private double strongest;
    private double dominantFrequency;
    private int dominantMode;

    Participation(History history, Plane plane) {
        byShape = new double[history.shapes().highest() + 1];
        byFrequency = new double[byShape.length];
        for (Field field : history.fields()) {
            add(field, history.direction(plane), history.share(field));
        }
    }

    private void add(Field field, double direction, double share) {
        Grid grid = field.grid();
        double[] all = new double[grid.to];
        double[] vibration = new double[grid.to + 1];
        double[][] modal = new double[byShape.length][grid.to];
        for (Shape shape : field.used()) {
            double[] spectrum = field.spectrum(direction, other -> other == shape ? 1 : 0);
            double power = Grid.power(spectrum, grid.from, grid.to);
            if (power > 0) {
                double meanSquare = share * Extent.of(grid.resolved(spectrum)).meanSquare();
                byShape[shape.number()] += meanSquare;
                for (int k = grid.from; k < grid.to; k++) {
                    double part = Grid.power(spectrum, k) * meanSquare / power;
                    all[k] += part;
                    modal[shape.number()][k] += part;
                    vibration[k] += shape.number() == 0 ? 1e-12 * part : part;
                }
            }
        }
        for (int n = 0; n <= field.shapes().highest(); n++) {
            for (int k = field.shapes().firstBin(n, grid), end = field.shapes().firstBin(n + 1, grid); k < end; k++) {
                byFrequency[n] += all[k];
            }
        }
        Psd.ofBins(grid.frequency(1), vibration)
                .peak()
                .filter(peak -> peak.height() > strongest)
                .ifPresent(peak -> {
                    strongest = peak.height();
                    dominantFrequency = peak.frequency();
                    dominantMode = modeAt(peak.frequency() / grid.frequency(1), modal);
                });
    }

    /** Returns the mode from 1 with most power near a bin, given each one's spectrum; 0 if none has any. */
    private static int modeAt(double bin, double[][] spectra) {
        int from = (int) Math.floor((1 - NEAR) * bin);
        int to = (int) Math.min(spectra[0].length, Math.ceil((1 + NEAR) * bin) + 1);
        int best = 0;
        double most = 0;
        for (int n = 1; n < spectra.length; n++) {
            double power = Arrays.stream(spectra[n], from, to).sum();
            if (power > most) {
                best = n;
                most = power;
            }
        }
        return best;
    }

    /** Returns the RMS weight of each mode from 0, m. */
    double[] byShape() {
        return Arrays.stream(byShape).map(Math::sqrt).toArray();
    }

    /** Returns the RMS of all weights together, near each natural frequency from mode 0, m. */
    double[] byFrequency() {
        return Arrays.stream(byFrequency).map(Math::sqrt).toArray();
    }

    /** Returns the peak of the spectrum of the weights, mode 0 aside, Hz. */
    double dominantFrequency() {
        return dominantFrequency;
    }

    /** Returns the mode that moves most at the dominant frequency. */
    int dominantMode() {
        return dominantMode;
    }
}
