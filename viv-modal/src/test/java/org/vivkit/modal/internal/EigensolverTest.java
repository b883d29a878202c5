package org.vivkit.modal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Progress;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;

class EigensolverTest {
    /** On this mesh, one of the shifts that are tried lies just over mode 22 and counts only 21 modes under it. */
    @Test
    void aCountThatRoundingSpoilsDoesNotLoseTheMode() {
        Riser.Builder riser = Riser.builder();
        for (int step = 6; step >= 0; step--) {
            double wall = 0.014 + 0.008 * step;
            riser.section(
                    Pipe.of(0.245 + 2 * wall, wall, Material.STEEL)
                            .withContents(850)
                            .toSection(),
                    step == 0 ? 900 : 2);
        }
        Riser tapered = riser.bottom(End.FIXED).topTension(1.3e6).build();
        double frequency = 0.18 * 0.8074764087220824 / tapered.sectionAt(500).diameter() / 0.8;
        Beam beam = Beam.of(Mesh.converged(tapered, frequency));
        var solver = new Eigensolver(beam, beam.mass());
        List<Eigenmode> modes = solver.lowest(solver.countBelow(2 * frequency), Progress.NONE);
        double between = (modes.get(20).frequency() + modes.get(22).frequency()) / 2;
        assertThat(modes.get(21).frequency()).isCloseTo(between, withinPercentage(0.1));
    }
}
