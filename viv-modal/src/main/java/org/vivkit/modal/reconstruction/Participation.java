package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import org.vivkit.signal.spectrum.Psd;

/** How the motion in one plane is shared among modes and frequencies. */
final class Participation {
    /** A mode's motion within this fraction of a frequency is at that frequency. */
    private static final double NEAR = 0.1;

    /** The positions at which a curved riser's motion is sampled. */
    private static final int SAMPLES = 50;

    private final History history;
    private final Plane plane;
    private final double[] byShape;
    private final double[] byFrequency;
    private double strongest;
    private double dominantFrequency;
    private int dominantMode;

    Participation(History history, Plane plane) {
        this.history = history;
        this.plane = plane;
        byShape = new double[history.frequencies().length + 1];
        byFrequency = new double[byShape.length];
        for (Field field : history.fields()) {
            add(field, history.heading().ofModes(plane), history.share(field));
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
                byShape[shape.label()] += meanSquare;
                for (int k = grid.from; k < grid.to; k++) {
                    double part = Grid.power(spectrum, k) * meanSquare / power;
                    all[k] += part;
                    modal[shape.label()][k] += part;
                    vibration[k] += shape.number() == 0 ? 1e-12 * part : part;
                }
            }
        }
        Shapes shapes = field.shapes().get(Row.components(direction)[0] == 0 ? 1 : 0);
        for (int n = 0; n <= shapes.highest(); n++) {
            for (int k = shapes.firstBin(n, grid), end = shapes.firstBin(n + 1, grid); k < end; k++) {
                byFrequency[shapes.get(n).label()] += all[k];
            }
        }
        Psd.ofBins(grid.frequency(1), history.riser().isCurved() ? local(field, share) : vibration)
                .peak()
                .filter(peak -> peak.height() > strongest)
                .ifPresent(peak -> {
                    strongest = peak.height();
                    dominantFrequency = peak.frequency();
                    dominantMode = modeAt(peak.frequency() / grid.frequency(1), modal);
                });
    }

    /** Returns the power of the vibration in a plane that turns along the riser, and so draws on the modes of both. */
    private double[] local(Field field, double share) {
        Grid grid = field.grid();
        double[] power = new double[grid.to + 1];
        for (int i = 0; i < SAMPLES; i++) {
            double z = history.riser().length() * (i + 0.5) / SAMPLES;
            double[] spectrum = field.spectrum(
                    history.heading().at(plane, z),
                    shape -> (shape.number() == 0 ? 1e-6 : 1) * shape.at(z).displacement());
            for (int k = grid.from; k < grid.to; k++) {
                power[k] += share * Grid.power(spectrum, k);
            }
        }
        return power;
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
