package org.vivkit.hydro.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.FrequencyDomain;

/** The result of a {@link Calibration}: the fitted values, the model that has them, and how well it does. */
public final class Fit {
    /** Fewer events than this give a bias and a scatter that are mostly chance. */
    private static final int ENOUGH = 4;

    private final Model model;
    private final List<Estimate> estimates;
    private final Score fitted;
    private final Score leftOut;
    private final int trials;
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * The agreement on one set of events.
     *
     * @param before with the riser and solver as they were given
     * @param after with the fitted values
     */
    public record Score(Agreement before, Agreement after) {}

    Fit(Model model, List<Estimate> estimates, Search search, Score fitted, Score leftOut) {
        this.model = model;
        this.estimates = List.copyOf(estimates);
        this.fitted = fitted;
        this.leftOut = leftOut;
        trials = search.trials();
        estimates.forEach(estimate -> warnings.addAll(estimate.warnings()));
        if (!search.converged()) {
            warnings.add(new Warning(
                    "not-converged", "The search had not settled after " + trials + " trials. Its best is given."));
        }
        if (search.unsolved() > 0) {
            warnings.add(new Warning(
                    "unsolved-trials",
                    search.unsolved() + " of the " + trials
                            + " trials could not be solved, as when too little tension buckles "
                            + "the riser, and were passed over."));
        }
        if (estimates.stream()
                .map(Estimate::parameter)
                .toList()
                .containsAll(List.of(Parameter.TENSION, Parameter.ADDED_MASS))) {
            warnings.add(new Warning(
                    "confounded",
                    "More tension and less added mass raise the frequencies alike, so trust "
                            + "neither fitted value by itself."));
        }
        if (leftOut.after().misfit() > leftOut.before().misfit()) {
            warnings.add(new Warning(
                    "no-better",
                    "On the events left out, the fit is worse than the values that it began with: its misfit is "
                            + Text.of(leftOut.after().misfit()) + " against "
                            + Text.of(leftOut.before().misfit()) + "."));
        }
        int scored = leftOut.after().comparisons().size();
        if (scored < ENOUGH) {
            warnings.add(new Warning(
                    "few-events",
                    "The score rests on only " + scored + (scored == 1 ? " event" : " events")
                            + " left out of the fit."));
        }
    }

    /** Returns the fitted parameters. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /**
     * Returns a parameter's fitted value.
     *
     * @throws InputException if it was not fitted
     */
    public double value(Parameter parameter) {
        return estimates.stream()
                .filter(estimate -> estimate.parameter() == parameter)
                .findAny()
                .orElseThrow(() -> new InputException(parameter.toString(), "the " + parameter + " was not fitted"))
                .value();
    }

    /** Returns the riser with the fitted values, to predict with. */
    public Riser riser() {
        return model.riser();
    }

    /** Returns the solver with the fitted values, to predict with. */
    public FrequencyDomain solver() {
        return model.solver();
    }

    /** Returns the agreement on the events that were fitted to, which flatters the fit. */
    public Score fitted() {
        return fitted;
    }

    /** Returns the agreement on the events that the search never saw, which is the fair test. */
    public Score leftOut() {
        return leftOut;
    }

    /** Returns the number of sets of values that were tried. */
    public int trials() {
        return trials;
    }

    /** Returns what to know before trusting the fit. Each prediction's own warnings are with its comparison. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return "Fit[" + estimates.stream().map(Estimate::toString).collect(Collectors.joining(", "))
                + "; misfit on the events left out "
                + Text.of(leftOut.before().misfit()) + " before, "
                + Text.of(leftOut.after().misfit()) + " after; " + warnings.size()
                + (warnings.size() == 1 ? " warning]" : " warnings]");
    }
}
