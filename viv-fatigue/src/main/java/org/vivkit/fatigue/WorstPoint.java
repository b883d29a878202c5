package org.vivkit.fatigue;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.core.series.TimeSeries;

/** The most damaged point of a pipe's circumference, from {@link Rainflow#worstPoint}. */
public final class WorstPoint {
    /** The first search's step. Its best point is within 0.5 % of the peak on the slope 5, before refinement. */
    private static final double STEP = Math.toRadians(5);

    private final double angle;
    private final double damage;
    private final TimeSeries stress;

    private WorstPoint(double angle, double damage, TimeSeries stress) {
        this.angle = angle;
        this.damage = damage;
        this.stress = stress;
    }

    static WorstPoint find(Rainflow rule, TimeSeries x, TimeSeries y, TimeSeries axial, SnCurve curve, double period) {
        Samples.requireSimultaneous("bending stress y", y, x);
        Samples.requireSimultaneous("axial stress", axial, x);
        double[] stress = new double[x.size()];
        DoubleUnaryOperator damageAt = angle -> rule.damage(project(x, y, axial, angle, stress), curve);
        double angle = 0;
        double damage = 0;
        for (int k = 0; k < Math.round(period / STEP); k++) {
            double here = damageAt.applyAsDouble(k * STEP);
            if (here > damage) {
                damage = here;
                angle = k * STEP;
            }
        }
        var refined = new BrentOptimizer(1e-10, 1e-5)
                .optimize(
                        new UnivariateObjectiveFunction(damageAt::applyAsDouble),
                        new SearchInterval(angle - STEP, angle + STEP, angle),
                        GoalType.MAXIMIZE,
                        MaxEval.unlimited());
        if (refined.getValue() > damage) {
            damage = refined.getValue();
            angle = (refined.getPoint() + period) % period;
        }
        return new WorstPoint(angle, damage, Samples.adopt("stress", project(x, y, axial, angle, stress), x));
    }

    private static double[] project(TimeSeries x, TimeSeries y, TimeSeries axial, double angle, double[] stress) {
        Check.notInterrupted();
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int i = 0; i < stress.length; i++) {
            stress[i] = axial.value(i) + cosine * x.value(i) + sine * y.value(i);
        }
        return stress;
    }

    /** Returns the point's angle from x towards y, rad; 0 if nothing is damaged. */
    public double angle() {
        return angle;
    }

    /** Returns Miner's sum over the record. */
    public double damage() {
        return damage;
    }

    /** Returns Miner's sum for a year of 365.25 days like the record. */
    public double damagePerYear() {
        return Miner.perYear(damage / stress.duration());
    }

    /** Returns the stress at the point, Pa. */
    public TimeSeries stress() {
        return stress;
    }

    @Override
    public String toString() {
        return "WorstPoint[damage " + Text.of(damage) + " at " + Text.of(Math.toDegrees(angle)) + "°]";
    }
}
