package org.vivkit.hydro.time;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.hydro.internal.Sections;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.LinearRod;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.internal.Structure;

/** Everything that is decided before a run: mesh, modes, step, start-up and duration. */
final class Plan {
    /** Steps in a period of the highest cross-flow frequency: 16 for its third harmonic. */
    static final int STEPS_PER_CYCLE = 48;

    /** The most steps times elements: some hours of work. */
    private static final double MAX_WORK = 1e12;

    private static final int RAMP_CYCLES = 10;
    private static final int SETTLING_CYCLES = 70;
    private static final int RAMP_PERIODS = 2;
    private static final int RECORD_PERIODS = 12;
    private static final int RANDOM_PERIODS = 150;
    private static final int MOST_PERIODS = 1000;
    private static final int MIN_STEPS = 16;
    private static final int MIN_MODES = 10;
    private static final int SURVEY_ELEMENTS = 200;

    /** The default limit on step × drag damping / mass. The drag is explicit, and unstable from 1. */
    private static final double DRAG_NUMBER = 0.3;

    /** The riser as it was given, and as it is run: with the solver's Strouhal number on its sections. */
    final Riser given;

    final Riser riser;
    final Inflow inflow;
    final Settings settings;
    final Mesh mesh;
    final Formulation model;
    final Structure structure;

    /** The direction of the first level axis in which the run is made, rad: in line on a straight riser, else x. */
    final double frame;

    /** The stretch on which the mesh is fine enough for touchdown. */
    final Stretch fine;

    final List<Eigenmode> modes;
    final Survey survey;

    /** The highest frequency of the fundamental motion, Hz. */
    final double fastest;

    /** The frequency that most of the motion is expected at, Hz. */
    final double typical;

    /** The lowest frequency that must be resolved and recorded, Hz. */
    final double slowest;

    final double defaultStep;
    final double step;
    final double ramp;

    /** The start-up that the physics asks for, s. */
    final double settling;

    final long steps;

    /** The steps that are left out of the statistics. */
    final long startUpSteps;

    private final DoubleUnaryOperator waveSpeed;

    Plan(Riser given, Inflow inflow, Settings settings, Stretch fine) {
        this.given = Objects.requireNonNull(given, "riser");
        riser = settings.strouhal
                .map(strouhal -> Sections.withStrouhal(given, strouhal))
                .orElse(given);
        this.inflow = inflow;
        this.settings = settings;
        for (double z : settings.stations) {
            Check.between("station z", z, 0, riser.length(), "m");
        }
        this.fine = fine;
        model = formulation();
        frame = riser.isCurved() ? 0 : inflow.direction;
        waveSpeed = settings.waves.map(sea -> WaveField.speeds(riser, sea)).orElse(z -> 0);
        double swing = settings.frequency();
        survey = Survey.of(Mesh.even(riser, SURVEY_ELEMENTS + riser.breaks().length), settings.model, this::speedAt);
        // Drag on a harmonic motion has a third harmonic, and the wave in a hanging riser steepens.
        double driven = Math.max(survey.highestFrequency(), 2 * swing);
        mesh = mesh(driven);
        structure = riser.isCurved() ? LinearRod.of(mesh) : Beam.of(mesh);
        modes = modes(driven);
        double first = modes.get(0).frequency();
        fastest = Math.max(driven, first);
        double shedding = survey.typicalFrequency() > 0 ? Math.max(survey.typicalFrequency(), first / 10) : 0;
        typical = shedding > 0 ? shedding : swing > 0 ? swing : first;
        double period = settings.period();
        slowest = swing > 0 ? Math.min(typical, 1 / period) : typical;

        defaultStep = Math.min(1 / (STEPS_PER_CYCLE * fastest), DRAG_NUMBER / survey.highestDragRate());
        step = settings.timeStep.orElse(period > 0 ? period / Math.ceil(period / defaultStep) : defaultStep);
        double cycle = shedding > 0 || period == 0 ? 1 / typical : 0;
        double fullRamp = Math.max(RAMP_CYCLES * cycle, RAMP_PERIODS * period);
        settling = fullRamp + Math.max(SETTLING_CYCLES * cycle, settlingOfFirstMode(first, period));
        double record = record(Math.max(settings.cycles * cycle, settling / 2), period);
        OptionalDouble fixed = fixedDuration();
        double startUp =
                settings.startUp.orElse(fixed.isPresent() ? Math.min(settling, fixed.getAsDouble() / 2) : settling);
        double duration = fixed.orElse(startUp + record);
        steps = steps(duration);
        startUpSteps = Math.round(startUp / step);
        if (steps - startUpSteps < MIN_STEPS / 2) {
            throw Check.invalid(
                    "start-up time",
                    startUp,
                    "s",
                    "at least 8 steps short of the duration, " + Text.of(duration) + " s");
        }
        ramp = Math.min(fullRamp, startUp / 2);
    }

    /** Returns the highest speed through the water that is expected at z, m/s. */
    double speedAt(double z) {
        TopMotion top = settings.topMotion;
        return inflow.peakSpeed(z)
                + (riser.isCurved() ? top.peakSpeed() : top.scales().levelSpeed())
                + waveSpeed.applyAsDouble(z);
    }

    /** Returns the in-line direction at z at the start, in the run's axes. */
    Vector3 inLineAt(double z) {
        return riser.isCurved() ? inflow.inLineAt(z) : Vector3.towards(0);
    }

    /** Returns the time, s, to record: at least so long, and many periods, and whole beats where sines beat. */
    private double record(double least, double period) {
        boolean swaysOnly = model == Formulation.BEAM && settings.waves.isEmpty();
        double record = Math.max(
                least,
                (settings.isRandom() ? RANDOM_PERIODS : swaysOnly ? RECORD_PERIODS : 2 * RECORD_PERIODS) * period);
        double repeat = settings.repeat();
        return repeat > 1.01 * period
                ? Math.max(record, Math.min(MOST_PERIODS * period, repeat * Math.ceil(record / repeat)))
                : record;
    }

    private Formulation formulation() {
        if (settings.linearised
                && (settings.frequency() > 0 || inflow.varies())
                && (riser.isCurved() || settings.topMotion.heaves())) {
            throw new InputException(
                    "linearised rod", "the linearised rod takes only a steady current, without top motion or waves");
        }
        if (riser.isCurved()) {
            return settings.linearised ? Formulation.LINEARISED_ROD : Formulation.NONLINEAR_ROD;
        }
        if (!settings.topMotion.heaves()) {
            return Formulation.BEAM;
        }
        if (riser.tensioner().isEmpty()
                && riser.segments().stream()
                        .anyMatch(part -> part.section().axialStiffness().isEmpty())) {
            throw new InputException(
                    "axial stiffness",
                    "heave changes a straight riser's tension, so it needs a tensioner's stiffness or every"
                            + " section's axial stiffness");
        }
        return Formulation.NONLINEAR_ROD;
    }

    /** Returns the factor on the current and the top motion, which rises with a continuous second derivative. */
    double rampAt(double time) {
        if (time >= ramp) {
            return 1;
        }
        double s = time / ramp;
        return s * s * s * (10 + s * (6 * s - 15));
    }

    /** Returns the whole number of steps, at least 1, that gives at least this many samples in the fastest cycle. */
    int stride(double samplesPerCycle) {
        return (int)
                Math.max(1, Math.min((double) (steps - startUpSteps) / 8, 1.001 / (samplesPerCycle * fastest * step)));
    }

    private Mesh mesh(double frequency) {
        double halfWaves = Dispersion.halfWaves(riser, 2 * frequency);
        if (!(halfWaves < Eigensolver.MAX_MODES / 2.0)) {
            throw new InputException(
                    "number of modes",
                    "vibration at " + Text.of(frequency) + " Hz needs about " + Text.of(Math.ceil(halfWaves))
                            + " modes of this riser, past the limit of " + Eigensolver.MAX_MODES / 2
                            + "; check the speeds, diameters and tension");
        }
        // A short, thin stretch sheds far faster than the riser responds, and need not set the mesh of all of it.
        double carrying = Math.max(2 * survey.typicalFrequency(), 3 * settings.frequency());
        double resolved = Math.max(0.75 * frequency, Math.min(1.5 * frequency, carrying));
        resolved = Math.max(resolved, Dispersion.frequencyAbove(riser, riser.isCurved() ? MIN_MODES : MIN_MODES / 2));
        Mesh chosen = settings.elements.isPresent()
                ? Mesh.even(riser, settings.elements.getAsInt())
                : Mesh.converged(riser, resolved, fine.bottom(), fine.top());
        Check.require(
                chosen.positions().length - 1 <= TimeDomain.MAX_ELEMENTS,
                "number of elements",
                chosen.elements(),
                "",
                "at most " + TimeDomain.MAX_ELEMENTS + " in the time domain; set a smaller number");
        return chosen;
    }

    /** Returns the modes up to past the in-line frequency, among which the dominant ones are sought. */
    private List<Eigenmode> modes(double frequency) {
        var eigensolver = new Eigensolver(structure, structure.mass());
        int wanted = Math.max(MIN_MODES, frequency > 0 ? eigensolver.countBelow(2.5 * frequency) + 2 : 0);
        int allowed = (int)
                Math.min(structure.freedoms(), Eigensolver.MAX_SIZE / (riser.isCurved() ? 3 : 1) / mesh.elements());
        return eigensolver.lowest(Math.min(wanted, allowed), Progress.NONE);
    }

    /**
     * Returns the time, s, in which the start dies out of mode 1. Heavy drag makes it creep to its mean deflection with
     * the time constant c / (m ω²), and light drag lets it ring with 2 m / c.
     */
    private double settlingOfFirstMode(double frequency, double topPeriod) {
        double omega = 2 * Math.PI * frequency;
        double rate = survey.meanDragRate();
        double ringing = 2 / (rate / 2 + 2 * riser.dampingRatio() * omega);
        double creeping = 1.5 * rate / (omega * omega);
        double fromRest = Math.max(9 * creeping, Math.min(9 * ringing, 20 / frequency));
        // A curved riser starts in its mean shape already.
        return Math.max(4 * topPeriod, riser.isCurved() ? Math.min(fromRest, 2 / frequency) : fromRest);
    }

    /** Returns the duration that is given, or else the length of the record of the top motion or of the current. */
    private OptionalDouble fixedDuration() {
        double record = settings.topMotion.duration();
        if (settings.duration.isPresent()) {
            double given = settings.duration.getAsDouble();
            String limit = "no longer than the record of the top motion, " + Text.exact(record) + " s";
            return OptionalDouble.of(Check.require(given <= record * (1 + 1e-12), "duration", given, "s", limit));
        }
        if (Double.isFinite(record)) {
            return OptionalDouble.of(record);
        }
        return inflow.varies() ? OptionalDouble.of(inflow.times[inflow.times.length - 1]) : OptionalDouble.empty();
    }

    private long steps(double duration) {
        double count = Math.rint(duration / step);
        String each = " steps of " + Text.of(step) + " s";
        Check.require(count >= MIN_STEPS, "duration", duration, "s", "at least " + MIN_STEPS + each);
        double most = Math.min(Integer.MAX_VALUE - 1, Math.floor(MAX_WORK / mesh.elements()));
        Check.require(
                count <= most,
                "duration",
                duration,
                "s",
                "at most " + Text.of(most) + each + " on " + mesh.elements()
                        + " elements; set a shorter duration or a longer time step");
        return (long) count;
    }
}
