package org.vivkit.examples.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Statics;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;

/**
 * Prints the tables of docs/validation.md on the statics, the modes and the frequency domain of curved risers. The
 * reference is a converged finite-difference rod that was written apart from vivkit, and that agrees with OrcaFlex on
 * the power cable to 0.1 %.
 */
public final class CurvedValidation {
    private CurvedValidation() {}

    /** A reference's statics, with a touchdown of 0 for none, and its frequencies in and out of plane. */
    record Reference(
            String name,
            Riser riser,
            double tension,
            double touchdown,
            double curvature,
            List<Double> inPlane,
            List<Double> outOfPlane) {
        Statics statics() {
            return riser.statics().orElseThrow();
        }

        double tensionError() {
            return statics().topTension() / tension - 1;
        }

        double curvatureError() {
            return statics().curvatureAt(statics().zOfLargestCurvature()).length() / curvature - 1;
        }

        double touchdownError() {
            return statics().touchdownZ().orElse(0) - touchdown;
        }

        /** Returns the largest relative error of a frequency. */
        double frequencyError() {
            NaturalModes modes = NaturalModes.of(riser, 24);
            return Math.max(
                    error(modes.family(ModePlane.IN_PLANE), inPlane),
                    error(modes.family(ModePlane.OUT_OF_PLANE), outOfPlane));
        }

        private static double error(ModeBasis family, List<Double> frequencies) {
            return IntStream.range(0, frequencies.size())
                    .mapToDouble(i -> Math.abs(family.mode(i + 1).frequency() / frequencies.get(i) - 1))
                    .max()
                    .orElse(0);
        }
    }

    static List<Reference> references() {
        return List.of(
                new Reference(
                        "Steel catenary",
                        CurvedRisers.catenary().build(),
                        2740.57e3,
                        468.1,
                        0.0025104,
                        List.of(
                                0.027454, 0.046447, 0.065573, 0.083339, 0.101577, 0.119159, 0.137212, 0.154852,
                                0.172938, 0.190728),
                        List.of(
                                0.013216, 0.025201, 0.037549, 0.050111, 0.062627, 0.075161, 0.087773, 0.100437,
                                0.113135, 0.125891)),
                new Reference(
                        "The same, held sideways",
                        CurvedRisers.catenary()
                                .seabed(Seabed.of(1e5).withLateral(Seabed.Lateral.HELD))
                                .build(),
                        2740.57e3,
                        468.1,
                        0.0025104,
                        List.of(),
                        List.of(0.017455, 0.034722, 0.051955, 0.069241, 0.086584)),
                new Reference(
                        "The same, 75 m nearer",
                        CurvedRisers.catenary().offset(-75, 0).build(),
                        2586.4e3,
                        553.5,
                        0.0033802,
                        List.of(),
                        List.of()),
                new Reference(
                        "Lazy-wave cable",
                        CurvedRisers.powerCable().build(),
                        9320.1,
                        34.3,
                        0.09683,
                        List.of(0.025084, 0.049128, 0.059032, 0.085201),
                        List.of(0.013731, 0.032262, 0.050166, 0.061429)),
                new Reference(
                        "Jumper",
                        CurvedRisers.jumper().build(),
                        Math.hypot(11.40e3, 45.71e3),
                        0,
                        0.035151,
                        List.of(0.037803, 0.066989, 0.095033, 0.122862),
                        List.of(0.027579, 0.050589, 0.075559, 0.101389)),
                new Reference(
                        "Model catenary", CurvedRisers.model().build(), 67.61, 2.73, 0.04912, List.of(), List.of()));
    }

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.print("| Difference from the reference | Top tension, % | Touchdown, m | Largest curvature, % |"
                + " Frequencies | The worst, % |\n|---|---|---|---|---|---|\n");
        for (Reference each : references()) {
            int count = each.inPlane().size() + each.outOfPlane().size();
            System.out.print(ErrorTable.row(
                    each.name(),
                    Stream.of(
                            size(100 * each.tensionError()),
                            each.touchdown() > 0 ? size(each.touchdownError()) : "-",
                            size(100 * each.curvatureError()),
                            count > 0 ? count : "-",
                            count > 0 ? size(100 * each.frequencyError()) : "-")));
        }
        System.out.print("\n| Model catenary in a current | Frequency, Hz | Strain at all 25 gauges | At the 23 that"
                + " hang free |\n|---|---|---|---|\n");
        Riser held = CurvedRisers.model().build();
        Riser free = held.toBuilder()
                .seabed(held.seabed().orElseThrow().withLateral(Seabed.Lateral.FREE))
                .build();
        printModel("`zones` (default)", FrequencyDomain.zones(), held);
        printModel("`zones`, laid part free", FrequencyDomain.zones(), free);
        printModel("`modal`", FrequencyDomain.modal(), held);
    }

    private static void printModel(String name, Solver solver, Riser riser) {
        Response response = solver.solve(riser, ModelCatenary.CURRENT);
        System.out.print(ErrorTable.row(
                name,
                Stream.of(
                        size(response.crossFlow().dominantFrequency()),
                        ModelCatenary.error(response, 0),
                        ModelCatenary.error(response, ModelCatenary.LAID))));
    }

    private static String size(double value) {
        return String.format(Locale.ROOT, "%.2f", Math.abs(value));
    }
}
