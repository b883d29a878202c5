package org.vivkit.io.internal.cases;

import java.util.Map;
import org.vivkit.io.internal.modes.ModesFormat;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.TabulatedModes;
import org.vivkit.modal.internal.IndependentModes;

/** Reads {@code modes_file} and {@code modes_unit}. */
public final class ModesKeys {
    private ModesKeys() {}

    /** Returns the modes that a set of keys names. */
    public static TabulatedModes modes(CaseInput input, Node keys) {
        double unit = keys.find("modes_unit")
                .map(word -> word.choice(Map.of("m", 1.0, "ft", ModesFormat.FOOT)))
                .orElse(1.0);
        return ModesFormat.read(
                input.path(keys.get("modes_file")), input.riser().length(), unit);
    }

    /** Returns them as the shapes of an estimator, and gives the case the warnings about them. */
    static TabulatedModes shapes(CaseInput input, Node keys) {
        TabulatedModes modes = modes(input, keys);
        IndependentModes.of(input.riser(), modes).warnings().forEach(input::warn);
        return modes;
    }
}
