package org.vivkit.core.riser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.Warning;

class RiserWarningsTest {
    private static final Pipe PIPE = Pipe.of(0.5334, 0.022, Material.STEEL).withContents(1200);

    private static Section.Builder slick() {
        return properties(0.5334, 720, 4820, 2.3e8).youngsModulus(2.07e11);
    }

    private static Section.Builder buoyant() {
        return properties(1.13, 1100, 701, 2.3e8).youngsModulus(2.07e11);
    }

    private static Section.Builder properties(double diameter, double mass, double weight, double stiffness) {
        return Section.builder()
                .diameter(diameter)
                .mass(mass)
                .submergedWeight(weight)
                .bendingStiffness(stiffness);
    }

    private static Riser.Builder riser(Section.Builder section) {
        return Riser.builder().section(section.build(), 500).topTension(3e6).dampingRatio(0.003);
    }

    private static Riser.Builder riser(Pipe pipe) {
        return riser(pipe.toSection().toBuilder());
    }

    private static Riser.Builder made(double density, double modulus) {
        return riser(Pipe.of(0.5334, 0.03, new Material(density, modulus)).withContents(1025));
    }

    private static Riser.Builder with(Hydrodynamics flow) {
        return riser(slick().hydrodynamics(flow));
    }

    private static Riser.Builder hanging() {
        return Riser.builder().section(slick().build(), 500).bottom(End.FREE);
    }

    static Stream<Named<Riser.Builder>> ordinary() {
        Section cable = properties(0.16, 36.7, 157.8, 2e4).build();
        Section tube = properties(0.02, 0.9, 0, 40).youngsModulus(1e10).build();
        return Stream.of(
                named("drilling", riser(PIPE.withBuoyancy(1.2, 420)).bottom(End.rotationalSpring(5e6))),
                named("soft flex joint", riser(PIPE).top(End.rotationalSpring(5e3 / Math.toRadians(1)))),
                named("by properties", riser(buoyant().stressDiameter(0.5334))),
                named("gas", riser(PIPE.withContents(90))),
                named("full of air", riser(PIPE.withContents(1.225))),
                named("in concrete", riser(PIPE.withBuoyancy(0.65, 3040))),
                named("tendon", riser(Pipe.of(1.1, 0.04, Material.STEEL)).topTension(3e7)),
                named("standing conductor", riser(PIPE).topTension(0).dampingRatio(0.05)),
                named("aluminium", made(2700, 7e10)),
                named("titanium", made(4430, 1.14e11)),
                named("composite", made(1600, 3e10).dampingRatio(0.02)),
                named("HDPE", made(955, 8e8).topTension(1e5).dampingRatio(0.08)),
                named(
                        "cable",
                        Riser.builder().section(cable, 200).topTension(5e4).dampingRatio(0.1)),
                named(
                        "level rig",
                        Riser.builder().section(tube, 10).topTension(900).water(Water.FRESH)),
                named("in air", riser(PIPE).surface(0)),
                named("in wind", riser(PIPE).water(new Water(1.2, 1.5e-5))),
                named("in arctic water", riser(PIPE).water(new Water(1028, 1.9e-6))),
                named(
                        "with a buoy and a logger",
                        riser(PIPE).pointMass(400, 3e4, -2e5).pointMass(90, 20, 120)),
                named("hung off", hanging().endMass(2e5, 1.7e6)));
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void anOrdinaryRiserRaisesNone(Riser.Builder riser) {
        assertThat(riser.build().warnings()).isEmpty();
    }

    static Stream<Arguments> slips() {
        Hydrodynamics bare = Hydrodynamics.bare();
        return Stream.of(
                slip("damping", "is 0.3,", "per cent", riser(PIPE).dampingRatio(0.3)),
                slip("damping", "is 0.1,", "per cent", riser(PIPE).dampingRatio(0.1)),
                slip("damping", "is 3e-5,", "per cent sign", riser(PIPE).dampingRatio(3e-5)),
                slip("water", "0.0012 m²/s", "dynamic", riser(PIPE).water(new Water(1025, 1.2e-3))),
                slip("water", "1 m²/s", "cSt", riser(PIPE).water(new Water(1025, 1))),
                slip("water", "1.025 kg/m³", "t/m³", riser(PIPE).water(new Water(1.025, 1.2e-6))),
                slip("water", "64 kg/m³", "lb/ft³", riser(PIPE).water(new Water(64, 1.2e-6))),
                slip("surface", "z = 25 m", "depth", riser(PIPE).surface(25)),
                slip("surface", "480000 m", "mm", riser(PIPE).surface(480_000)),
                slip(
                        "length",
                        "0.5 m",
                        "km",
                        Riser.builder().section(slick().build(), 0.5).topTension(3e6)),
                slip("section", "7.85 kg/m³", "t/m³", made(7.85, 2.07e11)),
                slip("section", "490 kg/m³", "lb/ft³", made(490, 2.07e11)),
                slip("section", "207 Pa", "GPa", made(7850, 207)),
                slip("section", "30000000 Pa", "psi", made(7850, 3e7)),
                slip("section", "12 kg/m³", "ppg", riser(PIPE.withContents(12))),
                slip("section", "1.2 kg/m³", "t/m³", riser(PIPE.withContents(1.2))),
                slip("section", "28 kg/m³", "lb/ft³", riser(PIPE.withBuoyancy(1.2, 28))),
                slip("section", "21 m", "inches", riser(Pipe.of(21, 0.875, Material.STEEL))),
                slip("section", "0.25 m", "inches", riser(Pipe.of(0.5334, 0.25, Material.STEEL))),
                slip("section", "207000 Pa", "MPa", riser(slick().youngsModulus(207_000))),
                slip("section", "0.72 kg/m", "t/m", riser(slick().mass(0.72))),
                slip("section", "491 N/m", "kg/m", riser(slick().submergedWeight(491))),
                slip("section", "4.82 N/m", "kN/m", riser(slick().submergedWeight(4.82))),
                slip("section", "7060 N/m", "in air", riser(slick().submergedWeight(7060))),
                slip("section", "21 m", "inches", riser(buoyant().stressDiameter(21))),
                slip(
                        "section",
                        "0.2667 m",
                        "radius",
                        riser(buoyant().stressDiameter(0.2667).wallThickness(0.022))),
                slip(
                        "section",
                        "230000 N·m²",
                        "kN·m²",
                        riser(buoyant().stressDiameter(0.5334).bendingStiffness(2.3e5))),
                slip("tension", "3000 N", "kN", riser(PIPE).topTension(3000)),
                slip("tension", "MPa", "units", riser(PIPE).topTension(3e9)),
                slip("flex-joint", "100000 N·m/rad", "per degree", riser(PIPE).bottom(End.rotationalSpring(1e5))),
                slip("flex-joint", "z = 450 m", "kN·m", riser(PIPE).flexJoint(450, 1100)),
                slip("flex-joint", "6e9 N·m/rad", "fixed", riser(PIPE).bottom(End.rotationalSpring(6e9))),
                slip("tension", "MPa", "units", riser(slick()).topTension(1e8)),
                slip("point-mass", "200 kg", "tonnes", hanging().endMass(200, 1.7e6)),
                slip("point-mass", "200 kg", "tonnes", hanging().endMass(200, 1700)),
                slip("point-mass", "170000 N", "kg", hanging().endMass(2e5, 1.7e5)),
                slip("coefficient", "0.009", "per cent sign", with(bare.withStrakes(0.009))),
                slip("coefficient", "added-mass coefficient is 100", "per cent", with(bare.withAddedMass(100))),
                slip("coefficient", "drag coefficient is 0,", "Check", with(bare.withDrag(0))),
                slip("coefficient", "Strouhal number is 0.02,", "Check", with(bare.withStrouhal(0.02))));
    }

    private static Arguments slip(String subject, String value, String cause, Riser.Builder riser) {
        return arguments("implausible-" + subject, value, cause, riser.build());
    }

    @ParameterizedTest(name = "{0}: {1}, {2}")
    @MethodSource("slips")
    void aSlipIsNamedWithItsValue(String code, String value, String cause, Riser riser) {
        assertThat(riser.warnings()).anySatisfy(warning -> {
            assertThat(warning.code()).isEqualTo(code);
            assertThat(warning.message()).contains(value, cause);
        });
    }

    @Test
    void aSlipInManyJointsIsOneWarning() {
        Riser.Builder riser = Riser.builder().topTension(3e6);
        for (int i = 0; i < 10; i++) {
            riser.section(slick().build(), 20)
                    .section(buoyant().name("Buoyant").mass(1100 + i).build(), 20);
        }
        assertThat(riser.build().warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("no-stress-diameter");
            assertThat(warning.message())
                    .startsWith("Section 2 (Buoyant): ")
                    .endsWith("section 8 (Buoyant) and 6 more.");
        });
    }

    @Test
    void aKnownWallShowsAMissingStressDiameterUnderThinStrakes() {
        Riser riser = riser(slick().diameter(0.7).wallThickness(0.022)).build();
        assertThat(riser.warnings()).extracting(Warning::code).containsExactly("no-stress-diameter");
    }

    @Test
    void aHardLimitSuggestsTheUnit() {
        assertThatThrownBy(() -> riser(PIPE).dampingRatio(2))
                .hasMessageEndingWith("Was the damping ratio given in per cent?");
        assertThatThrownBy(() -> new Water(1025, 1.19)).hasMessageContaining("cSt");
        assertThatThrownBy(() -> Pipe.of(0.5334, 22, Material.STEEL)).hasMessageContaining("in mm");
        assertThatThrownBy(Pipe.of(533.4, 22, Material.STEEL)::toSection).hasMessageContaining("diameter given in mm");
        assertThatThrownBy(() -> slick().diameter(1130)).hasMessageContaining("in mm");
        assertThatThrownBy(() -> Hydrodynamics.bare().withStrakes(90)).hasMessageContaining("per cent");
        assertThatThrownBy(() -> hanging().endMass(200, -1e5).build())
                .hasMessageContainingAll("hangs in compression", "tonnes");
    }
}
