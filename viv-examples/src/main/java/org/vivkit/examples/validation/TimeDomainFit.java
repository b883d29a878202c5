package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
 * Fits the coefficients of {@link Synchronisation#standard()} that steady flow decides to both rigs at once. Modes lock
 * in by jumps, so no gradient is used. The argument says what to do:
 *
 * <ul>
 *   <li>{@code search}: an evolution strategy (CMA-ES) on short, coarse runs, from the standard set. Every trial has a
 *       new seed, and the answer is the centre of the last generations, not their luckiest member.
 *   <li>{@code cross-validate}: searches on each half of the cases, and scores the answer on the other half.
 * </ul>
 */
public final class TimeDomainFit {
    private static final Synchronisation START = Synchronisation.standard();

    /** A coefficient, with the value that the search starts from and the size of its first steps. */
    private record Unknown(String name, double start, double spread) {}

    private static final List<Unknown> UNKNOWNS = List.of(
            new Unknown("C_y", START.lift(), 0.1),
            new Unknown("c3", START.thirdHarmonic(), 0.08),
            new Unknown("approach", START.approach(), 0.06),
            new Unknown("f0", START.centre(), 0.005),
            new Unknown("delta f", START.range(), 0.012),
            new Unknown("C_x", START.inLineForce(), 0.08),
            new Unknown("alpha", START.inLineRange(), 0.06),
            new Unknown("k", START.dragGrowth(), 0.1),
            new Unknown("still", START.stillWaterDrag(), 0.14),
            new Unknown("Re power", START.reynoldsExponent(), 0.03),
            new Unknown("q", START.fade(), 0.12));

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
            case "cross-validate" -> crossValidate(ndp);
            default -> System.out.println("usage: TimeDomainFit search | cross-validate");
        }
    }

    private static void crossValidate(List<NdpCase> ndp) {
        // NDP's speeds go to the halves in pairs, so that each half has one of the two measured frequencies.
        Trial first = leftOut(ndp, 0);
        Trial second = leftOut(ndp, 1);
        System.out.print(TimeDomainValidation.table(Map.of("Left out of the fit", first.and(second))));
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
                .mapToObj(i -> UNKNOWNS.get(i).name() + " = " + Text.of(x[i]))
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
        return DoubleStream.generate(() -> value).limit(UNKNOWNS.size()).toArray();
    }

    private static double[] values(double[] steps) {
        return IntStream.range(0, steps.length)
                .mapToDouble(i -> UNKNOWNS.get(i).start() + UNKNOWNS.get(i).spread() * steps[i])
                .toArray();
    }

    private static Synchronisation model(double[] x) {
        return START.withLift(x[0], x[1])
                .withApproach(x[2])
                .withFrequencies(x[3], x[4])
                .withInLineForce(x[5], x[6])
                .withDrag(x[7], x[8])
                .withReynoldsExponent(x[9])
                .withFade(x[10]);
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
                                trial.ndpHarmonics(NdpCase.UNIFORM).rms() / 0.15,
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
