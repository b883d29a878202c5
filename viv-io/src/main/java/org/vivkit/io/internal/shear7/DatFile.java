package org.vivkit.io.internal.shear7;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.modal.internal.Mesh;

/** The lines of an input file of version 4.6, in its own units. What is not understood is refused as it is read. */
final class DatFile {
    /** How far an x/L may miss an end of the riser, or a zone the one before it. */
    static final double ROUNDING = 1.000001e-3;

    private static final int MAX_ZONES = 1000;
    private static final int MAX_POINTS = 5000;
    private static final int MAX_CURVES = 20;
    private static final int MAX_SEGMENTS = 20;
    private static final int MAX_LOCAL_SCFS = 1000;
    private static final int FLAGS = 6;
    private static final int IMPORTED = 999;

    /** An S-N curve: its cut-off, and a stress range with its cycles on each line. */
    record Curve(Row cutOff, List<Row> points) {}

    final Units units;
    final Row model;
    final Row length;
    final int segments;
    final Row density;
    final Row viscosity;
    final Row damping;
    final Row tension;

    /** From x/L = 0 up. */
    final List<Zone> zones = new ArrayList<>();

    /** The number of points, the probability and the profile's number. */
    final Row profile;

    final List<Row> current = new ArrayList<>();
    private final Map<Double, Curve> curves = new LinkedHashMap<>();
    final Row scf;
    final List<Row> localScfs = new ArrayList<>();
    final Row option;
    final Row gravity;

    /** The power cut-off and the zone limit. */
    final Row cutOff;

    final Row exponent;

    /** The numbers, from 1, of the flags that are set. */
    final List<Integer> flags = new ArrayList<>();

    DatFile(Blocks blocks) {
        blocks.nextBlock();
        units = blocks.next(1, "the units").whole(0, "flag for the units (0 SI, 1 US)", 0, 1) == 0
                ? Units.SI
                : Units.US;
        blocks.nextBlock();
        model = blocks.next(1, "the structural model");
        if (model.get(0) != 1 && model.get(0) != IMPORTED) {
            throw model.error(
                    "structural model",
                    "structural model " + Text.exact(model.get(0)) + " is not understood; 1, a beam with pinned ends,"
                            + " and 999, imported modes, are. A case file takes other ends");
        }
        length = blocks.next(1, "the length");
        length.check(() -> Check.positive("length", length.get(0), ""));
        segments = count(blocks, "number of segments", 1, Mesh.MAX_ELEMENTS);
        density = blocks.next(1, "the fluid's density");
        viscosity = blocks.next(1, "the kinematic viscosity");
        damping = blocks.next(1, "the damping ratio");
        tension = blocks.next(1, "the effective tension at x/L = 0");
        readZones(blocks);
        blocks.nextBlock();
        profile = blocks.next(3, "the number of current points, the probability and the profile's number");
        readCurrent(blocks);
        blocks.nextBlock();
        readCurves(blocks);
        scf = blocks.next(1, "the global SCF");
        for (int left = count(blocks, "number of local SCFs", 0, MAX_LOCAL_SCFS); left > 0; left--) {
            Row row = blocks.next(2, "the x/L and the factor of a local SCF");
            row.check(() -> Check.between("x/L", row.get(0), 0, 1, ""));
            localScfs.add(row);
        }
        blocks.nextBlock();
        option = blocks.next(1, "the calculation option");
        checkOption();
        blocks.next(3, "the start, end and step of the printed table");
        gravity = blocks.next(1, "the acceleration of gravity");
        cutOff = blocks.next(2, "the power cut-off and the zone limit");
        exponent = blocks.next(1, "the power exponent");
        readFlags(blocks);
        blocks.nextBlock();
        blocks.finish();
    }

    boolean importsModes() {
        return option.get(0) == 2;
    }

    Curve curve(double number) {
        return Objects.requireNonNull(curves.get(number));
    }

    /** Returns the length, m. */
    double metres() {
        return length.get(0) * units.length();
    }

    /** Returns the x/L at which the water begins. */
    double wetFrom() {
        return current.get(0).get(0) > ROUNDING ? current.get(0).get(0) : 0;
    }

    /** Returns the x/L at which the water ends. */
    double wetTo() {
        return Math.min(1, current.get(current.size() - 1).get(0));
    }

    private static int count(Blocks blocks, String quantity, int min, int max) {
        return blocks.next(1, "the " + quantity).whole(0, quantity, min, max);
    }

    private void readZones(Blocks blocks) {
        int count = count(blocks, "number of zones", 1, MAX_ZONES);
        for (int number = 1; number <= count; number++) {
            zones.add(Zone.read(blocks, number));
        }
        zones.sort(Comparator.comparingDouble(Zone::start));
        double reached = 0;
        for (Zone zone : zones) {
            requireJoined(zone, zone.start(), reached, "starts");
            reached = zone.end();
        }
        requireJoined(zones.get(count - 1), reached, 1, "ends");
    }

    private static void requireJoined(Zone zone, double place, double expected, String verb) {
        if (Math.abs(place - expected) > ROUNDING) {
            throw zone.span()
                    .error(
                            "zones",
                            "the zone " + verb + " at x/L = " + Text.exact(place) + ", and should at "
                                    + Text.exact(expected)
                                    + "; the zones must cover 0 to 1 without a gap or an overlap");
        }
    }

    private void readCurrent(Blocks blocks) {
        int count = profile.whole(0, "number of current points", 2, MAX_POINTS);
        for (int i = 0; i < count; i++) {
            Row row = blocks.next(2, "the x/L and the speed of current point " + (i + 1));
            double place = row.get(0);
            row.check(
                    () -> Check.require(place >= -ROUNDING && place <= 1 + ROUNDING, "x/L", place, "", "from 0 to 1"));
            if (i > 0) {
                double before = current.get(i - 1).get(0);
                row.check(() -> Check.require(
                        place > before, "x/L", place, "", "above the one before it, " + Text.exact(before)));
            }
            current.add(row);
        }
    }

    private void readCurves(Blocks blocks) {
        for (int left = count(blocks, "number of S-N curves", 1, MAX_CURVES); left > 0; left--) {
            Row head = blocks.next(2, "the number of an S-N curve and its count of segments");
            String of = " of S-N curve " + head.whole(0, "number of the S-N curve", 1, Integer.MAX_VALUE);
            int count = head.whole(1, "count of segments" + of, 1, MAX_SEGMENTS);
            var curve = new Curve(blocks.next(1, "the cut-off stress range" + of), new ArrayList<>());
            for (int i = 0; i <= count; i++) {
                curve.points().add(blocks.next(2, "a stress range and its cycles" + of));
            }
            if (curves.put(head.get(0), curve) != null) {
                throw head.error("S-N curve", "S-N curve " + Text.exact(head.get(0)) + " is given twice");
            }
        }
        for (Zone zone : zones) {
            if (!curves.containsKey(zone.material().get(1))) {
                throw zone.material()
                        .error(
                                "S-N curve",
                                "S-N curve " + Text.exact(zone.material().get(1)) + " is not in block 4");
            }
        }
    }

    private void checkOption() {
        if (option.get(0) != 1 && !importsModes()) {
            throw option.error(
                    "calculation option",
                    "calculation option " + Text.exact(option.get(0)) + " is not understood; 1, a response on the"
                            + " riser's own modes, and 2, on those of common.mds, are"
                            + (option.get(0) == 0
                                    ? ". For modes alone, convert the file with option 1 and set \"type: modes\""
                                    : ""));
        }
        if (model.get(0) == IMPORTED && !importsModes()) {
            throw option.error(
                    "calculation option",
                    "calculation option 1 needs a structural model, and 999 stands for imported modes; give option 2");
        }
    }

    /** The flags may stand on a line each, or share one. */
    private void readFlags(Blocks blocks) {
        int number = 0;
        while (number < FLAGS) {
            Row row = blocks.next("flag " + (number + 1) + " of " + FLAGS);
            for (int i = 0; i < row.numbers().size(); i++) {
                number++;
                if (number > FLAGS) {
                    throw row.error("version", "flag " + number + " is not understood; version 4.6 has " + FLAGS);
                }
                if (row.whole(i, "flag " + number, 0, 1) == 1) {
                    flags.add(number);
                }
            }
            if (flags.contains(1)) {
                throw row.error(
                        "flag 1",
                        "flag 1, which imports nodal tension and mass, is not understood; set"
                                + " it to 0 to take them from the zones");
            }
        }
    }
}
