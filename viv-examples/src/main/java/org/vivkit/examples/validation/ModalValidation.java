package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.examples.validation.FullScaleRisers.Shear;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ModalMethod;

/** Holds {@code modal} against a run of SHEAR7, and prints the evidence for its default cut-off. */
public final class ModalValidation {
    private static final ModalMethod MODAL = FrequencyDomain.modal().withJumpCheck(false);

    /** A riser longer than this, m, has many modes that compete. */
    private static final double LONG = 1000;

    private ModalValidation() {}

    /** Runs the program, for a few minutes. */
    public static void main(String[] args) {
        System.out.println(againstShear7());
        System.out.print(ErrorTable.row(
                "Cut-off",
                Stream.of(
                        "Delft curvature",
                        "NDP uniform strain",
                        "NDP sheared strain",
                        "Jumps",
                        "Largest step over 1,000 m")));
        System.out.println("|---".repeat(6) + "|");
        for (double cutOff : new double[] {0, 0.05, 0.1, 0.2, 0.5, 0.7}) {
            System.out.print(row(Text.of(cutOff), MODAL.withCutOff(cutOff)));
        }
        System.out.print(row("0.05, sharp edges", MODAL.withCutOff(0.05).withSoftEdges(false)));
    }

    static String againstShear7() {
        var table = new StringBuilder(ErrorTable.row(
                "Hanging drilling riser",
                Stream.of(
                        "Mode",
                        "RMS displacement, m",
                        "RMS stress, MPa",
                        "Damage a year",
                        "Power ratios of modes 5 to 9")));
        table.append("|---".repeat(6)).append("|\n").append(row("SHEAR7 4.4", Shear7LockIn.SHEAR7));
        for (boolean soft : new boolean[] {false, true}) {
            for (double strouhal : new double[] {Shear7LockIn.STROUHAL, Shear7LockIn.MATCHED}) {
                table.append(row(
                        (soft ? "Soft" : "Sharp") + " edges, St " + strouhal,
                        Shear7LockIn.by(MODAL.withStrouhal(strouhal).withSoftEdges(soft))));
            }
        }
        return table.toString();
    }

    private static String row(String name, Shear7LockIn run) {
        return ErrorTable.row(
                name,
                Stream.of(
                        run.mode(),
                        String.format(Locale.ROOT, "%.3f", run.displacement()),
                        String.format(Locale.ROOT, "%.1f", run.stress()),
                        String.format(Locale.ROOT, "%.3f", run.damage()),
                        run.powerRatios().stream().map(Text::rough).collect(Collectors.joining(", "))));
    }

    private static String row(String name, ModalMethod method) {
        Trial trial = Trial.of(method::solve);
        int jumps = 0;
        double largest = 1;
        var sites = new ArrayList<>(FullScaleRisers.all());
        sites.add(new Site("Drilling, with a trapped mode", staggered(), Shear.EDDY, 0.6, 2.1));
        for (Site site : sites) {
            double before = life(method, site, site.speeds()[0]);
            for (double speed : site.speeds()) {
                double after = life(method, site, 1.02 * speed);
                double step = before == after ? 1 : Math.max(before / after, after / before);
                jumps += step > JumpValidation.JUMP ? 1 : 0;
                largest = site.riser().length() > LONG ? Math.max(largest, step) : largest;
                before = after;
            }
        }
        return ErrorTable.row(
                name,
                Stream.of(
                        trial.delftCurvature(),
                        trial.ndpStrain(NdpCase.UNIFORM),
                        trial.ndpStrain(NdpCase.SHEARED),
                        jumps,
                        Text.rough(largest)));
    }

    private static double life(ModalMethod method, Site site, double speed) {
        return FullScaleRisers.FATIGUE
                .assess(method.solve(site.riser(), site.current(speed)))
                .shortestLifeYears();
    }

    /** Returns a drilling riser whose top joints trap a high mode, which does far more damage than the others. */
    static Riser staggered() {
        Section pipe =
                Pipe.of(0.5334, 0.0222, Material.STEEL).withContents(1440).toSection();
        Section slick = pipe.toBuilder().mass(760).build();
        Section buoyant =
                pipe.toBuilder().diameter(1.372).mass(1350).submergedWeight(900).build();
        Riser.Builder riser = Riser.builder().section(slick, 182.88).section(buoyant, 1097.28);
        for (int i = 0; i < 11; i++) {
            riser.section(slick, 22.86).section(buoyant, 22.86);
        }
        return riser.section(slick, 68.58)
                .surface(1831.66)
                .bottom(End.rotationalSpring(1e5 / Math.toRadians(1)))
                .top(End.rotationalSpring(2e4 / Math.toRadians(1)))
                .topTension(6e6)
                .dampingRatio(0.003)
                .build();
    }
}
