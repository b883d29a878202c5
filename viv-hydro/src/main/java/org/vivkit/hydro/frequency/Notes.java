package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Segment;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.LoadSlips;
import org.vivkit.hydro.internal.SharedWarnings;
import org.vivkit.modal.internal.BeamNotes;

/** The warnings and assumptions that both methods share. */
final class Notes {
    /** The share of U² across the principal direction past which a current is not in one plane: about 13°. */
    private static final double TURNING = 0.05;

    private Notes() {}

    static List<Warning> warnings(
            Problem problem, List<Candidate> candidates, Profile envelope, MeanDeflection deflection) {
        var warnings = new ArrayList<>(problem.current.warnings());
        double fastest = candidates.stream()
                .filter(candidate -> candidate.share() > 0)
                .mapToDouble(Candidate::frequency)
                .max()
                .orElse(problem.highest);
        warnings.addAll(
                problem.given == null ? BeamNotes.warnings(problem.structure.mesh(), fastest) : onGivenModes(problem));
        for (Candidate candidate : candidates) {
            Convergence end = candidate.convergence();
            if (!end.converged()) {
                warnings.add(new Warning(
                        "not-converged",
                        "The response of mode " + candidate.mode() + " at " + Text.of(candidate.frequency())
                                + " Hz did not converge: after " + end.iterations() + " iterations it still changed by "
                                + Text.of(100 * end.residual())
                                + " %. Stretches of its zone may beat against each other. Its last or its"
                                + " most severe shape, up to "
                                + Text.of(candidate.maxAmplitude())
                                + " m, is in the result."));
            }
        }
        warnings.addAll(onFlow(problem));
        warnings.addAll(Silence.warnings(problem, envelope));
        warnings.addAll(SharedWarnings.onSlope(deflection.steepestSlope()));
        warnings.addAll(
                SharedWarnings.onStrakes(problem.riser.segments().stream().map(Segment::section)));
        return warnings;
    }

    /** Returns the warning of a method that has one band for the whole riser. */
    static List<Warning> onOwnBandwidths(Problem problem) {
        return problem.riser.segments().stream()
                        .allMatch(part ->
                                part.section().hydrodynamics().bandwidth().isEmpty())
                ? List.of()
                : List.of(new Warning(
                        "bandwidth-unused",
                        "A section has a bandwidth of its own, which only the modal"
                                + " method uses. This one has one band for the whole riser."));
    }

    private static List<Warning> onGivenModes(Problem problem) {
        var warnings = new ArrayList<>(BeamNotes.onSections(problem.riser));
        warnings.addAll(problem.onModes);
        warnings.add(new Warning(
                "no-mean-deflection",
                "With modes from elsewhere the mean deflection is not worked out, and reads "
                        + "zero. Use the drag amplification in your own static analysis."));
        double last = problem.modes.get(problem.modes.size() - 1).frequency();
        if (last < problem.highest) {
            warnings.add(new Warning(
                    "too-few-modes",
                    "The given modes end at " + Text.of(last) + " Hz, but the current can excite up to "
                            + Text.of(problem.highest) + " Hz. The life may be far too long: give more modes."));
        }
        return warnings;
    }

    private static List<Warning> onFlow(Problem problem) {
        var warnings = new ArrayList<Warning>();
        double reynolds = 0;
        for (Flow.Cell cell : problem.flow.cells()) {
            double speed = Math.max(cell.speedBelow(), cell.speedAbove());
            reynolds = Math.max(
                    reynolds,
                    problem.riser.water().reynolds(speed, cell.section().diameter()));
        }
        warnings.addAll(SharedWarnings.onReynolds(reynolds));
        if (reynolds > 0) {
            warnings.addAll(
                    LoadSlips.onCoefficients(problem.settings.strouhal().at(reynolds), problem.settings.excitation()));
        }
        if (problem.current.transverseShare() > TURNING && (!problem.riser.isCurved() || problem.given != null)) {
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
                "Where a section has none of its own, the Strouhal number is "
                        + SharedWarnings.named(settings.strouhal()) + " and the excitation is "
                        + SharedWarnings.named(settings.excitation()) + ".",
                "Outside an excitation zone the water damps by Venugopal's model, with coefficients "
                        + Text.of(damping.stillWater()) + " in still water, " + Text.of(damping.slowCurrent())
                        + " in slow current and " + Text.of(damping.fastCurrent())
                        + " in fast current, where a section has none of its own.",
                "Structural damping is " + Text.of(100 * problem.riser.dampingRatio()) + " % of critical.",
                "The mean deflection is that under each section's drag coefficient times "
                        + settings.drag().formula() + "."));
        if (settings.strouhalFactor() != 1) {
            assumptions.add("Every Strouhal number is multiplied by " + Text.of(settings.strouhalFactor()) + ".");
        }
        if (problem.riser.isCurved()) {
            assumptions.add(
                    "The flow is the current's part normal to the axis, and none reaches the laid part. Lift acts"
                            + " across it, and any motion along it is damped as outside a zone. Motion along"
                            + " the axis is not damped by the water.");
        }
        if (problem.given == null) {
            assumptions.addAll(BeamNotes.assumptions(problem.structure.mesh()));
        } else {
            assumptions.add("Frequencies, shapes and curvatures are those of the given modes. z is the length"
                    + " along the riser, the current is its speed normal to the riser, and the riser's "
                    + "ends, tension and stiffness play no part in the response.");
        }
        return assumptions;
    }
}
