package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.examples.Programs;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ModalMethod;

class ModalValidationTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void modalGivesShear7sAnswers(boolean soft) {
        Shear7LockIn theirs = Shear7LockIn.SHEAR7;
        ModalMethod method = FrequencyDomain.modal().withSoftEdges(soft);
        Shear7LockIn matched = Shear7LockIn.by(method.withStrouhal(Shear7LockIn.MATCHED));
        for (Shear7LockIn ours : List.of(Shear7LockIn.by(method.withStrouhal(Shear7LockIn.STROUHAL)), matched)) {
            assertThat(ours.mode()).isEqualTo(theirs.mode());
            assertThat(ours.stress()).isCloseTo(theirs.stress(), withinPercentage(10));
            assertThat(ours.damage()).isCloseTo(theirs.damage(), withinPercentage(25));
        }
        for (int i = 0; i < 5; i++) {
            assertThat(matched.powerRatios().get(i) / theirs.powerRatios().get(i))
                    .isBetween(0.5, 2.0);
        }
    }

    /** With its peak at the band's edge the table gave another mode. */
    @Test
    void theBareCylindersTableGivesTheSameMode() {
        ModalMethod method = FrequencyDomain.modal()
                .withStrouhal(Shear7LockIn.STROUHAL)
                .withExcitation(ExcitationTable.bareCylinder());
        assertThat(Shear7LockIn.by(method).mode()).isEqualTo(Shear7LockIn.SHEAR7.mode());
    }

    @Test
    void theManualShowsWhatTheProgramPrints() throws IOException {
        assertThat(Programs.text("docs/validation.md")).contains(ModalValidation.againstShear7());
    }
}
