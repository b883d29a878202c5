package org.vivkit.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.io.internal.json.Json;

/**
 * A chart, which report.js draws with ECharts. Each series gives values at places. The places run along the
 * horizontal axis, but up the vertical one in a chart {@link #alongRiser}. A value that is not finite leaves a gap,
 * series of one name share a colour, and a long line is thinned without losing its peaks.
 */
public final class Chart {
    private static final int RUNS = 1000;

    /** How much of the page's width a chart takes. */
    public enum Width {
        THIRD,
        HALF,
        TWO_THIRDS,
        FULL
    }

    /** A rectangle from one place to another and from one value to another, with text for its tooltip. */
    public record Block(double from, double to, double low, double high, String label) {}

    /** One box of a box plot, with its whiskers at {@code low} and {@code high}. */
    public record Box(double at, double low, double lowerQuartile, double median, double upperQuartile, double high) {}

    private final String title;
    private final Json json = new Json();
    private final List<Json> series = new ArrayList<>();
    private final List<Json> marks = new ArrayList<>();
    private Width width;

    private Chart(String title, Axis places, Axis values, Width width) {
        this.title = title;
        this.width = width;
        json.put("at", places.json()).put("value", values.json());
    }

    /** Starts a chart of y against x, half a page wide. */
    public static Chart of(String title, Axis x, Axis y) {
        return new Chart(title, x, y, Width.HALF);
    }

    /**
     * Starts an upright chart, a third of a page wide, with z on its left. A straight riser has the depth on its right.
     * On a curved one z is no height, so its landmarks are drawn across instead.
     */
    public static Chart alongRiser(String title, Axis values, Riser riser) {
        String label = riser.isCurved() ? "z, along the riser (m)" : "z (m)";
        var chart = new Chart(title, Axis.of(label).between(0, riser.length()), values, Width.THIRD);
        chart.json.put("upright", true);
        if (!riser.isCurved()) {
            chart.json.put("surface", riser.surface());
        }
        Landmark.of(riser).forEach(mark -> chart.markPlace(mark.name(), mark.z()));
        return chart;
    }

    /** Starts a side view, a page wide, with one scale for both axes and with the riser's water and seabed. */
    public static Chart elevation(String title, String levelLabel, Riser riser) {
        var chart = new Chart(title, Axis.fitted(levelLabel), Axis.fitted("Height (m)"), Width.FULL);
        Json sea = chart.json.object("sea").put("surface", riser.surface());
        double bed = riser.surface() - riser.waterDepth();
        // Where no depth is given, it is that of the riser's lowest point, and there is no bed to draw.
        if (riser.seabed().isPresent()
                || bed < riser.statics().map(Statics::lowest).orElse(0.0) - 1e-6 * riser.length()) {
            sea.put("bed", bed);
        }
        return chart;
    }

    /** Starts a square chart with one scale for both axes, a third of a page wide, for a {@link #path}. */
    public static Chart orbit(String title, String xLabel, String yLabel) {
        var chart = new Chart(title, Axis.of(xLabel), Axis.of(yLabel), Width.THIRD);
        chart.json.put("square", true);
        return chart;
    }

    /** Sets the width. The charts of a row grow to fill it. */
    public Chart width(Width width) {
        this.width = width;
        return this;
    }

    /** Adds a line through places that are in order. */
    public Chart line(String name, double[] at, double[] values) {
        return add("line", name, at, values, Thinning.keep(values, RUNS));
    }

    /** Adds a profile as a line. */
    public Chart line(String name, Profile profile) {
        return line(name, profile.z(), profile.values());
    }

    /** Adds a dashed line. */
    public Chart dashed(String name, double[] at, double[] values) {
        return add("dashed", name, at, values, Thinning.keep(values, RUNS));
    }

    /** Adds a thin line without a tooltip, for a shape whose values mean nothing by themselves. */
    public Chart outline(String name, double[] at, double[] values) {
        return add("path", name, at, values, Thinning.keep(values, RUNS));
    }

    /** Adds a thin line that may loop. It is not thinned, so give it some thousands of points at most. */
    public Chart path(String name, double[] x, double[] y) {
        return add("path", name, x, y, IntStream.range(0, x.length).toArray());
    }

    /**
     * Adds a thick line that may loop, coloured by a quantity, with its scale of colours.
     *
     * @param name what the colour stands for, with its unit
     * @param shades the quantity at each point; the line is grey where it is NaN
     * @param mild the value of the coolest colour, which those beyond it take too
     * @param severe the value of the hottest colour
     * @param log whether the scale is logarithmic
     */
    public Chart coloured(
            String name, double[] x, double[] y, double[] shades, double mild, double severe, boolean log) {
        int[] kept = Thinning.keep(shades, RUNS);
        series("coloured", name)
                .put("at", Thinning.pick(x, kept))
                .put("values", Thinning.pick(y, kept))
                .withNulls("shades", Thinning.pick(shades, kept))
                .put("ends", new double[] {mild, severe})
                .put("log", log);
        return this;
    }

    /** Adds a ring with its name on one side: {@code top}, {@code bottom}, {@code left} or {@code right}. */
    public Chart label(String name, double at, double value, String side) {
        series("label", name)
                .put("at", new double[] {at})
                .put("values", new double[] {value})
                .put("side", side);
        return this;
    }

    /** Adds points. */
    public Chart points(String name, double[] at, double[] values) {
        return add("points", name, at, values, Thinning.keep(values, 5 * RUNS));
    }

    /** Adds a shaded band between two lines. */
    public Chart band(String name, double[] at, double[] low, double[] high) {
        int[] kept = IntStream.concat(Arrays.stream(Thinning.keep(low, RUNS)), Arrays.stream(Thinning.keep(high, RUNS)))
                .sorted()
                .distinct()
                .toArray();
        series("band", name)
                .withNulls("at", Thinning.pick(at, kept))
                .withNulls("low", Thinning.pick(low, kept))
                .withNulls("values", Thinning.pick(high, kept));
        return this;
    }

    /** Adds a bar at each place. The bars of several series stand side by side. */
    public Chart bars(String name, double[] at, double[] values) {
        return add("bars", name, at, values, IntStream.range(0, at.length).toArray());
    }

    /** Adds rectangles. */
    public Chart blocks(String name, List<Block> blocks) {
        series("blocks", name)
                .objects(
                        "items",
                        blocks.stream()
                                .map(block -> new Json()
                                        .put("label", block.label())
                                        .put("box", new double[] {block.from(), block.to(), block.low(), block.high()}))
                                .toList());
        return this;
    }

    /** Adds the boxes of a box plot. */
    public Chart boxes(String name, List<Box> boxes) {
        series("boxes", name)
                .objects(
                        "items",
                        boxes.stream()
                                .map(box -> new Json().put("box", new double[] {
                                    box.at(),
                                    box.low(),
                                    box.lowerQuartile(),
                                    box.median(),
                                    box.upperQuartile(),
                                    box.high()
                                }))
                                .toList());
        return this;
    }

    /**
     * Adds a heat map, with its scale of colours. It is not thinned, so give it some tens of thousands of cells at
     * most.
     *
     * @param name what the colour stands for, with its unit
     * @param at the centres of the cells along the axis of places, in order
     * @param across their centres along the other axis, in order
     * @param cells indexed by {@code across} and then by {@code at}
     */
    public Chart heatMap(String name, double[] at, double[] across, double[][] cells) {
        series("heat", name)
                .put("at", at)
                .put("values", across)
                .withNulls(
                        "cells",
                        Thinning.all(
                                Stream.of(cells).flatMapToDouble(Arrays::stream).toArray()));
        return this;
    }

    /** Draws a labelled line across the chart at a place. */
    public Chart markPlace(String label, double at) {
        marks.add(new Json().put("label", label).put("at", at));
        return this;
    }

    /** Draws a labelled line across the chart at a value. */
    public Chart markValue(String label, double value) {
        marks.add(new Json().put("label", label).put("value", value));
        return this;
    }

    String html() {
        // With every "<" escaped, no text can end the script element.
        String data = json.objects("series", series)
                .objects("marks", marks)
                .toString()
                .replace("<", "\\u003c");
        return "<figure class=\"" + width.name().toLowerCase(Locale.ROOT) + "\">" + Html.element("figcaption", title)
                + "<script type=\"application/json\">" + data + "</script></figure>";
    }

    private Chart add(String kind, String name, double[] at, double[] values, int[] kept) {
        if (at.length != values.length) {
            throw new IllegalStateException(name + " has " + values.length + " values at " + at.length + " places");
        }
        series(kind, name).withNulls("at", Thinning.pick(at, kept)).withNulls("values", Thinning.pick(values, kept));
        return this;
    }

    private Json series(String kind, String name) {
        Json one = new Json().put("kind", kind).put("name", name);
        series.add(one);
        return one;
    }
}
