package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.examples.Programs;
import org.vivkit.examples.validation.FullScaleRisers.Shear;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.examples.validation.JumpValidation.Tally;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.hydro.frequency.FrequencyDomain;

class JumpValidationTest {
    @Test
    void theShortRisersWarnOnBothSidesOfEveryJumpAsTheManualShows() throws IOException {
        List<Site> sites = FullScaleRisers.all().stream()
                .filter(site -> site.riser().length() <= 400)
                .toList();
        assertThat(sites).hasSize(4);
        for (Site site : sites) {
            Tally zones = JumpValidation.sweep(FrequencyDomain.zones(), site);
            Tally modal = JumpValidation.sweep(FrequencyDomain.modal(), site);
            assertThat(zones.jumps()).isPositive();
            assertThat(zones.plus(modal).unwarned()).isZero();
            assertThat(Programs.text("docs/validation.md")).contains(JumpValidation.row(site.name(), zones, modal));
        }
    }

    @Property(tries = 6, seed = "1")
    void aSectionWithItsOwnDetailJumpsNoMoreSilently(
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double place,
            @ForAll @DoubleRange(min = 1, max = 4) double scf,
            @ForAll boolean ownCurve,
            @ForAll boolean modal) {
        Section pipe = Pipe.of(0.66, 0.028, Material.STEEL).toSection();
        FatigueDetail detail = FatigueDetail.standard().withScf(scf);
        Section joint = pipe.toBuilder()
                .fatigueDetail(ownCurve ? detail.withCurve(DnvC203Edition2014.F1.inSeawaterWithProtection()) : detail)
                .build();
        Riser riser = Riser.builder()
                .section(pipe, 350 * place)
                .section(joint, 2)
                .section(pipe, 350 * (1 - place))
                .topTension(1.1e7)
                .dampingRatio(0.003)
                .build();
        Tally tally = JumpValidation.sweep(
                modal ? FrequencyDomain.modal() : FrequencyDomain.zones(),
                new Site("Tendon", riser, Shear.LINEAR, 0.8, 2));
        assertThat(tally.unwarned()).isZero();
        assertThat(tally.warned()).isLessThan(tally.solves() / 2);
    }
}
