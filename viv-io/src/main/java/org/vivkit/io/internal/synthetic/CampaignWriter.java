package org.vivkit.io.internal.synthetic;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.response.Motion;
import org.vivkit.core.series.Channel;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.internal.synthetic.Sea;
import org.vivkit.hydro.internal.synthetic.SyntheticEvents;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ChannelKeys;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.OutputFolder;

/** Writes the files of a synthetic campaign. The riser and its loggers are those of the case file among them. */
public final class CampaignWriter {
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int INTERVAL = 7200;
    private static final String NOTE = "# SYNTHETIC: simulated by vivkit, not measured.\n";

    private final Path folder;
    private final int events;
    private final Sea sea;
    private final SyntheticEvents loggers;
    private final Fatigue fatigue;

    private record Truth(int event, double frequency, int mode, double damagePerYear, double worstZ) {}

    private CampaignWriter(Path file, int events, long seed) {
        CaseInput input = Analyses.open(file);
        folder = file.resolveSibling("events");
        this.events = events;
        sea = new Sea(input.riser().surface(), seed);
        loggers = new SyntheticEvents(input.riser(), new ChannelKeys(input).sensors(), events, seed);
        fatigue = input.fatigue().orElseThrow();
    }

    /** Writes a campaign into a folder that is absent or empty, and returns its case file. */
    public static Path write(Path folder, int events, long seed) throws IOException {
        try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
            if (entries.findAny().isPresent()) {
                throw new InputException(
                        "folder",
                        folder + " is not empty, and nothing in it will be overwritten; delete it, or "
                                + "choose another folder");
            }
        }
        Path file = folder.resolve("case.yaml");
        try (InputStream template = Objects.requireNonNull(CampaignWriter.class.getResourceAsStream("case.yaml"))) {
            Files.copy(template, file);
        }
        var writer = new CampaignWriter(file, events, seed);
        List<Truth> truths = new ArrayList<>();
        try (var all = new InOrder<>(events, InOrder.allCores(), writer::event)) {
            all.forEachRemaining(truths::add);
        }
        write(
                folder.resolve("truth.csv"),
                new CsvTable()
                        .text("time", truths, truth -> time(truth.event()))
                        .column("dominant_frequency", truths, Truth::frequency)
                        .column("dominant_mode", truths, Truth::mode)
                        .column("damage_per_year", truths, Truth::damagePerYear)
                        .column("worst_z", truths, Truth::worstZ)::write);
        // Last, so that a campaign that was left unfinished does not run.
        write(folder.resolve("currents.csv"), writer::currents);
        return file;
    }

    private static void write(Path file, OutputFolder.Content content) throws IOException {
        OutputFolder.write(file, writer -> {
            writer.write(NOTE);
            content.write(writer);
        });
    }

    private static String time(int event) {
        return START.plusSeconds((long) INTERVAL * event).toString();
    }

    private Truth event(int event) {
        SyntheticEvents.Simulated simulated = loggers.simulate(event, sea.current((double) INTERVAL * event));
        Path file = folder.resolve("synthetic-" + time(event).replace(":", "") + ".csv");
        String table = table(simulated.channels());
        // One download broke off in the middle of a row.
        String text = events >= 10 && event == events / 3
                ? table.substring(0, table.indexOf('\n', table.length() / 2) + 20)
                : table;
        try {
            write(file, writer -> writer.write(text));
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
        Motion motion = simulated.truth().crossFlow();
        FatigueLife life = fatigue.assess(simulated.truth());
        return new Truth(
                event,
                motion.dominantFrequency(),
                motion.dominantMode(),
                life.damagePerYear().max(),
                life.worstZ());
    }

    private static String table(List<Channel> channels) {
        var text = new StringBuilder(1 << 21).append("time [s]");
        channels.forEach(channel -> text.append(',').append(channel.name()).append(" [m/s2]"));
        List<double[]> columns = channels.stream().map(Channel::values).toList();
        for (int row = 0; row < SyntheticEvents.SAMPLES; row++) {
            fixed(text.append('\n'), row / SyntheticEvents.RATE, 10);
            for (double[] column : columns) {
                fixed(text.append(','), column[row], 10_000);
            }
        }
        return text.append('\n').toString();
    }

    /** The meter is out for three events. */
    private void currents(Writer writer) throws IOException {
        var text = new StringBuilder("time,depth [m],east [m/s],north [m/s]\n");
        for (int event = 0; event < events; event++) {
            boolean out = events >= 10 && Math.abs(event - events / 2) <= 1;
            for (double depth : out ? new double[0] : sea.depths()) {
                double speed = sea.speed((double) INTERVAL * event, depth);
                double direction = sea.direction((double) INTERVAL * event, depth);
                fixed(text.append(time(event)).append(','), depth, 10);
                fixed(text.append(','), speed * Math.cos(direction), 1000);
                fixed(text.append(','), speed * Math.sin(direction), 1000);
                text.append('\n');
            }
        }
        writer.append(text);
    }

    /** Appends a number in whole parts of a power of ten, and nothing for NaN. */
    private static void fixed(StringBuilder text, double value, int parts) {
        if (!Double.isNaN(value)) {
            long count = Math.round(Math.abs(value) * parts);
            text.append(value < 0 && count > 0 ? "-" : "").append(count / parts);
            int point = text.length();
            text.append(parts + count % parts).setCharAt(point, '.');
        }
    }
}
