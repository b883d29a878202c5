package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;

/**
 * Fits nine coefficients of {@link Synchronisation#standard()} to both rigs at once. Modes lock in by jumps, so no
 * gradient is used. The argument says what to do:
 *
 * <ul>
 *   <li>{@code search}: an evolution strategy (CMA-ES) on short, coarse runs. Every trial has a new seed, and the
 *       answer is the centre of the last generations, not their luckiest member.
 *   <li>{@code refine}: draws sets near that answer, and takes the one that misses the targets least with the default
 *       mesh, step, duration and seed. This gives the standard set.
 *   <li>{@code cross-validate}: searches on each half of the cases, and scores the answer on the other half.
 * </ul>
 */
public final class TimeDomainFit {
    private static final List<String> NAMES =
            List.of("C_y", "c3", "approach", "f0", "delta f", "C_x", "k", "still", "Re power");
    private static final double[] START = {1.45, 0.3, 0.18, 0.163, 0.09, 0.6, 0.7, 0.4, -0.07};
    private static final double[] SPREAD = {0.1, 0.12, 0.06, 0.005, 0.012, 0.08, 0.1, 0.14, 0.03};

    /** Where to refine: the search's answer, moved by trial runs at the full resolution. */
    private static final double[] NEAR = {1.38, 0.43, 0.2, 0.156, 0.074, 0.59, 0.71, 0.37, -0.08};

    private static final int DRAWS = 200;
    private static final int POPULATION = 16;
    private static final int GENERATIONS = 21;
    private static final int AVERAGED = 6;

    private TimeDomainFit() {}

    /** Runs the program, for some minutes. */
    public static void main(String[] args) {
        List<NdpCase> ndp = Stream.concat(NdpCase.UNIFORM.stream(), NdpCase.SHEARED.stream())
                .toList();
        switch (String.join(" ", args)) {
            case "search" -> fit(DelftCase.ALL, ndp);
            case "refine" -> refine(ndp);
            case "cross-validate" -> crossValidate(ndp);
            default -> System.out.println("usage: TimeDomainFit search | refine | cross-validate");
        }
    }

    private static void refine(List<NdpCase> ndp) {
        var random = new SplittableRandom(1);
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 1; draw <= DRAWS; draw++) {
            // Rounded as they will be written down, since the last digit can change which mode locks in.
            double[] x = IntStream.range(0, NEAR.length)
                    .mapToDouble(i -> Math.rint(1000 * (NEAR[i] + SPREAD[i] * random.nextDouble(-0.5, 0.5))) / 1000)
                    .toArray();
            TimeDomain solver = TimeDomain.of(model(x));
            double miss = delftMiss(Trial.of(solver::solve, DelftCase.ALL, List.of()));
            miss += miss < least ? ndpMiss(Trial.of(solver::solve, List.of(), ndp)) : 0;
            if (miss < least) {
                least = miss;
                System.out.println("Draw " + draw + " misses by " + Text.of(miss) + ": " + describe(x));
            }
        }
    }

    private static double delftMiss(Trial trial) {
        return Math.max(0, 4 - trial.delftModesRight())
                + excess(trial.delftCurvature().rms(), 0.2)
                + excess(trial.delftInLineCurvature().rms(), 0.35)
                + excess(trial.delftMeanDeflection().rms(), 0.16);
    }

    private static double ndpMiss(Trial trial) {
        return excess(trial.ndpStrain(NdpCase.UNIFORM).rms(), 0.17)
                + excess(trial.ndpStrain(NdpCase.SHEARED).rms(), 0.25)
                + excess(trial.ndpDisplacement().meanDifference(), 0.15)
                + excess(trial.ndpFrequency().meanDifference(), 0.2);
    }

    private static double excess(double error, double target) {
        return Math.max(0, error / target - 1);
    }

    private static void crossValidate(List<NdpCase> ndp) {
        // NDP's speeds go to the halves in pairs, so that each half has one of the two measured frequencies.
        Trial first = leftOut(ndp, 0);
        Trial second = leftOut(ndp, 1);
        System.out.print(ErrorTable.of(Map.of("Left out of the fit", first.and(second))));
    }

    /** Scores one half of the cases, over three seeds, by a search on the other. */
    private static Trial leftOut(List<NdpCase> ndp, int which) {
        TimeDomain solver = TimeDomain.of(fit(half(DelftCase.ALL, 1, 1 - which), half(ndp, 2, 1 - which)));
        return Trial.overSeeds(
                seed -> Trial.of(solver.withSeed(seed)::solve, half(DelftCase.ALL, 1, which), half(ndp, 2, which)));
    }

    private static <T> List<T> half(List<T> cases, int run, int which) {
        return IntStream.range(0, cases.size())
                .filter(i -> i / run % 2 == which)
                .mapToObj(cases::get)
                .toList();
    }

    private static Synchronisation fit(List<DelftCase> delft, List<NdpCase> ndp) {
        int[] trials = {0};
        var search = new CMAESOptimizer(GENERATIONS, 0, true, 0, 0, new Well19937c(1), true, null);
        search.optimize(
                new ObjectiveFunction(steps -> {
                    int generation = (trials[0] - 1) / POPULATION;
                    Trial trial = Trial.of(quick(model(values(steps)), ++trials[0]), delft, third(ndp, generation));
                    // A weak pull to the start holds what the measurements do not.
                    return cost(trial, delft.size())
                            + 0.03
                                    * Arrays.stream(steps)
                                            .map(step -> step * step)
                                            .sum();
                }),
                GoalType.MINIMIZE,
                new InitialGuess(filled(0)),
                new CMAESOptimizer.Sigma(filled(1)),
                new SimpleBounds(filled(-2.7), filled(2.7)),
                new CMAESOptimizer.PopulationSize(POPULATION),
                MaxEval.unlimited());
        var centres = search.getStatisticsMeanHistory();
        double[] best = filled(0);
        Arrays.setAll(
                best,
                i -> centres.subList(centres.size() - AVERAGED, centres.size()).stream()
                        .mapToDouble(centre -> centre.getEntry(0, i))
                        .average()
                        .orElseThrow());
        System.out.println(describe(values(best)));
        return model(values(best));
    }

    private static String describe(double[] x) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> NAMES.get(i) + " = " + Text.of(x[i]))
                .collect(Collectors.joining(", "));
    }

    /** The generations take turns at the NDP cases, but those with a measured frequency are in every one. */
    private static List<NdpCase> third(List<NdpCase> cases, int generation) {
        return IntStream.range(0, cases.size())
                .filter(i -> (i + generation) % 3 == 0 || cases.get(i).frequency() > 0)
                .mapToObj(cases::get)
                .toList();
    }

    private static double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(START.length).toArray();
    }

    private static double[] values(double[] steps) {
        return IntStream.range(0, steps.length)
                .mapToDouble(i -> START[i] + SPREAD[i] * steps[i])
                .toArray();
    }

    private static Synchronisation model(double[] x) {
        Synchronisation base = Synchronisation.standard();
        return base.withLift(x[0], x[1])
                .withApproach(x[2])
                .withFrequencies(x[3], x[4])
                .withInLineForce(x[5], base.inLineRange())
                .withDrag(x[6], x[7])
                .withReynoldsExponent(x[8]);
    }

    /** A third of the default duration on about half the default mesh. */
    private static BiFunction<Riser, Current, Response> quick(Synchronisation model, long seed) {
        return (riser, current) -> {
            double speed = current.along(riser).maxSpeed();
            double cycle = 1 / model.frequency(riser.sectionAt(0), riser.water(), speed);
            return TimeDomain.of(model)
                    .withSeed(seed)
                    .withElements((int) (32 + 48 * speed))
                    .withStartUp(80 * cycle)
                    .withDuration(160 * cycle)
                    .solve(riser, current);
        };
    }

    /** Each error over what is asked of it, to the third power so that the worst counts most; and each wrong mode. */
    private static double cost(Trial trial, int delftCases) {
        return DoubleStream.of(
                                trial.ndpStrain(NdpCase.UNIFORM).rms() / 0.17,
                                trial.ndpStrain(NdpCase.SHEARED).rms() / 0.22,
                                trial.ndpTotalStrain(NdpCase.UNIFORM).rms() / 0.25,
                                trial.ndpTotalStrain(NdpCase.SHEARED).rms() / 0.3,
                                trial.ndpDisplacement().rms() / 0.17,
                                trial.ndpFrequency().meanDifference() / 0.2,
                                trial.delftCurvature().rms() / 0.2,
                                trial.delftInLineCurvature().rms() / 0.35,
                                trial.delftMeanDeflection().rms() / 0.16)
                        .map(ratio -> ratio * ratio * ratio)
                        .sum()
                + 10.0 * (delftCases - trial.delftModesRight()) / delftCases;
    }
}
