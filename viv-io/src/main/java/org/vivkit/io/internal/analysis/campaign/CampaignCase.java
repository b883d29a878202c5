package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Build;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Channel;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ChannelKeys;
import org.vivkit.io.internal.cases.ReconstructionKeys;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.studies.campaign.Campaign;
import org.vivkit.studies.campaign.CampaignEvent;

/** A case file as a {@link Campaign}, and its files as that campaign's events. */
final class CampaignCase {
    final Riser riser;
    final Schedule schedule;
    final EventCurrents currents;
    final Campaign campaign;
    final double[] stations;
    final boolean synthetic;

    /** Changes with the code that reads the files, with the case, and with the files that it names, events aside. */
    final String revision;

    private final ChannelKeys channels;

    CampaignCase(CaseInput input) {
        Node node = input.analysis();
        riser = input.riser();
        schedule = Schedule.read(input);
        currents = new EventCurrents(input, schedule.dated());
        channels = new ChannelKeys(input);
        stations = input.stations();
        campaign = campaign(input, channels, schedule.interval());
        // Its positions are made here, so that too few elements are refused with their place.
        node.check(campaign::sum);
        synthetic = node.find("synthetic").map(Node::flag).orElse(false);
        revision = Event.digest(
                Build.of("viv-io") + "\n" + namedFiles(input) + input.root().content());
    }

    private static Campaign campaign(CaseInput input, ChannelKeys channels, double interval) {
        Node node = input.analysis();
        Reconstruction method = ReconstructionKeys.method(input).withStations(input.stations());
        Campaign campaign = node.get("channels")
                .check(() ->
                        Campaign.of(input.riser(), channels.sensors(), interval).withMethod(method));
        campaign = node.with(campaign, "least_channels", (base, value) -> base.withLeastChannels(value.integer()));
        campaign = node.with(
                campaign, "keep_poor_channels", (base, value) -> value.flag() ? base.withPoorChannels() : base);
        return input.fatigue()
                .map(campaign::withFatigue)
                .map(assessed -> node.with(assessed, "prior_damage", Dimension.NUMBER, Campaign::withPriorDamage))
                .orElse(campaign);
    }

    /** Such as a stack-up or modes. The current meter's file may grow, for each event answers for its own profile. */
    private static String namedFiles(CaseInput input) {
        Optional<Path> meter = input.root().find("current").map(current -> input.path(current.get("file")));
        var text = new StringBuilder();
        for (Path file : input.paths()) {
            if (Files.isRegularFile(file) && meter.filter(file::equals).isEmpty()) {
                try {
                    text.append(Event.contents(List.of(file)));
                } catch (IOException e) {
                    throw new InputException("file", file + ": the file cannot be read: " + e.getMessage());
                }
            }
        }
        return text.toString();
    }

    /** Takes the files' checksums before they are read, so that one which changes meanwhile is analysed again. */
    CampaignEvent open(Event event) {
        CampaignEvent opened;
        try {
            opened = CampaignEvent.ofLoggers(event.name(), event.instant(), warnings -> read(event, warnings))
                    .withRevision(revision + "\n" + Event.contents(event.files()));
        } catch (IOException e) {
            opened = CampaignEvent.ofLoggers(event.name(), event.instant(), warnings -> {
                throw failure(event, e);
            });
        }
        return currents.of(event).map(opened::withCurrent).orElse(opened);
    }

    private List<Channel> read(Event event, Consumer<Warning> warnings) {
        try {
            return EventReader.read(
                    channels,
                    event,
                    warning -> warnings.accept(new Warning(warning.code(), event.local(warning.message()))));
        } catch (IOException | RuntimeException e) {
            throw failure(event, e);
        }
    }

    private static InputException failure(Event event, Exception error) {
        return new InputException(
                "event",
                event.local(
                        error instanceof InputException
                                ? String.valueOf(error.getMessage())
                                : "it cannot be read: " + error));
    }
}
