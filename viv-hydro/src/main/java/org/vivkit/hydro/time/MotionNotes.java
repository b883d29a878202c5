package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.modal.internal.Mesh;

/** The warnings and assumptions that come of top motion, waves, and a rod whose tension and touchdown vary. */
final class MotionNotes {
    /** The share of a sea's variance outside an RAO's periods that is worth a warning. */
    private static final double UNCOVERED = 0.05;

    /** The height over the depth at which a wave breaks, and that of the Ursell number past which it is no sine. */
    private static final double BREAKING = 0.78;

    private static final double URSELL = 26;

    /** The change of a rod's mean tension or place past which the linearised one is no longer about it. */
    private static final double LINEAR = 0.1;

    /** The waves in a record of three hours, by which the luck of the draw is small. */
    private static final int LONG_SEA = 1000;

    /** The angle, rad, by which a vessel may be out of step with the waves. */
    private static final double OUT_OF_STEP = 0.1;

    private MotionNotes() {}

    static List<Warning> warnings(Plan plan, Envelopes envelopes) {
        var warnings = new ArrayList<Warning>();
        Profile compression = envelopes.leastTension().map(value -> -value);
        if (plan.model != Formulation.BEAM && compression.max() > 1e-3 * Math.abs(envelopes.largestTopTension())) {
            warnings.add(new Warning(
                    "compression",
                    "The effective tension falls to " + Text.of(-compression.max()) + " N at z = "
                            + Text.of(compression.zOfMax())
                            + " m. In compression the riser can buckle and its curvature turns on trifles, such as a"
                            + " twist, which is not modelled."));
        }
        if (plan.model == Formulation.LINEARISED_ROD && swing(plan, envelopes) > LINEAR) {
            warnings.add(new Warning(
                    "not-linear",
                    "The tension leaves its static value by up to " + Text.rough(100 * swing(plan, envelopes))
                            + " %, which the linearised rod does not feel. Use the nonlinear one."));
        }
        envelopes.touchdown().ifPresent(travel -> warnings.addAll(onTravel(plan, travel)));
        if (plan.model == Formulation.NONLINEAR_ROD && envelopes.touchdown().isPresent()) {
            plan.riser.seabed().flatMap(MotionNotes::onGrip).ifPresent(warnings::add);
        }
        warnings.addAll(plan.settings.topMotion.scales().slips());
        plan.settings.topMotion.scales().seaways().forEach(seaway -> warnings.addAll(onVessel(plan, seaway)));
        double periods = (plan.steps - plan.startUpSteps) * plan.step / plan.settings.period();
        if (plan.settings.isRandom() && periods < LONG_SEA) {
            warnings.add(new Warning(
                    "short-sea",
                    "This is one draw of about " + Text.rough(periods)
                            + " waves. Another seed of the sea may move a life by some tens of"
                            + " per cent, which no bounds cover. Run " + LONG_SEA
                            + " waves or more, or several seeds."));
        }
        plan.settings.waves.ifPresent(waves -> warnings.addAll(onWaves(plan.riser, waves)));
        return warnings;
    }

    private static Optional<Warning> onGrip(Seabed bed) {
        boolean held = bed.lateral() == Seabed.Lateral.HELD;
        return held == bed.friction() > 0
                ? Optional.empty()
                : Optional.of(new Warning(
                        "seabed-differs",
                        "The laid part is set as " + (held ? "held" : "free")
                                + " sideways, but in the nonlinear rod only friction holds it, and its coefficient is "
                                + Text.of(bed.friction())
                                + ". The modes and the frequency domain are thus of another seabed. "
                                + (held ? "Give a friction." : "Leave out the friction, or the word free.")));
    }

    private static List<Warning> onVessel(Plan plan, Scales.Seaway seaway) {
        var warnings = new ArrayList<Warning>();
        Waves waves = seaway.waves();
        double uncovered = waves.share(period -> !seaway.rao().covers(period));
        if (uncovered > UNCOVERED) {
            warnings.add(new Warning(
                    "rao-extended",
                    Text.rough(100 * uncovered)
                            + " % of the waves' variance lies outside the periods of the RAO, whose"
                            + " nearest values were used there."));
        }
        plan.settings.waves.ifPresent(loading -> {
            double slip = seaway.rao().lead(waves.period(), waves.direction())
                    - seaway.rao().withWaterDepth(plan.riser.waterDepth()).lead(waves.period(), waves.direction());
            if (!loading.toString().equals(waves.toString())) {
                warnings.add(new Warning(
                        "out-of-step",
                        "The vessel moves in " + waves + ", but the riser meets " + loading + ". Was one sea meant?"));
            } else if (Math.abs(slip) > OUT_OF_STEP) {
                warnings.add(new Warning(
                        "out-of-step",
                        "The RAO is for another depth than the riser's " + Text.of(plan.riser.waterDepth())
                                + " m, which puts the vessel " + Text.rough(Math.toDegrees(Math.abs(slip)))
                                + "° out of step with the waves. Give the RAO its depth."));
            }
        });
        return warnings;
    }

    private static double swing(Plan plan, Envelopes envelopes) {
        double[] z = plan.mesh.positions();
        double[] least = envelopes.leastTension().values();
        double[] largest = envelopes.largestTension().values();
        double floor = LINEAR * envelopes.largestTension().max();
        return IntStream.range(0, z.length)
                .mapToDouble(i -> {
                    double still = plan.riser.tensionAt(z[i]);
                    return Math.max(largest[i] - still, still - least[i]) / Math.max(floor, still);
                })
                .max()
                .orElseThrow();
    }

    private static List<Warning> onTravel(Plan plan, Stretch travel) {
        double longest = IntStream.rangeClosed(plan.mesh.elementAt(travel.bottom()), plan.mesh.elementAt(travel.top()))
                .mapToDouble(plan.mesh::length)
                .max()
                .orElseThrow();
        double wanted = 3 * Mesh.touchdownLength(plan.riser);
        return longest <= wanted
                ? List.of()
                : List.of(new Warning(
                        "coarse-mesh",
                        "Touchdown travels over z = " + travel + ", where elements are up to " + Text.of(longest)
                                + " m long and should be under " + Text.of(wanted) + " m. Use more elements."));
    }

    private static List<Warning> onWaves(Riser riser, Waves waves) {
        double depth = riser.waterDepth();
        double length = 2 * Math.PI / Waves.wavenumber(waves.period(), depth);
        return waves.height() < BREAKING * depth && waves.height() * length * length / Math.pow(depth, 3) < URSELL
                ? List.of()
                : List.of(new Warning(
                        "shallow-waves",
                        "Waves of " + Text.of(waves.height()) + " m and " + Text.of(length)
                                + " m in length are not linear in a depth of " + Text.of(depth)
                                + " m. If the water is deeper than the riser's lower end, give its depth."));
    }

    static List<String> assumptions(Plan plan) {
        var assumptions = new ArrayList<String>();
        TopMotion top = plan.settings.topMotion;
        if (top != TopMotion.NONE) {
            assumptions.add(
                    (top.heaves() ? "The top moves, and does not turn: " : "The top moves sideways, without heave: ")
                            + top.description() + ".");
        }
        plan.settings.waves.ifPresent(
                waves -> assumptions.add("The riser meets " + waves + ", by linear theory in a depth of "
                        + Text.of(plan.riser.waterDepth())
                        + " m. They act up to the mean surface, where the riser lies at the start,"
                        + " and the current does not change them."));
        if (top.heaves() && !plan.riser.isCurved()) {
            OptionalDouble tensioner = plan.riser.tensioner();
            assumptions.add("Heave and deflection change the tension, "
                    + (tensioner.isPresent()
                            ? "through a tensioner of " + Text.of(tensioner.getAsDouble())
                                    + " N/m. A section without an axial stiffness does not stretch."
                            : "since the top follows the vessel without a tensioner."));
        }
        if (plan.riser.isCurved()) {
            assumptions.add(
                    "Each point meets the current of the depth at which it starts. The part that starts on the seabed"
                            + " has the current's drag, but sheds no vortices in it.");
        }
        return assumptions;
    }
}
