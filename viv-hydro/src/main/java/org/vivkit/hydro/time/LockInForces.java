package org.vivkit.hydro.time;

import java.util.HashMap;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.OwnCoefficients;
import org.vivkit.hydro.internal.StrakedLift;

/** One run of {@link ForcedOscillation}. A strip's coefficients change only where its velocity passes zero. */
final class LockInForces implements ForceModel.Forces {
    /** A/D that every strip is given at first. */
    private static final double FIRST_AMPLITUDE = 0.3;

    /** The range of f̂ that forced-oscillation data cover, and the spacing at which their curves are kept. */
    private static final double DATA_FROM = 0.12;

    private static final double DATA_TO = 0.31;
    private static final double DATA_STEP = 0.001;

    /** The ripples of a high mode, on a strip that barely moves, count as this many steps to the half cycle. */
    private static final double SHORTEST_HALF_CYCLE = 4;

    /** The step in A/D over which a curve's slope is taken. */
    private static final double SLOPE_STEP = 0.01;

    private final ForcedOscillation model;
    private final Strips strips;
    private final Water water;
    private final double[] frequencies;
    private final Strip[] each;

    LockInForces(ForcedOscillation model, Strips strips) {
        this.model = model;
        this.strips = strips;
        water = strips.water();
        frequencies = strips.modes().frequencies();
        var tables = new HashMap<Hydrodynamics, LiftCurve[]>();
        each = new Strip[strips.count()];
        for (int i = 0; i < each.length; i++) {
            Hydrodynamics own = strips.section(i).hydrodynamics();
            each[i] = new Strip(i, tables.computeIfAbsent(own, key -> tabulate(key, model.excitation)));
        }
    }

    private static LiftCurve[] tabulate(Hydrodynamics own, Excitation standard) {
        Excitation excitation = own.excitation().orElse(standard);
        return IntStream.rangeClosed(0, row(DATA_TO))
                .mapToObj(k -> OwnCoefficients.lift(own, excitation.curveAt(DATA_FROM + k * DATA_STEP)))
                .toArray(LiftCurve[]::new);
    }

    private static int row(double nonDimensional) {
        return (int) Math.round((nonDimensional - DATA_FROM) / DATA_STEP);
    }

    @Override
    public void update(double time) {
        for (Strip strip : each) {
            strip.update(time, strips.inLine(), strips.crossFlow());
        }
    }

    /** Returns the index of the natural frequency that is nearest to one in Hz. */
    private int nearestMode(double frequency) {
        int i = Linear.interval(frequencies, frequency);
        return frequency - frequencies[i] <= frequencies[i + 1] - frequency ? i : i + 1;
    }

    private final class Strip {
        private final int index;
        private final LiftCurve[] curves;
        private final VenugopalDamping rule;
        private final double diameter;
        private final double pressure;
        private final double drag;
        private final double suppression;

        /** f̂ is this times f / U. */
        private final double scale;

        /** The unit vector along the current, which slack water leaves as it was. */
        private double alongX = 1;

        private double alongY;
        private double lastVelocity;
        private double turnTime;
        private double earlierTurnTime;
        private double lastStroke;
        private double turnDisplacement;
        private double dragFactor = 1;
        private double damping;

        private double lift;
        private double dampingOfRest;

        /** The part of the velocity at the strip's frequency, with its quadrature: a vector that turns at it. */
        private double tuned;

        private double quadrature;
        private double turnCosine = 1;
        private double turnSine;
        private boolean starting = true;

        Strip(int index, LiftCurve[] curves) {
            this.index = index;
            this.curves = curves;
            rule = OwnCoefficients.damping(strips.section(index).hydrodynamics(), model.damping);
            Section section = strips.section(index);
            diameter = section.diameter();
            pressure = strips.halfDensityDiameter(index);
            drag = section.hydrodynamics().drag();
            suppression = section.hydrodynamics().suppression();
            double speed = strips.peakSpeed(index);
            scale = diameter / Shedding.strouhalFactor(section, water, speed);
            // Until the ramp ends the lift runs free, with the sign of its mode so that even modes start too.
            int mode = nearestMode(ForcedOscillation.STRONGEST * speed / scale);
            choose(FIRST_AMPLITUDE * (1 - suppression) * diameter, frequencies[mode], speed);
            tuned = strips.modes().mode(mode + 1).displacement(strips.z(index)) < 0 ? -1 : 1;
        }

        void update(double time, Strips.Plane x, Strips.Plane y) {
            double speed = Math.sqrt(x.current()[index] * x.current()[index] + y.current()[index] * y.current()[index]);
            if (speed > 0) {
                alongX = x.current()[index] / speed;
                alongY = y.current()[index] / speed;
            }
            if (starting && time >= strips.rampTime()) {
                starting = false;
                tuned *= FIRST_AMPLITUDE * speed;
                quadrature *= FIRST_AMPLITUDE * speed;
            }
            double velocity = alongX * y.velocity()[index] - alongY * x.velocity()[index];
            if (velocity * lastVelocity < 0) {
                double since = strips.timeStep() * velocity / (velocity - lastVelocity);
                double displacement = alongX * y.displacement()[index] - alongY * x.displacement()[index];
                turn(time - since, displacement - velocity * since / 2, speed);
            }
            lastVelocity = velocity;
            double size = Math.sqrt(tuned * tuned + quadrature * quadrature + Oscillator.TINY);
            double rest = starting ? 0 : velocity - tuned;
            double across = pressure * speed * speed * lift * tuned / size - damping * velocity - dampingOfRest * rest;
            // On the relative velocity, which keeps the mean and lets the start die out in line.
            double relative = speed - (alongX * x.velocity()[index] + alongY * y.velocity()[index]);
            double along = pressure * drag * dragFactor * relative * Math.abs(relative);
            x.force()[index] = alongX * along - alongY * across;
            y.force()[index] = alongY * along + alongX * across;
            // A band-pass filter as wide as its frequency, which has no lag there.
            double nearer = tuned + Math.abs(turnSine) * rest;
            tuned = nearer * turnCosine - quadrature * turnSine;
            quadrature = quadrature * turnCosine + nearer * turnSine;
        }

        private void turn(double time, double displacement, double speed) {
            // The mean of a rise and a fall. Alone, a slow drift would lengthen one, lock it in, and so feed itself.
            double stroke = Math.abs(displacement - turnDisplacement);
            double amplitude = (stroke + lastStroke) / 4;
            double halfCycle = Math.max((time - earlierTurnTime) / 2, SHORTEST_HALF_CYCLE * strips.timeStep());
            lastStroke = stroke;
            earlierTurnTime = turnTime;
            turnTime = time;
            turnDisplacement = displacement;
            // A diverging run is the solver's to report.
            if (!starting && amplitude < Float.MAX_VALUE) {
                choose(amplitude, 0.5 / halfCycle, speed);
                dragFactor = speed > 0 ? model.amplification.factor(amplitude / diameter) : 1;
            }
        }

        /** Sets lift and damping from the amplitude in m and the frequency in Hz that were measured. */
        private void choose(double amplitude, double measured, double speed) {
            double frequency = measured;
            boolean locked = excites(measured * scale / speed);
            if (locked) {
                double natural = frequencies[nearestMode(ForcedOscillation.STRONGEST * speed / scale)];
                frequency = excites(natural * scale / speed) ? natural : measured;
            }
            double nonDimensional = frequency * scale / speed;
            double omega = 2 * Math.PI * frequency;
            boolean inData = nonDimensional >= DATA_FROM && nonDimensional <= DATA_TO && suppression < 1;
            double coefficient = inData ? coefficient(nonDimensional, amplitude, omega / speed) : 0;
            // A strip that creeps has no frequency, and is damped by no more than the drag on a steady motion.
            double most = 4 * pressure * Math.max(1, drag) * (speed + omega * amplitude);
            if (locked && inData) {
                // A falling curve acts as more lift less some damping. That is the same force at this amplitude, and
                // it answers a change at once, where an amplitude that is a cycle old would make the strip hunt.
                double fall =
                        coefficient - coefficient(nonDimensional, amplitude + SLOPE_STEP * diameter, omega / speed);
                double dampingPerFall = pressure * speed * speed / (2 * Math.PI * measured * SLOPE_STEP * diameter);
                damping = Math.min(most, Math.max(0, fall) * dampingPerFall);
                lift = coefficient + damping / dampingPerFall * amplitude / (SLOPE_STEP * diameter);
            } else {
                lift = 0;
                damping = Math.min(
                        most,
                        coefficient < 0 && amplitude > 0
                                ? -coefficient * pressure * speed * speed / (amplitude * omega)
                                : empiricalDamping(amplitude, frequency, speed));
            }
            // Lift in phase with the velocity would also feed any slow sway, which a real current damps by its drag.
            dampingOfRest = locked ? pressure * drag * speed : 0;
            turnCosine = Math.cos(omega * strips.timeStep());
            turnSine = Math.sin(omega * strips.timeStep());
        }

        private boolean excites(double nonDimensional) {
            return nonDimensional >= ForcedOscillation.LOWEST && nonDimensional <= ForcedOscillation.HIGHEST;
        }

        private double coefficient(double nonDimensional, double amplitude, double omegaOverSpeed) {
            LiftCurve bare = curves[row(nonDimensional)];
            return suppression == 0
                    ? bare.coefficient(amplitude / diameter)
                    : StrakedLift.coefficient(
                            bare, 1 - suppression, drag * omegaOverSpeed * diameter, amplitude / diameter);
        }

        private double empiricalDamping(double amplitude, double frequency, double speed) {
            double bare = frequency * scale > ForcedOscillation.STRONGEST * speed
                    ? rule.inSlowCurrent(water, diameter, frequency, amplitude, speed)
                    : rule.inFastCurrent(water, frequency, speed);
            double straked = rule.inStillWater(water, diameter, frequency, amplitude) + pressure * drag * speed;
            return bare + suppression * (straked - bare);
        }
    }
}
