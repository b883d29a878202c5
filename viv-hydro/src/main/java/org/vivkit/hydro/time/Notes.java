package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.hydro.internal.LoadSlips;
import org.vivkit.hydro.internal.SharedWarnings;
import org.vivkit.modal.internal.BeamNotes;

/** The warnings, assumptions and errors of a run, whatever its force model. */
final class Notes {
    private static final double MAX_DRIFT = 0.15;
    private static final double MAX_CREEP = 0.05;

    /** Fewer of the slowest cycles than this give no statistics to speak of. */
    private static final double MIN_CYCLES = 8;

    /** With fewer steps in the fastest cycle, the in-line force is over 10 % out. */
    private static final double MIN_STEPS_PER_CYCLE = 20;

    private Notes() {}

    static ConvergenceException divergence(Plan plan, double time) {
        return new ConvergenceException("the motion diverged at " + Text.of(time) + " s, with a time step of "
                + Text.of(plan.step) + " s; "
                + (plan.step > 1.01 * plan.defaultStep
                        ? "leave the time step out, or set it to at most " + Text.of(plan.defaultStep) + " s"
                        : "set a time step of " + Text.of(plan.step / 4)
                                + " s, and check the force model, the coefficients and the top motion"));
    }

    static List<Warning> warnings(Plan plan, Statistics.Summary summary) {
        var warnings = new ArrayList<>(plan.inflow.warnings());
        warnings.addAll(BeamNotes.warnings(plan.mesh, plan.fastest));
        warnings.addAll(LoadSlips.onTopMotion(plan.mesh.riser(), plan.settings.topMotion));
        if (plan.step > plan.defaultStep * Plan.STEPS_PER_CYCLE / MIN_STEPS_PER_CYCLE) {
            warnings.add(new Warning(
                    "coarse-step",
                    "The time step of " + Text.of(plan.step) + " s is too long for the drag and for vibration at "
                            + Text.of(plan.fastest) + " Hz. Leave it out, or set it to at most "
                            + Text.of(plan.defaultStep) + " s."));
        }
        unsettled(plan, summary).ifPresent(warnings::add);
        warnings.addAll(Rival.warnings(plan, summary));
        warnings.addAll(WakeLimits.warnings(plan, summary.crossFlow()));
        warnings.addAll(LostLoad.warnings(plan));
        warnings.addAll(plan.model == Formulation.BEAM ? SharedWarnings.onSlope(steepest(summary)) : List.of());
        warnings.addAll(MotionNotes.warnings(plan, summary.envelopes()));
        return warnings;
    }

    private static Optional<Warning> unsettled(Plan plan, Statistics.Summary summary) {
        if (summary.inLine().dominantMode() == 0 && summary.crossFlow().dominantMode() == 0) {
            return Optional.empty();
        }
        double record = (plan.steps - plan.startUpSteps) * plan.step;
        double startUp = plan.startUpSteps * plan.step;
        String reason;
        if (summary.drift() > MAX_DRIFT) {
            reason = "the RMS curvature changes by " + Text.of(Math.rint(100 * summary.drift()))
                    + " % from the first half of the record to the second";
        } else if (summary.creep() > MAX_CREEP) {
            reason = "the mean deflection changes by " + Text.of(Math.rint(100 * summary.creep()))
                    + " % from the first half of the record to the second";
        } else if (record < 0.99 * plan.settings.repeat() && plan.settings.repeat() > 1.01 * plan.settings.period()) {
            reason = "the motions come round again in " + Text.of(plan.settings.repeat())
                    + " s, and the record is only " + Text.of(record) + " s long";
        } else if (record * plan.slowest < MIN_CYCLES) {
            reason = "the record of " + Text.of(record) + " s holds only " + Text.of(record * plan.slowest) + " cycles";
        } else if (startUp < plan.settling / 2) {
            reason = "the start-up takes about " + Text.of(plan.settling) + " s, and only " + Text.of(startUp)
                    + " s were left out";
        } else {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "not-settled",
                "The statistics have not settled: " + reason + ". "
                        + (plan.inflow.varies()
                                        || plan.settings.isRandom()
                                        || Double.isFinite(plan.settings.topMotion.duration())
                                ? "They describe this record of the current and the top motion alone."
                                : "Set a duration of "
                                        + Text.of(Math.max(
                                                        Math.max(4 * record, plan.settings.repeat()), 2 * plan.settling)
                                                + plan.settling)
                                        + " s or more.")));
    }

    /** Returns the steepest slope, rad, of the mean shape. */
    private static double steepest(Statistics.Summary summary) {
        double[] z = summary.inLine().meanDisplacement().z();
        double[] x = summary.inLine().meanDisplacement().values();
        double[] y = summary.crossFlow().meanDisplacement().values();
        return IntStream.range(1, z.length)
                .mapToDouble(i -> Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]) / (z[i] - z[i - 1]))
                .max()
                .orElseThrow();
    }

    static List<String> assumptions(Plan plan) {
        Rayleigh damping = Rayleigh.of(plan);
        var assumptions = new ArrayList<>(List.of(
                "The run is " + Text.of(plan.steps * plan.step) + " s long, in " + plan.steps + " steps of "
                        + Text.of(plan.step) + " s, from rest and with seed " + plan.settings.seed
                        + ". The loads rise over " + Text.of(plan.ramp) + " s, and the first "
                        + Text.of(plan.startUpSteps * plan.step) + " s are left out of the statistics.",
                "Structural damping is Rayleigh's, " + Text.of(100 * damping.ratio()) + " % of critical at "
                        + Text.of(damping.low())
                        + (damping.high() > damping.low() ? " and " + Text.of(damping.high()) : "") + " Hz."));
        assumptions.addAll(MotionNotes.assumptions(plan));
        plan.settings.strouhal.ifPresent(strouhal -> assumptions.add("Where a section has none of its own, the"
                + " Strouhal number is " + SharedWarnings.named(strouhal) + "."));
        if (plan.inflow.varies()) {
            assumptions.add("The current's velocity is linear in time between " + plan.inflow.times.length
                    + " profiles, and its acceleration gives Morison's inertia force.");
        }
        assumptions.addAll(BeamNotes.assumptions(plan.mesh, plan.model == Formulation.NONLINEAR_ROD));
        return assumptions;
    }
}
