package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Check;
import org.vivkit.modal.internal.Structure;
import org.vivkit.modal.internal.Vectors;

/**
 * Solves (K (1 + 2iζ) − ω² M + i ω C) x = F at one frequency, where F is the lift in phase with the local velocity
 * and C holds the damping and the negative lift. Both depend on x, so each step solves for a new shape, relaxes
 * towards it, and sizes it so that power in equals power out. A workspace: not for sharing between threads.
 *
 * <p>A complex shape does not resonate exactly at the undamped frequency. The solve shows this as one phase angle
 * between lift and velocity, the same all along. That quadrature part does no work; it stands for the shift of added
 * mass by which a wake locks on, and the part in phase keeps its full coefficient up to an angle of 45°. Past that
 * the whole force grows no more. Without that limit the quadrature part could act as a spring of any strength, trap a
 * wave in the zone, and hold a second shape of several times the amplitude.
 */
final class ResponseIteration {
    /** The relative change of the shape in a step at which it has converged. */
    private static final double TOLERANCE = 1e-5;

    /** The cosine of the largest angle between lift and velocity at which the part in phase is still whole. */
    private static final double FULL_LIFT = Math.cos(Math.toRadians(45));

    /** A shape that changes by more than this in every step, and gains nothing for so many steps, is in a beat. */
    private static final double RESTLESS = 0.01;

    private static final int BEAT = 200;

    /** The steps between two looks at a beat's severity. */
    private static final int LOOK = 4;

    private static final double MIN_RELAXATION = 0.02;
    private static final double MAX_RELAXATION = 0.6;

    private final Structure structure;
    private final Forces forces;
    private final Structure.Probes across;
    private final InLineDamping inLine;
    private final Structure.Steady solver;
    private final double loss;
    private final double diameter;

    private final double[] re;
    private final double[] im;
    private final double[] nextRe;
    private final double[] nextIm;
    private final double[] stepRe;
    private final double[] stepIm;
    private final double[] loadRe;
    private final double[] loadIm;
    private final double[] damping;
    private final double[] stripRe;
    private final double[] stripIm;
    private final double[] amplitude;

    private double structuralLoss;
    private double change = 1;
    private double relaxation = MAX_RELAXATION;
    /** The part of the lift coefficient that is left in phase with the velocity. */
    private double inPhase = 1;

    private boolean atRest;
    private int steps;

    /** Starts from a real shape, such as the resonant mode. */
    ResponseIteration(Structure structure, double[] mass, Forces forces, double[] shape) {
        this.structure = structure;
        this.forces = forces;
        Strips strips = forces.strips;
        loss = 2 * structure.mesh().riser().dampingRatio();
        across = strips.across();
        inLine = new InLineDamping(structure, forces);
        solver = structure.steady(mass, forces.omega(), loss);
        diameter = forces.smallestDiameter();
        re = Arrays.stream(shape).map(value -> 2 * diameter * value).toArray();
        im = new double[re.length];
        nextRe = new double[re.length];
        nextIm = new double[re.length];
        stepRe = new double[re.length];
        stepIm = new double[re.length];
        loadRe = new double[re.length];
        loadIm = new double[re.length];
        damping = new double[mass.length];
        stripRe = new double[strips.count()];
        stripIm = new double[strips.count()];
        amplitude = new double[strips.count()];
        balance();
    }

    /** Steps until the shape has converged or come close to a known one, and tells whether it is a new one. */
    boolean departsFrom(List<Vibration> known, int maxSteps) {
        while (steps < maxSteps && change > TOLERANCE) {
            Check.notInterrupted();
            step();
            if (known.stream().anyMatch(vibration -> vibration.resembles(structure, re, im))) {
                return false;
            }
        }
        return change <= TOLERANCE;
    }

    /**
     * Steps until the shape has converged, or this many steps are spent. Two stretches of a zone may fail to fall into
     * step, and beat against each other for ever. Then the shape in that beat which is the most severe is returned.
     */
    Vibration run(int maxSteps, ToDoubleFunction<Vibration> severity) {
        double least = Double.POSITIVE_INFINITY;
        int gained = steps;
        while (steps < maxSteps && change > TOLERANCE && steps - gained < BEAT) {
            Check.notInterrupted();
            step();
            if (change < Math.max(RESTLESS, 0.9 * least)) {
                least = change;
                gained = steps;
            }
        }
        Vibration worst = vibration();
        double largest = 0;
        for (int end = Math.min(maxSteps, steps + BEAT); steps < end && change > TOLERANCE; ) {
            Check.notInterrupted();
            step();
            Vibration now = vibration();
            double size = steps % LOOK == 0 ? severity.applyAsDouble(now) : 0;
            if (size > largest || change <= TOLERANCE) {
                worst = now;
                largest = size;
            }
        }
        return worst;
    }

    private Vibration vibration() {
        double powerIn = 0;
        double powerOut = structuralLoss + inLine.loss(1);
        for (int s = 0; s < amplitude.length; s++) {
            double work = force(s, amplitude[s]) * amplitude[s];
            powerIn += Math.max(0, work);
            powerOut += Math.max(0, -work);
        }
        var convergence = new Convergence(change <= TOLERANCE, steps, change);
        if (atRest) {
            return new Vibration(new double[re.length], new double[re.length], 0, 0, convergence);
        }
        return new Vibration(
                re.clone(), im.clone(), forces.omega() * powerIn / 2, forces.omega() * powerOut / 2, convergence);
    }

    /** One iteration: forces from the present shape, a solve, relaxation and the power balance. */
    void step() {
        steps++;
        assemble();
        System.arraycopy(loadRe, 0, nextRe, 0, re.length);
        System.arraycopy(loadIm, 0, nextIm, 0, re.length);
        solver.solve(damping, nextRe, nextIm);
        relax();
        balance();
    }

    private void assemble() {
        Arrays.fill(damping, 0);
        Arrays.fill(loadRe, 0);
        Arrays.fill(loadIm, 0);
        inLine.addTo(damping, amplitude);
        for (int s = 0; s < amplitude.length; s++) {
            if (amplitude[s] == 0) {
                continue;
            }
            double perAmplitude = force(s, amplitude[s]) / amplitude[s];
            if (perAmplitude > 0) {
                across.spread(-perAmplitude * stripIm[s], s, loadRe);
                across.spread(perAmplitude * stripRe[s], s, loadIm);
            } else {
                across.add(inLine.crossFlow(s) - perAmplitude, s, damping);
            }
        }
    }

    /** Turns and scales the new shape so that the load does the same work on it as on the old, and moves towards it. */
    private void relax() {
        double oldWork = Vectors.dot(loadRe, im) - Vectors.dot(loadIm, re);
        double newRe = Vectors.dot(loadRe, nextRe) + Vectors.dot(loadIm, nextIm);
        double newIm = Vectors.dot(loadRe, nextIm) - Vectors.dot(loadIm, nextRe);
        double norm = newRe * newRe + newIm * newIm;
        if (norm == 0) {
            change = 0;
            return;
        }
        inPhase = Math.min(1, Math.abs(newIm) / Math.sqrt(norm) / FULL_LIFT);
        double turnRe = oldWork * newIm / norm;
        double turnIm = oldWork * newRe / norm;

        double moved = 0;
        double size = 0;
        double along = 0;
        double bent = 0;
        for (int i = 0; i < re.length; i++) {
            double towardsRe = turnRe * nextRe[i] - turnIm * nextIm[i] - re[i];
            double towardsIm = turnRe * nextIm[i] + turnIm * nextRe[i] - im[i];
            if (structure.isDisplacement(i)) {
                moved += towardsRe * towardsRe + towardsIm * towardsIm;
                size += re[i] * re[i] + im[i] * im[i];
                double turnedRe = stepRe[i] - towardsRe;
                double turnedIm = stepIm[i] - towardsIm;
                along += stepRe[i] * turnedRe + stepIm[i] * turnedIm;
                bent += turnedRe * turnedRe + turnedIm * turnedIm;
            }
            stepRe[i] = towardsRe;
            stepIm[i] = towardsIm;
        }
        change = Math.sqrt(moved / size);
        if (steps > 1 && bent > 0) {
            // Aitken's secant estimate: it drops when steps begin to overshoot, and is let up again slowly.
            double estimate = along > 0 ? relaxation * along / bent : MAX_RELAXATION;
            relaxation = Math.max(MIN_RELAXATION, Math.min(Math.min(MAX_RELAXATION, 1.2 * relaxation), estimate));
        }
        for (int i = 0; i < re.length; i++) {
            re[i] += relaxation * stepRe[i];
            im[i] += relaxation * stepIm[i];
        }
    }

    private void balance() {
        double largest = 0;
        for (int s = 0; s < amplitude.length; s++) {
            stripRe[s] = across.sample(re, s);
            stripIm[s] = across.sample(im, s);
            amplitude[s] = Math.sqrt(stripRe[s] * stripRe[s] + stripIm[s] * stripIm[s]);
            largest = amplitude[s] > largest ? amplitude[s] : largest;
        }
        structuralLoss = loss == 0 ? 0 : loss * (structure.energy(re) + structure.energy(im));
        inLine.measure(re, im, amplitude);
        double floor = PowerBalance.AT_REST * diameter / largest;
        double factor = PowerBalance.factor(
                this::surplus, 1, floor, Math.max(1e-6, Math.min(0.3, change)), Math.max(1e-10, 1e-3 * change));
        atRest = factor <= floor;
        structuralLoss *= factor * factor;
        inLine.scale(factor);
        for (double[] values : new double[][] {re, im, stripRe, stripIm, amplitude}) {
            for (int i = 0; i < values.length; i++) {
                values[i] *= factor;
            }
        }
    }

    private double force(int s, double size) {
        double force = forces.force(s, size);
        return force > 0 ? inPhase * force : force;
    }

    private double surplus(double factor) {
        double work = 0;
        for (int s = 0; s < amplitude.length; s++) {
            work += force(s, factor * amplitude[s]) * amplitude[s];
        }
        return work / factor - structuralLoss - inLine.loss(factor);
    }
}
