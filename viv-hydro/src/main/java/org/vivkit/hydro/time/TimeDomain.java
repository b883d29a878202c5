package org.vivkit.hydro.time;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;

/**
 * The time-domain solver. It starts the riser from rest, ramps up the current and the top motion, lets the start die
 * out, and then gathers statistics and rainflow cycles in memory that does not grow with the duration.
 *
 * <pre>{@code
 * Response response = TimeDomain.standard().solve(riser, Current.linear(0.1, 0.8));
 * }</pre>
 *
 * <p>Mesh, step and duration come from the physics unless they are set. The solver is immutable and thread-safe, gives
 * the same numbers for the same seed, and stops with a {@link CancellationException} if its thread is interrupted.
 */
public final class TimeDomain implements Solver {
    /** The most elements: the statistics of each take about 50 kB. */
    public static final int MAX_ELEMENTS = 20_000;

    /** The most stations. */
    public static final int MAX_STATIONS = 1000;

    private final Settings settings;

    private TimeDomain(Settings settings) {
        this.settings = settings;
    }

    /** Returns the solver that agrees best with the measurements in docs/validation.md: {@link Synchronisation}. */
    public static TimeDomain standard() {
        return of(Synchronisation.standard());
    }

    /** Returns the solver with a force model, such as {@link ForcedOscillation} or {@link ForceModel#drag()}. */
    public static TimeDomain of(ForceModel model) {
        return new TimeDomain(new Settings(Objects.requireNonNull(model, "model")));
    }

    /**
     * Returns a copy with another force model, and the same other settings.
     *
     * @since 0.2.0
     */
    public TimeDomain withModel(ForceModel model) {
        Objects.requireNonNull(model, "model");
        return with(copy -> copy.model = model);
    }

    /**
     * Returns the force model.
     *
     * @since 0.2.0
     */
    public ForceModel model() {
        return settings.model;
    }

    /**
     * Returns a copy with a fixed Strouhal number for the sections that have none of their own.
     *
     * @since 0.2.0
     */
    public TimeDomain withStrouhal(double number) {
        return withStrouhal(Strouhal.of(number));
    }

    /**
     * Returns a copy with a Strouhal number by Reynolds number for the sections that have none of their own. The force
     * model finds it on those sections, and the two models of shedding scale their frequencies by St / 0.2.
     *
     * @since 0.2.0
     */
    public TimeDomain withStrouhal(Strouhal strouhal) {
        Objects.requireNonNull(strouhal, "strouhal");
        return with(copy -> copy.strouhal = Optional.of(strouhal));
    }

    /**
     * Returns the Strouhal number that was given for the whole riser; without one the force model's own holds.
     *
     * @since 0.2.0
     */
    public Optional<Strouhal> strouhal() {
        return settings.strouhal;
    }

    /** Returns a copy that uses this many elements, and not a mesh chosen for converged curvature. */
    public TimeDomain withElements(int elements) {
        Check.count("number of elements", elements, 2, MAX_ELEMENTS);
        return with(copy -> copy.elements = OptionalInt.of(elements));
    }

    /** Returns a copy that uses this time step, s. */
    public TimeDomain withTimeStep(double step) {
        Check.between("time step", Check.positive("time step", step, "s"), 1e-9, 1e6, "s");
        return with(copy -> copy.timeStep = OptionalDouble.of(step));
    }

    /** Returns a copy that simulates this long, s, to the nearest step and with the start-up. */
    public TimeDomain withDuration(double duration) {
        Check.positive("duration", duration, "s");
        return with(copy -> copy.duration = OptionalDouble.of(duration));
    }

    /**
     * Returns a copy that, unless a duration is given, records this many cycles of shedding after the start-up; by
     * default 400. Unlike a duration, it suits currents of any speed.
     *
     * @since 0.2.0
     */
    public TimeDomain withCycles(int cycles) {
        Check.count("number of cycles", cycles, 20, 1_000_000);
        return with(copy -> copy.cycles = cycles);
    }

    /**
     * Returns a copy that leaves this much time, s, out of the statistics. The ramp takes up to half of it, so with
     * zero the current and the top motion act in full from the first step.
     */
    public TimeDomain withStartUp(double startUp) {
        Check.nonNegative("start-up time", startUp, "s");
        return with(copy -> copy.startUp = OptionalDouble.of(startUp));
    }

    /** Returns a copy with another seed for the force model's random start. The default is 1. */
    public TimeDomain withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Returns a copy that keeps a {@link History} of every step at each of these z, m. */
    public TimeDomain withStations(double... z) {
        Check.count("number of stations", z.length, 0, MAX_STATIONS);
        double[] stations = Check.finiteCopy("station z", z);
        return with(copy -> copy.stations = stations);
    }

    /**
     * Returns a copy in which the riser's top is moved. A straight riser that heaves is run as a rod, whose tension
     * varies.
     */
    public TimeDomain withTopMotion(TopMotion motion) {
        Objects.requireNonNull(motion, "motion");
        return with(copy -> copy.topMotion = motion);
    }

    /**
     * Returns the motion of the top, if one was given.
     *
     * @since 0.2.0
     */
    public Optional<TopMotion> topMotion() {
        return Optional.of(settings.topMotion).filter(motion -> motion != TopMotion.NONE);
    }

    /**
     * Returns a copy in which waves load the riser. They do not move its top; {@link TopMotion#of(Waves, Rao)} does.
     *
     * @since 0.2.0
     */
    public TimeDomain withWaves(Waves waves) {
        Objects.requireNonNull(waves, "waves");
        return with(copy -> copy.waves = Optional.of(waves));
    }

    /**
     * Returns the waves, if any were given.
     *
     * @since 0.2.0
     */
    public Optional<Waves> waves() {
        return settings.waves;
    }

    /**
     * Returns a copy that does, or does not, linearise a curved riser about its static shape. That is quicker, but
     * takes only a steady current, keeps touchdown in its place, and leaves out the tension that the vibration itself
     * makes.
     *
     * @since 0.2.0
     */
    public TimeDomain withLinearisedRod(boolean linearised) {
        return with(copy -> copy.linearised = linearised);
    }

    private TimeDomain with(Consumer<Settings> change) {
        var copy = new Settings(settings);
        change.accept(copy);
        return new TimeDomain(copy);
    }

    /**
     * Returns the riser's response to a steady current, which may turn with depth.
     *
     * @throws InputException if the riser buckles, or the run would pass a limit on its size
     * @throws ConvergenceException if the motion diverges
     */
    @Override
    public TimeDomainResponse solve(Riser riser, Current current) {
        return solve(riser, current, Progress.NONE);
    }

    /** Returns the riser's response to a steady current, and reports progress on the way. */
    @Override
    public TimeDomainResponse solve(Riser riser, Current current, Progress progress) {
        return solve(riser, CurrentHistory.of(new double[] {0}, List.of(current)), progress);
    }

    /** Returns the riser's response to a current that varies in time. By default the run ends at its last time. */
    public TimeDomainResponse solve(Riser riser, CurrentHistory currents) {
        return solve(riser, currents, Progress.NONE);
    }

    /** Returns the riser's response to a current that varies in time, and reports progress on the way. */
    public TimeDomainResponse solve(Riser riser, CurrentHistory currents, Progress progress) {
        Objects.requireNonNull(progress, "progress");
        return Attempts.solve(riser, currents, settings, progress);
    }

    @Override
    public String toString() {
        return "TimeDomain[" + settings.model.name() + "]";
    }
}
