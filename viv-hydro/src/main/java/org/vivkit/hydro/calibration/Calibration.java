package org.vivkit.hydro.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.FrequencyDomain;

/**
 * Holds a frequency-domain method against measured events, and fits it to them. Immutable and thread-safe. It uses all
 * cores, and the same events give the same fit on any number of them.
 *
 * <pre>{@code
 * Fit fit = Calibration.of(riser, FrequencyDomain.standard())
 *         .fitting(Parameter.STROUHAL)
 *         .fitting(Parameter.TENSION)
 *         .fit(events);
 * }</pre>
 */
public final class Calibration {
    /** The search solves each fitted event some hundreds of times, and gains little from more than these. */
    private static final int MOST_FITTED = 40;

    private final Model model;
    private final Map<Parameter, Range> bounds;
    private final @Nullable Function<Response, Profile> damage;
    private final int mostFitted;
    private final int threads;

    private Calibration(
            Model model,
            Map<Parameter, Range> bounds,
            @Nullable Function<Response, Profile> damage,
            int mostFitted,
            int threads) {
        this.model = model;
        this.bounds = bounds;
        this.damage = damage;
        this.mostFitted = mostFitted;
        this.threads = threads;
    }

    /** Starts from a riser and a solver as they are believed to be. */
    public static Calibration of(Riser riser, FrequencyDomain solver) {
        Straight.require(riser, "calibration", "compare its prediction with the reconstruction instead");
        return new Calibration(
                new Model(Objects.requireNonNull(riser, "riser"), Objects.requireNonNull(solver, "solver")),
                Map.of(),
                null,
                MOST_FITTED,
                InOrder.allCores());
    }

    /** Returns a copy that also fits a parameter, within its usual bounds. */
    public Calibration fitting(Parameter parameter) {
        Range usual = model.usualBounds(parameter);
        return fitting(parameter, usual.low(), usual.high());
    }

    /**
     * Returns a copy that also fits a parameter, within bounds above zero.
     *
     * @throws InputException if the parameter would change nothing, or cannot take a bound
     */
    public Calibration fitting(Parameter parameter, double low, double high) {
        model.requireEffect(parameter);
        Check.positive("lower bound of the " + parameter, low, "");
        Check.require(
                high > low && Double.isFinite(high),
                "upper bound of the " + parameter,
                high,
                "",
                "finite and above the lower");
        DoubleStream.of(low, high).forEach(bound -> model.with(parameter, bound));
        var more = new EnumMap<Parameter, Range>(Parameter.class);
        more.putAll(bounds);
        more.put(parameter, new Range(low, high));
        return new Calibration(model, more, damage, mostFitted, threads);
    }

    /**
     * Returns a copy that compares damage too, given as {@code response -> fatigue.assess(response).damagePerYear()}.
     * Damage is never fitted to, so it stays a test of the fit.
     */
    public Calibration withDamage(Function<Response, Profile> damagePerYear) {
        return new Calibration(
                model, bounds, Objects.requireNonNull(damagePerYear, "damagePerYear"), mostFitted, threads);
    }

    /** Returns a copy whose {@link #fit(List)} fits to at most this many events; by default 40. */
    public Calibration withMostFitted(int events) {
        return new Calibration(model, bounds, damage, Check.count("most fitted events", events, 2, 100_000), threads);
    }

    /** Returns a copy that uses this many threads. */
    public Calibration withThreads(int threads) {
        return new Calibration(model, bounds, damage, mostFitted, InOrder.checkThreads(threads));
    }

    /** Compares the riser and solver as they stand with each event. */
    public Agreement compare(List<Observation> events) {
        return compare(model, events, damage);
    }

    /**
     * Fits to two thirds of three or more events, or to {@link #withMostFitted} if that is fewer, and scores the fit on
     * the rest. Both sets are spread evenly over the events in order of their highest speed.
     */
    public Fit fit(List<Observation> events) {
        return fit(events, Progress.NONE);
    }

    /** Fits as {@link #fit(List)} does, and reports progress on the way. */
    public Fit fit(List<Observation> events, Progress progress) {
        int all = events.size();
        Check.require(all >= 3, "number of events", all, "", "at least 3, so that one can be left out of the fit");
        int count = Math.min(mostFitted, 2 * all / 3);
        double[] speeds = events.stream().mapToDouble(this::speed).toArray();
        List<Integer> bySpeed = IntStream.range(0, all)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> speeds[i]))
                .toList();
        Set<Integer> chosen = IntStream.range(0, count)
                .mapToObj(k -> bySpeed.get((int) ((k + 0.5) * all / count)))
                .collect(Collectors.toSet());
        return fit(
                IntStream.range(0, all)
                        .filter(chosen::contains)
                        .mapToObj(events::get)
                        .toList(),
                IntStream.range(0, all)
                        .filter(i -> !chosen.contains(i))
                        .mapToObj(events::get)
                        .toList(),
                progress);
    }

    /**
     * Fits to some events and scores the fit on others, such as those of another season.
     *
     * @throws InputException if no parameter is chosen, an event is in both lists, or one to fit to has no measured
     * motion
     */
    public Fit fit(List<Observation> fitted, List<Observation> leftOut, Progress progress) {
        Check.require(!bounds.isEmpty(), "number of parameters to fit", 0, "", "at least 1");
        Check.require(fitted.size() >= 2, "number of events to fit to", fitted.size(), "", "at least 2");
        Check.require(!leftOut.isEmpty(), "number of events left out", 0, "", "at least 1");
        for (Observation event : fitted) {
            if (!event.hasMotion() || leftOut.contains(event)) {
                throw new InputException(
                        "events",
                        "event " + event.name()
                                + (event.hasMotion()
                                        ? " is both fitted to and left out"
                                        : " has no frequency, mode or RMS to fit to"));
            }
        }
        Agreement fittedBefore = compare(fitted);
        Agreement leftOutBefore = compare(leftOut);
        List<Parameter> parameters = List.copyOf(bounds.keySet());
        List<Range> ranges = List.copyOf(bounds.values());
        double reynolds = model.riser()
                .water()
                .reynolds(
                        fitted.stream().mapToDouble(this::speed).average().orElseThrow(),
                        model.riser().sectionAt(model.riser().wetLength() / 2).diameter());
        double[] start = parameters.stream()
                .mapToDouble(parameter -> model.value(parameter, reynolds))
                .toArray();
        var search = new Search(start.length, point -> misfits(point, fitted), progress);
        List<Double> best = search.run(IntStream.range(0, start.length)
                        .mapToDouble(i -> ranges.get(i).fraction(start[i]))
                        .toArray())
                .orElseThrow(() -> new InputException(
                        "bounds", "the riser cannot be solved anywhere within the bounds; it may buckle there"));
        var estimates = new ArrayList<Estimate>();
        for (int i = 0; i < start.length; i++) {
            estimates.add(new Estimate(parameters.get(i), ranges.get(i), start[i], best.get(i), search.plausible(i)));
        }
        Model result = modelAt(best);
        var fit = new Fit(
                result,
                estimates,
                search,
                new Fit.Score(fittedBefore, compare(result, fitted, damage)),
                new Fit.Score(leftOutBefore, compare(result, leftOut, damage)));
        progress.report(1);
        return fit;
    }

    private double speed(Observation event) {
        try {
            return event.current().along(model.riser()).maxSpeed();
        } catch (InputException e) {
            throw e.at("event " + event.name());
        }
    }

    private Model modelAt(List<Double> point) {
        Model changed = model;
        Iterator<Double> fractions = point.iterator();
        for (Map.Entry<Parameter, Range> bound : bounds.entrySet()) {
            changed = changed.with(bound.getKey(), bound.getValue().at(fractions.next()));
        }
        return changed;
    }

    /** The model as given has been solved, so a failure here is the trial's own, as when too little tension buckles. */
    private double[] misfits(List<Double> point, List<Observation> events) {
        try {
            return compare(modelAt(point), events, null).comparisons().stream()
                    .mapToDouble(EventComparison::misfit)
                    .toArray();
        } catch (InputException | ConvergenceException e) {
            return new double[0];
        }
    }

    private Agreement compare(Model trial, List<Observation> events, @Nullable Function<Response, Profile> assess) {
        var comparisons = new ArrayList<EventComparison>();
        try (var results = new InOrder<>(events.size(), threads, i -> compare(trial, events.get(i), assess))) {
            results.forEachRemaining(comparisons::add);
        }
        return Agreement.of(comparisons);
    }

    private static EventComparison compare(
            Model trial, Observation event, @Nullable Function<Response, Profile> assess) {
        try {
            Response response = trial.solver().withJumpCheck(false).solve(trial.riser(), event.current());
            return assess == null
                    ? EventComparison.of(event, response)
                    : EventComparison.of(event, response, assess.apply(response));
        } catch (InputException e) {
            throw e.at("event " + event.name());
        }
    }

    @Override
    public String toString() {
        return "Calibration[" + model.solver() + ", fitting " + bounds.keySet() + "]";
    }
}
