package org.vivkit.studies.campaign;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.current.CurrentStatistics;
import org.vivkit.core.internal.Build;
import org.vivkit.core.internal.Check;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.modal.internal.monitoring.Decimation;
import org.vivkit.modal.internal.monitoring.Screening;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.internal.NarrowBand;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** From one event to its result. It has no side effect, and may run on any thread of any process. */
final class EventAnalysis {
    /** The code that an event's result depends on. */
    private static final String BUILD = Build.of("viv-core", "viv-signal", "viv-modal", "viv-fatigue", "viv-studies");

    final Setup setup;
    private final Estimator estimator;
    private final String fingerprint;

    /** What is known of an event so far. A skipped one keeps its current, its channels and its warnings. */
    private static final class Known {
        final Map<Figure, Double> current = new EnumMap<>(Figure.class);
        final List<ChannelFinding> channels = new ArrayList<>();
        final List<Warning> warnings = new ArrayList<>();
        Findings findings = Findings.NONE;
    }

    EventAnalysis(Setup setup) {
        this.setup = setup;
        estimator = setup.method().prepare(setup.riser(), setup.sensors());
        fingerprint = Fingerprint.of(setup.riser().length(), BUILD, setup);
    }

    boolean made(EventResult result) {
        return result.origin().campaign().equals(fingerprint);
    }

    boolean isUpToDate(EventResult result, CampaignEvent event) {
        if (!made(result) || result.skipped().isPresent()) {
            return false;
        }
        try {
            List<Channel> channels = event.revision().isPresent() ? List.of() : read(event, new ArrayList<>());
            return result.fingerprint().equals(fingerprint(event, channels));
        } catch (Exception | OutOfMemoryError e) {
            stopIfInterrupted(e);
            return false;
        }
    }

    private String fingerprint(CampaignEvent event, List<Channel> channels) {
        Object content = event.revision().isPresent() ? event.revision() : channels;
        return Fingerprint.of(
                setup.riser().length(), fingerprint, event.name(), event.start(), event.current(), content);
    }

    /** Analyses an event with the faults that some findings impose, or else with those that it finds itself. */
    EventResult analyse(CampaignEvent event, Findings findings) {
        Check.notInterrupted();
        var known = new Known();
        known.findings = findings;
        try {
            event.current().ifPresent(current -> known.current.putAll(figures(current)));
            return analyse(event, read(event, known.warnings), known);
        } catch (Exception | OutOfMemoryError e) {
            stopIfInterrupted(e);
            return new EventResult(
                    new EventResult.Origin(event.name(), event.start(), fingerprint, ""),
                    known.current,
                    known.channels,
                    known.warnings,
                    known.findings,
                    new EventResult.Outcome(Optional.of(reason(e)), Optional.empty(), Optional.empty(), List.of()));
        }
    }

    private EventResult analyse(CampaignEvent event, List<Channel> channels, Known known) {
        Recording clean = screen(channels, known);
        ReconstructedResponse response = reconstruct(
                known.findings.imposed().map(estimator::withFaults).orElse(estimator),
                clean,
                event.current(),
                known.warnings);
        if (known.findings.imposed().isEmpty()) {
            known.findings = Findings.of(response);
        }
        requireEnough(response.sensors().size(), known);
        EventMotion motion =
                EventMotion.of(response, clean.duration(), event.current().isPresent());
        Optional<FatigueLife> life = setup.fatigue().map(fatigue -> fatigue.assess(response));
        var assumptions = new ArrayList<>(response.assumptions());
        life.ifPresent(assessed -> {
            assessed.warnings().stream()
                    .filter(warning -> !known.warnings.contains(warning))
                    .forEach(known.warnings::add);
            assumptions.addAll(assessed.assumptions());
        });
        return new EventResult(
                new EventResult.Origin(event.name(), event.start(), fingerprint, fingerprint(event, channels)),
                known.current,
                known.channels,
                known.warnings,
                known.findings,
                new EventResult.Outcome(Optional.empty(), Optional.of(motion), life, List.copyOf(assumptions)));
    }

    /** Returns the sensors' channels, in the sensors' order and on one time base. */
    private List<Channel> read(CampaignEvent event, List<Warning> warnings) throws Exception {
        Set<String> wanted = setup.sensors().stream().map(Sensor::channel).collect(Collectors.toSet());
        var byName = new HashMap<String, Channel>();
        for (Channel channel : event.loggers().read(warning -> warnings.add(Objects.requireNonNull(warning)))) {
            if (wanted.contains(channel.name()) && byName.put(channel.name(), channel) != null) {
                throw new InputException(
                        "channel name", "channel '" + channel.name() + "' appears twice; each name must be different");
            }
        }
        return Alignment.of(
                setup.sensors().stream()
                        .map(sensor -> byName.get(sensor.channel()))
                        .filter(Objects::nonNull)
                        .toList(),
                warnings);
    }

    /** Returns the channels that may be used, with their spikes as gaps. */
    private Recording screen(List<Channel> channels, Known known) {
        Screening screening = Screening.of(channels, setup.keepPoor());
        for (Screening.Finding found : screening.channels()) {
            known.channels.add(new ChannelFinding(found.name(), found.rms(), found.kurtosis(), found.faults()));
            known.warnings.addAll(found.faults());
        }
        requireEnough(screening.usable().size(), known);
        return Recording.of(screening.usable());
    }

    private ReconstructedResponse reconstruct(
            Estimator prepared, Recording clean, Optional<Current> current, List<Warning> warnings) {
        double highest = setup.method().highestFrequency().orElse(0);
        boolean banded = highest > 0;
        // Thinning takes away what lies far above the band, so this must be judged before it.
        Optional<Warning> narrow = banded ? NarrowBand.warning(clean.channels(), highest) : Optional.empty();
        narrow.ifPresent(warnings::add);
        // The spectral method finds the noise above the band, and segments are cut at the record's own samples.
        boolean thinned = banded
                && !setup.method().name().equals("spectral")
                && setup.method().segments() == 1;
        Recording recording = thinned ? Decimation.toBand(clean, highest) : clean;
        ReconstructedResponse response = current.map(flow -> prepared.reconstruct(recording, flow))
                .orElseGet(() -> prepared.reconstruct(recording));
        // The screening has said why a channel that was read is not in the recording.
        response.warnings().stream()
                .filter(warning -> !warning.code().equals("missing-channel"))
                .filter(warning -> narrow.isEmpty() || !warning.code().equals(NarrowBand.CODE))
                .forEach(warnings::add);
        return response;
    }

    private void requireEnough(int usable, Known known) {
        if (usable < setup.leastChannels()) {
            int all = setup.sensors().size();
            Set<String> read = known.channels.stream().map(ChannelFinding::name).collect(Collectors.toSet());
            String absent = setup.sensors().stream()
                    .map(Sensor::channel)
                    .filter(name -> !read.contains(name))
                    .findFirst()
                    .map(name -> "; " + (all - read.size()) + " could not be read, the first being \"" + name + "\"")
                    .orElse("");
            String faults =
                    known.warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
            throw new InputException(
                    "channels",
                    usable + " of the " + all + " channels can be used, and the least number of channels is "
                            + setup.leastChannels() + absent + (faults.isEmpty() ? "" : "; found: " + faults));
        }
    }

    private Map<Figure, Double> figures(Current current) {
        CurrentProfile profile = current.along(setup.riser());
        CurrentStatistics statistics = CurrentStatistics.of(profile);
        return Map.of(
                Figure.CURRENT_MEAN_SPEED, statistics.meanSpeed(),
                Figure.CURRENT_MAX_SPEED, statistics.maxSpeed(),
                Figure.CURRENT_DIRECTION, statistics.principalDirection(),
                Figure.CURRENT_SHEAR, statistics.shear(),
                Figure.CURRENT_SPREAD, statistics.spread(),
                Figure.SHEDDING_FREQUENCY, Shedding.highest(setup.riser(), profile));
    }

    private static void stopIfInterrupted(Throwable error) {
        if (error instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        Check.notInterrupted();
    }

    private static String reason(Throwable error) {
        if (error instanceof OutOfMemoryError) {
            return "it does not fit in memory; give Java a larger heap and run it again";
        }
        return error instanceof InputException ? String.valueOf(error.getMessage()) : "the analysis failed: " + error;
    }
}
