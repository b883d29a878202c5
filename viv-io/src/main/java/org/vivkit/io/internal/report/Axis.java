package org.vivkit.io.internal.report;

import java.util.List;
import org.vivkit.io.internal.json.Json;

/** An axis of a {@link Chart}. Unless it is given limits it fits the data. */
public final class Axis {
    private final Json json;

    private Axis(String label, String scale) {
        json = new Json().put("label", label).put("scale", scale);
    }

    /** Returns a linear axis that takes in zero. The label has the unit in brackets. */
    public static Axis of(String label) {
        return new Axis(label, "zero");
    }

    /** Returns a linear axis that need not take in zero. */
    public static Axis fitted(String label) {
        return new Axis(label, "fitted");
    }

    /** Returns an axis with ticks at whole numbers only. */
    public static Axis whole(String label) {
        return new Axis(label, "whole");
    }

    /** Returns a logarithmic axis. What is not above zero is left out. */
    public static Axis log(String label) {
        return new Axis(label, "log");
    }

    /** Returns an axis of names, which stand at 0, 1, 2 and so on. */
    public static Axis names(String label, List<String> names) {
        var axis = new Axis(label, "names");
        axis.json.strings("names", names);
        return axis;
    }

    /** Sets the limits. What lies past them is cut off. */
    public Axis between(double min, double max) {
        json.put("min", min).put("max", max);
        return this;
    }

    Json json() {
        return json;
    }
}
