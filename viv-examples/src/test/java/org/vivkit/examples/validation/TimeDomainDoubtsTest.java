package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;

class TimeDomainDoubtsTest {
    private static Site site(String name) {
        return FullScaleRisers.all().stream()
                .filter(site -> site.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    private static List<String> codes(Response response) {
        return response.warnings().stream().map(Warning::code).toList();
    }

    /** Mode 2 sways slowly and has the largest weight, while the spectrum peaks at mode 4. */
    @Test
    void theHeadlinesModeBelongsToItsFrequency() {
        Riser tendon = Riser.builder()
                .section(Pipe.of(0.8128, 0.038, Material.STEEL).toSection(), 1000)
                .topTension(1.5e7)
                .dampingRatio(0.003)
                .build();
        Current eddy = Current.byDepth(
                new double[] {0, 50, 150, 300, 500, 800, 1000}, new double[] {1, 1, 0.75, 0.45, 0.25, 0.12, 0.08});
        for (int seed = 1; seed <= 3; seed++) {
            Response response = TimeDomain.standard().withSeed(seed).solve(tendon, eddy);
            Motion motion = response.crossFlow();
            assertThat(response.naturalFrequencies()[motion.dominantMode() - 1])
                    .isCloseTo(motion.dominantFrequency(), withinPercentage(12));
        }
    }

    @Test
    void aTendonThatSwapsItsModeIsWarnedOf() {
        Site tendon = site("Tendon, 350 m");
        List<Response> sweep = IntStream.range(0, 10)
                .<Response>mapToObj(i -> TimeDomain.standard()
                        .withCycles(100)
                        .solve(tendon.riser(), tendon.current(1.15 * Math.pow(1.02, i))))
                .toList();
        double[] years = sweep.stream()
                .mapToDouble(
                        response -> FullScaleRisers.FATIGUE.assess(response).shortestLifeYears())
                .toArray();
        assertThat(IntStream.range(1, 10).filter(i -> years[i - 1] > 2 * years[i]))
                .isNotEmpty()
                .allMatch(i -> codes(sweep.get(i - 1)).contains("close-rival"));
    }

    @Test
    void aConductorInTheHeartOfLockInIsNotDoubtedButOneUnderItIs() {
        Site conductor = site("Conductor, 30 in");
        assertThat(codes(TimeDomain.standard().solve(conductor.riser(), conductor.current(1.3))))
                .doesNotContain("close-rival", "cannot-tell");
        assertThat(FullScaleRisers.FATIGUE
                        .assess(TimeDomain.standard().solve(conductor.riser(), conductor.current(0.4)))
                        .cannotTell())
                .isTrue();
        FatigueLife byDrag = FullScaleRisers.FATIGUE.assess(
                TimeDomain.of(ForceModel.drag()).solve(conductor.riser(), conductor.current(1.3)));
        assertThat(byDrag.cannotTell()).isTrue();
    }
}
