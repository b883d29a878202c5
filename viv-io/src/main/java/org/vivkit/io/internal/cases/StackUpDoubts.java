package org.vivkit.io.internal.cases;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/** Finds the columns of a stack-up that have no unit, and do not look like SI. */
final class StackUpDoubts {
    private static final String US = "(?i).*\\b(?:ft|feet|in|inch(?:es)?|lb[fms]?|kips?|[kp]si|ppg|pcf)\\d?\\b.*";

    private StackUpDoubts() {}

    /**
     * Warns of a value that no riser has in SI, or of a bare number among US units.
     *
     * @param key the quantity, as a case names it
     */
    static Optional<Warning> warning(
            Path file, String key, Dimension dimension, DataColumn column, Collection<DataColumn> all) {
        if (dimension == Dimension.NUMBER || !column.unit().isEmpty()) {
            return Optional.empty();
        }
        double[] values = IntStream.range(0, column.size())
                .mapToDouble(column::numberAt)
                .filter(value -> Math.abs(value) > 0)
                .toArray();
        boolean american = all.stream().anyMatch(other -> other.unit().matches(US));
        return IntStream.range(0, values.length)
                .filter(i -> american || isOdd(key, values[i]))
                .mapToObj(i -> new Warning(
                        "unit-doubtful",
                        "The column " + TextFile.quote(column.heading()) + " of " + file.getFileName()
                                + " has no unit, so " + Text.exact(values[i]) + " is taken as "
                                + Text.exact(values[i]) + " " + dimension.si()
                                + (american ? ", though other columns are in US units" : ", which is unusual")
                                + ". End the heading in its unit, as in " + example(dimension) + "."))
                .findFirst();
    }

    private static boolean isOdd(String key, double value) {
        return switch (key) {
            case "contents_density", "buoyancy_density" -> value < 150;
            case "material_density" -> value < 800;
            case "diameter", "outer_diameter", "stress_diameter", "buoyancy_diameter" -> value > 4;
            case "wall_thickness" -> value > 0.2;
            case "youngs_modulus" -> value < 1e8;
            default -> false;
        };
    }

    private static String example(Dimension dimension) {
        return "[" + dimension.si() + "]"
                + switch (dimension) {
                    case DENSITY -> ", [ppg] or [lb/ft3]";
                    case LENGTH -> ", [mm], [in] or [ft]";
                    case STRESS -> ", [GPa] or [ksi]";
                    default -> "";
                };
    }
}
