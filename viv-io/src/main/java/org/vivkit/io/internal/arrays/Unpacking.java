package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vivkit.core.internal.Text;

/**
 * Turns stored numbers into measurements, as CF says: those that are fill, missing or outside the valid range become
 * NaN, and the rest are multiplied by {@code scale_factor} before {@code add_offset} is added.
 */
final class Unpacking {
    /** Marks an attribute that stands on a variable's group. */
    static final String OF_GROUP = "the group's ";

    private static final List<String> MARKS =
            List.of("_fillvalue", "missing_value", "fillvalue", "fill_value", "missing", "nodata");
    private static final String TELLING =
            "scale|scaling|scal(e|ing)[ _]?factors?|offset|add_offset|gain|slope|intercept|factor|multiplier"
                    + "|sensitivity|cal(ibration)?[ _]?(factor|slope|offset)|conversion([ _]?factor)?|units?"
                    + "|missing_value|_fillvalue|fs|dt|(sampl(e|ing)[ _]?)?rate"
                    + "|sampl(e|ing)[ _]?(freq(uency)?|interval|period)";

    private final Variable variable;
    private final double scale;
    private final double offset;

    /** What makes a negative stored number the unsigned one that it stands for. */
    private final double wrap;

    private final double[] marks;
    private final double[] unpackedMarks;
    private final double low;
    private final double high;
    private final boolean rangeIsUnpacked;
    private int outside;

    /** Takes whether NetCDF's default fill value applies. */
    Unpacking(Variable variable, boolean netcdf) {
        this.variable = variable;
        scale = single("scale_factor", 1);
        offset = single("add_offset", 0);
        if (scale == 0 || !Double.isFinite(scale + offset)) {
            throw Refusal.of(variable + " has the scale_factor " + scale + " and the add_offset " + offset
                    + ", which give no values");
        }
        wrap = variable.encoding.isWhole() && variable.says("_unsigned").equals("true")
                ? Math.scalb(1.0, 8 * variable.encoding.bytes)
                : 0;
        boolean unwritten = netcdf && !variable.attributes.has("_fillvalue");
        marks = DoubleStream.concat(
                        MARKS.stream().flatMapToDouble(name -> Arrays.stream(variable.attributes.numbers(name))),
                        DoubleStream.of(unwritten ? variable.encoding.unwritten : Double.NaN))
                .map(this::asStored)
                .toArray();
        unpackedMarks = isUnpacked("missing_value") ? variable.attributes.numbers("missing_value") : new double[0];
        rangeIsUnpacked = Stream.of("valid_range", "valid_min", "valid_max").anyMatch(this::isUnpacked);
        double[] range = variable.attributes.numbers("valid_range");
        low = bound(range.length == 2 ? range[0] : limit("valid_min"));
        high = bound(range.length == 2 ? range[1] : limit("valid_max"));
    }

    /** Returns the attributes that may bear on what values mean. */
    static List<String> telling(Attributes attributes) {
        return attributes.names().stream().filter(name -> name.matches(TELLING)).toList();
    }

    /** Returns the attributes that may bear on what the values mean, and that are not used. */
    List<String> ignored() {
        Attributes attributes = variable.attributes;
        return attributes.names().stream()
                .filter(name -> switch (name) {
                    case "scale_factor", "add_offset" -> false;
                    case "units", "unit" ->
                        variable.unit().isEmpty()
                                && (!attributes.text(name).isEmpty() || attributes.numbers(name).length > 0);
                    case "valid_range" -> attributes.numbers(name).length != 2 || low > high;
                    case "valid_min", "valid_max" -> attributes.numbers(name).length != 1 || low > high;
                    case "_fillvalue", "missing_value" -> attributes.numbers(name).length == 0;
                    case "cell_methods" -> variable.says(name).matches("(?s).*: *(max|min|sum|var|stand|range|root).*");
                    default -> name.startsWith(OF_GROUP) || name.matches(TELLING);
                })
                .toList();
    }

    /** Unpacks values in place, and returns them. */
    double[] apply(double[] values) {
        // A bound that was packed with the values may be half a step off.
        double slack = rangeIsUnpacked ? Math.abs(scale) / 2 : 0;
        for (int i = 0; i < values.length; i++) {
            double stored = values[i] < 0 ? values[i] + wrap : values[i];
            double value = scale == 1 && offset == 0 ? stored : stored * scale + offset;
            double held = rangeIsUnpacked ? value : stored;
            if (isAmong(stored, marks, 0) || isAmong(value, unpackedMarks, Math.abs(scale) / 2)) {
                value = Double.NaN;
            } else if ((held < low - slack || held > high + slack) && !(low > high)) {
                outside++;
                value = Double.NaN;
            }
            values[i] = value;
        }
        return values;
    }

    /** Returns how many values lay outside the valid range. */
    int outside() {
        return outside;
    }

    /** Returns the valid range in the variable's unit. */
    String range() {
        double from = rangeIsUnpacked ? low : low * scale + offset;
        double to = rangeIsUnpacked ? high : high * scale + offset;
        return ((Double.isNaN(from) ? "" : "from " + Text.of(from) + " ")
                        + (Double.isNaN(to) ? "" : "to " + Text.of(to) + " ")
                        + variable.unit())
                .strip();
    }

    private static boolean isAmong(double value, double[] marks, double tolerance) {
        for (double mark : marks) {
            if (value == mark || Math.abs(value - mark) < tolerance) {
                return true;
            }
        }
        return false;
    }

    /** CF wants such attributes packed like the values. One that is real beside packed integers is not. */
    private boolean isUnpacked(String name) {
        Encoding type = variable.attributes.get(name).encoding();
        return variable.encoding.isWhole() && (scale != 1 || offset != 0) && !type.isWhole() && !type.isText();
    }

    private double bound(double value) {
        return rangeIsUnpacked ? value : asStored(value);
    }

    private double asStored(double value) {
        return variable.encoding == Encoding.FLOAT
                ? (float) value
                : value < 0 && value >= -wrap / 2 ? value + wrap : value;
    }

    private double limit(String name) {
        double[] numbers = variable.attributes.numbers(name);
        return numbers.length == 1 ? numbers[0] : Double.NaN;
    }

    /** A float that was written as 0.01 is that, and not the binary number beside it. */
    private double single(String name, double absent) {
        if (!variable.attributes.has(name)) {
            return absent;
        }
        double[] numbers = variable.attributes.numbers(name);
        if (numbers.length != 1) {
            throw Refusal.of("the " + name + " of " + variable + " is not one number");
        }
        return variable.attributes.get(name).encoding() == Encoding.FLOAT
                ? Double.parseDouble(Float.toString((float) numbers[0]))
                : numbers[0];
    }
}
