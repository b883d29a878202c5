package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Solver;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.studies.design.Bounds;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignResponse;
import org.vivkit.studies.design.DesignResult;

/**
 * Holds the design life's bounds against the measured cases, and prints that table of docs/validation.md. With the
 * argument {@code solvers} it finds the scatter of each solver alone.
 */
public final class DesignValidation {
    /** The width of 90 % bounds, in standard deviations. */
    private static final double WIDTH = 2 * 1.6448536269514722;

    private static final int SEEDS = 3;

    private DesignValidation() {}

    /**
     * A measured value beside its prediction, all in logarithms.
     *
     * @param test the case, which is the same for every seed
     * @param error ln(best estimate / measured)
     * @param offset ln(middle of the bounds / measured)
     * @param ranges the variance from the ranges and the solvers
     * @param scatter the variance from the default scatter
     */
    record Score(String set, Object test, double error, double offset, double ranges, double scatter) {
        static Score of(String set, Object test, DesignResult design, Bounds bounds, double measured) {
            double all = Math.pow(Math.log(bounds.high() / bounds.low()) / WIDTH, 2);
            double scatter = Math.pow(design.scatter(), 2);
            return new Score(
                    set,
                    test,
                    Math.log(bounds.best() / measured),
                    Math.log(Math.sqrt(bounds.low() * bounds.high()) / measured),
                    Math.max(1e-6, all - scatter),
                    scatter);
        }

        /** Returns the standard deviation with a factor on the scatter. */
        double sigma(double factor) {
            return Math.sqrt(ranges + factor * factor * scatter);
        }

        boolean holds(double factor) {
            return Math.abs(offset) <= WIDTH / 2 * sigma(factor);
        }
    }

    /** Runs the program, for some minutes. */
    public static void main(String[] args) {
        List<NdpCase> ndp = Stream.concat(NdpCase.UNIFORM.stream(), NdpCase.SHEARED.stream())
                .toList();
        System.out.print(ErrorTable.row(
                "Curvature", Stream.of("Log error (bias)", "Within the bounds", "Median width, as a factor")));
        System.out.println("|---|---|---|---|");
        if (List.of(args).contains("solvers")) {
            solversAlone(ndp);
            return;
        }
        var scores = new ArrayList<Score>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            scores.addAll(scores(DesignLife.ofResponse().withSeed(seed), DelftCase.ALL, ndp));
        }
        List<Score> curvature =
                scores.stream().filter(score -> !score.set.equals("frequency")).toList();
        ToDoubleFunction<Score> withoutCase =
                score -> fit(curvature.stream().filter(other -> !other.test.equals(score.test)));
        row("All, scatter set without the case", curvature, withoutCase);
        for (String set : List.of("Delft", "NDP uniform", "NDP sheared")) {
            row(
                    set + ", scatter set without it",
                    of(scores, set),
                    score -> fit(curvature.stream().filter(other -> !other.set.equals(set))));
        }
        row("All, default scatter", curvature, score -> 1);
        row("NDP frequency (2 cases), default scatter", of(scores, "frequency"), score -> 1);
        System.out.printf(
                Locale.ROOT, "%nThe cases ask for %.2f times the default scatter.%n", fit(curvature.stream()));
        DesignResponse measured = hellandHansen().response().orElseThrow();
        System.out.println("Helland-Hansen: " + measured.frequency() + " Hz, mode " + measured.mode());
    }

    private static void solversAlone(List<NdpCase> ndp) {
        for (Solver solver : List.of(
                FrequencyDomain.zones(),
                FrequencyDomain.modal(),
                TimeDomain.standard().withCycles(DesignLife.CYCLES),
                TimeDomain.of(ForcedOscillation.standard()).withCycles(DesignLife.CYCLES))) {
            List<Score> scores = scores(DesignLife.ofResponse().withSolvers(solver), DelftCase.ALL, ndp).stream()
                    .filter(score -> !score.set.equals("frequency"))
                    .toList();
            String name = String.format(Locale.ROOT, "%s asks for %.2f times", solver, fit(scores.stream()));
            row(name, scores, score -> 1);
        }
    }

    /** Returns the response in the event of Kaasen et al. (2000) that showed mode 2 at 0.056 Hz. */
    static DesignResult hellandHansen() {
        return DesignLife.ofResponse().assess(PublishedRisers.hellandHansen(), Current.linear(0.145, 0.235));
    }

    static List<Score> scores(DesignLife design, List<DelftCase> delft, List<NdpCase> ndp) {
        var scores = new ArrayList<Score>();
        for (DelftCase test : delft) {
            DesignResult result = design.assess(test.riser(), test.current());
            Bounds span = result.response().orElseThrow().spanRmsCurvature();
            scores.add(Score.of("Delft", test, result, span, test.crossFlowCurvature() / DelftCase.DIAMETER));
        }
        for (NdpCase test : ndp) {
            DesignResult result = design.assess(test.riser(), test.current());
            DesignResponse response = result.response().orElseThrow();
            scores.add(Score.of(
                    test.sheared() ? "NDP sheared" : "NDP uniform",
                    test,
                    result,
                    response.largestRmsCurvature(),
                    test.totalStrain() / NdpCase.microstrain(1)));
            if (test.frequency() > 0) {
                scores.add(Score.of("frequency", test, result, response.frequency(), test.frequency()));
            }
        }
        return scores;
    }

    /** Returns the factor on the scatter at which errors are as large as the bounds say; 0 if none is needed. */
    private static double fit(Stream<Score> stream) {
        List<Score> scores = stream.toList();
        UnivariateFunction excess = factor -> scores.stream()
                        .mapToDouble(score -> Math.pow(score.offset / score.sigma(factor), 2))
                        .average()
                        .orElseThrow()
                - 1;
        return excess.value(0) <= 0 ? 0 : new BrentSolver().solve(100, excess, 0, 10);
    }

    private static List<Score> of(List<Score> scores, String set) {
        return scores.stream().filter(score -> score.set.equals(set)).toList();
    }

    private static void row(String name, List<Score> scores, ToDoubleFunction<Score> factor) {
        long held = scores.stream()
                .filter(score -> score.holds(factor.applyAsDouble(score)))
                .count();
        double[] sigmas = scores.stream()
                .mapToDouble(score -> score.sigma(factor.applyAsDouble(score)))
                .sorted()
                .toArray();
        System.out.print(ErrorTable.row(
                name,
                Stream.of(
                        new LogError(scores.stream().map(Score::error).toList()),
                        Math.round(100.0 * held / scores.size()) + " %",
                        String.format(Locale.ROOT, "%.1f", Math.exp(WIDTH * sigmas[sigmas.length / 2])))));
    }
}
