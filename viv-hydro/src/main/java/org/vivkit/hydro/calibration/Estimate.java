package org.vivkit.hydro.calibration;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/** One fitted parameter. */
public final class Estimate {
    /** A value within this fraction of the range from a bound is at it. */
    private static final double EDGE = 0.01;

    private final Parameter parameter;
    private final Range bounds;
    private final double start;
    private final double best;
    private final double least;
    private final double most;

    /** Takes the start as a value, and the rest as fractions of the range. */
    Estimate(Parameter parameter, Range bounds, double start, double best, DoubleSummaryStatistics plausible) {
        this.parameter = parameter;
        this.bounds = bounds;
        this.start = start;
        this.best = best;
        least = plausible.getMin();
        most = plausible.getMax();
    }

    /** Returns which it is. */
    public Parameter parameter() {
        return parameter;
    }

    /** Returns its value before the fit. */
    public double start() {
        return start;
    }

    /** Returns its fitted value. */
    public double value() {
        return bounds.at(best);
    }

    /**
     * Returns the lowest value among the search's trials that fitted about as well: within two standard errors of the
     * best, event by event. This shows how firmly the events hold the value. It is no confidence bound.
     */
    public double low() {
        return bounds.at(least);
    }

    /** Returns the highest value that fitted about as well. */
    public double high() {
        return bounds.at(most);
    }

    List<Warning> warnings() {
        var warnings = new ArrayList<Warning>();
        if (best < EDGE || best > 1 - EDGE) {
            warnings.add(new Warning(
                    "at-bound",
                    "The " + parameter + " ended at a bound of its search, from " + text(bounds.low()) + " to "
                            + text(bounds.high()) + ". Widen the bounds, or look for another cause of the misfit."));
        }
        if (most - least > 1.0 / 3) {
            warnings.add(new Warning(
                    "poorly-determined",
                    "These events say little of the " + parameter + ": values from " + text(low()) + " to "
                            + text(high()) + " fit them about as well."));
        }
        return warnings;
    }

    private String text(double value) {
        return Text.of(value) + (parameter == Parameter.TENSION ? " N" : "");
    }

    @Override
    public String toString() {
        return parameter + " " + text(value()) + " (" + text(low()) + " to " + text(high()) + ")";
    }
}
