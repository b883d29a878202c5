package org.vivkit.io.internal.analysis.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.ModeOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.modes.ModesFormat;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.Mode;
import org.vivkit.modal.NaturalModes;

/** Natural frequencies and mode shapes in still water. */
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
        return List.of("count", "elements");
    }

    @Override
    public Job read(CaseInput input) {
        Riser riser = input.riser();
        int count = input.analysis().find("count").map(Node::integer).orElse(DEFAULT_COUNT);
        Optional<Integer> elements = input.analysis().find("elements").map(Node::integer);
        return output -> describe(
                elements.map(number -> NaturalModes.of(riser, count, number))
                        .orElseGet(() -> NaturalModes.of(riser, count)),
                output);
    }

    /** Adds all that there is to tell of modes. */
    public static void describe(NaturalModes modes, Output output) {
        output.warn(modes.warnings());
        output.assume(modes.assumptions());
        ModeOutput.frequencies(output, modes.frequencies());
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
        shapes(modes, output);
        output.report(page -> ModeOutput.chapter(page)
                .table(new HtmlTable<>(modes.modes())
                        .number("Mode", "", Mode::number)
                        .number("Frequency", "Hz", Mode::frequency)
                        .number("Angular frequency", "rad/s", mode -> 2 * Math.PI * mode.frequency())
                        .number("Period", "s", mode -> 1 / mode.frequency())));
    }

    private static void shapes(NaturalModes modes, Output output) {
        double[] z = modes.z();
        int count = Math.min(modes.modes().size(), MAX_SHAPE_POINTS / z.length);
        output.file("modes.mds", writer -> ModesFormat.write(modes.modes().subList(0, count), z, writer));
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
        }
        if (count < modes.modes().size()) {
            output.warn(List.of(new Warning(
                    "shapes-left-out",
                    "To limit its size, mode-shapes.csv and modes.mds hold only the first " + count + " modes.")));
        }
    }
}
