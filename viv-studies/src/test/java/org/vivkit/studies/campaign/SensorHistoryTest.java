package org.vivkit.studies.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.modal.reconstruction.SensorFault;
import org.vivkit.modal.reconstruction.SensorFault.Kind;

class SensorHistoryTest {
    private static final SensorFault REVERSED = SensorFault.of("a", Kind.REVERSED, Math.PI, 1, 5, true);
    private static final Riser RISER = Riser.builder()
            .section(
                    Section.builder()
                            .diameter(0.027)
                            .mass(0.933)
                            .submergedWeight(0)
                            .bendingStiffness(598.8)
                            .youngsModulus(3.62e10)
                            .build(),
                    38)
            .topTension(4130)
            .build();
    private static final NaturalModes MODES = NaturalModes.of(RISER, 3);
    private static final List<Sensor> GAUGES = IntStream.of(3, 8, 12, 19, 23, 28, 34)
            .mapToObj(z -> Sensor.strain("g" + z, z, Sensor.Axis.Y))
            .toList();
    private static final Campaign CAMPAIGN = Campaign.of(RISER, GAUGES, 3600)
            .withLeastChannels(2)
            .withMethod(Reconstruction.wwa().withModes(2, 3).withElements(38))
            .withFatigue(Fatigue.of(PowerLawCurve.F2));

    private static Instant hour(int hour) {
        return Instant.EPOCH.plusSeconds(3600L * hour);
    }

    private static SensorHistory.Entry entry(int hour, List<SensorFault> found) {
        return new SensorHistory.Entry(hour(hour), new Findings(found, true, Optional.empty()), List.of());
    }

    private static SensorHistory history(int count, IntFunction<List<SensorFault>> found) {
        return new SensorHistory(
                List.of("a"),
                IntStream.range(0, count)
                        .mapToObj(i -> entry(i, found.apply(i)))
                        .toList());
    }

    @Property(tries = 20, seed = "14")
    void aFaultThatBeginsHalfWayHoldsFromThereThoughHalfTheEventsMissIt(@ForAll long seed) {
        var random = new Random(seed);
        SensorHistory history =
                history(400, i -> random.nextDouble() < (i < 200 ? 0.005 : 0.5) ? List.of(REVERSED) : List.of());
        assertThat(history.faultsAt(hour(170))).isEmpty();
        assertThat(history.faultsAt(hour(230))).containsExactly(REVERSED);
        assertThat(history.faultsAt(hour(370))).containsExactly(REVERSED);
    }

    @Test
    void oneEventAmongManyLeavesItsChannelOutUnlessItsFileIsInAnotherUnit() {
        var inG = SensorFault.of("a", Kind.WRONG_GAIN, 0, 0.102, 5, true);
        SensorHistory history = history(30, i -> i == 4 ? List.of(REVERSED) : i == 20 ? List.of(inG) : List.of());
        assertThat(history.imposed(entry(4, List.of(REVERSED)))).contains(List.of(REVERSED.leftOut()));
        assertThat(history.imposed(entry(20, List.of(inG)))).isEmpty();
        assertThat(history(3, i -> i == 1 ? List.of(REVERSED) : List.of()).isSettled())
                .isTrue();
    }

    @Test
    void aFaultOfTheLastEventAloneIsNotTrustedAndNotPassedOver() {
        var events = new ArrayList<>(events(1));
        events.set(6, events(-1).get(6));
        CampaignResult result = CAMPAIGN.run(events);
        assertThat(result.warnings())
                .extracting(Warning::code)
                .contains("passing-faults")
                .doesNotContain("sensor-reversed");
        assertThat(result.channels().get(2).faults()).containsEntry("sensor-reversed", 1);
        assertThat(result.remainingLifeYears().orElseThrow())
                .isCloseTo(CAMPAIGN.run(events(1)).remainingLifeYears().orElseThrow(), withinPercentage(1));
    }

    @Test
    void anAngleIsTheMiddleOfThoseThatTheEventsFind() {
        SensorHistory history =
                history(9, i -> List.of(SensorFault.of("a", Kind.TURNED, 1 + 0.02 * (i * 4 % 9), 1, 5, true)));
        assertThat(history.faultsAt(hour(0)).get(0).angle()).isCloseTo(1.08, withinPercentage(1e-6));
        assertThat(history.isSettled()).isTrue();
    }

    /** In the fourth event only two gauges work, which are too few to check each other. */
    private static List<CampaignEvent> events(double sign) {
        return IntStream.range(0, 7)
                .mapToObj(hour -> CampaignEvent.of(
                        "e" + hour,
                        hour(hour),
                        () -> Recording.of(GAUGES.stream()
                                .filter(gauge -> hour != 3 || gauge.z() == 12 || gauge.z() == 28)
                                .map(gauge -> channel(gauge, gauge.z() == 12 ? sign : 1, hour))
                                .toList())))
                .toList();
    }

    private static Channel channel(Sensor gauge, double sign, int hour) {
        return Channel.of(
                gauge.channel(),
                TimeSeries.sample(
                        t -> IntStream.of(2, 3)
                                .mapToDouble(n -> sign
                                        * 0.0135
                                        * 0.01
                                        * MODES.mode(n).curvature(gauge.z())
                                        * Math.sin(2 * Math.PI * MODES.mode(n).frequency() * t + hour * n))
                                .sum(),
                        600,
                        20));
    }

    @Test
    void anEventThatCannotTellIsRevisedAndTheRunResumes() {
        Map<String, byte[]> shelf = new HashMap<>();
        var kept = new ArrayList<String>();
        var store = new Campaign.Store() {
            @Override
            public void keep(EventResult result) {
                shelf.put(result.name(), result.toBytes());
                kept.add(result.name());
            }

            @Override
            public Optional<EventResult> find(String name) {
                return Optional.ofNullable(shelf.get(name)).flatMap(EventResult::fromBytes);
            }
        };
        CampaignResult result = CAMPAIGN.run(events(-1), store, Progress.NONE);
        assertThat(kept).containsExactly("e0", "e1", "e2", "e3", "e4", "e5", "e6", "e3");
        assertThat(result.warnings())
                .filteredOn(warning -> warning.code().equals("sensor-reversed"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("In 7 of the 7", "'g12'"));
        double life = result.remainingLifeYears().orElseThrow();
        assertThat(life).isCloseTo(CAMPAIGN.run(events(1)).remainingLifeYears().orElseThrow(), withinPercentage(1e-6));

        assertThat(CAMPAIGN.run(events(-1), store, Progress.NONE).remainingLifeYears())
                .hasValue(life);
        assertThat(kept).hasSize(8);

        CampaignSum unrevised = CAMPAIGN.sum();
        events(-1).forEach(event -> unrevised.add(CAMPAIGN.analyse(event)));
        assertThat(unrevised.result().warnings()).extracting(Warning::code).contains("events-to-revise");
    }
}
