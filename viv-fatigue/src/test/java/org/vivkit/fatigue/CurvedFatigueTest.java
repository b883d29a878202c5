package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Flexure;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Phasor;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;

class CurvedFatigueTest {
    private static final double[] Z = {0, 100};
    private static final SnCurve CUBIC = range -> 1e30 / Math.pow(range, 3);
    private static final Fatigue FATIGUE = Fatigue.of(CUBIC).withCycleModel(CycleModel.HARMONIC);
    private static final Section.Builder CABLE = Section.builder()
            .diameter(0.15)
            .mass(40)
            .submergedWeight(215)
            .bendingStiffness(2e4)
            .axialStiffness(5e8)
            .stressPerCurvature(4e8);

    private static Riser riser(Section section) {
        return Riser.builder().section(section, 100).topPosition(70, 0, 40).build();
    }

    private static Phasor phasor(double real, double imaginary) {
        return new Phasor(Profile.of(Z, new double[] {real, real}), Profile.of(Z, new double[] {imaginary, imaginary}));
    }

    private static Response response(Section section, Phasor inPlane, Phasor outOfPlane, double tension) {
        Profile any = outOfPlane.amplitude();
        Motion still = Motion.steady(any);
        return Response.builder(
                        riser(section),
                        "own",
                        still,
                        still,
                        new Harmonics(Sharing.SPACE, List.of(new Harmonic(1, 1, any, any, any))))
                .flexures(List.of(new Flexure(inPlane, outOfPlane, phasor(tension, 0))))
                .build();
    }

    private static Response response(Phasor inPlane, Phasor outOfPlane, double tension) {
        return response(CABLE.build().toBuilder().stressPerTension(200).build(), inPlane, outOfPlane, tension);
    }

    private static double damageOf(double amplitude) {
        return Fatigue.SECONDS_PER_YEAR / CUBIC.cyclesToFailure(2 * amplitude);
    }

    @Property(tries = 20, seed = "1")
    void bendingInAnyPlaneAddsToTheTensionOnOneSide(@ForAll @DoubleRange(min = -3, max = 3) double angle) {
        Response response = response(phasor(0.01 * Math.cos(angle), 0), phasor(0.01 * Math.sin(angle), 0), 5000);
        assertThat(FATIGUE.assess(response).damagePerYear().max())
                .isCloseTo(damageOf(4e6 + 1e6), withinPercentage(0.02));
    }

    @Test
    void aCircularOrbitBendsEveryPointAsOnePlaneBendsItsWorst() {
        assertThat(FATIGUE.assess(response(phasor(0.01, 0), phasor(0, 0.01), 0))
                        .damagePerYear()
                        .max())
                .isCloseTo(damageOf(4e6), withinPercentage(1e-6));
    }

    @Test
    void oppositePointsHaveSumsOfTheirOwn() {
        DamageSum sum = DamageSum.of(Circumference.EACH_POINT, Z);
        for (int sign = -1; sign <= 1; sign += 2) {
            Response response = response(phasor(0.01, 0), phasor(0, 0), sign * 5000);
            sum.add(
                    0.5,
                    CurrentDamage.fromBytes(CurrentDamage.of(FATIGUE, Current.uniform(0.5), response)
                            .toBytes()));
        }
        assertThat(sum.damagePerYear().max()).isCloseTo((damageOf(5e6) + damageOf(3e6)) / 2, withinPercentage(1e-3));
    }

    @Test
    void withoutAStressPerTensionItWarns() {
        FatigueLife life = FATIGUE.assess(response(CABLE.build(), phasor(0.01, 0), phasor(0, 0), 5000));
        assertThat(life.damagePerYear().max()).isCloseTo(damageOf(4e6), withinPercentage(1e-6));
        assertThat(life.warnings()).extracting(Warning::code).contains("tension-left-out");
    }
}
