package org.vivkit.hydro.coefficients;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.riser.Excitation;

/**
 * Parabolic lift curves by non-dimensional frequency f̂, each of their numbers linear between the rows. Beyond
 * the table its end rows hold.
 */
public final class ExcitationTable implements Excitation {
    /** f̂, then the coefficient at rest, the peak, A/D at the peak and A/D at zero. */
    private static final double[][] BARE_ROWS = {
        {0.12, 0, 0.1, 0.1, 0.149},
        {0.125, 0, 0.1, 0.2, 0.266},
        {0.127, 0.016, 0.1, 0.214, 0.4},
        {0.13, 0.04, 0.1, 0.235, 0.451},
        {0.135, 0.08, 0.1, 0.27, 0.505},
        {0.14, 0.11, 0.14, 0.35, 0.53},
        {0.15, 0.18, 0.2, 0.45, 0.588},
        {0.16, 0.24, 0.35, 0.5, 0.658},
        {0.165, 0.3, 0.5, 0.5, 0.746},
        {0.168, 0.35, 0.78, 0.46, 0.89},
        {0.172, 0.4, 0.8, 0.43, 0.9},
        {0.175, 0.2, 0.7, 0.4, 0.837},
        {0.18, 0.1, 0.4, 0.4, 0.761},
        {0.185, 0, 0.3, 0.4, 0.706},
        {0.19, 0, 0.2, 0.4, 0.666},
        {0.2, 0, 0.1, 0.38, 0.615},
        {0.21, 0, 0.1, 0.35, 0.592},
        {0.22, 0, 0.1, 0.313, 0.575},
        {0.23, 0, 0.1, 0.275, 0.539},
        {0.24, 0, 0.1, 0.238, 0.504},
        {0.25, 0, 0.1, 0.2, 0.42},
        {0.27, 0, 0.1, 0.16, 0.312},
        {0.28, 0, 0.1, 0.14, 0.247},
        {0.29, 0, 0.1, 0.12, 0.186},
        {0.3, 0, 0.1, 0.1, 0.16},
        {0.31, 0, 0.1, 0.09, 0.136}
    };

    /** The f̂ of the bare cylinder's strongest row. */
    private static final double BARE_CENTRE = 0.172;

    private static final ExcitationTable BARE = new ExcitationTable(
            "the bare-cylinder table (SHEAR7's table 2)",
            OptionalDouble.of(BARE_CENTRE),
            Arrays.stream(BARE_ROWS).mapToDouble(row -> row[0]).toArray(),
            Arrays.stream(BARE_ROWS)
                    .map(row -> new ParabolicLift(row[1], row[2], row[3], row[4]))
                    .toList());

    private final String name;
    private final OptionalDouble centre;
    private final double[] frequencies;
    private final List<ParabolicLift> curves;

    private ExcitationTable(String name, OptionalDouble centre, double[] frequencies, List<ParabolicLift> curves) {
        this.centre = centre;
        this.name = name;
        this.frequencies = Check.risingCopy("non-dimensional frequency", frequencies, "");
        this.curves = List.copyOf(curves);
        Check.require(frequencies.length >= 2, "number of excitation table rows", frequencies.length, "", "at least 2");
        Check.length("excitation table", curves.size(), frequencies.length);
    }

    /**
     * Returns the table for a bare cylinder. Its figures are those of SHEAR7's lift table 2, as a public output of that
     * program echoes them, with f̂ = 0.172 times SHEAR7's frequency ratio, rounded. Its {@link #centre()} is 0.172.
     */
    public static ExcitationTable bareCylinder() {
        return BARE;
    }

    /**
     * Returns one of SHEAR7's four lift tables, as a public output of that program echoes them. Table 1 is {@link
     * ParabolicLift#CONSERVATIVE} and table 2 is {@link #bareCylinder()}. Table 3 has 0.1 at rest, a peak of 0.2 at A/D
     * 0.15 and zero at 0.3. Table 4 has 0.5 at rest, a peak of 0.75 at 0.35, zero at 1.1 and a floor of −0.5.
     *
     * @since 0.2.0
     */
    public static Excitation shear7(int number) {
        return switch (Check.count("number of the lift table", number, 1, 4)) {
            case 1 -> ParabolicLift.CONSERVATIVE;
            case 2 -> BARE;
            case 3 -> new ParabolicLift(0.1, 0.2, 0.15, 0.3);
            default -> new ParabolicLift(0.5, 0.75, 0.35, 1.1, -0.5);
        };
    }

    /** Returns your own table: a curve for each rising f̂ = (f D / U) (0.2 / St). */
    public static ExcitationTable of(double[] frequencies, List<ParabolicLift> curves) {
        return new ExcitationTable(
                "a table of " + curves.size() + " lift curves", OptionalDouble.empty(), frequencies, curves);
    }

    @Override
    public double centre() {
        return centre.orElseGet(Excitation.super::centre);
    }

    @Override
    public ParabolicLift curveAt(double frequency) {
        int i = Linear.interval(frequencies, Check.nonNegative("non-dimensional frequency", frequency, ""));
        double s = (frequency - frequencies[i]) / (frequencies[i + 1] - frequencies[i]);
        ParabolicLift low = curves.get(i);
        ParabolicLift high = curves.get(i + 1);
        if (s <= 0 || s >= 1) {
            return s <= 0 ? low : high;
        }
        return new ParabolicLift(
                (1 - s) * low.atRest() + s * high.atRest(),
                (1 - s) * low.peak() + s * high.peak(),
                (1 - s) * low.amplitudeAtPeak() + s * high.amplitudeAtPeak(),
                (1 - s) * low.amplitudeAtZero() + s * high.amplitudeAtZero(),
                low.floor() + s * (high.floor() - low.floor()));
    }

    @Override
    public String toString() {
        return name;
    }
}
