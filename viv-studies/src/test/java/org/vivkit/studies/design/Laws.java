package org.vivkit.studies.design;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.CycleModel;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;

/** Solvers that follow a formula, so that the design life has a closed form. */
final class Laws {
    /** Thin enough to stay under a Reynolds number of 100,000 at 1 m/s. */
    static final Riser RISER = Riser.builder()
            .section(Pipe.of(0.1, 0.01, Material.STEEL).toSection(), 100)
            .topTension(1e5)
            .dampingRatio(0.003)
            .build();

    static final Fatigue FATIGUE = Fatigue.of(PowerLawCurve.of(3, 12)).withCycleModel(CycleModel.HARMONIC);

    /** The life in years of a sine of 1 Hz whose curvature has an amplitude of 0.001/m: N = 1e12 / (20.7 MPa)³. */
    static final double UNIT_LIFE = 1e12 / Math.pow(20.7, 3) / Fatigue.SECONDS_PER_YEAR;

    private Laws() {}

    /** Returns a solver that bends at 1 Hz by so many 0.001/m, given the speed in m/s and the factor on the tension. */
    static Solver bending(DoubleBinaryOperator law) {
        return bending(law, Double.POSITIVE_INFINITY, "");
    }

    /** Returns the same, with a warning above a speed in m/s. */
    static Solver bending(DoubleBinaryOperator law, double warnAbove, String code) {
        return (riser, current) -> {
            double speed = current.along(riser).maxSpeed();
            double size = 1e-3 * law.applyAsDouble(speed, riser.topTension() / RISER.topTension());
            Profile shape = Profile.of(new double[] {0, 50, 100}, new double[] {0, size, 0});
            Profile rms = shape.map(value -> value / Math.sqrt(2));
            Profile zero = shape.map(value -> 0);
            var motion = size == 0 ? Motion.steady(zero) : new Motion(zero, rms, shape, rms, rms, 1, 4);
            var tone = new Harmonics(Sharing.SPACE, List.of(new Harmonic(1, 1, shape, zero, shape)));
            return Response.builder(riser, "law", Motion.steady(zero), motion, tone)
                    .inLineDirection(current.along(riser).principalDirection())
                    .warnings(speed > warnAbove ? List.of(new Warning(code, "Beware.")) : List.of())
                    .build();
        };
    }

    /** Returns the study of these solvers in which nothing is uncertain. */
    static DesignLife certain(Solver... solvers) {
        return DesignLife.of(FATIGUE)
                .withSolvers(solvers)
                .withStrouhal(0.2, 0.2)
                .withWander(0)
                .withTension(1, 1)
                .withLift(1, 1)
                .withScatter(0);
    }
}
