package org.vivkit.hydro.time;

import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Response;
import org.vivkit.modal.internal.Stepper;

/** One run: the loop over the steps. */
final class Simulation {
    /** The elements times steps between two looks at the thread's flag and reports of progress: about 10 ms. */
    private static final int WORK_PER_REPORT = 400_000;

    /** The steps between two checks for divergence, when no statistics are taken. */
    private static final int CHECK_STRIDE = 32;

    private final Plan plan;
    private final Strips strips;
    private final StripCurrents currents;
    private final ForceModel.Forces forces;
    private final Stepper stepper;
    private final Differences inLine;
    private final Differences crossFlow;

    /** By plane, the forces in N/m and the mean displacements in m of all elements, the dry ones too. */
    private final double[][] loads;

    private final double[][] means;
    private final Stations stations;
    private final Statistics statistics;
    private final double cosine;
    private final double sine;
    private long done;

    Simulation(Plan plan) {
        this.plan = plan;
        Rayleigh damping = Rayleigh.of(plan);
        stepper = plan.beam.stepper(plan.step, damping.onMass(), damping.onStiffness());
        stations = new Stations(plan, stepper);
        strips = new Strips(plan);
        currents = new StripCurrents(plan, strips);
        forces = plan.settings.model.start(strips);
        inLine = new Differences(strips.inLine(), plan.step);
        crossFlow = new Differences(strips.crossFlow(), plan.step);
        loads = new double[2][plan.mesh.elements()];
        means = new double[2][plan.mesh.elements()];
        statistics = new Statistics(plan, stepper);
        cosine = Math.cos(plan.inflow.direction);
        sine = Math.sin(plan.inflow.direction);
    }

    TimeDomainResponse run(Progress progress) {
        int batch = Math.max(1, WORK_PER_REPORT / plan.mesh.elements());
        while (done < plan.steps) {
            Check.notInterrupted();
            progress.report((double) done / plan.steps);
            advance((int) Math.min(batch, plan.steps - done));
        }
        TimeDomainResponse response = response();
        progress.report(1);
        return response;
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
        currents.update(time);
        forces.update(time);
        currents.addInertia(time);
        TopMotion top = plan.settings.topMotion;
        double then = Math.min((n + 1) * plan.step, top.duration());
        double x = plan.rampAt(then) * top.x(then);
        double y = plan.rampAt(then) * top.y(then);
        inLine.copyForce(loads[0]);
        crossFlow.copyForce(loads[1]);
        stepper.advance(loads, cosine * x + sine * y, cosine * y - sine * x, means);
        inLine.take(means[0]);
        crossFlow.take(means[1]);
        stations.record(n + 1);
        boolean sound = n < plan.startUpSteps
                ? n % CHECK_STRIDE != 0 || statistics.isSound()
                : statistics.add(n - plan.startUpSteps);
        if (!sound || (n + 1 == plan.steps && !statistics.isSound())) {
            throw Notes.divergence(plan, time);
        }
    }

    private TimeDomainResponse response() {
        Statistics.Summary summary = statistics.summary();
        ForceModel model = plan.settings.model;
        Response response = Response.builder(
                        plan.given, model.name(), summary.inLine(), summary.crossFlow(), summary.cycles())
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
