package org.vivkit.io.internal.shear7;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** The six lines of one structural zone. */
record Zone(Row span, Row diameters, Row weights, Row material, Row lift, Row damping) {
    /** The code for a Strouhal number by SHEAR7's own curve. */
    private static final double CURVE = 200;

    /** What that curve is known to give, and between which Reynolds numbers. */
    static final double CURVE_NUMBER = 0.24;

    static final double CURVE_FROM = 1.7e5;
    static final double CURVE_TO = 1e6;

    private static final String DAMPING = "the added-mass coefficient and three damping coefficients";

    static Zone read(Blocks blocks, int number) {
        String of = " of zone " + number;
        var zone = new Zone(
                blocks.next(2, "the start and the end" + of),
                blocks.next(3, "the hydrodynamic diameter, strength OD and strength ID" + of),
                blocks.next(3, "the second moment of area, mass and submerged weight" + of),
                blocks.next(2, "Young's modulus and the S-N curve" + of),
                blocks.next(4, "the bandwidth, Strouhal number, lift factor and lift table" + of),
                blocks.next(DAMPING + of));
        zone.check(of);
        return zone;
    }

    private void check(String of) {
        int count = damping.numbers().size();
        if (count != 4) {
            throw damping.error(
                    "version",
                    "the line opens with " + count + " numbers, where version 4.6 has 4: " + DAMPING + of
                            + (count == 6
                                    ? ". Five damping coefficients are those of version 4.10, which is not understood"
                                    : ""));
        }
        span.check(
                () -> Check.require(end() > start(), "end" + of, end(), "", "past its start, " + Text.exact(start())));
        diameters.check(() -> Check.require(
                diameters.get(2) >= 0 && diameters.get(2) < diameters.get(1),
                "strength ID" + of,
                diameters.get(2),
                "",
                "from 0 to under the strength OD, " + Text.exact(diameters.get(1))));
        weights.check(() -> Check.positive("second moment of area" + of, weights.get(0), ""));
        material.check(() -> Check.positive("Young's modulus" + of, material.get(0), ""));
        if (lift.get(1) > 1 && !followsCurve()) {
            throw lift.error(
                    "Strouhal number",
                    "the Strouhal code " + Text.exact(lift.get(1)) + of
                            + " is not understood; give the number itself, or the code 200");
        }
        double table = lift.get(3);
        if (table != Math.rint(table) || table < 1 || table > 4) {
            throw lift.error(
                    "lift table",
                    "lift table " + Text.exact(table) + of + " is not understood; tables 1 to 4 are, and a case file"
                            + " takes any other as an excitation");
        }
    }

    double start() {
        return span.get(0);
    }

    double end() {
        return span.get(1);
    }

    boolean followsCurve() {
        return lift.get(1) == CURVE;
    }

    double bandwidth() {
        return lift.get(0);
    }

    double strouhal() {
        return followsCurve() ? CURVE_NUMBER : lift.get(1);
    }
}
