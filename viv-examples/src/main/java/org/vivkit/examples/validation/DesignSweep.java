package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.validation.FullScaleRisers.Shear;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.studies.design.Bounds;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignPlan;

/**
 * Sweeps the design life of the {@link FullScaleRisers} and prints those tables of docs/validation.md. The argument is
 * {@code speed}, {@code strakes} or {@code damping}.
 */
public final class DesignSweep {
    private static final DesignLife DESIGN = DesignLife.of(FullScaleRisers.FATIGUE);

    private DesignSweep() {}

    /** Runs the program, for five to ten minutes. */
    public static void main(String[] args) {
        switch (String.join(" ", args)) {
            case "speed" -> speed();
            case "strakes" -> strakes();
            case "damping" -> damping();
            default -> System.out.println("usage: DesignSweep speed | strakes | damping");
        }
    }

    private static void speed() {
        heading("Speed, m/s", "Largest fall", "Largest rise");
        for (Site site : FullScaleRisers.all()) {
            List<Bounds> lives = overSpeeds(site, site.speeds());
            row(site.name(), Text.of(site.slowest()) + " to " + Text.of(site.fastest()), lives, -1, 1);
        }
    }

    /** Returns the life at each speed. Neighbouring speeds have most of their members in common, so those are kept. */
    static List<Bounds> overSpeeds(Site site, double[] speeds) {
        Map<String, byte[]> solved = new ConcurrentHashMap<>();
        return Arrays.stream(speeds)
                .mapToObj(speed -> {
                    DesignPlan plan = DESIGN.plan(site.riser(), site.current(speed));
                    List<byte[]> members = IntStream.range(0, plan.size())
                            .parallel()
                            .mapToObj(i -> solved.computeIfAbsent(plan.describe(i), absent -> plan.solve(i)))
                            .toList();
                    return plan.gather(members.iterator(), Progress.NONE).lifeYears();
                })
                .toList();
    }

    private static void strakes() {
        heading("Speed, m/s", "Largest fall");
        double[] coverages =
                IntStream.rangeClosed(0, 10).mapToDouble(i -> i / 10.0).toArray();
        for (Shear shear : Shear.values()) {
            double speed = switch (shear) {
                case UNIFORM -> 0.45;
                case LINEAR -> 0.7;
                case EDDY -> 1.2;
            };
            var site = new Site("", FullScaleRisers.straked(0), shear, speed, speed);
            String name = "Production, " + shear.name().toLowerCase(Locale.ROOT) + " current";
            row(name, Text.of(speed), over(coverages, FullScaleRisers::straked, site, speed), -1);
        }
    }

    private static void damping() {
        heading("Speed, m/s", "Largest fall");
        double[] ratios = {0.002, 0.003, 0.005, 0.01, 0.02};
        for (Site site : FullScaleRisers.all()) {
            double speed = Math.sqrt(site.slowest() * site.fastest());
            DoubleFunction<Riser> damped =
                    ratio -> site.riser().toBuilder().dampingRatio(ratio).build();
            row(site.name(), Text.rough(speed), over(ratios, damped, site, speed), -1);
        }
    }

    private static List<Bounds> over(double[] values, DoubleFunction<Riser> riser, Site site, double speed) {
        return Arrays.stream(values)
                .mapToObj(value ->
                        DESIGN.assess(riser.apply(value), site.current(speed)).lifeYears())
                .toList();
    }

    /** Returns the largest factor by which a life rises (1) or falls (−1) in a step; under 1 if it never does. */
    static double largestStep(List<Bounds> lives, ToDoubleFunction<Bounds> life, int direction) {
        return IntStream.range(1, lives.size())
                .mapToDouble(i ->
                        Math.pow(life.applyAsDouble(lives.get(i)) / life.applyAsDouble(lives.get(i - 1)), direction))
                .max()
                .orElseThrow();
    }

    private static void heading(String... columns) {
        System.out.print(ErrorTable.row("Best estimate / low bound", Stream.of(columns)));
        System.out.println("|---".repeat(columns.length + 1) + "|");
    }

    private static void row(String name, String speed, List<Bounds> lives, int... directions) {
        Stream<String> steps = Arrays.stream(directions)
                .mapToObj(direction -> String.format(
                        Locale.ROOT,
                        "%.2f / %.2f",
                        largestStep(lives, Bounds::best, direction),
                        largestStep(lives, Bounds::low, direction)));
        System.out.print(ErrorTable.row(name, Stream.concat(Stream.of(speed), steps)));
    }
}
