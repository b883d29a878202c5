package org.vivkit.hydro.internal;

import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.hydro.coefficients.VenugopalDamping;

/** What a section's own coefficients make of a solver's. */
public final class OwnCoefficients {
    private OwnCoefficients() {}

    /** Returns the section's damping, or else the solver's. */
    public static VenugopalDamping damping(Hydrodynamics section, VenugopalDamping solvers) {
        return section.damping()
                .map(own -> new VenugopalDamping(own.stillWater(), own.slowCurrent(), own.fastCurrent()))
                .orElse(solvers);
    }

    /** Returns a lift curve with the section's factor on its coefficients. */
    public static LiftCurve lift(Hydrodynamics section, LiftCurve curve) {
        return section.liftFactor() == 1 ? curve : new Scaled(curve, section.liftFactor());
    }

    private record Scaled(LiftCurve curve, double factor) implements LiftCurve {
        @Override
        public double coefficient(double amplitudeRatio) {
            return factor * curve.coefficient(amplitudeRatio);
        }

        @Override
        public double amplitudeAtZero() {
            return curve.amplitudeAtZero();
        }
    }
}
