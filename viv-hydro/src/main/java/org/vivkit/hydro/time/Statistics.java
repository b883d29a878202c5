package org.vivkit.hydro.time;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.modal.internal.Stepper;

/** Gathers all that a response says about the steps after the start-up, in fixed memory and without allocating. */
final class Statistics {
    /** Samples in the fastest cycle, for moments, peaks and rainflow cycles. */
    private static final double SAMPLES_PER_CYCLE = 24;

    /** Samples in the fastest cycle for the spectra, which then reach its fourth harmonic. */
    private static final double SPECTRAL_SAMPLES_PER_CYCLE = 8;

    /** The most shapes that are split into modes, one from each equal stretch of the record. */
    private static final int SHAPES = 1024;

    /** Curvature times diameter that no pipe survives, and that only a diverging run reaches. */
    private static final double ABSURD = 100;

    /**
     * What was gathered.
     *
     * @param drift the largest change of RMS curvature from the first half to the second, over the largest RMS
     * @param creep the same for the mean displacement, over the largest mean plus RMS
     */
    record Summary(
            Motion inLine,
            Motion crossFlow,
            CountedCycles cycles,
            Spectra inLineSpectra,
            Spectra crossFlowSpectra,
            List<Snapshot> snapshots,
            Envelopes envelopes,
            double drift,
            double creep) {}

    private final Plan plan;
    private final int stride;
    private final int spectralStride;
    private final long samples;
    private final double shapeStride;
    private final double limit;
    private final Body body;
    private final Stepper stepper;
    private final Envelopes envelopes;
    private final double[][] displacements;
    private final double[][] curvatures;
    private final PlaneStatistics inLine;
    private final PlaneStatistics crossFlow;
    private final WallCounter counter;
    private final Film film;
    private int shapes;
    private long nextShape;
    private boolean shapeTaken;

    Statistics(Plan plan, Body body) {
        this.plan = plan;
        double[] z = plan.mesh.positions();
        stride = plan.stride(SAMPLES_PER_CYCLE);
        spectralStride = Math.max(1, plan.stride(SPECTRAL_SAMPLES_PER_CYCLE) / stride);
        samples = (plan.steps - plan.startUpSteps) / stride;
        shapeStride = Math.max(
                (double) samples / (plan.riser.isCurved() ? SHAPES / 4 : SHAPES), Math.min(12, samples / 256.0 + 1));
        limit = ABSURD * z.length / plan.survey.smallestDiameter();
        this.body = body;
        stepper = body.stepper();
        envelopes = new Envelopes(z);
        displacements = new double[2][z.length];
        curvatures = new double[2][z.length];
        double interval = plan.step * stride * spectralStride;
        inLine = new PlaneStatistics(plan, new ModalWeights(plan, stepper, 0), samples / spectralStride, interval);
        crossFlow = new PlaneStatistics(plan, new ModalWeights(plan, stepper, 1), samples / spectralStride, interval);
        counter = new WallCounter(plan, plan.step * stride);
        film = new Film(z, samples, Math.max(1, plan.stride(SAMPLES_PER_CYCLE * plan.typical / plan.fastest) / stride));
    }

    /** Returns fractions from 0 to 1 that fall evenly and never repeat: the multiples of the golden ratio. */
    static double scattered(int index) {
        return index * 0.6180339887498949 % 1;
    }

    /** Tells whether the state is finite and could be a riser's. */
    boolean isSound() {
        return stepper.sample(displacements, curvatures) < limit;
    }

    /** Takes the state of a step, counted from the end of the start-up, unless it is not sound. */
    boolean add(long step) {
        if ((step + 1) % stride != 0) {
            return true;
        }
        if (!isSound()) {
            return false;
        }
        long sample = step / stride;
        if (sample == samples / 2) {
            inLine.split();
            crossFlow.split();
        }
        inLine.add(displacements[0], curvatures[0]);
        crossFlow.add(displacements[1], curvatures[1]);
        counter.add(curvatures, body.tensions());
        envelopes.add(curvatures, body.tensions(), body.touchdown());
        film.add((plan.startUpSteps + step + 1) * plan.step, displacements[0], displacements[1]);
        if ((sample + 1) % spectralStride == 0) {
            inLine.addToSpectra(displacements[0], curvatures[0]);
            crossFlow.addToSpectra(displacements[1], curvatures[1]);
        }
        if (shapeTaken) {
            inLine.modalWeights.addNext();
            crossFlow.modalWeights.addNext();
        }
        shapeTaken = sample >= nextShape;
        if (shapeTaken) {
            inLine.modalWeights.add();
            crossFlow.modalWeights.add();
            // At even intervals, a frequency in step with them would always be met in the same phase.
            shapes++;
            nextShape = (long) ((shapes + scattered(shapes)) * shapeStride);
        }
        return true;
    }

    Summary summary() {
        Spectra inLineSpectra = inLine.spectra();
        Spectra crossFlowSpectra = crossFlow.spectra();
        CountedCycles cycles = counter.result();
        boolean vibrates = inLine.vibrates() || crossFlow.vibrates();
        if (!vibrates && !plan.settings.topMotion.heaves()) {
            Profile none = cycles.rmsCurvature().map(value -> 0);
            cycles = CountedCycles.builder(none, cycles.directions(), cycles.duration())
                    .build();
        }
        return new Summary(
                inLine.motion(inLineSpectra, plan.step * stride),
                crossFlow.motion(crossFlowSpectra, plan.step * stride),
                cycles,
                inLineSpectra,
                crossFlowSpectra,
                film.snapshots(),
                envelopes,
                vibrates ? drift() : 0,
                vibrates ? creep() : 0);
    }

    private double drift() {
        Moments x = inLine.curvature;
        Moments y = crossFlow.curvature;
        double change = largest(i -> Math.abs(Math.sqrt(x.varianceOfFirstHalf(i) + y.varianceOfFirstHalf(i))
                - Math.sqrt(x.varianceOfSecondHalf(i) + y.varianceOfSecondHalf(i))));
        return change > 0 ? change / largest(i -> Math.sqrt(x.variance(i) + y.variance(i))) : 0;
    }

    private double creep() {
        Moments x = inLine.displacement;
        Moments y = crossFlow.displacement;
        return largest(i -> Math.hypot(x.shift(i), y.shift(i)))
                / largest(i -> Math.hypot(x.mean(i), y.mean(i)) + Math.sqrt(x.variance(i) + y.variance(i)));
    }

    private double largest(IntToDoubleFunction value) {
        return IntStream.range(0, curvatures[0].length).mapToDouble(value).max().orElseThrow();
    }
}
