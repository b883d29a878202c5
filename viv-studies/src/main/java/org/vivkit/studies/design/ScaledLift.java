package org.vivkit.studies.design;

import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.internal.Sections;
import org.vivkit.hydro.internal.SharedWarnings;

/** Lift curves with every coefficient times a factor. The amplitude at which lift ends stays as it is. */
record ScaledLift(Excitation excitation, double factor) implements Excitation {
    /** Returns the riser with the curves of its own sections scaled. */
    static Riser onSections(Riser riser, double factor) {
        return Sections.change(
                riser,
                own -> own.excitation()
                        .map(curves -> own.withExcitation(new ScaledLift(curves, factor)))
                        .orElse(own));
    }

    @Override
    public LiftCurve curveAt(double frequency) {
        return new Curve(excitation.curveAt(frequency), factor);
    }

    @Override
    public double centre() {
        return excitation.centre();
    }

    @Override
    public String toString() {
        return Text.of(factor) + " times " + SharedWarnings.named(excitation);
    }

    private record Curve(LiftCurve curve, double factor) implements LiftCurve {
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
