package org.vivkit.core.current;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

class CurrentTest {
    private static final Riser RISER = Riser.builder()
            .section(
                    Section.builder()
                            .diameter(0.5)
                            .mass(700)
                            .submergedWeight(0)
                            .bendingStiffness(2e8)
                            .build(),
                    110)
            .surface(100)
            .topTension(1e6)
            .build();

    private static CurrentProfile turning(double lower, double fromDegrees, double upper, double toDegrees) {
        double[] directions = {Math.toRadians(fromDegrees), Math.toRadians(toDegrees)};
        return Current.of(new double[] {0, 100}, new double[] {lower, upper}, directions)
                .along(RISER);
    }

    @Test
    void everyFormGivesTheSameProfile() {
        for (Current current : List.of(
                Current.linear(0, 1),
                Current.of(new double[] {100, 0}, new double[] {1, 0}),
                Current.byDepth(new double[] {0, 100}, new double[] {1, 0}))) {
            CurrentProfile profile = current.along(RISER);
            assertThat(profile.speedAt(75)).isCloseTo(0.75, within(1e-12));
            assertThat(profile.speedAt(105)).isZero();
            assertThat(profile.warnings()).isEmpty();
        }
    }

    @Test
    void directionTurnsTheShorterWay() {
        CurrentProfile profile = turning(1, 350, 1, 30);
        assertThat(Math.toDegrees(profile.directionAt(25))).isCloseTo(0, within(1e-9));
        assertThat(Math.toDegrees(profile.principalDirection())).isCloseTo(10, within(1e-9));
        double turn = Math.toRadians(40);
        assertThat(profile.transverseShare()).isCloseTo((1 - Math.sin(turn) / turn) / 2, within(1e-5));
    }

    @Test
    void aReversalPassesThroughSlackWater() {
        CurrentProfile profile = turning(1, 0, 3, 180);
        assertThat(profile.speedAt(25)).isCloseTo(0, within(1e-8));
        assertThat(profile.warnings()).extracting(Warning::code).containsExactly("current-reverses");
        assertThat(profile.speedAt(50)).isCloseTo(1, within(1e-8));
        assertThat(Math.cos(profile.principalDirection())).isCloseTo(-1, within(1e-9));
        assertThat(profile.transverseShare()).isCloseTo(0, within(1e-9));
    }

    @Test
    void slackWaterHasNoDirectionOfItsOwn() {
        assertThat(Math.toDegrees(turning(0, 0, 1, 120).directionAt(10))).isCloseTo(120, within(1e-9));
        assertThat(turning(0, 40, 0, 50).principalDirection()).isZero();
    }

    @Test
    void aShortProfileIsExtendedWithAWarningAndAMisplacedOneRefused() {
        CurrentProfile profile =
                Current.of(new double[] {20, 80}, new double[] {0.2, 0.8}).along(RISER);
        assertThat(profile.speedAt(0)).isEqualTo(0.2);
        assertThat(profile.warnings()).extracting(Warning::code).containsExactly("current-extended");
        assertThatThrownBy(() ->
                        Current.of(new double[] {-100, 0}, new double[] {0, 1}).along(RISER))
                .hasMessageContaining("z runs up");
    }

    @Test
    void refusesBadPoints() {
        assertThatThrownBy(() -> Current.linear(0, Double.NaN))
                .hasMessageContaining("current point 2: current speed is NaN");
        assertThatThrownBy(() -> Current.uniform(-1)).hasMessageContaining("-1 m/s");
        assertThatThrownBy(() -> Current.of(new double[] {0, 5, 5}, new double[3]))
                .hasMessageContaining("current z is 5 m");
        assertThatThrownBy(() -> Current.of(new double[] {0, 5}, new double[3])).hasMessageContaining("has 3 values");
    }
}
