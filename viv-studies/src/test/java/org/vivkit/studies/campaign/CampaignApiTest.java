package org.vivkit.studies.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** Campaigns of one standing sine on a taut beam, whose damage is known in closed form. */
class CampaignApiTest {
    private static final double LENGTH = 38;
    private static final double DIAMETER = 0.027;
    private static final double FREQUENCY = 1.4;
    private static final Instant START = Instant.parse("2007-04-17T00:00:00Z");
    private static final Section PIPE = Section.builder()
            .diameter(DIAMETER)
            .mass(0.933)
            .submergedWeight(0)
            .bendingStiffness(598.8)
            .youngsModulus(3.62e10)
            .build();
    private static final List<Sensor> GAUGES = IntStream.of(5, 12, 21, 30)
            .mapToObj(z -> Sensor.strain("g" + z, z, Sensor.Axis.Y))
            .toList();
    private static final Reconstruction METHOD =
            Reconstruction.wwa().withModes(1, 2).withBand(0.5, 4).withStations(9.5);
    private static final Fatigue FATIGUE = Fatigue.of(PowerLawCurve.of(3, 11.63));
    private static final Campaign CAMPAIGN = campaign(riser(PIPE, 4130));
    private static final EventResult FIRST = CAMPAIGN.analyse(event(0, 0.02));

    /** Keeps bytes, as a file or a database would. */
    private static final class Shelf implements Campaign.Store {
        final Map<String, byte[]> bytes = new HashMap<>();
        final List<String> kept = new ArrayList<>();

        @Override
        public void keep(EventResult result) {
            bytes.put(result.name(), result.toBytes());
            kept.add(result.name());
        }

        @Override
        public Optional<EventResult> find(String name) {
            return Optional.ofNullable(bytes.get(name)).flatMap(EventResult::fromBytes);
        }
    }

    private static Riser riser(Section section, double tension) {
        return Riser.builder().section(section, LENGTH).topTension(tension).build();
    }

    private static Campaign campaign(Riser riser) {
        return Campaign.of(riser, GAUGES, 3600).withMethod(METHOD).withFatigue(FATIGUE);
    }

    private static double strain(double amplitude) {
        return DIAMETER / 2 * amplitude * Math.pow(2 * Math.PI / LENGTH, 2);
    }

    /** Miner's sum of a sine in mode 2 for an hour, at its antinode. */
    private static double hourly(double amplitude) {
        return 3600 * FREQUENCY * Math.pow(2 * 3.62e4 * strain(amplitude), 3) / Math.pow(10, 11.63);
    }

    private static Channel channel(Sensor gauge, double amplitude, double start) {
        double[] values = new double[1600];
        double peak = strain(amplitude) * Math.sin(2 * Math.PI * gauge.z() / LENGTH);
        Arrays.setAll(values, i -> peak * Math.sin(2 * Math.PI * FREQUENCY * (start + i / 40.0)));
        return Channel.of(gauge.channel(), values, 40).withStart(start);
    }

    private static Recording record(double amplitude) {
        return Recording.of(
                GAUGES.stream().map(gauge -> channel(gauge, amplitude, 0)).toList());
    }

    private static Instant hour(int hour) {
        return START.plusSeconds(3600L * hour);
    }

    private static CampaignEvent event(int hour, double amplitude) {
        return CampaignEvent.of("e" + hour, hour(hour), () -> record(amplitude));
    }

    private static List<CampaignEvent> events(int count) {
        return IntStream.range(0, count)
                .mapToObj(hour -> event(hour, 0.01 + 0.002 * hour))
                .toList();
    }

    private static double[] damage(CampaignResult result) {
        return result.damage().orElseThrow().accumulated().values();
    }

    private static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    @Test
    void theSumIsMinersAndASkippedEventIsChargedAtTheMeanRate() {
        CampaignEvent lost = CampaignEvent.of("lost", hour(1), () -> {
            throw new IOException("the disk is gone");
        });
        CampaignResult result = CAMPAIGN.withPriorDamage(0.1)
                .run(List.of(event(2, 0.03), lost, event(0, 0.02).withCurrent(Current.uniform(0.2))));

        double rate = (hourly(0.02) + hourly(0.03)) / 2;
        assertThat(result.damage().orElseThrow().accumulated().at(9.5)).isCloseTo(3 * rate, withinPercentage(2));
        assertThat(result.z()).contains(9.5);
        assertThat(result.remainingLifeYears().orElseThrow()).isCloseTo((0.9 / rate - 3) / 8766, withinPercentage(2));
        assertThat(result.events()).extracting(EventSummary::name).containsExactly("e0", "lost", "e2");
        assertThat(result.events().get(1).skipped().orElseThrow()).contains("the disk is gone");
        assertThat(result.events().get(2).get(Figure.DAMAGE).orElseThrow())
                .isCloseTo(hourly(0.03), withinPercentage(2));
        assertThat(codes(result.warnings()))
                .contains("events-skipped", "time-not-covered", "one-record-dominates", "no-current");
        assertThat(result.notable().get(0).event().name()).isEqualTo("e2");
        assertThat(result.notable().get(0).reasons()).contains(NotableEvent.Reason.MOST_DAMAGE);
        assertThat(codes(CAMPAIGN.withPriorDamage(1).sum().add(FIRST).result().warnings()))
                .contains("life-used-up")
                .doesNotContain("no-current");
    }

    @Test
    void anEventTellsItsMotion() {
        EventMotion motion = FIRST.motion().orElseThrow();
        assertThat(motion.dominantMode(Plane.CROSS_FLOW)).isEqualTo(2);
        assertThat(motion.dominantFrequency(Plane.CROSS_FLOW)).isCloseTo(FREQUENCY, withinPercentage(1));
        assertThat(motion.rmsVibration(Plane.CROSS_FLOW).max()).isCloseTo(0.02 / Math.sqrt(2), withinPercentage(2));
        assertThat(motion.kurtosis().orElseThrow()).isCloseTo(1.5, within(0.02));
        assertThat(FIRST.summary().isLockedIn()).isTrue();
        CampaignResult bare =
                Campaign.of(riser(PIPE, 4130), GAUGES, 3600).withMethod(METHOD).run(events(1));
        assertThat(bare.damage()).isEmpty();
        assertThat(bare.remainingLifeYears()).isEmpty();
    }

    @Test
    void threadsStoredBytesAndAnEarlyLookChangeNoBit() {
        double[] expected = damage(CAMPAIGN.withThreads(1).run(events(6)));
        var shelf = new Shelf();
        var progress = new ArrayList<Double>();
        assertThat(damage(CAMPAIGN.withThreads(5).run(events(6), shelf, progress::add)))
                .isEqualTo(expected);
        assertThat(progress).hasSize(6).isSorted().endsWith(1.0);

        CampaignSum sum = campaign(riser(PIPE, 4130)).sum();
        shelf.kept.forEach(name -> sum.add(shelf.find(name).orElseThrow()).result());
        assertThat(damage(sum.result())).isEqualTo(expected);
    }

    @Test
    void boundsAndASkippedEventComeBackFromBytes() {
        Campaign spectral = CAMPAIGN.withMethod(Reconstruction.spectral().withBand(0.5, 2));
        EventResult bounded = spectral.analyse(event(0, 0.02).withCurrent(Current.linear(0.1, 0.3)));
        assertThat(bounded.life().orElseThrow().damageInterval()).isPresent();
        EventResult skipped = spectral.analyse(event(1, 0));
        assertThat(skipped.skipped().orElseThrow()).contains("0 of the 4 channels", "dead-channel");
        for (EventResult result : List.of(bounded, skipped)) {
            assertThat(EventResult.fromBytes(result.toBytes()).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(result);
        }
    }

    @Property(tries = 200, seed = "1")
    void damagedBytesAreNoResult(@ForAll @IntRange(max = 1_000_000) int place, @ForAll @IntRange(max = 7) int bit) {
        byte[] bytes = FIRST.toBytes();
        assertThat(EventResult.fromBytes(Arrays.copyOf(bytes, place % bytes.length)))
                .isEmpty();
        bytes[place % bytes.length] ^= (byte) (1 << bit);
        assertThat(EventResult.fromBytes(bytes)).isEmpty();
    }

    @Test
    void anInterruptedRunGoesOnWhereItWasAndNoticesWhatHasChanged() {
        var shelf = new Shelf();
        assertThatThrownBy(() -> CAMPAIGN.run(events(6), shelf, done -> {
                    if (done == 0.5) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(damage(CAMPAIGN.run(events(6), shelf, Progress.NONE))).isEqualTo(damage(CAMPAIGN.run(events(6))));
        assertThat(shelf.kept).containsExactly("e0", "e1", "e2", "e3", "e4", "e5");

        shelf.kept.clear();
        var changed = new ArrayList<>(events(6));
        changed.set(1, event(1, 0.05));
        changed.set(3, changed.get(3).withCurrent(Current.uniform(0.3)));
        changed.set(5, CampaignEvent.of("e5", hour(6), record(0.02)));
        CAMPAIGN.run(changed, shelf, Progress.NONE);
        assertThat(shelf.kept).containsExactly("e1", "e3", "e5");
    }

    @Test
    void aRevisionSparesReadingTheRecord() {
        var reads = new AtomicInteger();
        CampaignEvent event = CampaignEvent.of("e", START, () -> record(0.01 * reads.incrementAndGet()));
        EventResult result = CAMPAIGN.analyse(event.withRevision("1"));
        assertThat(CAMPAIGN.isUpToDate(result, event.withRevision("1"))).isTrue();
        assertThat(CAMPAIGN.isUpToDate(result, event.withRevision("2"))).isFalse();
        assertThat(reads).hasValue(1);
    }

    @Test
    void resultsOfOtherSettingsAreNeverMixedIn() {
        Riser riser = riser(PIPE, 4130);
        var turned = new ArrayList<>(GAUGES);
        turned.set(2, GAUGES.get(2).withAngle(Math.PI));
        List<Campaign> all = List.of(
                CAMPAIGN,
                campaign(riser(PIPE, 4130.001)),
                campaign(riser(PIPE.toBuilder().youngsModulus(3.6201e10).build(), 4130)),
                campaign(riser(
                        PIPE.toBuilder()
                                .fatigueDetail(FatigueDetail.standard().withScf(2))
                                .build(),
                        4130)),
                Campaign.of(riser, turned, 3600).withMethod(METHOD).withFatigue(FATIGUE),
                Campaign.of(riser, GAUGES, 3600).withMethod(METHOD),
                CAMPAIGN.withMethod(METHOD.withBand(0.5, 4.00001)),
                CAMPAIGN.withMethod(METHOD.withNaturalShapes()),
                CAMPAIGN.withMethod(METHOD.withShapes(NaturalModes.of(riser, 3))),
                CAMPAIGN.withMethod(METHOD.withShapes(NaturalModes.of(riser(PIPE, 4200), 3))),
                CAMPAIGN.withFatigue(FATIGUE.withScf(1.00001)),
                CAMPAIGN.withFatigue(Fatigue.of(PowerLawCurve.of(3, 11.63001))),
                CAMPAIGN.withFatigue(Fatigue.of(range -> 1e30 / Math.pow(range, 3))),
                CAMPAIGN.withFatigue(Fatigue.of(range -> 2e30 / Math.pow(range, 3))),
                CAMPAIGN.withLeastChannels(3),
                CAMPAIGN.withPoorChannels());
        for (Campaign own : all) {
            EventResult result = own.analyse(event(0, 0.02));
            assertThat(result.skipped()).isEmpty();
            assertThat(all).filteredOn(other -> other.accepts(result)).containsExactly(own);
        }
        assertThatThrownBy(() -> CAMPAIGN.withPoorChannels().sum().add(FIRST))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'e0' was analysed by another build of vivkit, or with other settings");
    }

    @Test
    void theSameSettingsMadeAnewAreAccepted() {
        assertThat(Campaign.of(riser(PIPE.toBuilder().build(), 4130), GAUGES, 7200)
                        .withFatigue(Fatigue.of(PowerLawCurve.of(3, 11.63)))
                        .withMethod(METHOD.withProgress(done -> {}))
                        .withPriorDamage(0.5)
                        .withThreads(1)
                        .accepts(FIRST))
                .isTrue();
        EventResult own = CAMPAIGN.withFatigue(Fatigue.of(range -> 1e30 / Math.pow(range, 3)))
                .analyse(event(0, 0.02));
        assertThat(CAMPAIGN.withFatigue(Fatigue.of(stress -> 1e30 / Math.pow(stress, 3)))
                        .accepts(own))
                .isTrue();
    }

    @Test
    void aNarrowBandIsWarnedOfOnceWhetherThinnedOrNot() {
        assertThat(codes(FIRST.warnings())).doesNotContain("band-too-narrow");
        for (Reconstruction method : List.of(
                METHOD.withBand(0.05, 0.2),
                METHOD.withBand(0.2, 1),
                METHOD.withBand(0.2, 1).withSegments(2))) {
            Campaign narrow = CAMPAIGN.withMethod(method);
            EventResult result = narrow.analyse(event(0, 0.02));
            assertThat(codes(result.warnings())).containsOnlyOnce("band-too-narrow");
            assertThat(codes(narrow.sum().add(result).result().warnings())).containsOnlyOnce("band-too-narrow");
        }
    }

    @Test
    void separateLoggersAreAlignedAndOneThatIsOutOfStepIsLost() {
        CampaignEvent event = CampaignEvent.ofLoggers("e", START, warnings -> {
            warnings.accept(new Warning("battery-low", "The battery is low."));
            return List.of(
                    channel(GAUGES.get(3), 0.02, 30),
                    channel(GAUGES.get(2), 0.02, 1.1),
                    channel(GAUGES.get(1), 0.02, 0.3),
                    channel(GAUGES.get(0), 0.02, 0),
                    Channel.of("temperature", new double[] {4}, 1));
        });
        CampaignResult result = CAMPAIGN.run(List.of(event));
        assertThat(result.damage().orElseThrow().accumulated().at(9.5)).isCloseTo(hourly(0.02), withinPercentage(2));
        assertThat(codes(result.warnings())).contains("battery-low", "logger-out-of-step", "channels-lost");
        assertThat(result.channels()).extracting(ChannelService::eventsUsed).containsExactly(1, 1, 1, 0);
        assertThat(result.channels().get(3).faults()).isEqualTo(Map.of("absent", 1));
    }

    @Test
    void oneStrouhalNumberComesFromTheSections() {
        List<CampaignEvent> events = List.of(event(0, 0.02).withCurrent(Current.uniform(0.15)));
        Section own = PIPE.toBuilder()
                .hydrodynamics(Hydrodynamics.bare().withStrouhal(0.16))
                .build();
        Map.of(0.2, PIPE, 0.16, own).forEach((strouhal, section) -> {
            CampaignResult result = campaign(riser(section, 4130)).run(events);
            double shedding = strouhal * 0.15 / DIAMETER;
            assertThat(result.sheddingFrequency(0.15)).isCloseTo(shedding, within(1e-12));
            assertThat(result.events().get(0).get(Figure.SHEDDING_FREQUENCY).orElseThrow())
                    .isCloseTo(shedding, within(1e-12));
            assertThat(result.notable().get(0).reasons().contains(NotableEvent.Reason.TOO_FAST_FOR_THE_CURRENT))
                    .isEqualTo(FREQUENCY > 1.5 * shedding);
        });
    }

    @Test
    void slipsAreRefusedByNameAndLeaveTheSumAsItWas() {
        CampaignSum sum = CAMPAIGN.sum().add(CAMPAIGN.analyse(event(1, 0.02)));
        double[] before = damage(sum.result());
        assertThatThrownBy(() -> sum.add(FIRST)).hasMessageContaining("'e0' starts at 2007-04-17T00:00:00Z");
        assertThatThrownBy(() -> sum.add(CAMPAIGN.analyse(CampaignEvent.of("e1", hour(2), record(0.02)))))
                .hasMessageContaining("'e1' is in the sum already");
        assertThat(damage(sum.result())).isEqualTo(before);

        assertThatThrownBy(() -> CAMPAIGN.run(List.of())).hasMessageContaining("no events");
        assertThatThrownBy(() -> CAMPAIGN.run(List.of(event(0, 0)))).hasMessageContaining("none of the 1 events");
        assertThatThrownBy(() -> CAMPAIGN.run(List.of(event(0, 0.02), event(0, 0.02))))
                .hasMessageContaining("two events are named 'e0'");
        assertThatThrownBy(() -> CAMPAIGN.run(List.of(event(0, 0.02), CampaignEvent.of("b", START, record(0.02)))))
                .hasMessageContaining("'e0' and 'b' both start at");
        assertThat(Stream.<Runnable>of(
                        () -> CAMPAIGN.withLeastChannels(5),
                        () -> CAMPAIGN.withPriorDamage(10),
                        () -> CAMPAIGN.withThreads(0),
                        () -> Campaign.of(riser(PIPE, 4130), GAUGES, Double.NaN),
                        () -> Campaign.of(riser(PIPE, 4130), List.of(), 3600),
                        () -> CampaignEvent.of(" ", START, record(0.02))))
                .allSatisfy(slip -> assertThatThrownBy(slip::run).isInstanceOf(InputException.class));
    }
}
