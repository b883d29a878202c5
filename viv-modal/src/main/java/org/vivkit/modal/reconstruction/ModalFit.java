package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** The methods that fit the same few shapes at every frequency: gravity-corrected estimation and both WWAs. */
final class ModalFit {
    /** An amplification of noise past which no weight is given. */
    private static final double HOPELESS = 100;

    /** An amplification of noise past which the user is warned. */
    private static final double DOUBTFUL = 8;

    /** The share of the measured power that may be left unexplained without a warning. */
    private static final double MISFIT = 0.25;

    /** How many times the RMS at the sensors that along the riser may be without a warning. */
    private static final double INFLATED = 1.7;

    private final Measurement measurement;
    private final Grid grid;
    private final List<Shapes> shapes;
    private final Settings settings;
    private final Notes notes;

    ModalFit(Measurement measurement, List<Shapes> shapes, Settings settings, Notes notes) {
        this.measurement = audible(measurement, shapes, settings, notes);
        this.grid = measurement.grid();
        this.shapes = shapes;
        this.settings = settings;
        this.notes = notes;
    }

    /** Leaves out silent sensors, unless the modes that were named need them: they may only be at a node. */
    private static Measurement audible(Measurement all, List<Shapes> shapes, Settings settings, Notes notes) {
        List<Row> kept = all.rows();
        for (int axis = 0; axis < 2; axis++) {
            Shapes own = shapes.get(axis);
            int unknowns = own.numbers(settings.modes).stream()
                    .mapToInt(n -> own.family(n).size())
                    .sum();
            List<Row> rows = all.rows(axis);
            List<Row> silent = Coverage.silent(
                    rows.stream().filter(row -> !row.isOblique()).toList(), all.grid());
            if (rows.size() - silent.size() >= Math.max(1, unknowns)) {
                kept = Coverage.without(kept, silent, notes);
            } else if (!silent.isEmpty()) {
                notes.warn(
                        "silent-channel",
                        "Kept for want of others, though reading under 3 % of what like sensors do: "
                                + Notes.names(
                                        silent.stream().map(row -> row.sensor).toList())
                                + ". If that is a fault and not a node, the fit is wrong; ask for fewer modes.");
            }
        }
        return new Measurement(all.grid(), all.frame(), kept);
    }

    Field field() {
        measurement.noteBlindAxis(notes);
        List<LeastSquares.Column> first = columns(0);
        List<LeastSquares.Column> second = columns(1);
        var columns = new ArrayList<>(first);
        columns.addAll(second);
        var spectra = new ArrayList<double[]>();
        if (measurement.rows().stream().anyMatch(Row::isOblique)) {
            spectra.addAll(solve(measurement.rows(), columns));
        } else {
            spectra.addAll(solve(measurement.rows(0), first));
            spectra.addAll(solve(measurement.rows(1), second));
        }
        List<Shape> fitted = columns.stream().map(LeastSquares.Column::shape).toList();
        notes.assume("The fit is to " + Notes.modes(fitted)
                + (settings.modes.isEmpty() ? ", chosen from the measured spectra." : ", as given."));
        notes.assume(
                measurement.rows().get(0).noise > 0
                        ? "Each sensor is weighted by the noise given for it."
                        : "Each kind of sensor is weighted by its largest standard deviation.");
        int split = first.size();
        return new Field(
                grid,
                shapes,
                measurement.frame(),
                List.of(
                        new Weights(fitted.subList(0, split), spectra.subList(0, split)),
                        new Weights(fitted.subList(split, fitted.size()), spectra.subList(split, fitted.size()))),
                List.of());
    }

    private List<LeastSquares.Column> columns(int axis) {
        List<Row> rows = measurement.rows(axis);
        if (rows.isEmpty()) {
            return List.of();
        }
        var choice = new ModeChoice(rows, axis, grid, shapes.get(axis));
        if (settings.modes.isEmpty()) {
            return choice.columns(choice.choose(settings));
        }
        List<Integer> named = shapes.get(axis).numbers(settings.modes);
        if (named.isEmpty()) {
            throw new InputException(
                    "modes",
                    "none of modes " + settings.modes + " moves " + (axis == 0 ? "in" : "out of")
                            + " the riser's plane, as some sensors do; a curved riser's modes are numbered"
                            + " through both planes");
        }
        return choice.columns(named);
    }

    private List<double[]> solve(List<Row> rows, List<LeastSquares.Column> columns) {
        if (columns.isEmpty()) {
            return List.of();
        }
        if (columns.size() > rows.size()) {
            throw new InputException(
                    "modes",
                    "fitting " + named(columns, c -> true) + " takes " + columns.size() + " unknowns, and only "
                            + rows.size() + " working sensors see them; ask for fewer modes");
        }
        var problem = new LeastSquares(rows, columns, grid);
        double[][] spectra = new double[columns.size()][2 * grid.to];
        double[] noisiness = new double[columns.size()];
        boolean[] unseen = new boolean[columns.size()];
        boolean[] near = nearResonance(columns);
        double total = 0;
        double lost = 0;
        double left = 0;
        double elsewhere = 0;
        double implied = 0;
        for (int k = grid.from; k < grid.to; k++) {
            Check.notInterrupted();
            double[] amplification = problem.factor(grid.omega(k));
            double power = problem.power(k) + Double.MIN_NORMAL;
            boolean solvable = true;
            for (int c = 0; c < unseen.length; c++) {
                boolean seen = amplification[c] <= HOPELESS;
                noisiness[c] += seen ? power * amplification[c] * amplification[c] : 0;
                unseen[c] |= !seen;
                solvable &= seen;
            }
            total += power;
            elsewhere += near[k] ? 0 : power;
            lost += solvable ? 0 : power;
            if (solvable) {
                left += problem.solve(k, spectra);
                implied += problem.impliedPower();
            }
        }
        if (lost > 0.05 * total) {
            throw new InputException(
                    "modes",
                    "the working sensors cannot see or tell apart " + named(columns, c -> unseen[c])
                            + ": they are at nodes, too close together or of the wrong kind; ask for other modes");
        }
        if (lost > 0) {
            notes.warn(
                    "frequencies-left-out",
                    "At some frequencies, with " + Text.of(100 * lost / total)
                            + " % of the measured power, the sensors cannot tell apart "
                            + named(columns, c -> unseen[c]) + ". Those are left out.");
        }
        doubts(columns, noisiness, total, left, elsewhere);
        if (implied > INFLATED * INFLATED * total) {
            notes.warn(
                    "extrapolated",
                    "The fit to " + named(columns, c -> true) + " moves " + Text.of(Math.sqrt(implied / total))
                            + " times as much along the riser as at the sensors. Unless they are near "
                            + "nodes, the modes are wrong and cancel there; try fewer, or the spectral " + "method.");
        }
        return List.of(spectra);
    }

    private void doubts(
            List<LeastSquares.Column> columns, double[] noisiness, double total, double left, double elsewhere) {
        double limit = DOUBTFUL * DOUBTFUL * total;
        double worst = Arrays.stream(noisiness).max().orElseThrow();
        if (worst > limit) {
            notes.warn(
                    "ill-conditioned",
                    "The sensors can hardly see or tell apart " + named(columns, c -> noisiness[c] > limit)
                            + ": errors are amplified up to " + Math.round(Math.sqrt(worst / total)) + " times.");
        }
        if (left > MISFIT * total) {
            notes.warn(
                    "poor-fit",
                    "The fit to " + named(columns, c -> true) + " leaves " + Math.round(100 * left / total)
                            + " % of the measured power unexplained. Check the modes, and the sensors' "
                            + "axes and clocks.");
        }
        if (elsewhere > MISFIT * total) {
            notes.warn(
                    "modes-missing",
                    Math.round(100 * elsewhere / total)
                            + " % of the measured power lies far from the natural frequencies of "
                            + named(columns, c -> true)
                            + ". It is forced into those shapes, so the curvature may be far off; try "
                            + "the spectral method.");
        }
    }

    /** Tells of each bin whether it lies within a mode, and a quarter in frequency, of a mode that is fitted. */
    private boolean[] nearResonance(List<LeastSquares.Column> columns) {
        boolean[] near = new boolean[grid.to];
        for (LeastSquares.Column column : columns) {
            int number = column.shape().number();
            Shapes own = shapes.get(column.axis());
            double above = number < own.highest() ? own.frequency(number + 1) : 2 * own.frequency(number);
            Arrays.fill(near, grid.bin(own.frequency(Math.max(0, number - 1)) / 1.25), grid.bin(1.25 * above), true);
        }
        return near;
    }

    private static String named(List<LeastSquares.Column> columns, IntPredicate which) {
        return Notes.modes(IntStream.range(0, columns.size())
                .filter(which)
                .mapToObj(c -> columns.get(c).shape())
                .toList());
    }
}
