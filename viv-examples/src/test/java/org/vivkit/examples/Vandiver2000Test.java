package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vivkit.hydro.frequency.Candidate;

class Vandiver2000Test {
    @Test
    void oneCurrentLocksInAndTheOtherDoesNot() {
        assertThat(Vandiver2000.caseA().harmonics().components()).hasSize(1);
        assertThat(Vandiver2000.caseA().crossFlow().dominantMode()).isEqualTo(3);
        assertThat(Vandiver2000.caseB().candidates())
                .filteredOn(candidate -> candidate.share() > 0.05)
                .extracting(Candidate::mode)
                .containsExactlyInAnyOrder(2, 3);
        assertThat(Programs.output(Vandiver2000::main)).contains("q/D = 0.64", ": lock-in", ": no lock-in");
    }
}
