package org.vivkit.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ThinningTest {
    @Property(tries = 40, seed = "1")
    void peaksAndGapsSurvive(@ForAll long seed, @ForAll @IntRange(min = 300, max = 20_000) int size) {
        double[] values = new SplittableRandom(seed).doubles(size).toArray();
        values[size / 3] = 2;
        values[size / 3 + 1] = -1;
        values[size / 3 + 2] = Double.NaN;
        assertThat(Thinning.keep(values, 100))
                .isSorted()
                .hasSizeLessThan(205)
                .contains(0, size / 3, size / 3 + 1, size / 3 + 2, size - 1);
    }
}
