package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Mesh;

/** Where along the riser a reconstruction is given. */
final class Positions {
    /** Wavenumber times spacing. A crest between two positions is then missed by under 1 %. */
    private static final double RESOLUTION = 0.25;

    private static final int FEWEST = 40;

    /** The share of the curvature's power that may lie in modes too short for the spacing. */
    private static final double NEGLIGIBLE = 0.02;

    private Positions() {}

    static double[] of(History history, Settings settings, Notes notes) {
        Riser riser = history.riser();
        double frequency = frequencyThatMatters(history);
        double[] z;
        if (settings.elements > 0) {
            Mesh even = Mesh.even(riser, settings.elements);
            z = even.positions();
            if (riser.isCurved()) {
                notes.warnings.addAll(even.warnings(frequency));
            }
        } else {
            z = riser.isCurved() ? Mesh.converged(riser, frequency).positions() : graded(riser, frequency);
        }
        double[] stations =
                Arrays.stream(settings.stations).map(at -> at + 0.0).sorted().toArray();
        double[] breaks = riser.breaks();
        double slack = 1e-6 * riser.length();
        DoubleStream kept = Arrays.stream(z)
                .filter(at -> Arrays.binarySearch(breaks, at) >= 0
                        || Arrays.stream(stations).noneMatch(station -> Math.abs(station - at) < slack));
        return DoubleStream.concat(kept, Arrays.stream(stations))
                .sorted()
                .distinct()
                .toArray();
    }

    private static double frequencyThatMatters(History history) {
        double[] frequencies = history.frequencies();
        double[] power = new double[frequencies.length + 1];
        for (Field field : history.fields()) {
            for (Weights weights : field.axes()) {
                for (int n = 0; n < weights.shapes().size(); n++) {
                    Shape shape = weights.shapes().get(n);
                    power[shape.label()] += Math.pow(shape.amplitude().curvature(), 2)
                            * Grid.power(weights.spectra().get(n), 0, field.grid().to);
                }
            }
        }
        double spare = NEGLIGIBLE * Arrays.stream(power).sum();
        int highest = power.length - 1;
        while (highest > 1 && power[highest] <= spare) {
            spare -= power[highest--];
        }
        return frequencies[highest - 1];
    }

    /** Follows the local wavelength, and closes in on restrained ends, where bending gathers in a thin layer. */
    private static double[] graded(Riser riser, double frequency) {
        double[] breaks = riser.breaks();
        double length = riser.length();
        double bottom = layer(riser, riser.bottom(), 0, frequency);
        double top = layer(riser, riser.top(), length, frequency);
        DoubleStream.Builder z = DoubleStream.builder();
        for (int i = 1; i < breaks.length; i++) {
            for (double at = breaks[i - 1]; at < breaks[i]; ) {
                z.add(at);
                double step = Math.min(
                        length / FEWEST,
                        RESOLUTION / Dispersion.at(riser, at, frequency).travelling());
                step = Math.max(1e-5 * length, Math.min(step, Math.min(bottom + at / 2, top + (length - at) / 3)));
                double steps = Math.ceil((breaks[i] - at) / step - 1e-9);
                at = steps <= 1 ? breaks[i] : at + (breaks[i] - at) / steps;
            }
        }
        return z.add(length).build().toArray();
    }

    private static double layer(Riser riser, End end, double z, double frequency) {
        return end.equals(End.PINNED)
                ? riser.length()
                : RESOLUTION / Dispersion.at(riser, z, frequency).decaying();
    }
}
