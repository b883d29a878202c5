package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import org.vivkit.signal.spectrum.Psd;

/** How the motion in one plane is shared among modes and frequencies. */
final class Participation {
    private final double[] byShape;
    private final double[] byFrequency;
    private double strongest;
    private double dominantFrequency;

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
        for (Shape shape : field.used()) {
            double[] spectrum = field.spectrum(direction, other -> other == shape ? 1 : 0);
            double power = Grid.power(spectrum, grid.from, grid.to);
            if (power > 0) {
                double meanSquare = share * Extent.of(grid.resolved(spectrum)).meanSquare();
                byShape[shape.number()] += meanSquare;
                for (int k = grid.from; k < grid.to; k++) {
                    double part = Grid.power(spectrum, k) * meanSquare / power;
                    all[k] += part;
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
                });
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

    int dominantMode() {
        int best = 0;
        for (int n = 1; n < byShape.length; n++) {
            if (byShape[n] > (best == 0 ? 0 : byShape[best])) {
                best = n;
            }
        }
        return best;
    }
}
