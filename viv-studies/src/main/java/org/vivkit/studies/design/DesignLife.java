package org.vivkit.studies.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Circumference;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.time.Waves;

/**
 * The fatigue life to design to: a best estimate with 90 % bounds, from many solves over what is uncertain. One solve
 * can jump several times over for a small change of current; this does not. Immutable and thread-safe.
 *
 * <pre>{@code
 * DesignResult design = DesignLife.of(fatigue).assess(riser, Current.linear(0.1, 0.8));
 * double safe = design.lifeYears().low();
 * }</pre>
 *
 * <p>Each solve is a <em>member</em>. Vortices are shed at St U / D, so a member stands for another Strouhal number
 * by another speed. The members' speeds lie on a fixed ladder and only their weights follow the current, which keeps
 * the result smooth. Along the ladder they take turns at a high and a low tension and lift, each with its own seed.
 * Damage is averaged over the wander of the Strouhal number in time. The best estimate is the life at the mean stress
 * over the solvers and the Strouhal range. The bounds are means that lean to the
 * worst and to the mildest of those cases, widened by tension, lift, seed and scatter.
 *
 * <p>Every range is a 90 % range of a log-normal quantity; give one value twice to fix it. The result is the same to
 * the last bit on any number of threads or machines.
 *
 * @since 0.2.0
 */
public final class DesignLife {
    /** The cycles that each member of the default time domain records. Members are averaged, so few will do. */
    public static final int CYCLES = 100;

    private static final int MAX_SOLVERS = 8;

    private final Settings settings;

    private DesignLife(Settings settings) {
        this.settings = settings;
    }

    /** Returns the design life by the standard frequency-domain and time-domain solvers, on all cores. */
    public static DesignLife of(Fatigue fatigue) {
        return new DesignLife(new Settings(Optional.of(fatigue)));
    }

    /** Returns the same study without fatigue, for bounds on the response to one current. */
    public static DesignLife ofResponse() {
        return new DesignLife(new Settings(Optional.empty()));
    }

    /**
     * Returns a copy with one to eight solvers. Each counts by one over the square of its error in model tests. A
     * Strouhal number that a solver was given stays the middle of its range. The lift is varied only in vivkit's own
     * solvers and models.
     */
    public DesignLife withSolvers(Solver... solvers) {
        Check.count("number of solvers", solvers.length, 1, MAX_SOLVERS);
        List<Solver> all = List.of(solvers);
        if (all.stream()
                .anyMatch(solver ->
                        solver instanceof TimeDomain time && time.model().equals(ForceModel.drag()))) {
            throw new InputException("solvers", "one of the solvers has the drag model, which predicts no VIV");
        }
        return with(copy -> copy.solvers = all);
    }

    /**
     * Returns a copy with this range of the mean Strouhal number, within 0.05 to 0.5. A section with a number of its
     * own keeps that as its middle. By default the range is ±12 % about each solver's own number up to a Reynolds
     * number of 100,000, and moves to 0.18 to 0.30 at full scale.
     */
    public DesignLife withStrouhal(double low, double high) {
        Spread range = Spread.between("Strouhal number", low, high, 0.05, 0.5);
        return with(copy -> copy.strouhal = Optional.of(range));
    }

    /**
     * Returns a copy in which the Strouhal number wanders in time with this standard deviation of its logarithm, up to
     * 0.2; by default 0.08. With less, the result is less smooth and takes more members.
     */
    public DesignLife withWander(double sigma) {
        Check.between("wander", sigma, 0, 0.2, "");
        return with(copy -> copy.wander = sigma);
    }

    /** Returns a copy with this range of the factor on the top tension, within 0.5 to 2; by default 1/1.05 to 1.05. */
    public DesignLife withTension(double low, double high) {
        Spread range = Spread.between("factor on the tension", low, high, 0.5, 2);
        return with(copy -> copy.tension = range);
    }

    /**
     * Returns a copy with this range of the factor on the lift coefficient, within 0.2 to 3; by default 0.8 to 1.25.
     */
    public DesignLife withLift(double low, double high) {
        Spread range = Spread.between("factor on the lift", low, high, 0.2, 3);
        return with(copy -> copy.lift = range);
    }

    /**
     * Returns a copy with this scatter: the standard deviation of ln(true / predicted stress) that the other ranges do
     * not explain, up to 1. By default it is what model tests show for the solvers, and more at the lowest modes and at
     * full scale.
     */
    public DesignLife withScatter(double sigma) {
        Check.between("scatter", sigma, 0, 1, "");
        return with(copy -> copy.scatter = OptionalDouble.of(sigma));
    }

    /**
     * Returns a copy in which the riser's top moves so in every current. The frequency domain cannot take that, so by
     * default the result then rests on the time domain alone.
     */
    public DesignLife withTopMotion(TopMotion motion) {
        return with(copy -> copy.topMotion = Optional.of(motion));
    }

    /** Returns a copy in which these waves act in every current, likewise in the time domain alone. */
    public DesignLife withWaves(Waves waves) {
        return with(copy -> copy.waves = Optional.of(waves));
    }

    /** Returns a copy with another seed, from which the time-domain members take theirs. The default is 1. */
    public DesignLife withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Returns a copy with another rule for adding currents from different directions; by default each point. */
    public DesignLife withCircumference(Circumference rule) {
        Objects.requireNonNull(rule, "rule");
        return with(copy -> copy.circumference = rule);
    }

    /** Returns a copy that uses this many threads. */
    public DesignLife withThreads(int threads) {
        InOrder.checkThreads(threads);
        return with(copy -> copy.threads = threads);
    }

    private DesignLife with(Consumer<Settings> change) {
        var copy = new Settings(settings);
        change.accept(copy);
        return new DesignLife(copy);
    }

    /**
     * Returns the life if one current flows all the time, and the response to it.
     *
     * @throws InputException if a member cannot be solved, as when the riser buckles at the low tension; the message
     *     names it. None is ever skipped
     * @throws ConvergenceException if a member diverges
     * @throws CancellationException if the thread is interrupted
     */
    public DesignResult assess(Riser riser, Current current) {
        return assess(riser, current, Progress.NONE);
    }

    /** Returns the life in one current, and reports progress after each member. */
    public DesignResult assess(Riser riser, Current current, Progress progress) {
        return plan(riser, current).run(progress);
    }

    /** Returns the life over all the currents of a site. What is uncertain is off by the same in all of them. */
    public DesignResult assess(Riser riser, CurrentClimate climate) {
        return assess(riser, climate, Progress.NONE);
    }

    /** Returns the life over all the currents of a site, and reports progress after each member. */
    public DesignResult assess(Riser riser, CurrentClimate climate, Progress progress) {
        return plan(riser, climate).run(progress);
    }

    /** Returns the members for one current without solving them, to count them or to spread them over machines. */
    public DesignPlan plan(Riser riser, Current current) {
        return new DesignPlan(new Study(settings, riser, CurrentClimate.equallyLikely(List.of(current)), true));
    }

    /**
     * Returns the members for a site without solving them.
     *
     * @throws InputException if this study has no fatigue, or needs over {@link DesignPlan#MAX_MEMBERS}
     */
    public DesignPlan plan(Riser riser, CurrentClimate climate) {
        if (settings.fatigue.isEmpty()) {
            throw new InputException("fatigue", "fatigue is missing; a sum over many currents is a sum of damage");
        }
        return new DesignPlan(new Study(settings, riser, climate, false));
    }

    @Override
    public String toString() {
        return "DesignLife[" + settings.fatigue.map(fatigue -> fatigue + ", ").orElse("")
                + Family.of(settings.moving()).stream().map(Family::name).toList() + "]";
    }
}
