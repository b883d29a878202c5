package org.vivkit.core.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ProfileTest {
    @Test
    void statisticsWeighUnevenPositionsByLength() {
        Profile profile = Profile.of(new double[] {0, 1, 10}, new double[] {0, 2, 2});
        assertThat(profile.mean()).isCloseTo(1.9, within(1e-12));
        assertThat(profile.rms()).isCloseTo(Math.sqrt(3.8), within(1e-12));
        assertThat(profile.at(0.25)).isEqualTo(0.5);
        assertThat(profile.zOfMax()).isEqualTo(1);
    }

    @Test
    void isImmutableAndFinite() {
        double[] values = {1, 2};
        Profile profile = Profile.of(new double[] {0, 1}, values);
        values[1] = 9;
        profile.values()[1] = 9;
        assertThat(profile.max()).isEqualTo(2);
        assertThatThrownBy(() -> profile.map(value -> Math.sqrt(-value))).hasMessageContaining("NaN");
        assertThatThrownBy(() -> profile.at(2)).hasMessageContaining("z is 2 m");
    }
}
