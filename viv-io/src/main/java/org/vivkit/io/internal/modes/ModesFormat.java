package org.vivkit.io.internal.modes;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.modal.Mode;
import org.vivkit.modal.TabulatedModes;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Mesh;

/** Reads and writes the SHEAR7 modes file, as docs/imported-modes.md describes it. */
public final class ModesFormat {
    /** A foot in m. */
    public static final double FOOT = 0.3048;

    private static final int MAX_MEGABYTES = 200;
    private static final int MAX_POINTS = 2_000_000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("^[\\d\\s+\\-eE]*\\d\\s+[+-]?\\d+,\\d");

    private final Iterator<String> lines;
    private int line;

    private ModesFormat(String text) {
        lines = text.lines().iterator();
    }

    /** Reads the modes of a riser of a length in m, from a file whose unit of length is so many m. */
    public static TabulatedModes read(Path file, double length, double unit) {
        Check.positive("length of the riser", length, "m");
        var reader = new ModesFormat(TextFile.read(file, MAX_MEGABYTES));
        try {
            return reader.modes(length, unit);
        } catch (InputException e) {
            throw withAdvice(e, unit).at(file + (reader.line > 0 ? ":" + reader.line : ""));
        }
    }

    private static InputException withAdvice(InputException error, double unit) {
        if (!error.quantity().equals("unit of the modes")) {
            return error;
        }
        return new InputException(
                error.quantity(),
                error.getMessage() + ". They were read in " + (unit == 1 ? "metres" : "feet") + "; for a file in "
                        + (unit == 1
                                ? "feet, a case file takes \"modes_unit: ft\""
                                : "metres, a case file takes \"modes_unit: m\""));
    }

    /** Writes modes at positions in m that rise from 0 to the riser's length. */
    public static void write(List<Mode> modes, double[] z, Writer writer) throws IOException {
        writer.write(modes.size() + " " + z.length + "\n");
        for (int n = 0; n < modes.size(); n++) {
            writer.write((n + 1) + " " + 2 * Math.PI * modes.get(n).frequency() + "\n");
        }
        for (int n = 0; n < modes.size(); n++) {
            Mode mode = modes.get(n);
            for (int i = 0; i < z.length; i++) {
                writer.write((n + 1) + " " + (i + 1) + " " + mode.displacement(z[i]) + " " + mode.slope(z[i]) + " "
                        + mode.curvature(z[i]) + " " + z[i] / z[z.length - 1] + "\n");
            }
        }
    }

    private TabulatedModes modes(double length, double unit) {
        double[] sizes = next(2, 2, "the number of modes and the number of nodes");
        int count = NumberLine.whole("number of modes", sizes[0], 1, Eigensolver.MAX_MODES);
        int nodes =
                NumberLine.whole("number of nodes", sizes[1], 3, Math.min(Mesh.MAX_ELEMENTS + 1, MAX_POINTS / count));
        double[] frequencies = new double[count];
        for (int n = 0; n < count; n++) {
            double[] row = next(2, 2, "the number of mode " + (n + 1) + " and its frequency in rad/s");
            expect("mode number", row[0], n + 1);
            frequencies[n] = Check.positive("frequency", row[1], "rad/s") / (2 * Math.PI);
        }
        double[][][] tables = new double[3][count][];
        double[] places = new double[nodes];
        int columns = 0;
        for (int n = 0; n < count; n++) {
            for (double[][] table : tables) {
                table[n] = new double[nodes];
            }
            for (int i = 0; i < nodes; i++) {
                double[] row = next(
                        n == 0 ? Math.max(5, columns) : 5,
                        columns == 0 ? 6 : columns,
                        "mode, node, shape, slope, curvature and x/L, which stands on every"
                                + " line of mode 1 or on none of the file");
                columns = columns == 0 ? row.length : columns;
                expect("mode number", row[0], n + 1);
                expect("node number", row[1], i + 1);
                for (int k = 0; k < 3; k++) {
                    tables[k][n][i] = row[2 + k] / Math.pow(unit, k);
                }
                if (n == 0 || row.length == 6) {
                    place(places, i, row.length == 6 ? row[5] : i / (nodes - 1.0), n == 0);
                }
            }
        }
        requireEnd();
        line = 0;
        places[0] = 0;
        places[nodes - 1] = 1;
        return TabulatedModes.of(
                Arrays.stream(places).map(place -> place * length).toArray(),
                frequencies,
                tables[0],
                tables[1],
                tables[2]);
    }

    private static void place(double[] places, int node, double place, boolean first) {
        if (!first) {
            Check.require(
                    Math.abs(place - places[node]) < 1e-6,
                    "x/L",
                    place,
                    "",
                    "that of mode 1, " + Text.exact(places[node]));
            return;
        }
        Check.require(
                node > 0 ? place > places[node - 1] : Math.abs(place) < 1e-4,
                "x/L",
                place,
                "",
                "0 at the first node, and then rise");
        Check.require(
                node < places.length - 1 ? place < 1 : Math.abs(place - 1) < 1e-4,
                "x/L",
                place,
                "",
                "1 at the last node, and less before it");
        places[node] = place;
    }

    /** Returns the numbers that open the next line that has any. What follows them is a comment. */
    private double[] next(int least, int most, String content) {
        while (lines.hasNext()) {
            double[] numbers = numbers(lines.next());
            if (numbers.length >= least && numbers.length <= most) {
                return numbers;
            }
            if (numbers.length > 0) {
                throw new InputException(
                        "modes file", "the line opens with " + numbers.length + " numbers; it must give " + content);
            }
        }
        throw new InputException("modes file", "the file ends here; the next line must give " + content);
    }

    private double[] numbers(String text) {
        line++;
        if (DECIMAL_COMMA
                .matcher(text.substring(0, Math.min(100, text.length())))
                .find()) {
            throw new InputException("modes file", "the line has a decimal comma; a modes file needs decimal points");
        }
        return NumberLine.numbers(text);
    }

    private void requireEnd() {
        while (lines.hasNext()) {
            if (numbers(lines.next()).length > 0) {
                throw new InputException(
                        "modes file", "there are more lines than the numbers of modes and nodes on the first allow");
            }
        }
    }

    private static void expect(String quantity, double value, int expected) {
        if (value != expected) {
            throw Check.invalid(quantity, value, "", expected + ": they run in order from 1");
        }
    }
}
