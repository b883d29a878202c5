package org.vivkit.modal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.modal.reconstruction.Synthetic;

class PlacementTest {
    private static final List<Sensor> GAUGES =
            Synthetic.gauges(IntStream.range(1, 20).mapToDouble(i -> i / 20.0).toArray());

    private static MeasuredPlacement measured() {
        var motion = new Synthetic();
        for (int mode = 3; mode <= 5; mode++) {
            motion.standing(Math.PI / 2, mode, 0.2, Synthetic.frequency(mode), mode);
        }
        Estimator estimator = Reconstruction.wwa().withModes(3, 4, 5).prepare(Synthetic.RISER, GAUGES);
        return MeasuredPlacement.of(
                List.of(CrossValidation.of(estimator, motion.record(GAUGES, 600, 1, 0.1, 0), Synthetic.F2)));
    }

    private static List<Sensor> pick(int... indices) {
        return Arrays.stream(indices).mapToObj(GAUGES::get).toList();
    }

    private static Response predicted(int mode) {
        double[] z = {0, Synthetic.LENGTH};
        Profile one = Profile.of(z, new double[] {1, 1});
        var harmonics =
                new Harmonics(Sharing.SPACE, List.of(new Harmonic(Synthetic.frequency(mode), 1, one, one, one)));
        return Response.builder(Synthetic.RISER, "test", Motion.steady(one), Motion.steady(one), harmonics)
                .build();
    }

    @Test
    void spreadSensorsBeatClusteredOnesAsInThePaper() {
        List<Sensor> spread = pick(1, 4, 7, 11, 14, 17);
        List<Layout> ranked = measured().rank(List.of(pick(0, 1, 2, 3), spread));
        assertThat(ranked.get(0).sensors()).isEqualTo(spread);
        assertThat(ranked.get(1).ratios().quantile(1))
                .isGreaterThan(2 * ranked.get(0).ratios().quantile(1));
        assertThatThrownBy(() -> measured().rank(List.of(spread, pick(1, 2)))).hasMessageContaining("layout 2: ");
    }

    @Test
    void theSearchComesNearTheBestOfAllLayouts() {
        MeasuredPlacement placement = measured();
        Layout best = placement.best(3);
        assertThat(best.sensors()).hasSize(3);
        var random = new Random(1);
        int beaten = 0;
        for (int i = 0; i < 40; i++) {
            List<Sensor> other = pick(random.nextInt(4), 5 + random.nextInt(4), 15 + random.nextInt(4), 9);
            beaten += placement.rank(List.of(other)).get(0).ratios().logError()
                            < best.ratios().logError()
                    ? 1
                    : 0;
        }
        assertThat(beaten).isLessThan(10);
        assertThatThrownBy(() -> placement.best(20)).hasMessageContaining("from 1 to 19");
    }

    @ParameterizedTest
    @CsvSource({"STRAIN", "ACCELERATION", "ROTATION_RATE"})
    void theDesignIsTheBestOfAllPairsOrNearIt(Sensor.Kind kind) {
        var placement = PredictedPlacement.of(List.of(predicted(4)), kind);
        double[] joints =
                IntStream.rangeClosed(1, 13).mapToDouble(i -> 50.0 * i).toArray();
        double least = Arrays.stream(joints)
                .flatMap(a -> Arrays.stream(joints).filter(b -> b > a).map(b -> placement.unseenShare(a, b)))
                .min()
                .orElseThrow();
        assertThat(placement.unseenShare(placement.best(2, joints))).isBetween(least - 1e-9, least + 0.02);
        assertThat(placement.unseenShare(placement.best(10))).isBetween(0.0, 0.05);
    }

    @Test
    void gaugesAtTheEndsSeeNothingAndThoseAtTheNodesLittle() {
        var placement = PredictedPlacement.of(List.of(predicted(4)), Sensor.Kind.STRAIN);
        assertThat(placement.unseenShare(0, 700)).isCloseTo(1, within(1e-9));
        assertThat(placement.unseenShare(175, 350, 525)).isGreaterThan(2 * placement.unseenShare(placement.best(3)));
        assertThat(placement.unseenShare(100, 260)).isCloseTo(placement.unseenShare(600, 440), within(1e-4));
        assertThatThrownBy(() -> placement.unseenShare(701)).hasMessageContaining("sensor z is 701 m");
    }
}
