package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;

/** Finds what cannot be true of a real fatigue detail, which is mostly a slip of units. */
final class FatigueSlips {
    /** A curve is judged by its strength: the stress range that it endures for this many cycles. */
    private static final double CYCLES = 2e6;

    /** No material has a higher strength, Pa. */
    private static final double STRONGEST = 1.5e9;

    /** The least strength over Young's modulus. The worst weld in steel has 1.2e-4, corroding freely. */
    private static final double WEAKEST = 1e-4;

    private FatigueSlips() {}

    /** Returns the warnings on a riser, and on the curve and factors with which it is assessed. */
    static List<Warning> of(Riser riser, SnCurve standardCurve, double standardScf, double designFactor) {
        var slips = new Slips();
        slips.check(Usual.DESIGN_FACTOR, "fatigue", designFactor);
        riser.scfPoints().forEach(point -> slips.check(Usual.SCF, "z = " + Text.of(point.z()) + " m", point.scf()));
        for (int i = 0; i < riser.segments().size(); i++) {
            Section section = riser.segments().get(i).section();
            FatigueDetail detail = section.fatigueDetail();
            if (detail.isAssessed()) {
                String place = Slips.section(riser, i);
                slips.check(
                        Usual.SCF,
                        detail.scf().isPresent() ? place : "fatigue",
                        detail.scf().orElse(standardScf));
                SnCurve curve = detail.curve().orElse(standardCurve);
                String owner = detail.curve().isPresent() ? place : "fatigue";
                checkStrength(curve, section.youngsModulus().orElse(0), owner, slips);
                if (curve instanceof PowerLawCurve && curve.thicknessFactor(10) > 1) {
                    double reference = threshold(wall -> curve.thicknessFactor(wall) > 1);
                    // Rounded, so that the search's last digits cannot take a value over a limit that it lies on.
                    slips.check(Usual.REFERENCE_THICKNESS, owner, Double.parseDouble(Text.of(reference)));
                }
            }
        }
        var warnings = new ArrayList<>(riser.warnings());
        warnings.addAll(slips.warnings());
        return warnings;
    }

    private static void checkStrength(SnCurve curve, double modulus, String place, Slips slips) {
        DoublePredicate fails = range -> curve.cyclesToFailure(range) < CYCLES;
        try {
            boolean weak = modulus > 0 && fails.test(WEAKEST * modulus);
            if (weak || !fails.test(STRONGEST)) {
                slips.add(
                        "implausible-fatigue",
                        place,
                        "the S-N curve endures a range of " + Text.of(threshold(fails) / 1e6)
                                + " MPa for two million cycles, "
                                + (weak
                                        ? "less than the worst weld for its Young's modulus. Was log a given for ksi "
                                                + "or for strain, or does a curve of your own take MPa for Pa?"
                                        : "more than any material. Was log a given for Pa, kPa or psi? It must be "
                                                + "the logarithm to base 10, for MPa."));
            }
        } catch (RuntimeException beyondItsTable) {
            // A user's curve may refuse ranges that the riser never sees, and then it cannot be judged.
        }
    }

    /** Returns the least value from 1e-30 to 1e30 that passes a test which all larger ones pass. */
    private static double threshold(DoublePredicate passes) {
        double low = 1e-30;
        double high = 1e30;
        while (high > low * (1 + 1e-6)) {
            double middle = Math.sqrt(low * high);
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
