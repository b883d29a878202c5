package org.vivkit.examples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.vessel.Comparison;
import org.vivkit.hydro.vessel.VesselMotion;
import org.vivkit.hydro.vessel.VesselMotionResponse;

/**
 * Joseph (2017), table 6.5: the 5,000 m mining riser under vessel motion and in a current. With the argument {@code
 * time-domain} it also runs one case directly, with the motion and the current together.
 */
public final class Joseph2017 {
    /** The thesis's curve: class B1 in free corrosion. */
    public static final Fatigue FATIGUE = Fatigue.of(DnvC203Edition2014.B1.inFreeCorrosion());

    /** The six regular cases, with the thesis's N, mode and life. */
    public static final List<Regular> REGULAR = List.of(
            new Regular(1.5, 6, 2, 29, 117.7),
            new Regular(1.5, 12, 2, 15, 1603),
            new Regular(2.5, 6, 3, 42, 111.4),
            new Regular(2.5, 12, 3, 22, 324.9),
            new Regular(5, 10, 5, 42, 107.5),
            new Regular(5, 15, 5, 29, 215.9));

    /** The thesis gives its current only as a figure, fast at the surface and slack below. This one is made up. */
    private static final Current SHEARED =
            Current.byDepth(new double[] {0, 100, 300, 1000, 5000}, new double[] {0.9, 0.7, 0.2, 0.05, 0.02});

    /**
     * A row of the table.
     *
     * @param amplitude m
     * @param period s
     * @param life years
     */
    public record Regular(double amplitude, double period, int ratio, int mode, double life) {
        /** Solves it. At 5 m the rule gives N = 6, so the thesis's 5 is set. */
        public VesselMotionResponse solve(VesselMotion method) {
            return (amplitude == 5 ? method.withFrequencyRatio(ratio) : method)
                    .solve(PublishedRisers.mining(), TopMotion.harmonic(amplitude, period));
        }

        /** Returns its name in a table. */
        public String label() {
            return Text.of(amplitude) + " m, " + Text.of(period) + " s";
        }
    }

    private Joseph2017() {}

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.println("| Case | KC | N | St* | Mode | Thesis | Worst z, m | Life, years | Thesis | Ratio |");
        System.out.println("|---|---|---|---|---|---|---|---|---|---|");
        for (Regular row : REGULAR) {
            print(row.label(), row.solve(VesselMotion.standard()), row.mode(), row.life());
        }
        // The thesis gives a peak period of 95 s and 5 m at most. Four times the RMS is taken for that.
        Riser riser = PublishedRisers.mining();
        print("Irregular", VesselMotion.standard().solve(riser, TopMotion.irregular(1.25, 95, 10_800, 1)), 5, 1.15e7);
        print("Current", FrequencyDomain.zones().solve(riser, SHEARED), 32, 89_248);
        if (List.of(args).contains("time-domain")) {
            for (Current current : List.of(Current.uniform(0), SHEARED)) {
                Comparison both = VesselMotion.standard()
                        .compare(
                                riser,
                                TopMotion.harmonic(1.5, 12),
                                current,
                                TimeDomain.standard().withDuration(1200));
                System.out.println("\n1.5 m at 12 s, with " + current + "\n" + both);
                System.out.println(
                        "Shortest life: " + years(both.empirical()) + " and " + years(both.timeDomain()) + " years");
            }
        }
    }

    private static String years(Response response) {
        return rounded(FATIGUE.assess(response).shortestLifeYears());
    }

    private static String rounded(double years) {
        return Text.of(BigDecimal.valueOf(years).round(new MathContext(3)).doubleValue());
    }

    private static void print(String label, Response response, int mode, double published) {
        FatigueLife life = FATIGUE.assess(response);
        String steps = response instanceof VesselMotionResponse vessel
                ? String.format(
                        Locale.ROOT,
                        "%.1f | %d | %.3f",
                        vessel.representativeKc(),
                        vessel.frequencyRatio(),
                        vessel.equivalentStrouhal())
                : "– | – | –";
        System.out.println(String.format(
                Locale.ROOT,
                "| %s | %s | %d | %d | %.0f | %s | %s | %.2f |",
                label,
                steps,
                response.crossFlow().dominantMode(),
                mode,
                life.worstZ(),
                years(response),
                Text.of(published),
                life.shortestLifeYears() / published));
    }
}
