package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.Progress;
import org.vivkit.core.riser.Riser;

/** The spectral method: cuts each plane's readings into narrow bands, learns their priors, and solves each bin. */
final class SpectralFit {
    private static final int FEWEST_PLACES = 4;

    /** The share of the measured power that may be left unexplained without a warning. */
    private static final double MISFIT = 0.1;

    /** Offsets are fitted to make the sensors agree, so their agreement overstates the accuracy by about this. */
    private static final double CLOCK_SCATTER = 0.15;

    private final Measurement measurement;
    private final Grid grid;
    private final List<Shapes> families;
    private final Settings settings;
    private final Notes notes;

    SpectralFit(Measurement measurement, List<Shapes> families, Settings settings, Notes notes) {
        this.measurement = measurement.resolved(notes);
        this.grid = measurement.grid();
        this.families = families;
        this.settings = settings;
        this.notes = notes;
    }

    Field field(Riser riser, Progress progress) {
        if (!settings.modes.isEmpty() || settings.modeCount > 0) {
            notes.warn(
                    "modes-ignored",
                    "The spectral method chooses no modes, so those that were asked for play no part.");
        }
        measurement.noteBlindAxis(notes);
        List<List<Row>> planes = List.of(audible(measurement.rows(0)), audible(measurement.rows(1)));
        if (!settings.synchronised) {
            planes = new Clocks(planes, grid, this::slices).aligned(notes);
        }
        var axes = new ArrayList<Weights>();
        var beside = new ArrayList<Field.Beside>();
        double power = 0;
        double unexplained = 0;
        for (List<Row> rows : planes) {
            int done = axes.size();
            Posterior posterior = posterior(done, rows, part -> progress.report((done + part) / 2));
            axes.add(posterior.weights());
            double misfit = posterior.misfit() + (settings.synchronised ? 0 : CLOCK_SCATTER);
            beside.add(new Field.Beside(posterior.gauges(rows), new Scatter(riser, rows, misfit)));
            power += posterior.power();
            unexplained += posterior.unexplained();
        }
        if (unexplained > MISFIT * power) {
            notes.warn(
                    "poor-fit",
                    "No waves on this riser fit the sensors: " + Math.round(100 * unexplained / power)
                            + " % of the measured power is left unexplained. Check the sensors' clocks, signs and"
                            + " positions, and the riser's tension and mass.");
        }
        notes.assume("The prior is learnt from the record. Profiles and cycles hold the motion that the sensors did not"
                + " see; the 90 % bounds cover the reconstruction alone, not the S-N curve or "
                + "the riser's stress factors.");
        return new Field(grid, families, measurement.frame(), axes, beside);
    }

    private List<Row> audible(List<Row> rows) {
        return Coverage.without(rows, Coverage.silent(rows, grid), notes);
    }

    private Posterior posterior(int axis, List<Row> rows, Progress progress) {
        Shapes shapes = families.get(axis);
        List<Slice> slices = slices(axis, rows);
        var posterior = new Posterior(grid, shapes, rows.size());
        if (slices.isEmpty()) {
            if (!rows.isEmpty()) {
                notes.warn(
                        "no-vibration",
                        "Nothing stands above the noise of "
                                + Notes.names(
                                        rows.stream().map(row -> row.sensor).toList())
                                + ". The motion in their plane is given as zero.");
            }
            return posterior;
        }
        double most = slices.stream().mapToDouble(Slice::importance).max().orElseThrow();
        if (slices.stream()
                .anyMatch(slice -> slice.importance() > 0.05 * most
                        && shapes.numberAt(slice.frequency()) + 1 > shapes.highest())) {
            notes.warn(
                    "too-few-modes",
                    "The record holds vibration above the frequencies of the " + shapes.highest()
                            + " modes at hand, so its waves are taken to be longer than they are. Give "
                            + "more modes, or narrow the band.");
        }
        if (rows.stream().map(row -> row.sensor.z()).distinct().count() < FEWEST_PLACES) {
            notes.warn(
                    "few-sensors",
                    "A plane has sensors at under " + FEWEST_PLACES
                            + " positions, too few to check the prior. Away from them the result is mostly assumed.");
        }
        Prior shared = Learning.shared(slices, Slice::cost);
        List<Prior> priors = Learning.own(slices, shared, progress);
        for (int b = 0; b < slices.size(); b++) {
            posterior.add(slices.get(b), priors.get(b));
        }
        return posterior;
    }

    private List<Slice> slices(int axis, List<Row> rows) {
        return Slice.cut(rows, families.get(axis), grid);
    }
}
