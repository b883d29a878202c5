package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.modal.internal.BeamNotes;

/** The warnings and assumptions that both methods share. */
final class Notes {
    /** The Reynolds number past which the wake differs from that of the model tests behind the defaults. */
    private static final double SUBCRITICAL = 1e5;

    /** The share of U² across the principal direction past which a current is not in one plane: about 13°. */
    private static final double TURNING = 0.05;

    /** The slope, rad, past which a linear beam is some per cent out. */
    private static final double STEEP = 0.25;

    /** In-line VIV sets in near a reduced velocity of 1, at about a fifth of the shedding frequency's resonance. */
    private static final double IN_LINE_ONSET = 1;

    private Notes() {}

    static List<Warning> warnings(Problem problem, List<Candidate> candidates, MeanDeflection deflection) {
        var warnings = new ArrayList<>(problem.current.warnings());
        double fastest = candidates.stream()
                .filter(candidate -> candidate.share() > 0)
                .mapToDouble(Candidate::frequency)
                .max()
                .orElse(problem.highest);
        warnings.addAll(BeamNotes.warnings(problem.beam.mesh(), fastest));
        for (Candidate candidate : candidates) {
            Convergence end = candidate.convergence();
            if (!end.converged()) {
                warnings.add(new Warning(
                        "not-converged",
                        "The response of mode " + candidate.mode() + " at " + Text.of(candidate.frequency())
                                + " Hz did not converge: after " + end.iterations() + " iterations it still changed by "
                                + Text.of(100 * end.residual())
                                + " %. Its last iterate, up to " + Text.of(candidate.maxAmplitude())
                                + " m, is in the result."));
            }
        }
        warnings.addAll(onFlow(problem, candidates.stream().anyMatch(candidate -> candidate.maxAmplitude() > 0)));
        if (deflection.steepestSlope() > STEEP) {
            warnings.add(new Warning(
                    "large-deflection",
                    "Drag tilts the riser by up to " + Text.of(deflection.steepestSlope())
                            + " rad. The straight, linear beam is only a rough model of that."));
        }
        if (problem.riser.segments().stream()
                .anyMatch(segment -> segment.section().hydrodynamics().suppression() > 0)) {
            warnings.add(new Warning(
                    "strakes",
                    "Strakes are modelled from their stated suppression alone, a model that "
                            + "has not been checked against measurements."));
        }
        return warnings;
    }

    private static List<Warning> onFlow(Problem problem, boolean vibrates) {
        var warnings = new ArrayList<Warning>();
        double reynolds = 0;
        double reducedVelocity = 0;
        for (Flow.Cell cell : problem.flow.cells()) {
            double speed = Math.max(cell.speedBelow(), cell.speedAbove());
            reynolds = Math.max(
                    reynolds,
                    problem.riser.water().reynolds(speed, cell.section().diameter()));
            reducedVelocity = Math.max(
                    reducedVelocity,
                    speed / (problem.modes.get(0).frequency() * cell.section().diameter()));
        }
        if (reynolds > SUBCRITICAL) {
            warnings.add(new Warning(
                    "reynolds-number",
                    "The Reynolds number reaches " + Text.of(Math.rint(reynolds))
                            + ". vivkit's default coefficients were checked on model tests under 60000 "
                            + "only; full-scale risers have shown"
                            + " Strouhal numbers up to 0.33 (Vandiver 2000), so try a range of them."));
        }
        if (!vibrates && reducedVelocity > IN_LINE_ONSET) {
            warnings.add(new Warning(
                    "in-line-viv",
                    "No cross-flow vibration is predicted, but the reduced velocity of mode 1 reaches "
                            + Text.of(reducedVelocity)
                            + ". In-line VIV can occur there and this method leaves it out, so "
                            + "do not rely on an infinite life."));
        }
        if (problem.current.transverseShare() > TURNING) {
            warnings.add(new Warning(
                    "current-turns",
                    Text.of(100 * problem.current.transverseShare())
                            + " % of the current's U² lies across its principal direction. Its "
                            + "full speed was taken to excite one cross-flow plane."));
        }
        return warnings;
    }

    static List<String> assumptions(Problem problem) {
        Settings settings = problem.settings;
        VenugopalDamping damping = settings.damping();
        var assumptions = new ArrayList<>(List.of(
                "Only cross-flow vibration at the excited frequencies is predicted. In-line vibration"
                        + " and higher harmonics, which add to fatigue, are left out.",
                "Where a section has none of its own, the Strouhal number is " + named(settings.strouhal())
                        + " and the excitation is " + named(settings.excitation()) + ".",
                "Outside an excitation zone the water damps by Venugopal's model, with coefficients "
                        + Text.of(damping.stillWater()) + " in still water, " + Text.of(damping.slowCurrent())
                        + " in slow current and " + Text.of(damping.fastCurrent()) + " in fast current.",
                "Structural damping is " + Text.of(100 * problem.riser.dampingRatio()) + " % of critical.",
                "The mean deflection is that under each section's drag coefficient times "
                        + settings.drag().formula() + "."));
        assumptions.addAll(BeamNotes.assumptions(problem.beam.mesh()));
        return assumptions;
    }

    /** Returns a curve's own description, unless it is a lambda or has only the default one. */
    static String named(Object curve) {
        String text = curve.toString();
        return text.startsWith(curve.getClass().getName() + "@") ? "a function of your own" : text;
    }
}
