package org.vivkit.hydro.coefficients;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/** An added-mass curve that is linear between points. */
final class AddedMassTable implements AddedMassCurve {
    static final AddedMassCurve LOCK_IN = new AddedMassTable(new double[] {0.125, 0.15}, new double[] {-0.54, 1});
    static final AddedMassCurve STILL_WATER = new AddedMassTable(new double[] {0.2}, new double[] {1});

    private final double[] frequencies;
    private final double[] factors;

    AddedMassTable(double[] frequencies, double[] factors) {
        Check.require(frequencies.length > 0, "number of added-mass table rows", 0, "", "at least 1");
        Check.length("added-mass factor", factors.length, frequencies.length);
        this.frequencies = Check.risingCopy("non-dimensional frequency", frequencies, "");
        this.factors = Check.finiteCopy("added-mass factor", factors);
    }

    @Override
    public double factor(double frequency) {
        return Linear.at(frequencies, factors, frequency);
    }

    @Override
    public String toString() {
        return IntStream.range(0, factors.length)
                .mapToObj(i -> Text.of(factors[i]) + " at " + Text.of(frequencies[i]))
                .collect(Collectors.joining(", "));
    }
}
