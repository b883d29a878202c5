package org.vivkit.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;

class DimensionTest {
    /** The factors are those of NIST Special Publication 811, appendix B, as recalled to seven digits. */
    @ParameterizedTest
    @CsvSource({
        "LENGTH, 21 in, 0.5334",
        "LENGTH, 010, 10",
        "LENGTH, −2.5e2mm, -0.25",
        "FORCE, 1 kip, 4448.222",
        "FORCE, 3000 kN, 3e6",
        "SPEED, 1 kn, 0.5144444",
        "STRESS, 1 ksi, 6.894757e6",
        "STRESS, 2 N/mm2, 2e6",
        "DENSITY, 1 lb/ft³, 16.01846",
        "DENSITY, 1 ppg, 119.8264",
        "MASS_PER_LENGTH, 1 lb/ft, 1.488164",
        "FORCE_PER_LENGTH, 1 lbf/ft, 14.59390",
        "BENDING_STIFFNESS, 2 kNm2, 2000",
        "BENDING_STIFFNESS, 2 kN.m^2, 2000",
        "ROTATIONAL_STIFFNESS, 1 kN·m/deg, 57295.78",
        "ROTATIONAL_STIFFNESS, 1 ft-lbf/rad, 1.355818",
        "ANGLE, 180, 3.141593",
        "ANGLE, 2 rad, 2",
        "NUMBER, 0.3 %, 0.003",
        "ACCELERATION, 1 g, 9.80665",
        "MASS, 1 g, 0.001",
        "SPEED, 2 m s-1, 2"
    })
    void unitsGiveSi(Dimension dimension, String text, double expected) {
        assertThat(dimension.parse(text)).isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "SPEED, 1.2 kN",
        "FORCE, 10 lb",
        "FORCE, 10 t",
        "ROTATIONAL_STIFFNESS, 90 kN*m",
        "FREQUENCY, 2 rad/s",
        "LENGTH, 0x10",
        "LENGTH, 1_000",
        "LENGTH, 1d",
        "LENGTH, 1/2",
        "LENGTH, 1 1/2 in",
        "LENGTH, 2 m 1",
        "LENGTH, 2 m/",
        "LENGTH, 1.2.3",
        "LENGTH, Infinity"
    })
    void whatCouldBeMisreadIsRefused(Dimension dimension, String text) {
        assertThatThrownBy(() -> dimension.parse(text)).isInstanceOf(InputException.class);
    }
}
