package org.vivkit.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.modal.Risers.plain;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;

class ClosedFormModesTest {
    private static final double LENGTH = 1000;
    private static final double MASS = 600;
    private static final double EI = 2e8;
    private static final double TENSION = 3e6;

    private static Riser.Builder beam(double tension) {
        return Riser.builder()
                .section(plain(MASS, 0, EI).toBuilder().diameter(0.5).build(), LENGTH)
                .topTension(tension);
    }

    private static double taut(double wavenumber, double tension) {
        return wavenumber * Math.sqrt((tension + EI * wavenumber * wavenumber) / MASS) / (2 * Math.PI);
    }

    private static double root(UnivariateFunction function, double from, double to) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(200, function, from, to);
    }

    @Test
    void sixtyModesOfATautBeam() {
        NaturalModes modes = NaturalModes.of(beam(TENSION).build(), 60);
        for (Mode mode : modes.modes()) {
            double k = mode.number() * Math.PI / LENGTH;
            assertThat(mode.frequency()).isCloseTo(taut(k, TENSION), withinPercentage(1e-3));
            for (double z = 0; z <= LENGTH; z += 7.3) {
                assertThat(mode.displacement(z)).isCloseTo(Math.sin(k * z), within(2e-3));
                assertThat(mode.slope(z) / k).isCloseTo(Math.cos(k * z), within(2e-3));
                assertThat(mode.curvature(z) / (k * k)).isCloseTo(-Math.sin(k * z), within(5e-3));
            }
        }
        assertThat(modes.warnings()).isEmpty();
    }

    @Test
    void theFinestMeshLosesNothingToRounding() {
        NaturalModes modes = NaturalModes.of(beam(1e3).build(), 2, 200_000);
        double k = Math.PI / LENGTH;
        assertThat(modes.mode(1).frequency()).isCloseTo(taut(k, 1e3), withinPercentage(1e-3));
        assertThat(modes.mode(1).curvature(500)).isCloseTo(-k * k, withinPercentage(0.1));
    }

    @Test
    void clampedBeamAndCantilever() {
        double[] clamped = NaturalModes.of(
                        beam(0).bottom(End.FIXED).top(End.FIXED).build(), 2)
                .frequencies();
        assertThat(clamped[0]).isCloseTo(taut(4.730040745 / LENGTH, 0), withinPercentage(1e-4));
        assertThat(clamped[1]).isCloseTo(taut(7.853204624 / LENGTH, 0), withinPercentage(1e-4));

        Riser hanging = Riser.builder()
                .section(plain(MASS, 0, EI), LENGTH)
                .bottom(End.FREE)
                .top(End.FIXED)
                .build();
        Mode first = NaturalModes.of(hanging, 1).mode(1);
        double k = 1.875104069 / LENGTH;
        assertThat(first.frequency()).isCloseTo(taut(k, 0), withinPercentage(1e-4));
        assertThat(first.curvature(LENGTH)).isCloseTo(k * k, withinPercentage(0.1));
    }

    @Test
    void hangingChainFollowsTheZerosOfBesselJ0() {
        Riser chain = Riser.builder()
                .section(plain(10, 80, 1e-3), 100)
                .bottom(End.FREE)
                .build();
        double[] zeros = {2.404825558, 5.520078110, 8.653727913};
        NaturalModes modes = NaturalModes.of(chain, 3);
        for (int n = 1; n <= 3; n++) {
            double expected = zeros[n - 1] / 2 * Math.sqrt(80.0 / 10 / 100) / (2 * Math.PI);
            assertThat(modes.mode(n).frequency()).isCloseTo(expected, withinPercentage(0.01));
        }
    }

    @Test
    void curvatureInTheThinLayerAtAClampedEnd() {
        // The symmetric mode is cos(k s) − cos(k L/2) cosh(a s) / cosh(a L/2), with s from the middle.
        DoubleUnaryOperator decay = k -> Math.sqrt(k * k + TENSION / EI);
        double k = root(
                x -> x * Math.sin(x * LENGTH / 2) + decay.applyAsDouble(x) * Math.cos(x * LENGTH / 2),
                Math.PI / LENGTH,
                1.5 * Math.PI / LENGTH);
        double a = decay.applyAsDouble(k);
        Mode first = NaturalModes.of(
                        beam(TENSION).bottom(End.FIXED).top(End.FIXED).build(), 1)
                .mode(1);
        assertThat(first.frequency()).isCloseTo(taut(k, TENSION), withinPercentage(1e-3));
        assertThat(first.curvature(0)).isCloseTo(-(k * k + a * a) * Math.cos(k * LENGTH / 2), withinPercentage(0.5));
    }

    @Test
    void rotationalSpringsAtTheEnds() {
        double spring = 5 * EI / LENGTH;
        // Symmetric mode without tension: 2 EI k cos u + spring (sin u + cos u tanh u) = 0, with u = k L / 2.
        double u = root(
                x -> 4 * EI * x / LENGTH * Math.cos(x) + spring * (Math.sin(x) + Math.cos(x) * Math.tanh(x)), 1.5, 2.4);
        End end = End.rotationalSpring(spring);
        Mode first = NaturalModes.of(beam(0).bottom(end).top(end).build(), 1).mode(1);
        assertThat(first.frequency()).isCloseTo(taut(2 * u / LENGTH, 0), withinPercentage(1e-4));
        assertThat(EI * first.curvature(0)).isCloseTo(spring * first.slope(0), withinPercentage(0.1));
    }

    @Test
    void flexJointAtMidSpan() {
        double spring = 2 * EI / LENGTH;
        // Each half is sin(k z) + b sinh(k z), without shear at the joint, whose moment is the spring times the kink.
        double u = root(
                x -> 2 * EI * x / LENGTH * (Math.cos(x) * Math.tanh(x) - Math.sin(x)) + 4 * spring * Math.cos(x),
                0.1,
                1.57);
        NaturalModes modes =
                NaturalModes.of(beam(0).flexJoint(LENGTH / 2, spring).build(), 2);
        assertThat(modes.mode(1).frequency()).isCloseTo(taut(2 * u / LENGTH, 0), withinPercentage(1e-4));
        assertThat(modes.mode(2).frequency()).isCloseTo(taut(2 * Math.PI / LENGTH, 0), withinPercentage(1e-4));
        Mode first = modes.mode(1);
        assertThat(EI * first.curvature(LENGTH / 2))
                .isCloseTo(spring * 2 * first.slope(LENGTH / 2), withinPercentage(0.1));
    }

    @Test
    void pointMassOnAString() {
        Riser string = Riser.builder()
                .section(plain(2, 0, 1e-4), 100)
                .pointMass(50, 150, 0)
                .topTension(1e4)
                .build();
        double u = root(x -> x * Math.tan(x) - 2 * 100 / 150.0, 0.1, 1.5);
        assertThat(NaturalModes.of(string, 1).mode(1).frequency())
                .isCloseTo(u / 50 * Math.sqrt(1e4 / 2) / (2 * Math.PI), withinPercentage(0.01));
    }

    @Test
    void bucklesAtEulersLoadAndWarnsShortOfIt() {
        double euler = Math.PI * Math.PI * EI / (LENGTH * LENGTH);
        NaturalModes modes = NaturalModes.of(beam(-0.99 * euler).build(), 1);
        assertThat(modes.mode(1).frequency()).isCloseTo(taut(Math.PI / LENGTH, -0.99 * euler), withinPercentage(0.01));
        assertThat(modes.warnings()).extracting(Warning::code).containsExactly("compression");
        assertThatThrownBy(() -> NaturalModes.of(beam(-1.01 * euler).build(), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("buckles");
    }
}
