package org.vivkit.benchmarks;

import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.internal.Beam;

/** The riser of the modes and frequency-domain suites: 3,000 m of slick drilling riser, pinned at both ends. */
final class BenchmarkRiser {
    static final Riser RISER = Riser.builder()
            .section(Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200).toSection(), 3000)
            .topTension(9e6)
            .dampingRatio(0.003)
            .build();

    private BenchmarkRiser() {}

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
