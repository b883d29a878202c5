package org.vivkit.io.internal.cases;

import java.util.Map;
import org.vivkit.io.internal.modes.ModesFormat;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.TabulatedModes;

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
}
