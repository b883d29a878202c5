package org.vivkit.io.internal.analysis.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.ModeOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StaticsOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.modes.ModesFormat;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.SpatialMode;

/** Natural frequencies and mode shapes in still water; on request, about a curved riser's shape in a current. */
public final class ModesAnalysis implements Analysis {
    private static final int DEFAULT_COUNT = 10;

    /** mode-shapes.csv has the lowest modes that fit in this many rows times modes. */
    private static final int MAX_SHAPE_POINTS = 1_000_000;

    @Override
    public String type() {
        return "modes";
    }

    @Override
    public List<String> keys() {
        return List.of("count", "elements", "in_current");
    }

    @Override
    public Job read(CaseInput input) {
        Riser riser = input.riser();
        int count = input.analysis().find("count").map(Node::integer).orElse(DEFAULT_COUNT);
        Optional<Integer> elements = input.analysis().find("elements").map(Node::integer);
        Optional<Current> current = riser.isCurved()
                        && input.analysis().find("in_current").map(Node::flag).orElse(false)
                ? Optional.of(input.current())
                : Optional.empty();
        return output -> {
            Riser shape = StaticsAnalysis.shape(riser, current, output);
            describe(
                    elements.map(number -> NaturalModes.of(shape, count, number))
                            .orElseGet(() -> NaturalModes.of(shape, count)),
                    output);
        };
    }

    /** Adds all that there is to tell of modes. */
    public static void describe(NaturalModes modes, Output output) {
        output.warn(modes.warnings());
        output.assume(modes.assumptions());
        ModeOutput.frequencies(output, modes.frequencies());
        ModeOutput.planes(output, modes);
        RiserOutput.add(output, modes.riser(), modes.z());
        ModeOutput.shapes(output, modes.riser(), modes, modes.z(), 0);
        int count = modes.modes().size();
        IntStream.of(1, 2, 3, count)
                .distinct()
                .filter(number -> number <= count)
                .mapToObj(modes::mode)
                .forEach(mode -> output.figure(
                        "Mode " + mode.number(),
                        Text.of(mode.frequency()) + " Hz",
                        "period " + Text.of(1 / mode.frequency()) + " s"));
        modes.riser().statics().ifPresent(statics -> StaticsOutput.figures(output, statics));
        shapes(modes, output);
        HtmlTable<Mode> table = new HtmlTable<>(modes.modes())
                .number("Mode", "", Mode::number)
                .number("Frequency", "Hz", Mode::frequency)
                .number("Angular frequency", "rad/s", mode -> 2 * Math.PI * mode.frequency())
                .number("Period", "s", mode -> 1 / mode.frequency());
        if (modes.riser().isCurved()) {
            table.text("Plane", mode -> ModeOutput.plane(mode).orElseThrow());
        }
        output.report(page -> ModeOutput.chapter(page).table(table));
    }

    /** A modes file has one number for a shape, so it can hold only modes that move in one plane. */
    private static void families(List<SpatialMode> modes, double[] z, Output output) {
        for (ModePlane plane : ModePlane.values()) {
            List<Mode> family = List.copyOf(
                    modes.stream().filter(mode -> mode.plane() == plane).toList());
            if (family.isEmpty()) {
                continue;
            }
            if (plane == ModePlane.MIXED) {
                output.warn(List.of(new Warning(
                        "mixed-modes",
                        family.size() + " of the " + modes.size()
                                + " modes move both in the riser's plane and out of it. No .mds file holds them,"
                                + " so a life from those files may be too long.")));
            } else {
                output.file("modes-" + ModeOutput.word(plane) + ".mds", writer -> ModesFormat.write(family, z, writer));
            }
        }
    }

    private static void shapes(NaturalModes modes, Output output) {
        double[] z = modes.z();
        int count = Math.min(modes.modes().size(), MAX_SHAPE_POINTS / z.length);
        if (modes.riser().isCurved()) {
            families(modes.spatial().subList(0, count), z, output);
        } else {
            output.file("modes.mds", writer -> ModesFormat.write(modes.modes().subList(0, count), z, writer));
        }
        CsvTable table = output.table("mode-shapes").column("z", z);
        for (Mode mode : modes.modes().subList(0, count)) {
            table.column(
                    "displacement_" + mode.number(),
                    Arrays.stream(z).map(mode::displacement).toArray());
            table.column(
                    "slope_" + mode.number(), Arrays.stream(z).map(mode::slope).toArray());
            table.column(
                    "curvature_" + mode.number(),
                    Arrays.stream(z).map(mode::curvature).toArray());
            if (mode instanceof SpatialMode spatial) {
                List<Vector3> shape =
                        Arrays.stream(z).mapToObj(spatial::displacementVector).toList();
                table.column("x_" + mode.number(), shape, Vector3::x)
                        .column("y_" + mode.number(), shape, Vector3::y)
                        .column("up_" + mode.number(), shape, Vector3::up);
            }
        }
        if (count < modes.modes().size()) {
            output.warn(List.of(new Warning(
                    "shapes-left-out",
                    "To limit its size, mode-shapes.csv and modes.mds hold only the first " + count + " modes.")));
        }
    }
}
