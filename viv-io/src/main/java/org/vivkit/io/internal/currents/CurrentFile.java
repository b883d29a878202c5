package org.vivkit.io.internal.currents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** The profiles of a current meter's file. docs/long-term.md gives its layouts. */
public final class CurrentFile {
    /** The keys that say how to read it. */
    public static final List<String> KEYS =
            List.of("columns", "depths", "speed_unit", "depth_unit", "directions", "missing", "least_coverage");

    /** A profile, named by its time or else its line, with its probability or else a weight of 1. */
    public record Entry(String name, double weight, Current current) {}

    private record Rows(String name, int first, List<Bins.Point> points) {}

    private final Path file;
    private final Bins bins;
    private final Optional<DataColumn> probability;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    private CurrentFile(Path file, Node keys, Riser riser) {
        this.file = file;
        DataTable table = DataTable.read(file);
        bins = new Bins(table, keys);
        probability = bins.probability();
        double coverage = keys.find("least_coverage")
                .map(node -> node.check(() -> Check.between("least coverage", node.number(Dimension.NUMBER), 0, 1, "")))
                .orElse(0.5);
        List<Rows> profiles = group();
        int[] sizes = profiles.stream()
                .mapToInt(rows -> rows.points().size())
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            throw table.error("no row has a depth and a velocity");
        }
        int usual = sizes[sizes.length / 2];
        int least = Math.max(1, (int) Math.ceil(coverage * usual));
        var leftOut = new ArrayList<String>();
        for (Rows rows : profiles) {
            if (rows.points().size() >= least) {
                entries.add(entry(rows, riser));
            } else if (hasProbabilities()) {
                throw bins.anyColumn()
                        .error(
                                rows.first(),
                                "the profile has " + rows.points().size() + " of the usual " + usual
                                        + " depths; one with a probability cannot be left out, so fill "
                                        + "it or lower current.least_coverage");
            } else {
                leftOut.add(rows.name());
            }
        }
        noteGaps(
                leftOut,
                profiles.size(),
                Arrays.stream(sizes)
                        .filter(size -> size >= least && size < usual)
                        .count(),
                usual);
        if (!hasProbabilities()) {
            Spacing.warning(file, profiles.stream().map(Rows::name).toList()).ifPresent(warnings::add);
        }
    }

    /** Reads a file as the {@link #KEYS} of a node say. Every profile must meet the riser. */
    public static CurrentFile read(Path file, Node keys, Riser riser) {
        return keys.get("file").check(() -> new CurrentFile(file, keys, riser));
    }

    /** Returns the usable profiles, in the file's order. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns whether the file gives each profile a probability. */
    public boolean hasProbabilities() {
        return probability.isPresent();
    }

    /** Returns what was left out or bridged. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns how the file was understood. */
    public List<String> assumptions() {
        return List.of(
                "The currents are " + entries.size() + " profiles from " + file.getFileName()
                        + (hasProbabilities() ? "." : ", each as likely as the next."),
                bins.assumption());
    }

    private List<Rows> group() {
        List<DataColumn> time = bins.labels();
        List<List<String>> labels = time.stream().map(DataColumn::texts).toList();
        DataColumn any = bins.anyColumn();
        var profiles = new LinkedHashMap<String, Rows>();
        for (int row = 0; row < any.withGaps().length; row++) {
            int first = row;
            String name = time.isEmpty()
                    ? "at line " + any.line(bins.isWide() ? row : 0)
                    : labels.stream()
                            .map(cells -> cells.get(first))
                            .collect(Collectors.joining(" "))
                            .strip();
            var points = new ArrayList<Bins.Point>();
            bins.read(row, points);
            if (name.isEmpty() && !points.isEmpty()) {
                throw time.get(0).error(row, "the time is missing");
            }
            if (!name.isEmpty()) {
                Rows rows = profiles.computeIfAbsent(name, absent -> new Rows(name, first, new ArrayList<>()));
                requireOneProfile(rows, row);
                rows.points().addAll(points);
            }
        }
        return List.copyOf(profiles.values());
    }

    private void requireOneProfile(Rows rows, int row) {
        DataColumn any = bins.anyColumn();
        if (bins.isWide() && rows.first() != row) {
            throw any.error(
                    row, "the time " + TextFile.quote(rows.name()) + " is also that of line " + any.line(rows.first()));
        }
        if (probability.isPresent()) {
            double[] values = probability.get().withGaps();
            if (!Double.isNaN(values[row]) && values[row] != values[rows.first()]) {
                throw probability
                        .get()
                        .error(
                                row,
                                "the probability is not that of the profile's first row, line "
                                        + any.line(rows.first()));
            }
        }
    }

    private Entry entry(Rows rows, Riser riser) {
        List<Bins.Point> points = rows.points();
        points.sort(Comparator.comparingDouble(Bins.Point::position));
        double[] positions = points.stream().mapToDouble(Bins.Point::position).toArray();
        double[] speeds = points.stream().mapToDouble(Bins.Point::speed).toArray();
        double[] directions = points.stream().mapToDouble(Bins.Point::direction).toArray();
        try {
            for (int i = 1; i < positions.length; i++) {
                if (positions[i] == positions[i - 1]) {
                    throw new InputException(
                            "current depth",
                            "the profile has two velocities at " + Text.exact(positions[i])
                                    + " m; each profile needs a time of its own, in a column called time");
                }
            }
            Current current = bins.isByZ()
                    ? Current.of(positions, speeds, directions)
                    : Current.byDepth(positions, speeds, directions);
            current.along(riser);
            double weight =
                    probability.map(column -> column.withGaps()[rows.first()]).orElse(1.0);
            return new Entry(rows.name(), Check.nonNegative("probability", weight, ""), current);
        } catch (InputException e) {
            throw e.at(file + ":" + bins.anyColumn().line(rows.first()));
        }
    }

    private void noteGaps(List<String> leftOut, int all, long bridged, int usual) {
        if (!leftOut.isEmpty()) {
            warnings.add(new Warning(
                    "profiles-left-out",
                    leftOut.size() + " of the " + all + " profiles in " + file.getFileName()
                            + " have too few of the usual " + usual
                            + " depths and are left out, the first being " + TextFile.quote(leftOut.get(0))
                            + ". The others stand for their time, which understates the damage "
                            + "if the meter fails in strong currents."));
        }
        if (bridged > 0) {
            warnings.add(new Warning(
                    "current-gaps",
                    bridged + " of the " + all + " profiles in " + file.getFileName() + " lack some of the usual "
                            + usual + " depths. A gap is bridged linearly, and at an end the nearest value holds."));
        }
    }
}
