package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.Envelopes;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.time.Waves;

/** Prints the tables of docs/validation.md on curved risers in the time domain. */
public final class DynamicsValidation {
    private DynamicsValidation() {}

    /** One figure of a run without shedding, beside that of another program. */
    record Figure(String name, double computed, double reference, boolean isTension) {
        double error() {
            return computed / reference - 1;
        }
    }

    static List<Figure> figures() {
        var figures = new ArrayList<Figure>();
        TimeDomain drag = TimeDomain.of(ForceModel.drag());
        Envelopes catenary = run(
                "Catenary, heave 2 m at 10 s",
                drag.withTopMotion(TopMotion.heave(2, 10, 0)),
                CurvedRisers.catenary(),
                2337.6,
                3150.2,
                figures);
        figures.add(new Figure(
                "The same: largest curvature, 1/m", catenary.largestCurvature().max(), 0.00361, false));
        figures.add(new Figure(
                "The same: largest range, 1/m", catenary.curvatureRange().max(), 0.00269, false));
        Envelopes cable = run(
                "Cable, heave 3 m at 12 s",
                drag.withTopMotion(TopMotion.heave(3, 12, 0)),
                CurvedRisers.powerCable(),
                5.651,
                13.088,
                figures);
        figures.add(new Figure("The same: mean top tension, kN", cable.meanTopTension() / 1e3, 9.332, true));
        Profile bend = cable.largestCurvature();
        figures.add(new Figure("The same: largest curvature, 1/m", bend.max(), 0.10321, false));
        figures.add(new Figure(
                "The same near touchdown, 1/m",
                Arrays.stream(bend.z()).filter(z -> z < 52).map(bend::at).max().orElseThrow(),
                0.08451,
                false));
        run(
                "Jumper, wave 10 m at 10 s",
                drag.withWaves(Waves.regular(10, 10, 0)),
                CurvedRisers.jumper(),
                42.35,
                52.90,
                figures);
        run(
                "Jumper, surge 10 m at 27 s",
                drag.withTopMotion(TopMotion.harmonic(10, 27)),
                CurvedRisers.jumper(),
                41.58,
                52.24,
                figures);
        run(
                "Jumper, heave 10 m at 27 s",
                drag.withTopMotion(TopMotion.heave(10, 27, 0)),
                CurvedRisers.jumper(),
                36.78,
                57.78,
                figures);
        return figures;
    }

    private static Envelopes run(
            String name, TimeDomain solver, Riser.Builder riser, double least, double largest, List<Figure> figures) {
        Envelopes envelopes =
                solver.solve(riser.dampingRatio(0).build(), Current.uniform(0)).envelopes();
        figures.add(new Figure(name + ": least top tension, kN", envelopes.leastTopTension() / 1e3, least, true));
        figures.add(
                new Figure("The same: largest top tension, kN", envelopes.largestTopTension() / 1e3, largest, true));
        return envelopes;
    }

    static String table(List<Figure> figures) {
        return figures.stream()
                .map(each -> ErrorTable.row(
                        each.name(),
                        Stream.of(
                                Text.exact(each.reference()),
                                String.format(Locale.ROOT, "%.1f", Math.abs(100 * each.error())))))
                .collect(Collectors.joining(
                        "", "| Without shedding | Reference | Difference, % |\n|---|---|---|\n", ""));
    }

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.println(table(figures()));
        for (long seed = 1; seed <= 3; seed++) {
            Response response = TimeDomain.standard()
                    .withSeed(seed)
                    .solve(CurvedRisers.model().build(), ModelCatenary.CURRENT);
            System.out.println("Model catenary, seed " + seed + ": "
                    + Text.of(response.crossFlow().dominantFrequency()) + " Hz, log error "
                    + ModelCatenary.error(response, 0));
        }
    }
}
