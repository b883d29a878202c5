package org.vivkit.io.internal.arrays;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vivkit.io.internal.text.Spelling;

/** An array of a file, whose values are read when they are asked for. */
final class Variable {
    /** Reads stored values. */
    interface Source {
        /**
         * Takes the rising indices that are wanted along each axis. Returns the values with the last axis running
         * fastest, and NaN where the file stores none.
         */
        double[] read(int[][] indices);
    }

    /** The groups and the name, with slashes between them. */
    final String path;

    final List<Axis> axes;
    final Attributes attributes;
    final Encoding encoding;
    final Source source;

    /** For texts, those read so far. The source gives places in this list. */
    final List<String> words;

    Variable(
            String path, List<Axis> axes, Attributes attributes, Encoding encoding, Source source, List<String> words) {
        this.path = path;
        this.axes = List.copyOf(axes);
        this.attributes = attributes;
        this.encoding = encoding;
        this.source = source;
        this.words = words;
    }

    static String list(List<Variable> variables) {
        return Spelling.list(variables.stream().map(Variable::toString).toList());
    }

    Variable with(List<Axis> others, Source from) {
        return new Variable(path, others, attributes, encoding, from, words);
    }

    Variable with(Attributes others) {
        return new Variable(path, axes, others, encoding, source, words);
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the path up to the name, which is empty or ends in a slash. */
    String group() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Returns whether the name fits a pattern, in any letter case. */
    boolean isCalled(String pattern) {
        return name().toLowerCase(Locale.ROOT).matches(pattern);
    }

    /** Returns an attribute's text in small letters. */
    String says(String attribute) {
        return attributes.text(attribute).toLowerCase(Locale.ROOT);
    }

    String standardName() {
        return says("standard_name");
    }

    /** Returns the unit as a table's heading would have it. */
    String unit() {
        Attributes.Value units = attributes.get(attributes.has("units") ? "units" : "unit");
        return units.texts().stream().distinct().count() == 1
                ? CfUnits.plain(units.texts().get(0))
                : "";
    }

    /** Returns whether this is the coordinate of the axis whose name it has. */
    boolean isCoordinate() {
        return axes.size() == 1 && axes.get(0).name().equals(path);
    }

    boolean isText() {
        return encoding.isText();
    }

    /** Returns the text that a stored value stands for. */
    String text(double stored) {
        if (Double.isNaN(stored)) {
            return "";
        }
        return encoding == Encoding.TEXT
                ? words.get((int) stored)
                : Character.toString((int) stored).trim();
    }

    /** Returns all the stored values. */
    double[] all() {
        Refusal.requireRoom(
                axes.stream().mapToDouble(axis -> Math.max(1, axis.size())).reduce(1, (a, b) -> a * b), toString());
        return source.read(axes.stream()
                .map(axis -> IntStream.range(0, axis.size()).toArray())
                .toArray(int[][]::new));
    }

    /** Returns the path as users write it, with dots. */
    @Override
    public String toString() {
        return path.replace('/', '.');
    }
}
