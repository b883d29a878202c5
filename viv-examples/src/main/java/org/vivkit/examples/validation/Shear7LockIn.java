package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.frequency.Candidate;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.frequency.ModalMethod;

/**
 * The answers for a drilling riser that hangs free, from x/L = 0.02 to 0.97. The riser, its current and SHEAR7's
 * answers are those of a public output of SHEAR7 4.4.
 *
 * @param displacement the largest RMS, m
 * @param stress the largest RMS with the SCF, MPa
 * @param damage the largest, per year
 * @param powerRatios of modes 5 to 9 to the strongest
 */
record Shear7LockIn(int mode, double displacement, double stress, double damage, List<Double> powerRatios) {
    static final Shear7LockIn SHEAR7 =
            new Shear7LockIn(6, 0.911, 13.4, 0.138, List.of(0.061, 1.0, 0.014, 0.0061, 0.0039));

    /** The run's Strouhal number, and that which makes up for vivkit's natural frequencies being 3 % lower. */
    static final double STROUHAL = 0.24;

    static final double MATCHED = 0.232;

    private static final double SCF = 1.3;

    /** Length, diameter, stress diameter, mass, submerged weight and EI, from the bottom up. */
    private static final double[][] SECTIONS = {
        {6.10, 4.394, 4.394, 13_540, 114_000, 3.788e12},
        {6.10, 4.394, 4.394, 8881, 74_300, 3.788e12},
        {98.89, 0.883, 0.533, 567.6, 2950, 1.790e8},
        {196.56, 1.156, 0.533, 864.1, 103.3, 1.790e8},
        {394.33, 1.143, 0.533, 825.4, -15.25, 1.790e8},
        {394.33, 1.118, 0.533, 783.7, -13.46, 1.790e8},
        {98.89, 0.883, 0.533, 567.6, 2950, 1.790e8},
        {6.10, 0.883, 0.61, 1025, 6453, 2.703e8},
        {14.65, 0.61, 0.546, 756.6, 7422, 2.757e8},
        {4.88, 0.883, 0.533, 351.7, 3451, 1.790e8}
    };

    private static final Current CURRENT = Current.of(
            new double[] {
                0, 12.2, 59.8, 360.1, 769.1, 816.7, 865.6, 913.2, 960.8, 1009.6, 1057.3, 1104.9, 1153.7, 1201.3
            },
            new double[] {
                0.273, 0.28, 0.277, 0.277, 0.277, 0.279, 0.285, 0.298, 0.301, 0.304, 0.325, 0.344, 0.347, 0.351
            });

    static Shear7LockIn by(ModalMethod method) {
        FrequencyDomainResponse response =
                method.withCutOff(0.5).withJumpCheck(false).solve(riser(), CURRENT);
        FatigueLife life = Fatigue.of(PowerLawCurve.of(3, 12.015)).withScf(SCF).assess(response);
        double strongest = response.candidates().get(0).priority();
        return new Shear7LockIn(
                response.crossFlow().dominantMode(),
                largest(response.crossFlow().rmsDisplacement()),
                SCF * largest(life.rmsStress()) / 1e6,
                largest(life.damagePerYear()),
                List.of(5, 6, 7, 8, 9).stream()
                        .map(mode -> response.candidates().stream()
                                        .filter(candidate -> candidate.mode() == mode)
                                        .mapToDouble(Candidate::priority)
                                        .sum()
                                / strongest)
                        .toList());
    }

    private static double largest(Profile profile) {
        double[] z = profile.z();
        double length = z[z.length - 1];
        return Arrays.stream(z)
                .filter(at -> at >= 0.02 * length && at <= 0.97 * length)
                .map(profile::at)
                .max()
                .orElseThrow();
    }

    private static Riser riser() {
        Riser.Builder riser = Riser.builder()
                .water(new Water(1025, 1.4e-6))
                .surface(1201.3)
                .bottom(End.FREE)
                .dampingRatio(0.003);
        for (double[] row : SECTIONS) {
            riser.section(
                    Section.builder()
                            .diameter(row[1])
                            .stressDiameter(row[2])
                            .mass(row[3])
                            .submergedWeight(row[4])
                            .bendingStiffness(row[5])
                            .youngsModulus(2.07e11)
                            .build(),
                    row[0]);
        }
        return riser.build();
    }
}
