package org.vivkit.io.internal.currents;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.arrays.ArrayFile;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** The profiles of a current meter's file. docs/long-term.md gives its layouts. */
public final class CurrentFile {
    /** The keys that say how to read it. */
    public static final List<String> KEYS =
            List.of("columns", "depths", "speed_unit", "depth_unit", "directions", "missing", "least_coverage");

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\d](?!\\d)| ");

    /** A profile, named by its time or else its line, with its probability or else a weight of 1. */
    public record Entry(String name, double weight, Current current) {}

    private record Rows(String name, int first, List<Bins.Point> points) {}

    private final Path file;
    private final Bins bins;
    private final Offsets offsets;
    private final boolean byZ;
    private final List<Rows> kept = new ArrayList<>();
    private final Optional<DataColumn> probability;
    private final double weightFactor;

    /** The number of bins or rows of each profile that give no velocity. */
    private final Map<String, Integer> gaps = new HashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    private CurrentFile(Path file, Node keys, boolean curved, Consumer<Current> check) {
        this.file = file;
        DataTable table =
                ArrayFile.at(file).map(arrays -> arrays.currents(keys)).orElseGet(() -> DataTable.read(file));
        bins = new Bins(table, keys);
        warnings.addAll(table.warnings());
        warnings.addAll(bins.warnings());
        offsets = new Offsets(file, table, bins, curved);
        warnings.addAll(offsets.warnings());
        probability = bins.single("probability");
        weightFactor =
                probability.map(column -> Weights.factor(column, warnings::add)).orElse(1.0);
        noteUnused();
        double coverage = keys.find("least_coverage")
                .map(node -> node.check(() -> Check.between("least coverage", node.number(Dimension.NUMBER), 0, 1, "")))
                .orElse(0.5);
        List<Rows> profiles = group();
        byZ = settleHeights(profiles);
        noteSimilarNames(profiles);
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
                entries.add(entry(rows, check));
                kept.add(rows);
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
                kept.stream()
                        .filter(rows -> rows.points().size() < usual || lacking(rows) > 0)
                        .count(),
                usual);
        if (!hasProbabilities() && profiles.size() > 2) {
            Spacing.warning(file, table).ifPresent(warnings::add);
        }
    }

    /** Reads a file as the {@link #KEYS} of a node say. Every profile must meet the riser. */
    public static CurrentFile read(Path file, Node keys, Riser riser) {
        return keys.get("file")
                .check(() -> new CurrentFile(file, keys, riser.isCurved(), current -> current.along(riser)));
    }

    /** Reads a file as the {@link #KEYS} of a node say, with its vessel offsets if it is for a curved riser. */
    public static CurrentFile read(Path file, Node keys, boolean curved) {
        return new CurrentFile(file, keys, curved, current -> {});
    }

    /** Returns the only profile, or the one whose time or name is given. */
    public Current one(Optional<Node> at, Consumer<Warning> warn) {
        List<String> names = entries.stream().map(Entry::name).toList();
        if (at.isEmpty()
                && (entries.size() > 1
                        || warnings.stream().anyMatch(warning -> warning.code().equals("profiles-left-out")))) {
            throw new InputException(
                    "table",
                    file + ": the file has several profiles; pick one as in at: " + TextFile.quote(names.get(0))
                            + ", or sum over all with current.file");
        }
        int index = at.map(
                        node -> names.stream().map(CurrentFile::plain).toList().indexOf(plain(node.text())))
                .orElse(0);
        if (index < 0) {
            throw at.orElseThrow()
                    .error("the file has no usable profile of that time or name; they are " + Spelling.list(names));
        }
        warnings.stream()
                .filter(warning ->
                        !warning.code().matches("profiles-left-out|current-gaps|uneven-times|time-unchecked"))
                .forEach(warn);
        Rows rows = kept.get(index);
        int lacking = lacking(rows);
        if (lacking > 0) {
            warn.accept(new Warning(
                    "current-gaps",
                    "The current from " + file.getFileName() + " has no velocity at " + lacking + " of its "
                            + (lacking + rows.points().size())
                            + " depths. A gap is bridged linearly, and at an end the nearest value holds."));
        }
        return entries.get(index).current();
    }

    private int lacking(Rows rows) {
        return gaps.getOrDefault(rows.name(), 0);
    }

    /** Returns whether the positions are z. Heights from the surface lose their points in the air. */
    private boolean settleHeights(List<Rows> profiles) {
        double[] positions = profiles.stream()
                .flatMap(rows -> rows.points().stream())
                .mapToDouble(Bins.Point::position)
                .toArray();
        if (!bins.isByZ()) {
            try {
                Depths.down(positions);
            } catch (InputException e) {
                throw e.at(file.toString());
            }
            return false;
        }
        boolean fromSurface = Depths.areFromSurface(positions);
        var range = Arrays.stream(positions).summaryStatistics();
        if (range.getMin() < 0 && range.getMax() > 0) {
            warnings.add(new Warning(
                    "heights-assumed",
                    "The heights in " + file.getFileName() + " run from " + Text.of(range.getMin()) + " to "
                            + Text.of(range.getMax()) + " m, and are taken to be from "
                            + (fromSurface ? "the surface. Points above it are left out." : "the riser's lower end.")));
        }
        if (fromSurface) {
            profiles.forEach(rows -> Depths.cutAtSurface(rows.points()));
        }
        return !fromSurface;
    }

    /** A slip in one row's name would split a profile in two. */
    private void noteSimilarNames(List<Rows> profiles) {
        var seen = new HashMap<String, String>();
        for (Rows rows : profiles) {
            String name = rows.name();
            String other = name.chars().filter(Character::isLetter).count() < 3
                    ? null
                    : seen.putIfAbsent(
                            NOT_A_WORD
                                    .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)
                                            .toLowerCase(Locale.ROOT))
                                    .replaceAll(""),
                            name);
            if (other != null) {
                warnings.add(new Warning(
                        "similar-names",
                        TextFile.quote(other) + " and " + TextFile.quote(name) + " in " + file.getFileName()
                                + " are taken for two profiles. If they are one, spell them alike."));
                return;
            }
        }
    }

    private void noteUnused() {
        List<DataColumn> unused = bins.unused().stream()
                .filter(column -> !offsets.knows(column))
                .sorted(Comparator.comparing(column -> !Weights.mayBe(column)))
                .toList();
        if (!unused.isEmpty()) {
            String advice = Weights.mayBe(unused.get(0)) && !hasProbabilities()
                    ? " If " + TextFile.quote(unused.get(0).heading())
                            + " holds the profiles' weights, name it as the probability under current.columns."
                    : "";
            warnings.add(new Warning(
                    "ignored-column",
                    "These columns of " + file.getFileName() + " are ignored: "
                            + Spelling.list(unused.stream()
                                    .map(column ->
                                            TextFile.quote(column.heading()) + (column.isEmpty() ? " (empty)" : ""))
                                    .toList())
                            + "." + advice));
        }
    }

    /** A time is the same however its numbers are parted and padded. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d)(t|z$)|[-/:_ ]+", " ")
                .replaceAll("\\b0+(?=\\d)", "")
                .strip()
                .replaceFirst("^(\\d+ \\d+ \\d+ \\d+ \\d+) 0$", "$1");
    }

    /** Returns the position in m, speed in m/s and direction in rad of each point of the first profile. */
    public List<double[]> firstPoints() {
        return kept.get(0).points().stream()
                .map(point -> new double[] {position(point), point.speed(), point.direction()})
                .toList();
    }

    /** Returns whether positions are z, and not depths. */
    public boolean isByZ() {
        return byZ;
    }

    /** Returns what the file's angles were taken to mean, if no key says. */
    public Optional<Warning> directionWarning() {
        return bins.guessesDirections()
                ? Optional.of(
                        new Warning("directions-assumed", bins.assumption() + " The key \"directions\" settles it."))
                : Optional.empty();
    }

    private double position(Bins.Point point) {
        return byZ ? point.position() : Math.abs(point.position());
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
                entries.size() == 1
                        ? "The current is the one profile of " + file.getFileName() + "."
                        : "The currents are " + entries.size() + " profiles from " + file.getFileName()
                                + probability
                                        .map(column -> column.key().equals("probability")
                                                ? "."
                                                : ", with the probabilities in " + TextFile.quote(column.heading())
                                                        + ".")
                                        .orElse(", each as likely as the next."),
                bins.assumption());
    }

    private List<Rows> group() {
        List<DataColumn> time = bins.labels();
        List<List<String>> labels = time.stream()
                .filter(column -> !column.isEmpty())
                .map(DataColumn::texts)
                .toList();
        DataColumn any = bins.anyColumn();
        var profiles = new LinkedHashMap<String, Rows>();
        for (int row = 0; row < any.withGaps().length; row++) {
            int first = row;
            String name = labels.isEmpty()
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
                gaps.merge(name, (bins.isWide() ? bins.placed(row) : 1) - points.size(), Integer::sum);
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
        offsets.check(rows.first(), row);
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

    private Entry entry(Rows rows, Consumer<Current> check) {
        List<Bins.Point> points = rows.points();
        points.sort(Comparator.comparingDouble(this::position));
        double[] positions = points.stream().mapToDouble(this::position).toArray();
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
            Current current = offsets.apply(
                    byZ ? Current.of(positions, speeds, directions) : Current.byDepth(positions, speeds, directions),
                    rows.first());
            check.accept(current);
            double weight = probability
                    .map(column -> weightFactor * column.withGaps()[rows.first()])
                    .orElse(1.0);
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
