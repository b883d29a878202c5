package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.riser.Section;

/** Warns where {@link Synchronisation} is known to be wrong, or has barely been checked. */
final class WakeLimits {
    /** The points along the wet riser that are looked at. */
    private static final int POINTS = 50;

    /** After a stroke of this many diameters, a wake has been weak for too little of it to matter. */
    private static final double LONG_STROKE = 20 * LiftShare.BUILD_UP;

    /** Lock-in ends at 9.25 √((m* + 1) / (m* − 0.54)): Govardhan and Williamson (2000), model-recalled. */
    private static final double HEAVY_END = 9.25;

    private static final double CRITICAL_MASS_RATIO = 0.54;

    /** An RMS displacement under this many diameters is no lock-in. */
    private static final double LOCKED = 0.15;

    private final Plan plan;
    private final Synchronisation model;
    private final double[] z;

    private WakeLimits(Plan plan, Synchronisation model) {
        this.plan = plan;
        this.model = model;
        z = IntStream.range(0, POINTS)
                .mapToDouble(i -> (i + 0.5) / POINTS * plan.riser.wetLength())
                .toArray();
    }

    static List<Warning> warnings(Plan plan, Motion crossFlow) {
        var warnings = new ArrayList<Warning>();
        if (plan.settings.model instanceof Synchronisation model && crossFlow.dominantMode() > 0) {
            var limits = new WakeLimits(plan, model);
            limits.onReversal().ifPresent(warnings::add);
            limits.onLockIn(crossFlow).ifPresent(warnings::add);
        }
        return warnings;
    }

    private Optional<Warning> onReversal() {
        double fastest = Arrays.stream(z).map(plan::speedAt).max().orElseThrow();
        if (Arrays.stream(z).filter(at -> plan.speedAt(at) > fastest / 2).noneMatch(at -> swings(at) || turns(at))) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "reversing-flow",
                "The flow past the riser keeps reversing, and there the wake has as little as "
                        + Text.of(model.weakLift()) + " times its lift. That rests on one model test, at a"
                        + " Keulegan-Carpenter number of 178: 0.45 suits it, and 1 gives twice its amplitude. Shorter"
                        + " strokes may vibrate more, so set the weak lift to 1 for a cautious figure."));
    }

    /** Tells whether the top motion and the waves outrun the current at z, in strokes long enough to shed vortices. */
    private boolean swings(double at) {
        double current = plan.inflow.peakSpeed(at);
        double swing = plan.speedAt(at) - current;
        return swing > current && swing > Wake.FIRST_KC * plan.settings.frequency() * diameter(at);
    }

    /** Tells whether a record of currents turns back at z, in strokes too short for the wake to build up. */
    private boolean turns(double at) {
        double[] times = plan.inflow.times;
        double axis = plan.inflow.strongest.directionAt(at);
        double travel = 0;
        double sign = 0;
        int reversals = 0;
        for (int k = 0; k < times.length; k++) {
            CurrentProfile profile = plan.inflow.profiles.get(k);
            double along = profile.speedAt(at) * Math.cos(profile.directionAt(at) - axis);
            travel += Math.abs(along) * (times[Math.min(k + 1, times.length - 1)] - times[Math.max(k - 1, 0)]) / 2;
            reversals += along * sign < 0 ? 1 : 0;
            sign = along == 0 ? sign : Math.signum(along);
        }
        return travel < reversals * LONG_STROKE * diameter(at);
    }

    private Optional<Warning> onLockIn(Motion crossFlow) {
        if (plan.settings.frequency() > 0
                || plan.inflow.varies()
                || Arrays.stream(z).noneMatch(at -> crossFlow.rmsDisplacement().at(at) > LOCKED * diameter(at))) {
            return Optional.empty();
        }
        int mode = crossFlow.dominantMode();
        // By way of the shedding frequency, so that it is weighted by the flow's power and follows the Strouhal number.
        double reducedVelocity = plan.survey.typicalFrequency()
                / model.centre()
                / plan.modes.get(mode - 1).frequency();
        double massRatio = massRatio();
        double end = HEAVY_END * Math.sqrt((massRatio + 1) / Math.max(0, massRatio - CRITICAL_MASS_RATIO));
        if (reducedVelocity <= end) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "lock-in-range",
                "The riser stays in mode " + mode + " at a reduced velocity of " + Text.rough(reducedVelocity)
                        + ". At its mass ratio of " + Text.rough(massRatio) + ", tests end lock-in near "
                        + Text.rough(end) + ", which the force model does not follow. A real riser may vibrate less,"
                        + " or in a higher mode that bends it more. Compare with the frequency domain."));
    }

    /** Returns the wet riser's mass over that of the water that it displaces. */
    private double massRatio() {
        List<Section> sections =
                Arrays.stream(z).mapToObj(plan.riser::sectionAt).toList();
        double area = sections.stream()
                .mapToDouble(section -> Math.PI / 4 * section.diameter() * section.diameter())
                .sum();
        return sections.stream().mapToDouble(Section::mass).sum()
                / (plan.riser.water().density() * area);
    }

    private double diameter(double at) {
        return plan.riser.sectionAt(at).diameter();
    }
}
