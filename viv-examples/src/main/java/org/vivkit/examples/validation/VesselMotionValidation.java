package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.Joseph2017;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.vessel.ForcedMotion;
import org.vivkit.hydro.vessel.FrequencyRatio;
import org.vivkit.hydro.vessel.VesselMotion;
import org.vivkit.hydro.vessel.VesselMotionResponse;

/**
 * Prints the vessel-motion tables of docs/validation.md: the model tests, or with the argument {@code numerics} the
 * checks of mesh, coefficients and forced motion.
 */
public final class VesselMotionValidation {
    /** Joseph (2017), table 3.2, measured by Wang et al.: top KC, frequency in Hz and N. */
    private static final double[][] WATER_INTAKE = {
        {25.5, 0.14, 2}, {22.5, 0.21, 2}, {9.9, 0.32, 1}, {5.33, 0.42, 1}, {2.28, 0.63, 1}
    };

    private VesselMotionValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        if (List.of(args).contains("numerics")) {
            mining();
            System.out.println();
            forcedMotion();
        } else {
            modelTests();
        }
    }

    private static void modelTests() {
        print("| Test | Largest KC | Representative KC | N | Measured N | Mode |%n|---|---|---|---|---|---|");
        for (double[] test : WATER_INTAKE) {
            row(
                    "Water intake, " + Text.of(test[1]) + " Hz",
                    PublishedRisers.waterIntake(),
                    TopMotion.harmonic(test[0] * 0.165 / (2 * Math.PI), 1 / test[1]),
                    (int) test[2]);
        }
        for (double drag : new double[] {1.2, 0.6}) {
            Riser riser = PublishedRisers.eightMetre(drag);
            row("8 m, case 1, C_D " + Text.of(drag), riser, TopMotion.harmonic(0.051, 1.1), 2);
            row("8 m, case 2, C_D " + Text.of(drag), riser, TopMotion.harmonic(0.28, 5.52), 10);
        }
        Profile sudden = TimeDomain.of(ForceModel.drag())
                .withTopMotion(TopMotion.harmonic(0.051, 1.1))
                .withStartUp(0)
                .withDuration(22)
                .solve(PublishedRisers.eightMetre(0.6), Current.uniform(0))
                .inLine()
                .maxDisplacement()
                .map(amplitude -> 2 * Math.PI * amplitude / 0.029);
        double midpoint = (sudden.max() - sudden.map(kc -> -kc).max()) / 2;
        print(
                "| 8 m, case 1, C_D 0.6, peaks of a sudden start | %.0f | %.0f | %d | 2 | – |",
                sudden.max(), midpoint, FrequencyRatio.of(midpoint));
    }

    private static void row(String label, Riser riser, TopMotion motion, int measured) {
        VesselMotionResponse response = VesselMotion.standard().solve(riser, motion);
        print(
                "| %s | %.1f | %.1f | %d | %d | %d |",
                label,
                response.forcedMotion().kc().max(),
                response.representativeKc(),
                response.frequencyRatio(),
                measured,
                response.crossFlow().dominantMode());
    }

    private static void mining() {
        print("| Case | Life on 4,000 elements over the default's | Life over the thesis's, with "
                + "the rigid-cylinder table |%n|---|---|---|");
        VesselMotion standard = VesselMotion.standard();
        VesselMotion rigid = standard.withZones(FrequencyDomain.zones()
                .withAddedMass(AddedMassCurve.stillWater())
                .withExcitation(ExcitationTable.bareCylinder()));
        for (Joseph2017.Regular row : Joseph2017.REGULAR) {
            print(
                    "| %s | %.3f | %.2f |",
                    row.label(),
                    life(row, standard.withElements(4000)) / life(row, standard),
                    life(row, rigid) / row.life());
        }
    }

    private static double life(Joseph2017.Regular row, VesselMotion method) {
        return Joseph2017.FATIGUE.assess(row.solve(method)).shortestLifeYears();
    }

    private static void forcedMotion() {
        print("| Forced motion | RMS displacement, %% | RMS curvature, %% |%n|---|---|---|");
        for (Joseph2017.Regular row : Joseph2017.REGULAR) {
            forced("Mining, " + row.label(), PublishedRisers.mining(), row.amplitude(), row.period());
        }
        forced("Water intake, 0.67 m, 7.13 s", PublishedRisers.waterIntake(), 0.67, 7.13);
        forced("8 m, 0.051 m, 1.1 s", PublishedRisers.eightMetre(), 0.051, 1.1);
        forced("8 m, 0.28 m, 5.52 s", PublishedRisers.eightMetre(), 0.28, 5.52);
        forced("Drilling, on the seabed, 3 m, 12 s", PublishedRisers.gulfOfMexico(), 3, 12);
    }

    private static void forced(String label, Riser riser, double amplitude, double period) {
        TopMotion top = TopMotion.harmonic(amplitude, period);
        Motion steady = ForcedMotion.of(riser, top).motion();
        Motion stepped = TimeDomain.of(ForceModel.drag())
                .withTopMotion(top)
                .withStartUp(300 * period)
                .withDuration(320 * period)
                .solve(riser, Current.uniform(0))
                .inLine();
        print(
                "| %s | %.1f | %.1f |",
                label,
                gap(steady.rmsDisplacement(), stepped.rmsDisplacement()),
                gap(steady.rmsCurvature(), stepped.rmsCurvature()));
    }

    /** Returns the largest difference along the riser, in per cent of the largest value. */
    private static double gap(Profile own, Profile other) {
        return 100
                * Arrays.stream(other.z())
                        .map(z -> Math.abs(own.at(z) - other.at(z)))
                        .max()
                        .orElseThrow()
                / other.max();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
