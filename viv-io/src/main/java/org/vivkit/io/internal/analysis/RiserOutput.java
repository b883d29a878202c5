package org.vivkit.io.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.FlexJoint;
import org.vivkit.core.riser.PointMass;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.core.riser.Statics;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Chart.Block;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The stack-up, the tension and the current. */
public final class RiserOutput {
    private static final String HEADING = "Riser";
    private static final int MOST_NAMES = 6;

    private RiserOutput() {}

    /** Adds {@code effective_tension} at these z, sections.csv, any statics, and the report's chapters on them. */
    public static void add(Output output, Riser riser, double[] z) {
        output.json()
                .put("z", z)
                .put("effective_tension", Arrays.stream(z).map(riser::tensionAt).toArray());
        output.table("profiles")
                .column("z", z)
                .column("depth", Arrays.stream(z).map(riser::depthAt).toArray())
                .column(
                        "effective_tension",
                        Arrays.stream(z).map(riser::tensionAt).toArray());
        List<Segment> rows = riser.segments();
        output.table("sections")
                .text("name", rows, row -> row.section().name())
                .column("bottom", rows, Segment::bottom)
                .column("top", rows, Segment::top)
                .column("diameter", rows, row -> row.section().diameter())
                .column("mass", rows, row -> row.section().mass())
                .column("submerged_weight", rows, row -> row.section().submergedWeight(riser.water()))
                .column("bending_stiffness", rows, row -> row.section().bendingStiffness())
                .column("stress_diameter", rows, row -> row.section().stressDiameter())
                .optional("youngs_modulus", rows, row -> row.section().youngsModulus())
                .optional("wall_thickness", rows, row -> row.section().wallThickness())
                .optional("axial_stiffness", rows, row -> row.section().axialStiffness())
                .optional("stress_per_curvature", rows, row -> row.section().stressPerCurvature())
                .optional("stress_per_tension", rows, row -> row.section().stressPerTension());
        riser.statics().ifPresent(statics -> StaticsOutput.add(output, riser, statics, z));
        output.report(page -> page.chapter(Page.Part.INPUT, HEADING)
                .text(inWords(riser))
                .chart(stackUp(riser))
                .chart(tension(riser)));
        output.report(page -> page.chapter(Page.Part.INPUT, "Stack-up")
                .text("From the top down. Mass includes the contents and no added mass. Above the "
                        + "surface the dry weight is used.")
                .table(table(riser)));
    }

    /**
     * Adds {@code current_speed} and {@code current_direction} at these z, and their chart. Call it after the
     * above.
     */
    public static void add(Output output, Riser riser, double[] z, CurrentProfile current) {
        double[] speeds = Arrays.stream(z).map(current::speedAt).toArray();
        double[] directions = Arrays.stream(z)
                .map(at -> Math.toDegrees(current.directionAt(at)))
                .toArray();
        output.json().put("current_speed", speeds).put("current_direction", directions);
        output.table("profiles").column("current_speed", speeds).column("current_direction", directions);
        output.report(page -> page.chapter(Page.Part.INPUT, HEADING).chart(current(riser, z, current)));
    }

    /** Returns the axis for a current's speed along a riser. */
    public static Axis speedAxis(Riser riser) {
        return Axis.of(riser.isCurved() ? "Speed normal to the riser (m/s)" : "Speed (m/s)");
    }

    /** Returns a z in m for people: to the millimetre. */
    public static String position(double z) {
        return Text.exact(Math.rint(z * 1000) / 1000);
    }

    private static String inWords(Riser riser) {
        var words = new StringJoiner(" ");
        words.add("The riser is " + position(riser.length())
                + (riser.isCurved()
                        ? " m long. z is the length along it from its lower end, and the surface is at a height of "
                        : " m long. z runs up from its lower end, and the surface is at z = ")
                + position(riser.surface())
                + " m.");
        words.add("Bottom: " + riser.bottom() + ". Top: " + riser.top() + ", with an effective tension of "
                + Text.of(riser.topTension() / 1e3) + " kN.");
        riser.seabed()
                .ifPresent(bed -> words.add("Seabed: " + Text.of(bed.stiffness() / 1e3)
                        + " kN/m per metre, with a friction of " + Text.of(bed.friction())
                        + (bed.damping() > 0 ? " and a damping ratio of " + Text.of(bed.damping()) : "") + "."));
        riser.tensioner().ifPresent(stiffness -> words.add("Tensioner: " + Text.of(stiffness / 1e3) + " kN/m."));
        riser.flexJoints()
                .forEach(joint -> words.add("Flex joint at z = " + position(joint.z()) + " m: "
                        + Text.of(joint.rotationalStiffness()) + " N·m/rad."));
        riser.pointMasses()
                .forEach(body -> words.add("Point mass at z = " + position(body.z()) + " m: " + Text.of(body.mass())
                        + " kg, weighing " + Text.of(body.submergedWeight() / 1e3) + " kN in water."));
        return words.toString();
    }

    private static Chart stackUp(Riser riser) {
        double widest = riser.segments().stream()
                .mapToDouble(row -> row.section().diameter())
                .max()
                .orElseThrow();
        Chart chart = Chart.alongRiser("Stack-up", Axis.of("Radius (m)").between(-widest, widest), riser);
        Set<String> longest = riser.segments().stream()
                .sorted(Comparator.comparingDouble(Segment::length).reversed())
                .map(row -> kind(row.section()))
                .distinct()
                .limit(MOST_NAMES)
                .collect(Collectors.toSet());
        Map<String, List<Block>> kinds = new LinkedHashMap<>();
        for (Segment row : riser.segments()) {
            Section section = row.section();
            String name = kind(section);
            String label = name + ": z = " + position(row.bottom()) + " to " + position(row.top()) + " m";
            kinds.computeIfAbsent(longest.contains(name) ? name : "other", absent -> new ArrayList<>())
                    .add(new Block(row.bottom(), row.top(), -section.diameter() / 2, section.diameter() / 2, label));
        }
        kinds.forEach(chart::blocks);
        double[] joints = riser.flexJoints().stream().mapToDouble(FlexJoint::z).toArray();
        double[] masses = riser.pointMasses().stream().mapToDouble(PointMass::z).toArray();
        return chart.points("flex joint", joints, new double[joints.length])
                .points("point mass", masses, new double[masses.length]);
    }

    private static String kind(Section section) {
        return section.name().isEmpty() ? "Ø " + Text.of(section.diameter()) + " m" : section.name();
    }

    private static Chart tension(Riser riser) {
        // A point mass makes a step, so each break is also taken from just below.
        double[] z = Arrays.stream(riser.statics().map(Statics::z).orElseGet(riser::breaks))
                .flatMap(at -> DoubleStream.of(Math.max(0, Math.nextDown(at)), at))
                .toArray();
        return Chart.alongRiser("Effective tension", Axis.of("Tension (kN)"), riser)
                .line(
                        "Tension",
                        z,
                        Arrays.stream(z).map(at -> riser.tensionAt(at) / 1e3).toArray());
    }

    private static Chart current(Riser riser, double[] positions, CurrentProfile current) {
        double[] z = DoubleStream.concat(
                        Arrays.stream(current.z()), Arrays.stream(positions).filter(at -> at < riser.wetLength()))
                .sorted()
                .toArray();
        double principal = current.principalDirection();
        Chart chart = Chart.alongRiser(
                        "Current, mainly towards " + Math.round(Math.toDegrees(principal)) + "°",
                        speedAxis(riser),
                        riser)
                .line("Speed", z, Arrays.stream(z).map(current::speedAt).toArray());
        if (!riser.isCurved()
                && Arrays.stream(z)
                        .anyMatch(at ->
                                current.speedAt(at) > 0 && Math.cos(current.directionAt(at) - principal) < 0.9999)) {
            chart.dashed(
                    "In-line",
                    z,
                    Arrays.stream(z)
                            .map(at -> current.speedAt(at) * Math.cos(current.directionAt(at) - principal))
                            .toArray());
            chart.dashed(
                    "Across",
                    z,
                    Arrays.stream(z)
                            .map(at -> current.speedAt(at) * Math.sin(current.directionAt(at) - principal))
                            .toArray());
        }
        return chart;
    }

    private static HtmlTable<Segment> table(Riser riser) {
        var rows = new ArrayList<>(riser.segments());
        Collections.reverse(rows);
        HtmlTable<Segment> table = new HtmlTable<>(rows)
                .text("Section", row -> name(riser, row))
                .formatted("From z", "m", row -> position(row.bottom()))
                .formatted("Length", "m", row -> position(row.length()))
                .number("Diameter", "m", row -> row.section().diameter())
                .number("Stress Ø", "m", row -> row.section().stressDiameter())
                .number("Mass", "kg/m", row -> row.section().mass())
                .number("Wet weight", "N/m", row -> row.section().submergedWeight(riser.water()))
                .number("EI", "kN·m²", row -> row.section().bendingStiffness() / 1e3)
                .number("E", "GPa", row -> row.section().youngsModulus().orElse(Double.NaN) / 1e9);
        if (riser.isCurved()) {
            table.number("EA", "MN", row -> row.section().axialStiffness().orElseThrow() / 1e6);
        }
        if (rows.stream()
                .map(Segment::section)
                .anyMatch(section -> section.youngsModulus().isEmpty()
                        && section.stressPerCurvature().isPresent())) {
            table.number(
                            "σ/κ",
                            "MPa·m",
                            row -> row.section().stressPerCurvature().orElse(Double.NaN) / 1e6)
                    .number(
                            "σ/T",
                            "MPa/kN",
                            row -> row.section().stressPerTension().orElse(Double.NaN) / 1e3);
        }
        return table.text("Hydrodynamics", row -> row.section().hydrodynamics().toString());
    }

    /** Returns a section's name, or else its number from the bottom. */
    static String name(Riser riser, Segment row) {
        return row.section().name().isEmpty()
                ? Integer.toString(riser.segments().indexOf(row) + 1)
                : row.section().name();
    }
}
