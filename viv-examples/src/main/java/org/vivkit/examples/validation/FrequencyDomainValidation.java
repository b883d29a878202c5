package org.vivkit.examples.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vivkit.core.response.Sharing;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ZonesMethod;

/** Prints the frequency-domain table of docs/validation.md. */
public final class FrequencyDomainValidation {
    private FrequencyDomainValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.print(ErrorTable.of(trials()));
    }

    static Map<String, Trial> trials() {
        ZonesMethod zones = FrequencyDomain.zones().withJumpCheck(false);
        Map<String, Trial> trials = new LinkedHashMap<>();
        trials.put("`zones` (default)", Trial.of(zones::solve));
        trials.put(
                "`zones`, still-water added mass", Trial.of(zones.withAddedMass(AddedMassCurve.stillWater())::solve));
        trials.put("`zones`, time sharing", Trial.of(zones.withSharing(Sharing.TIME)::solve));
        trials.put(
                "`zones`, rigid-cylinder added mass",
                Trial.of(zones.withAddedMass(AddedMassCurve.bareCylinder())::solve));
        trials.put(
                "`zones`, rigid-cylinder table", Trial.of(zones.withExcitation(ExcitationTable.bareCylinder())::solve));
        trials.put("`modal`", Trial.of(FrequencyDomain.modal().withJumpCheck(false)::solve));
        return trials;
    }
}
