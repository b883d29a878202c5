package org.vivkit.benchmarks;

import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Beam;

/** The riser of the modes and frequency-domain suites: 3,000 m of slick drilling riser, pinned at both ends. */
final class BenchmarkRiser {
    static final Riser RISER = Riser.builder()
            .section(Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200).toSection(), 3000)
            .topTension(9e6)
            .dampingRatio(0.003)
            .build();

    private BenchmarkRiser() {}

    /** Returns a 12 inch steel catenary riser in 1,500 m of water. */
    static Riser.Builder catenary() {
        Section pipe = Pipe.of(0.3239, 0.0254, new Material(7850, 2.07e11))
                .withContents(800)
                .toSection();
        return Riser.builder()
                .section(pipe, 2300)
                .surface(1500)
                .topPosition(1350, 0, 1480)
                .seabed(Seabed.of(1e5));
    }

    /** Returns what scipy/beam.py assembles the same matrices from. */
    static double[] properties(int elements) {
        return new double[] {
            elements,
            RISER.length(),
            RISER.sectionAt(0).bendingStiffness(),
            Beam.massAt(RISER, 0),
            RISER.tensionAt(0),
            RISER.topTension()
        };
    }
}
