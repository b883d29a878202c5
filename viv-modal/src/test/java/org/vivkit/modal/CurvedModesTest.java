package org.vivkit.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Statics;
import org.vivkit.core.riser.Water;

class CurvedModesTest {
    private static Section section(double weight, double rigidity, double axial) {
        return Section.builder()
                .diameter(0.2)
                .mass(100)
                .submergedWeight(weight)
                .bendingStiffness(rigidity)
                .axialStiffness(axial)
                .build();
    }

    private static Riser.Builder catenary() {
        return Riser.builder()
                .section(section(660, 2e6, 1e9), 1000)
                .topPosition(700, 0, 500)
                .seabed(Seabed.of(1e5));
    }

    /** Irvine and Caughey (1974): a shallow cable's symmetric modes solve tan x = x − 4 x³ / λ², for x = ω L / 2c. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 20, 80, 300})
    void aShallowCableHasIrvinesFrequencies(double lambdaSquared) {
        double level = 1e6;
        double weight = 100;
        double sagging = Math.pow(weight * 500 / level, 2);
        double axial = lambdaSquared * level / sagging;
        double unstretched = 500 * (1 + sagging / 24) / (1 + level / axial);
        Riser riser = Riser.builder()
                .section(section(weight, 1, axial), unstretched)
                .topPosition(500, 0, 0)
                .build();
        double mass = (100 + riser.sectionAt(0).addedMass(Water.SEA)) * unstretched / 500;
        double first = Math.sqrt(riser.statics().orElseThrow().topForce().x() / mass) / 1000;
        double lambda = lambdaSquared * (1 + level / axial);
        double root = new BrentSolver().solve(100, x -> Math.tan(x) - x + 4 * x * x * x / lambda, 1.5708, 4.7123);
        NaturalModes modes = NaturalModes.of(riser, 10);
        assertThat(modes.family(ModePlane.OUT_OF_PLANE).mode(1).frequency()).isCloseTo(first, withinPercentage(0.1));
        ModeBasis inPlane = modes.family(ModePlane.IN_PLANE);
        // With enough stretch to be had, the symmetric mode lies under the first antisymmetric one.
        int symmetric = lambdaSquared < 4 * Math.PI * Math.PI ? 1 : 2;
        if (lambdaSquared > 10) {
            assertThat(inPlane.mode(3 - symmetric).frequency()).isCloseTo(2 * first, withinPercentage(0.5));
        }
        assertThat(inPlane.mode(symmetric).frequency()).isCloseTo(first * 2 * root / Math.PI, withinPercentage(0.5));
    }

    @Test
    void aVerticalRodHasEachOfTheBeamsModesTwice() {
        UnaryOperator<Riser.Builder> stack = riser -> riser.section(section(660, 2e7, 1e10), 300)
                .section(section(-100, 6e7, 1e10), 300)
                .bottom(End.FIXED)
                .top(End.rotationalSpring(1e6))
                .flexJoint(100, 5e5)
                .pointMass(450, 5000, 2e4)
                .surface(570);
        Riser rod = stack.apply(Riser.builder()).topPosition(0, 0, 600.04).build();
        NaturalModes beam = NaturalModes.of(
                stack.apply(Riser.builder()).topTension(rod.topTension()).build(), 10);
        NaturalModes modes = NaturalModes.of(rod, 20);
        for (ModePlane plane : List.of(ModePlane.IN_PLANE, ModePlane.OUT_OF_PLANE)) {
            for (Mode expected : beam.modes()) {
                Mode mode = modes.family(plane).mode(expected.number());
                assertThat(mode.frequency()).isCloseTo(expected.frequency(), withinPercentage(0.05));
                assertThat(mode.curvature(0)).isCloseTo(expected.curvature(0), withinPercentage(1));
            }
        }
    }

    @Test
    void theRodInThreeDimensionsHasTheModesOfItsTwoPlanes() {
        Riser.Builder riser = catenary().flexJoint(500, 1e5).top(End.FIXED.withDirection(0.4));
        NaturalModes planar = NaturalModes.of(riser.build(), 12);
        NaturalModes spatial =
                NaturalModes.of(riser.top(End.FIXED.withDirection(0.4, 1e-4)).build(), 12);
        assertThat(spatial.riser().statics().orElseThrow().plane()).isEmpty();
        for (SpatialMode mode : planar.spatial()) {
            SpatialMode other = spatial.spatial().get(mode.number() - 1);
            assertThat(other.frequency()).isCloseTo(mode.frequency(), withinPercentage(1e-3));
            assertThat(other.plane()).isEqualTo(mode.plane());
        }
    }

    /** A static load in the shape of a mode's inertia moves the rod by that mode, whatever the code that finds it. */
    @Test
    void aModeOutOfPlaneIsWhatTheStaticsGiveUnderItsInertia() {
        Riser riser = catenary()
                .flexJoint(500, 1e5)
                .top(End.rotationalSpring(1e6).withDirection(0.6))
                .build();
        Mode mode = NaturalModes.of(riser, 6).family(ModePlane.OUT_OF_PLANE).mode(2);
        double inertia = (100 + riser.sectionAt(0).addedMass(Water.SEA)) * Math.pow(2 * Math.PI * mode.frequency(), 2);
        Statics pushed = riser.inFlow((z, height) -> {
                    double load = 0.01 * inertia * mode.displacement(z);
                    return new Vector3(0, Math.signum(load) * Math.sqrt(Math.abs(load) / (0.5 * 1025 * 0.2 * 1.2)), 0);
                })
                .statics()
                .orElseThrow();
        for (double z = 100; z < 1000; z += 100) {
            assertThat(pushed.positionAt(z).y() / 0.01).isCloseTo(mode.displacement(z), within(0.005));
        }
    }

    @Test
    void anInPlaneModeKeepsItsLengthAndItsSlopeIsItsShapesDerivative() {
        SpatialMode mode = (SpatialMode) NaturalModes.of(catenary().build(), 10)
                .family(ModePlane.IN_PLANE)
                .mode(2);
        Statics statics = catenary().build().statics().orElseThrow();
        for (double z = 450; z < 1000; z += 100) {
            assertThat(mode.slope(z))
                    .isCloseTo((mode.displacement(z + 0.01) - mode.displacement(z - 0.01)) / 0.02, within(1e-5));
            double strain = mode.displacementVector(z + 0.01)
                            .minus(mode.displacementVector(z - 0.01))
                            .dot(statics.tangentAt(z))
                    / 0.02;
            assertThat(strain).isCloseTo(mode.tension(z) / 1e9, within(1e-5));
        }
    }

    @Test
    void axialAddedMassLowersOnlyTheModesInPlane() {
        Hydrodynamics flow = Hydrodynamics.bare().withAxialAddedMass(1);
        NaturalModes plain = NaturalModes.of(catenary().build(), 4);
        NaturalModes heavy = NaturalModes.of(
                catenary()
                        .replaceSections(
                                old -> old.toBuilder().hydrodynamics(flow).build())
                        .build(),
                4);
        assertThat(heavy.family(ModePlane.OUT_OF_PLANE).mode(1).frequency())
                .isCloseTo(plain.family(ModePlane.OUT_OF_PLANE).mode(1).frequency(), withinPercentage(1e-6));
        assertThat(heavy.family(ModePlane.IN_PLANE).mode(1).frequency())
                .isLessThan(0.995 * plain.family(ModePlane.IN_PLANE).mode(1).frequency());
    }

    @Test
    void aMeshThatIsTooCoarseWarnsAndOneThatIsTooFineIsRefused() {
        assertThat(NaturalModes.of(catenary().build(), 4, 60).warnings())
                .extracting(Warning::code)
                .contains("coarse-mesh");
        assertThatThrownBy(() -> NaturalModes.of(catenary().build(), 2, 100_000))
                .hasMessageContaining("use at most about");
    }

    /** Drag parts the twins of a plumb pipe by about one part in ten million. */
    @ParameterizedTest
    @CsvSource({"3, 27", "10, 10", "10, 129", "30, 95"})
    void twinsThatAllButMeetAreBothFound(double aside, double heading) {
        Riser riser = Riser.builder()
                .section(
                        Pipe.of(0.2731, 0.022, Material.STEEL).withContents(850).toSection(), 600)
                .topPosition(aside, 0, Math.sqrt(Math.pow(600.19587048, 2) - aside * aside))
                .build();
        double turn = Math.toRadians(heading);
        NaturalModes modes = NaturalModes.of(
                Current.byDepth(new double[] {0, 3000}, new double[] {0.3, 0.3}, new double[] {turn, turn})
                        .deflect(riser),
                40);
        for (int n = 20; n <= 40; n += 2) {
            assertThat(modes.mode(n).frequency()).isCloseTo(modes.mode(n - 1).frequency(), withinPercentage(0.01));
            Vector3 one = ((SpatialMode) modes.mode(n)).displacementVector(7);
            Vector3 other = ((SpatialMode) modes.mode(n - 1)).displacementVector(7);
            assertThat(one.dot(other) / one.length() / other.length()).isCloseTo(0, within(0.01));
        }
    }
}
