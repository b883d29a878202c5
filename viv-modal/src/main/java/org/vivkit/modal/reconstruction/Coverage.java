package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the sensors of a plane fail to see: those that read next to nothing, and modes with a node at every one. */
final class Coverage {
    /** A sensor under this share of the median power of its kind reads only its own noise. */
    private static final double SILENT = 1e-3;

    /** A sensor is at a node if it reads under this share of what it would within a quarter wave. */
    private static final double NODE = 0.125;

    private static final int STEPS = 4;

    private Coverage() {}

    /** Returns those of one plane's rows that read next to nothing beside the others of their kind. */
    static List<Row> silent(List<Row> rows, Grid grid) {
        var silent = new ArrayList<Row>();
        for (Sensor.Kind kind : Row.KINDS) {
            List<Row> alike = rows.stream().filter(row -> row.kind() == kind).toList();
            double median = alike.stream()
                    .mapToDouble(row -> Grid.power(row.spectrum, 0, grid.to))
                    .sorted()
                    .skip(alike.size() / 2)
                    .findFirst()
                    .orElse(0);
            alike.stream()
                    .filter(row -> Grid.power(row.spectrum, 0, grid.to) <= SILENT * median)
                    .forEach(silent::add);
        }
        return silent;
    }

    /** Returns the rows without the silent ones, and warns of those. */
    static List<Row> without(List<Row> rows, List<Row> silent, Notes notes) {
        notes.leaveOut(
                "dead-channel",
                "for reading under 3 % of what like sensors do",
                silent.stream().map(row -> row.sensor).toList());
        return rows.stream().filter(row -> !silent.contains(row)).toList();
    }

    /** Warns of the modes that could vibrate unseen. Those above half the sample rate, in Hz, are passed over. */
    static void noteBlindModes(Measurement measurement, List<Shapes> axes, double length, double rate, Notes notes) {
        for (int axis = 0; axis < 2; axis++) {
            Shapes shapes = axes.get(axis);
            List<Row> rows = measurement.rows(axis).stream()
                    .filter(row -> !notes.unused.contains(row.sensor))
                    .toList();
            List<Shape> blind = IntStream.rangeClosed(1, shapes.highest())
                    .filter(n -> shapes.frequency(n) < rate / 2)
                    .filter(n -> rows.stream().allMatch(row -> isAtNode(row, shapes, n, length)))
                    .mapToObj(shapes::get)
                    .toList();
            if (!rows.isEmpty() && !blind.isEmpty()) {
                notes.warn(
                        "blind-modes",
                        "Every sensor of a plane is at or near a node of " + Notes.modes(blind)
                                + ". Such vibration would be missed or taken for another mode, and"
                                + " neither the damage nor its bounds allow for it.");
            }
        }
    }

    private static boolean isAtNode(Row row, Shapes shapes, int number, double length) {
        double omega = 2 * Math.PI * shapes.frequency(number);
        double own = 0;
        double nearby = 0;
        for (int i = -STEPS; i <= STEPS; i++) {
            double z = Math.max(0, Math.min(length, row.sensor.z() + i * length / (2.0 * STEPS * number)));
            double reading =
                    Math.abs(Row.transfer(row.kind(), shapes.get(number).at(z), omega));
            own = i == 0 ? reading : own;
            nearby = Math.max(nearby, reading);
        }
        return own < NODE * nearby;
    }
}
