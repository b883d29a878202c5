package org.vivkit.hydro.time;

import java.util.Optional;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Response;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.modal.internal.Mesh;

/** One run: the loop over the steps. */
final class Simulation {
    /** The elements times steps between two looks at the thread's flag and reports of progress: about 10 ms. */
    private static final int WORK_PER_REPORT = 400_000;

    /** The steps between two checks for divergence, when no statistics are taken. */
    private static final int CHECK_STRIDE = 32;

    /** How many elements past the fine mesh touchdown may go, where they are still under twice as long. */
    private static final double SLACK = 4;

    private final Plan plan;
    private final Strips strips;
    private final Body body;
    private final ForceModel.Forces forces;
    private final Stations stations;
    private final Statistics statistics;
    private final double cosine;
    private final double sine;
    private final double[] top = new double[3];
    private long done;

    /** How far touchdown has travelled since the start. */
    private double lowest = Double.POSITIVE_INFINITY;

    private double highest;

    Simulation(Plan plan) {
        this.plan = plan;
        strips = new Strips(plan);
        body = Body.of(plan, strips);
        stations = new Stations(plan, body.stepper());
        forces = plan.settings.model.start(strips);
        statistics = new Statistics(plan, body);
        cosine = Math.cos(plan.frame);
        sine = Math.sin(plan.frame);
    }

    /** Runs to the end; or, if it may give up, until touchdown leaves the fine mesh, and then returns its travel. */
    Optional<Stretch> run(Progress progress, boolean mayGiveUp) {
        int batch = Math.max(1, WORK_PER_REPORT / (plan.model == Formulation.BEAM ? 1 : 20) / plan.mesh.elements());
        double slack = SLACK * Mesh.touchdownLength(plan.riser);
        boolean watch = mayGiveUp && plan.settings.elements.isEmpty();
        while (done < plan.steps) {
            Check.notInterrupted();
            progress.report((double) done / plan.steps);
            advance((int) Math.min(batch, plan.steps - done));
            if (watch && (lowest < plan.fine.bottom() - slack || highest > Math.max(0, plan.fine.top()) + slack)) {
                return Optional.of(new Stretch(lowest, highest));
            }
        }
        return Optional.empty();
    }

    /** Takes some steps, and allocates nothing. */
    void advance(int steps) {
        for (int k = 0; k < steps; k++) {
            step(done++);
        }
    }

    /** Goes from step n to step n + 1. */
    private void step(long n) {
        double time = n * plan.step;
        body.meetWater(time);
        forces.update(time);
        TopMotion motion = plan.settings.topMotion;
        double then = Math.min((n + 1) * plan.step, motion.duration());
        double x = plan.rampAt(then) * motion.x(then);
        double y = plan.rampAt(then) * motion.y(then);
        top[0] = cosine * x + sine * y;
        top[1] = cosine * y - sine * x;
        top[2] = plan.rampAt(then) * motion.up(then);
        body.advance(time, top);
        double touchdown = body.touchdown();
        lowest = Math.min(lowest, touchdown);
        highest = Math.max(highest, touchdown);
        stations.record(n + 1);
        boolean sound = n < plan.startUpSteps
                ? n % CHECK_STRIDE != 0 || statistics.isSound()
                : statistics.add(n - plan.startUpSteps);
        if (!sound || (n + 1 == plan.steps && !statistics.isSound())) {
            throw Notes.divergence(plan, time);
        }
    }

    TimeDomainResponse response() {
        Statistics.Summary summary = statistics.summary();
        ForceModel model = plan.settings.model;
        Response response = Response.builder(
                        plan.given, model.name(), summary.inLine(), summary.crossFlow(), summary.cycles())
                .driven(strips.topMoves())
                .naturalFrequencies(strips.modes().frequencies())
                .inLineDirection(plan.inflow.direction)
                .warnings(Notes.warnings(plan, summary))
                .warnings(model.warnings(strips))
                .assumptions(model.assumptions())
                .assumptions(Notes.assumptions(plan))
                .build();
        return new TimeDomainResponse(response, plan, summary, stations.histories());
    }
}
