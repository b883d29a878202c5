package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.TabulatedModes;
import org.vivkit.modal.internal.IndependentModes;
import org.vivkit.modal.internal.monitoring.PipeModes;

/** Modes 0 to some highest one along one axis, with their natural frequencies. */
final class Shapes {
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> cosines = new ArrayList<>();
    private final List<Shape> pulls = new ArrayList<>();
    private final double length;
    private final double[] frequencies;
    private final double[] allFrequencies;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();

    /** The shapes of a straight riser, which are the same along both axes. */
    Shapes(Riser riser, ModeBasis basis, Settings settings) {
        this(riser, basis, basis.modes(), Shape.line(riser), settings);
    }

    /** The shapes of a curved riser along one of the pipe's axes. */
    Shapes(Riser riser, PipeModes modes, int axis, Settings settings) {
        this(
                riser,
                modes.natural(),
                modes.along(axis),
                Shape.of(0, modes.followingTop(axis), riser.length()),
                settings);
        if (axis == 0) {
            modes.pulled().ifPresent(mode -> pulls.add(Shape.pull(mode, riser.length())));
        }
    }

    private Shapes(Riser riser, ModeBasis basis, List<Mode> modes, Shape vessel, Settings settings) {
        int count =
                Math.min(Reconstruction.MAX_MODE, Check.count("number of modes", modes.size(), 1, Integer.MAX_VALUE));
        length = riser.length();
        frequencies = new double[count];
        allFrequencies = riser.isCurved() ? basis.frequencies() : frequencies;
        shapes.add(vessel);
        for (int n = 1; n <= count; n++) {
            Mode mode = modes.get(n - 1);
            frequencies[n - 1] = Check.positive("frequency of mode " + n, mode.frequency(), "Hz");
            shapes.add(settings.sines ? Shape.wave(n, false, riser.length()) : Shape.of(n, mode, riser.length()));
            if (settings.method == Method.MODIFIED_WWA) {
                cosines.add(Shape.wave(n, true, riser.length()));
            }
        }
        if (basis instanceof TabulatedModes table) {
            table.requireLength(riser.length());
            warnings.addAll(IndependentModes.of(riser, table).warnings());
        }
        if (basis instanceof NaturalModes natural) {
            warnings.addAll(natural.warnings());
            assumptions.addAll(natural.assumptions());
        }
        assumptions.add(
                settings.sines
                        ? "The shapes are sines."
                        : settings.basis == null
                                ? "The shapes are the riser's natural modes."
                                : "The shapes are those that were given.");
        if (settings.sines && !suitsSines(riser)) {
            warnings.add(new Warning(
                    "sine-shapes",
                    "Sines fit a uniform riser with pinned ends. This one is not, so the"
                            + " curvature at its ends, joints or changes of stiffness is wrong;"
                            + " use its natural shapes."));
        }
    }

    private static boolean suitsSines(Riser riser) {
        return riser.bottom().equals(End.PINNED)
                && riser.top().equals(End.PINNED)
                && riser.flexJoints().isEmpty()
                && riser.segments().stream()
                                .map(segment -> segment.section().bendingStiffness())
                                .distinct()
                                .count()
                        == 1;
    }

    /** Returns the riser's length, m. */
    double length() {
        return length;
    }

    int highest() {
        return frequencies.length;
    }

    Shape get(int number) {
        return shapes.get(Check.count("mode number", number, 0, highest()));
    }

    /** Returns how many columns come before that of mode 0: one if there is a pull. */
    int pulls() {
        return pulls.size();
    }

    /** Returns a shape by its column in the spectral method: any pull, and then the modes from 0. */
    Shape column(int index) {
        return index < pulls() ? pulls.get(index) : get(index - pulls());
    }

    /** Returns the points of all the columns at z in m. */
    Shape.Point[] points(double z) {
        return IntStream.rangeClosed(0, pulls() + highest())
                .mapToObj(n -> column(n).at(z))
                .toArray(Shape.Point[]::new);
    }

    /** Returns the shapes that stand for one mode: its own, and for modified WWA its cosine, or for mode 0 any pull. */
    List<Shape> family(int number) {
        if (number == 0 && !pulls.isEmpty()) {
            return List.of(get(0), pulls.get(0));
        }
        return cosines.isEmpty() || number == 0 ? List.of(get(number)) : List.of(get(number), cosines.get(number - 1));
    }

    /** Returns the natural frequencies of both axes by {@link Shape#label} from 1, Hz, which must not be changed. */
    double[] allFrequencies() {
        return allFrequencies;
    }

    /** Returns the numbers along this axis of those of the user's modes that lie along it. */
    List<Integer> numbers(List<Integer> labels) {
        labels.forEach(label -> Check.count("mode number", label, 0, allFrequencies.length));
        return shapes.stream()
                .filter(shape -> labels.contains(shape.label()))
                .map(Shape::number)
                .toList();
    }

    /** Returns the natural frequency of a mode, Hz; 0 for mode 0. */
    double frequency(int number) {
        return number == 0 ? 0 : frequencies[number - 1];
    }

    /** Returns the mode number, with a fraction, whose natural frequency this is in Hz. */
    double numberAt(double frequency) {
        int above = 1;
        while (above < highest() && frequency(above) <= frequency) {
            above++;
        }
        double step = frequency(above) - frequency(above - 1);
        return step > 0 ? above - (frequency(above) - frequency) / step : above;
    }

    /** Returns the first bin that is nearer to a mode's natural frequency than to that of the mode under it. */
    int firstBin(int number, Grid grid) {
        if (number > highest()) {
            return grid.bin(1.5 * frequency(highest()) - 0.5 * frequency(highest() - 1));
        }
        return number == 0 ? grid.from : grid.bin((frequency(number - 1) + frequency(number)) / 2);
    }

    List<Warning> warnings() {
        return warnings;
    }

    List<String> assumptions() {
        return assumptions;
    }
}
