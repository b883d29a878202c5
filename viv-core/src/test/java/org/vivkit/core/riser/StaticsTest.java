package org.vivkit.core.riser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;

class StaticsTest {
    private static final double WEIGHT = 500;
    private static final double EA = 2e8;

    private static Section line(double weight, double rigidity) {
        return Section.builder()
                .diameter(0.2)
                .mass(32.2 + Math.abs(weight) / Water.GRAVITY)
                .submergedWeight(weight)
                .bendingStiffness(rigidity)
                .axialStiffness(EA)
                .build();
    }

    private static Riser.Builder chain(double length) {
        return Riser.builder().section(line(WEIGHT, 100), length);
    }

    private static Riser.Builder pipe() {
        return Riser.builder()
                .section(line(WEIGHT, 2e6), 1000)
                .topPosition(700, 0, 500)
                .seabed(Seabed.of(1e5));
    }

    private static Statics statics(Riser.Builder riser) {
        return riser.build().statics().orElseThrow();
    }

    /** The elastic catenary (Irvine 1981, equations 1.27 and 1.28), from the forces H and V at its start. */
    private static Vector3 catenary(double level, double start, double s) {
        double end = start + WEIGHT * s;
        return new Vector3(
                level * s / EA + level / WEIGHT * (FastMath.asinh(end / level) - FastMath.asinh(start / level)),
                0,
                (start + end) * s / (2 * EA) + (Math.hypot(level, end) - Math.hypot(level, start)) / WEIGHT);
    }

    @Property(tries = 20, seed = "1")
    void aLimpLineIsTheElasticCatenary(
            @ForAll @DoubleRange(min = 2e4, max = 2e6) double level,
            @ForAll @DoubleRange(min = -4e5, max = 2e5) double start) {
        Vector3 top = catenary(level, start, 1000);
        Statics statics = statics(chain(1000).topPosition(top.x(), 0, top.up()));
        assertThat(statics.topTension()).isCloseTo(Math.hypot(level, start + 1000 * WEIGHT), withinPercentage(0.01));
        assertThat(statics.positionAt(400).minus(catenary(level, start, 400)).length())
                .isLessThan(0.01);
        assertThat(statics.curvatureAt(400).length())
                .isCloseTo(
                        WEIGHT * level / Math.pow(Math.hypot(level, start + 400 * WEIGHT), 2), withinPercentage(0.3));
    }

    @Test
    void onAStiffBedItLeavesWhereTheCatenaryDoes() {
        Vector3 hanging = catenary(1e5, 0, 700);
        Statics statics = statics(chain(1000)
                .topPosition(hanging.x() + 300 * (1 + 1e5 / EA), 0, hanging.up())
                .seabed(Seabed.of(1e8)));
        assertThat(statics.touchdownZ().orElseThrow()).isCloseTo(300, within(0.1));
        assertThat(statics.tensionAt(100)).isCloseTo(1e5, withinPercentage(0.01));
        assertThat(statics.topAngle()).isCloseTo(Math.atan2(1e5, 700 * WEIGHT), within(1e-4));
        assertThat(statics.positionAt(100).up()).isCloseTo(-WEIGHT / 1e8, withinPercentage(0.1));
    }

    @Test
    void aHangOffAngleFindsItsSpan() {
        Statics byAngle = statics(pipe().hangOff(statics(pipe()).topAngle(), 500, 1));
        assertThat(byAngle.positionAt(1000)
                        .minus(Vector3.towards(1).times(700).plus(new Vector3(0, 0, 500)))
                        .length())
                .isLessThan(0.01);
    }

    /** In the layer beside a clamp, the energy ½ EI κ² is T (1 − cos θ) for the angle θ by which it turns the line. */
    @Test
    void aClampBendsTheLineAsTheElasticaSays() {
        double natural = statics(pipe()).topAngle();
        Statics clamped = statics(pipe().top(End.FIXED.withDirection(natural + 0.3)));
        assertThat(clamped.topAngle()).isCloseTo(natural + 0.3, within(1e-5));
        Vector3 force = clamped.topForce();
        double turn = force.angleTo(clamped.tangentAt(1000));
        assertThat(clamped.curvatureAt(1000).length())
                .isCloseTo(2 * Math.sin(turn / 2) * Math.sqrt(force.length() / 2e6), withinPercentage(1));
    }

    @Test
    void springsCarryTheMomentOfTheirAngle() {
        Statics statics = statics(
                pipe().top(End.rotationalSpring(5e5).withDirection(0.8, 0.5)).flexJoint(450, 1e5));
        assertThat(2e6 * statics.curvatureAt(1000).length())
                .isCloseTo(5e5 * statics.topDirection().angleTo(statics.tangentAt(1000)), withinPercentage(1));
        assertThat(2e6 * statics.curvatureAt(450).length())
                .isCloseTo(1e5 * statics.tangentAt(450 - 1e-9).angleTo(statics.tangentAt(450)), withinPercentage(1));
        assertThat(statics.plane()).isEmpty();
    }

    @Test
    void anEndWithoutADirectionIsAtRestAsInstalled() {
        Statics moved = statics(pipe().top(End.FIXED).offset(30, 0));
        assertThat(moved.topAngle()).isCloseTo(statics(pipe()).topAngle(), within(1e-5));
        assertThat(moved.positionAt(1000).x()).isEqualTo(730, within(1e-9));
    }

    @Test
    void theTopCarriesEveryWeightWetAndDry() {
        Riser riser = Riser.builder()
                .section(line(WEIGHT, 2e6), 400)
                .bottom(End.FREE)
                .endMass(2000, 1.5e4)
                .pointMass(390, 1000, 5000)
                .topPosition(0, 0, 420)
                .surface(380)
                .build();
        double dry = riser.length() - riser.wetLength();
        assertThat(dry).isCloseTo(40, within(0.1));
        assertThat(riser.topTension())
                .isCloseTo(
                        1.5e4 + (400 - dry) * WEIGHT + (dry * riser.sectionAt(0).mass() + 1000) * Water.GRAVITY,
                        withinPercentage(1e-4));
        assertThat(riser.depthAt(riser.wetLength())).isCloseTo(0, within(1e-6));
    }

    /** A line with a free end streams straight, at the angle at which its weight balances the normal drag. */
    @Test
    void aFreeLineStreamsAtItsCriticalAngle() {
        Riser riser = Riser.builder()
                .section(line(100, 100), 200)
                .bottom(End.FREE)
                .topPosition(0, 0, 200)
                .build();
        Statics statics = Current.uniform(1).deflect(riser, z -> 1.5).statics().orElseThrow();
        double angle = statics.tangentAt(100).angleTo(Vector3.UP);
        assertThat(100 * Math.sin(angle))
                .isCloseTo(0.5 * 1025 * 0.2 * 1.2 * 1.5 * Math.pow(Math.cos(angle), 2), withinPercentage(0.1));
        assertThat(statics.inStillWater().topAngle()).isZero();
    }

    @Test
    void frictionHoldsTheLaidPartOnItsLine() {
        Riser.Builder moved = pipe().offset(0, 50);
        assertThat(statics(moved).positionAt(150).y()).isCloseTo(50 * 150 / 700.0, withinPercentage(1));
        assertThat(statics(moved.seabed(Seabed.of(1e5).withFriction(0.8)))
                        .positionAt(150)
                        .y())
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aLazyWaveHasAHogAndThenASag() {
        Riser riser = Riser.builder()
                .section(line(WEIGHT, 1e5), 300)
                .section(line(-600, 1e5), 200)
                .section(line(WEIGHT, 1e5), 550)
                .topPosition(650, 0, 500)
                .seabed(Seabed.of(1e5))
                .build();
        Statics statics = riser.statics().orElseThrow();
        assertThat(statics.hogs()).hasSize(1);
        assertThat(statics.sags()).hasSize(1);
        // The upward force is zero at both, so the buoyancy between them carries the weight between them.
        assertThat(600 * (500 - statics.hogs()[0])).isCloseTo(WEIGHT * (statics.sags()[0] - 500), withinPercentage(1));
        CurrentProfile profile =
                Current.byDepth(new double[] {0, 500}, new double[] {1, 0}).along(riser);
        for (double z : new double[] {300, 420, 600, 900}) {
            assertThat(profile.speedAt(z))
                    .isCloseTo(
                            (1 - riser.depthAt(z) / 500)
                                    * Math.abs(statics.tangentAt(z).up()),
                            within(1e-3));
            assertThat(Math.abs(profile.crossFlowAt(z).y())).isCloseTo(1, within(1e-9));
        }
        assertThat(Current.of(new double[] {0}, new double[] {1}, new double[] {1.5})
                        .along(riser)
                        .speedAt(50))
                .isZero();
    }

    @Test
    void anImpossibleRiserSaysWhy() {
        assertThatThrownBy(pipe().topPosition(950, 0, 500)::build)
                .hasMessageContaining("too short")
                .hasMessageContaining("1074 m");
        assertThatThrownBy(pipe().topPosition(400, 0, 500)::build).hasMessageContaining("too slack");
        assertThatThrownBy(chain(1000).topPosition(0, 0, 600)::build).hasMessageContaining("too slack");
        assertThatThrownBy(chain(1000).topPosition(0, 0, 999)::build).hasMessageContaining("unstable");
        assertThatThrownBy(pipe().topPosition(700, 0, -5)::build).hasMessageContaining("under the seabed");
        assertThatThrownBy(chain(1000).topPosition(500, 0, 100).surface(100).waterDepth(200)::build)
                .hasMessageContaining("the water ends");
        assertThatThrownBy(Riser.builder()
                        .section(line(-200, 1e5), 300)
                        .topPosition(150, 0, 40)
                        .surface(50)::build)
                .hasMessageContaining("floats");
        assertThatThrownBy(() -> Current.uniform(2).withOffset(-190, 0).deflect(pipe().build()))
                .isInstanceOf(InputException.class);
    }

    @Test
    void settingsThatDoNotGoTogetherAreRefused() {
        assertThatThrownBy(pipe().topTension(1e6)::build).hasMessageContaining("left out");
        assertThatThrownBy(chain(100).topTension(1e6).seabed(Seabed.of(1e5))::build)
                .hasMessageContaining("needs a curved riser");
        assertThatThrownBy(() -> pipe().hangOff(12, 500, 0)).hasMessageContaining("in degrees");
        assertThatThrownBy(() -> End.PINNED.withDirection(0.1)).hasMessageContaining("no direction");
        Section limp = Section.builder()
                .diameter(0.2)
                .mass(90)
                .submergedWeight(500)
                .bendingStiffness(1e5)
                .build();
        assertThatThrownBy(pipe().section(limp, 10)::build).hasMessageContaining("axial stiffness of section 2");
        assertThatThrownBy(() -> Current.uniform(1)
                        .withOffset(5, 0)
                        .along(chain(100).topTension(1e6).build()))
                .hasMessageContaining("vessel offset");
    }

    @Test
    void slipsOfUnitsAndHarmfulShapesWarn() {
        assertThat(pipe().build().warnings()).isEmpty();
        assertThat(pipe().seabed(Seabed.of(100)).build().warnings())
                .extracting(Warning::code)
                .containsExactly("implausible-seabed");
        assertThat(pipe().topPosition(880, 0, 500).build().warnings())
                .extracting(Warning::code)
                .containsExactly("overloaded");
        assertThat(pipe().surface(20).build().warnings())
                .extracting(Warning::code)
                .contains("implausible-surface");
        Riser grounded = Riser.builder()
                .section(line(WEIGHT, 1e5), 100)
                .section(line(-600, 1e5), 80)
                .section(line(WEIGHT, 1e5), 800)
                .topPosition(620, 0, 450)
                .seabed(Seabed.of(1e5))
                .build();
        assertThat(grounded.warnings()).extracting(Warning::code).contains("sag-on-seabed");
    }

    @Test
    void theDepthOverASeabedIsTheSurfaceAndNeverEndsAboveTheRiser() {
        assertThat(pipe().waterDepth(520).build().surface()).isEqualTo(520);
        assertThatThrownBy(() -> pipe().waterDepth(520).surface(510).build()).hasMessageContaining("water depth");
        assertThatThrownBy(() -> chain(100).topTension(1e6).waterDepth(60).build())
                .hasMessageContaining("water depth");
    }

    @Test
    void aSeabedThatWasLeftOutAndASoftTensionerWarn() {
        Riser.Builder hanging = chain(1000).topPosition(700, 0, 500).surface(510);
        assertThat(hanging.build().warnings()).extracting(Warning::code).contains("no-seabed");
        assertThat(hanging.waterDepth(900).build().warnings())
                .extracting(Warning::code)
                .doesNotContain("no-seabed");
        assertThat(chain(100).topTension(1e6).tensioner(50).build().warnings())
                .extracting(Warning::message)
                .anyMatch(text -> text.contains("kN/m"));
    }
}
