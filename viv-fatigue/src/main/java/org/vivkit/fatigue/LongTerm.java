package org.vivkit.fatigue;

import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;

/**
 * Fatigue over all the currents of a site: Σ probability · damage per year, at each point of the circumference.
 * Immutable and thread-safe. The result is the same to the last bit on any number of threads or machines, because the
 * currents are added in their order.
 *
 * <pre>{@code
 * LongTermLife life = LongTerm.of(fatigue, FrequencyDomain.standard(), riser).assess(site);
 * }</pre>
 */
public final class LongTerm {
    private final Fatigue fatigue;
    private final Function<Current, ? extends Response> solver;
    private final Circumference rule;
    private final int threads;

    private LongTerm(Fatigue fatigue, Function<Current, ? extends Response> solver, Circumference rule, int threads) {
        this.fatigue = Objects.requireNonNull(fatigue, "fatigue");
        this.solver = Objects.requireNonNull(solver, "solver");
        this.rule = Objects.requireNonNull(rule, "rule");
        this.threads = threads;
    }

    /**
     * Returns the sum on all cores. The solver gives one riser's response, and is called on several threads at
     * once.
     */
    public static LongTerm of(Fatigue fatigue, Function<Current, ? extends Response> solver) {
        return new LongTerm(fatigue, solver, Circumference.EACH_POINT, InOrder.allCores());
    }

    /**
     * Returns the sum for a riser by a solver, on all cores.
     *
     * @since 0.2.0
     */
    public static LongTerm of(Fatigue fatigue, Solver solver, Riser riser) {
        Objects.requireNonNull(solver, "solver");
        Objects.requireNonNull(riser, "riser");
        return of(fatigue, current -> solver.solve(riser, current));
    }

    /**
     * Returns a copy with a rule for adding damage round the pipe; {@link Circumference#EACH_POINT} if not set.
     *
     * @since 0.2.0
     */
    public LongTerm withCircumference(Circumference rule) {
        return new LongTerm(fatigue, solver, rule, threads);
    }

    /** Returns a copy that uses this many threads. */
    public LongTerm withThreads(int threads) {
        return new LongTerm(fatigue, solver, rule, InOrder.checkThreads(threads));
    }

    /**
     * Returns the life along the riser, and which currents do the damage.
     *
     * @throws InputException if a current cannot be solved; the message names the first such. None is ever skipped
     * @throws CancellationException if the thread is interrupted
     */
    public LongTermLife assess(CurrentClimate climate) {
        return assess(climate, Progress.NONE);
    }

    /** Returns the life, and reports progress after each current. */
    public LongTermLife assess(CurrentClimate climate, Progress progress) {
        try (var damages = new InOrder<>(climate.size(), threads, index -> damage(climate, index))) {
            return sum(climate, damages, progress);
        }
    }

    /** Solves and assesses one current, counted from 0. With {@link #sum}, it spreads the work over machines. */
    public CurrentDamage damage(CurrentClimate climate, int index) {
        return Check.at(() -> "current " + climate.name(index), () -> {
            Current current = climate.current(index);
            return CurrentDamage.of(fatigue, current, solver.apply(current)).asTerm(index, rule);
        });
    }

    /**
     * Adds up what {@link #damage} gave for each current, by the rule for the circumference that it had.
     *
     * @throws InputException if a current is missing, repeated or out of order, or the rules differ
     */
    public static LongTermLife sum(CurrentClimate climate, Iterator<CurrentDamage> damages, Progress progress) {
        LongTermSum sum = null;
        int count = 0;
        while (damages.hasNext()) {
            CurrentDamage damage = damages.next();
            Check.require(
                    damage.index == count && count < climate.size(),
                    "index of the next current",
                    damage.index,
                    "",
                    count + ", and under " + climate.size());
            sum = sum == null ? new LongTermSum(climate, damage.rule) : sum;
            sum.add(damage);
            progress.report((double) ++count / climate.size());
        }
        Check.length("the list of damages", count, climate.size());
        return Objects.requireNonNull(sum).finish();
    }

    @Override
    public String toString() {
        return "LongTerm[" + fatigue + ", " + threads + (threads == 1 ? " thread]" : " threads]");
    }
}
