package org.vivkit.io.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Landmark;
import org.vivkit.io.internal.report.Page;

/** The drawings of a curved riser. */
final class ShapeReport {
    /** The colours span lives from the shortest to this many times as long. */
    private static final double LIVES = 1000;

    /** A riser that leaves its plane by this part of its length gets a view from above. */
    private static final double ASIDE = 1e-4;

    private final Riser riser;
    private final Statics statics;

    /** The level direction from the lower end to the top as it was installed, rad. */
    private final double azimuth;

    private ShapeReport(Riser riser) {
        this.riser = riser;
        statics = riser.statics().orElseThrow();
        Vector3 top = statics.positionAt(riser.length()).minus(statics.offset());
        azimuth = Math.hypot(top.x(), top.y()) > ASIDE * riser.length() ? Math.atan2(top.y(), top.x()) : 0;
    }

    static void add(Page page, Riser riser, Optional<FatigueLife> life, Optional<Stretch> travel) {
        var report = new ShapeReport(riser);
        Chart side = report.elevation(life.filter(some -> Double.isFinite(some.shortestLifeYears())));
        travel.ifPresent(stretch -> report.travel(side, stretch));
        Chapter chapter = chapter(page).text(report.inWords()).chart(side);
        report.plan().ifPresent(chapter::chart);
        chapter.table(report.table());
    }

    static Chapter chapter(Page page) {
        return page.chapter(Page.Part.INPUT, "Static shape");
    }

    private String inWords() {
        Vector3 offset = statics.offset();
        return "The shape is that " + (statics.isInFlow() ? "under the current's drag" : "in still water")
                + (offset.length() > 0
                        ? ", with the top moved by " + Text.of(offset.x()) + " m along x and " + Text.of(offset.y())
                                + " m along y."
                        : ", without a vessel offset.")
                + " Positions are from the lower end, and angles from the vertical.";
    }

    private Chart elevation(Optional<FatigueLife> life) {
        Chart chart = Chart.elevation("From the side, to scale", levelLabel(), riser);
        Vector3 along = Vector3.towards(azimuth);
        double[] z = DoubleStream.concat(
                        Arrays.stream(statics.z()), life.stream().flatMapToDouble(some -> Arrays.stream(some.z())))
                .sorted()
                .distinct()
                .toArray();
        stillWater(chart, along, Vector3.UP);
        double[] x = projected(statics, z, along);
        double[] y = projected(statics, z, Vector3.UP);
        if (life.isPresent()) {
            FatigueLife fatigue = life.get();
            double shortest = fatigue.shortestLifeYears();
            double longest = Math.min(Double.MAX_VALUE / 2, LIVES * shortest);
            double[] years = Arrays.stream(z)
                    .map(at -> isAssessed(at) ? Math.min(longest, fatigue.lifeYearsAt(at)) : Double.NaN)
                    .toArray();
            String name = fatigue.cannotTell() ? "Life (years), not to be relied on" : "Life (years)";
            chart.coloured(name, x, y, years, longest, shortest, true);
            double worst = fatigue.worstZ();
            // The inside of the bend, since the landmarks are named on its outside.
            boolean hogging =
                    !statics.isLaidAt(worst) && statics.curvatureAt(worst).up() < 0;
            label(chart, new Landmark("shortest life", worst), hogging ? "bottom" : "top");
        } else {
            double[] curvature = Arrays.stream(z).map(this::curvature).toArray();
            chart.coloured("Curvature (1/m)", x, y, curvature, 0, curvature(statics.zOfLargestCurvature()), false);
        }
        Landmark.of(riser).stream()
                .filter(mark -> !mark.name().equals("surface"))
                .forEach(mark -> label(chart, mark, mark.name().equals("hog") ? "top" : "bottom"));
        return chart;
    }

    /** Marks the two ends of touchdown's travel on the bed. */
    private void travel(Chart chart, Stretch travel) {
        double[] ends = {travel.bottom(), travel.top()};
        chart.points("Ends of touchdown's travel", projected(statics, ends, Vector3.towards(azimuth)), new double[2]);
    }

    private boolean isAssessed(double z) {
        return DoubleStream.of(Math.max(0, Math.nextDown(z)), z)
                .anyMatch(at -> riser.sectionAt(at).fatigueDetail().isAssessed());
    }

    private void label(Chart chart, Landmark mark, String side) {
        Vector3 place = statics.positionAt(mark.z());
        chart.label(mark.name(), place.dot(Vector3.towards(azimuth)), place.up(), side);
    }

    private Optional<Chart> plan() {
        Vector3 along = Vector3.towards(azimuth);
        Vector3 left = Vector3.UP.cross(along);
        double[] z = statics.z();
        double[] aside = projected(statics, z, left);
        if (Arrays.stream(aside).allMatch(distance -> Math.abs(distance) <= ASIDE * riser.length())) {
            return Optional.empty();
        }
        Chart chart = Chart.of("From above, not to scale", Axis.of(levelLabel()), Axis.of("To the left (m)"))
                .width(Chart.Width.FULL)
                .path("Riser", projected(statics, z, along), aside);
        stillWater(chart, along, left);
        return Optional.of(chart);
    }

    private void stillWater(Chart chart, Vector3 across, Vector3 up) {
        if (statics.isInFlow()) {
            Statics still = statics.inStillWater();
            chart.path("In still water", projected(still, still.z(), across), projected(still, still.z(), up));
        }
    }

    private String levelLabel() {
        return Math.abs(azimuth) < ASIDE ? "x (m)" : "Distance towards " + Text.of(Math.toDegrees(azimuth)) + "° (m)";
    }

    private static double[] projected(Statics shape, double[] z, Vector3 direction) {
        return Arrays.stream(z).map(at -> shape.positionAt(at).dot(direction)).toArray();
    }

    private double curvature(double z) {
        return statics.curvatureAt(z).length();
    }

    private HtmlTable<Landmark> table() {
        var rows = new ArrayList<>(Landmark.of(riser));
        rows.add(new Landmark("top", riser.length()));
        rows.add(new Landmark("tightest bend", statics.zOfLargestCurvature()));
        rows.add(new Landmark("lower end", 0));
        rows.sort(Comparator.comparingDouble(Landmark::z).reversed());
        return new HtmlTable<>(rows)
                .text("Place", Landmark::name)
                .number("z", "m", Landmark::z)
                .number("x", "m", row -> statics.positionAt(row.z()).x(), RiserOutput::position)
                .number("y", "m", row -> statics.positionAt(row.z()).y(), RiserOutput::position)
                .number("Height", "m", row -> statics.positionAt(row.z()).up(), RiserOutput::position)
                .number("Depth", "m", row -> riser.depthAt(row.z()), RiserOutput::position)
                .number(
                        "Angle",
                        "°",
                        row -> Math.toDegrees(statics.tangentAt(row.z()).angleTo(Vector3.UP)))
                .number("Tension", "kN", row -> statics.tensionAt(row.z()) / 1e3)
                .number("Curvature", "1/km", row -> Math.rint(1e7 * curvature(row.z())) / 1e4);
    }
}
