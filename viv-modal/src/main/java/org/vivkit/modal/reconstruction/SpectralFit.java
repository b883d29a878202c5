package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vivkit.core.Progress;

/** The spectral method: cuts each plane's readings into narrow bands, learns their priors, and solves each bin. */
final class SpectralFit {
    /** The relative width of a band. */
    private static final double WIDTH = 0.06;

    private static final int FEWEST_BINS = 5;
    private static final int FEWEST_PLACES = 4;

    /** A band with less than this share of its power above the noise floor is taken to be noise. */
    private static final double FAINT = 0.5;

    /** Offsets are fitted to make the sensors agree, so their agreement overstates the accuracy by about this. */
    private static final double CLOCK_SCATTER = 0.15;

    private final Map<Shapes, Map<Double, Shape.Point[]>> known = new HashMap<>();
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

    Field field(Progress progress) {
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
        for (List<Row> rows : planes) {
            int done = axes.size();
            axes.add(weights(done, rows, part -> progress.report((done + part) / 2)));
        }
        notes.assume("The prior is learnt from the record. Profiles and cycles hold the motion that the sensors did not"
                + " see; the 90 % bounds cover the reconstruction alone, not the S-N curve or "
                + "the riser's stress factors.");
        return new Field(grid, families, measurement.frame(), axes);
    }

    private List<Row> audible(List<Row> rows) {
        return Coverage.without(rows, Coverage.silent(rows, grid), notes);
    }

    private Weights weights(int axis, List<Row> rows, Progress progress) {
        Shapes shapes = families.get(axis);
        List<Slice> slices = slices(axis, rows);
        if (slices.isEmpty()) {
            if (!rows.isEmpty()) {
                notes.warn(
                        "no-vibration",
                        "Nothing stands above the noise of "
                                + Notes.names(
                                        rows.stream().map(row -> row.sensor).toList())
                                + ". The motion in their plane is given as zero.");
            }
            return new Weights(List.of(), List.of());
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
        var posterior = new Posterior(grid, shapes, rows.size());
        for (int b = 0; b < slices.size(); b++) {
            posterior.add(slices.get(b), priors.get(b));
        }
        return posterior.weights(settings.synchronised ? 0 : CLOCK_SCATTER);
    }

    private static Shape.Point[] points(Shapes shapes, double z) {
        return IntStream.rangeClosed(0, shapes.pulls() + shapes.highest())
                .mapToObj(n -> shapes.column(n).at(z))
                .toArray(Shape.Point[]::new);
    }

    private List<Slice> slices(int axis, List<Row> rows) {
        Shapes shapes = families.get(axis);
        Map<Double, Shape.Point[]> found = known.computeIfAbsent(shapes, key -> new HashMap<>());
        Shape.Point[][] points = rows.stream()
                .map(row -> found.computeIfAbsent(row.sensor.z(), z -> points(shapes, z)))
                .toArray(Shape.Point[][]::new);
        var slices = new ArrayList<Slice>();
        for (int from = grid.from; from < grid.to && !rows.isEmpty(); ) {
            int width = Math.max(FEWEST_BINS, (int) (WIDTH * from));
            int to = grid.to - from < 1.5 * width ? grid.to : from + width;
            var slice = new Slice(rows, points, shapes, grid, from, to);
            if (slice.excess() >= FAINT && slice.importance() > 0) {
                slices.add(slice);
            }
            from = to;
        }
        return slices;
    }
}
