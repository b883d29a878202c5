package org.vivkit.fatigue;

import java.util.List;
import org.vivkit.core.response.Bending;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

/** A 100 m riser whose stress in Pa is 5·10¹⁰ times its curvature, and responses that are uniform along it. */
final class Risers {
    static final double[] Z = {0, 25, 50, 75, 100};
    static final double STRESS_PER_CURVATURE = 5e10;
    static final double YEAR = 31_557_600;
    static final PowerLawCurve CUBIC = PowerLawCurve.of(3, 12);

    private Risers() {}

    static Section.Builder pipe() {
        return Section.builder()
                .diameter(1)
                .stressDiameter(0.5)
                .mass(500)
                .submergedWeight(0)
                .bendingStiffness(2e8)
                .youngsModulus(2e11);
    }

    static Riser of(Section.Builder lower, Section.Builder upper) {
        return Riser.builder()
                .section(lower.build(), 50)
                .section(upper.build(), 50)
                .topTension(1e6)
                .build();
    }

    static Profile uniform(double value) {
        return Profile.of(Z, new double[] {value, value, value, value, value});
    }

    static Harmonic tone(double frequency, double share, double amplitudeMpa) {
        return new Harmonic(
                frequency, share, uniform(0.1), uniform(0), uniform(amplitudeMpa * 1e6 / STRESS_PER_CURVATURE));
    }

    static Response response(Riser riser, Bending bending) {
        Motion still = Motion.steady(uniform(0));
        return Response.builder(riser, "test", still, still, bending).build();
    }

    static Response response(Sharing sharing, Harmonic... tones) {
        return response(of(pipe(), pipe()), new Harmonics(sharing, List.of(tones)));
    }
}
