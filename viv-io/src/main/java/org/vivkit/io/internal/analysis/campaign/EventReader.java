package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.io.internal.cases.ChannelKeys;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.modal.reconstruction.Sensor;

/** Reads the channels of one event, and puts those of different loggers on one time base. */
final class EventReader {
    /** A logger that ran for less than this share of the longest is left out, and does not cut the others short. */
    private static final double SHORTEST = 0.9;

    private final ChannelKeys keys;
    private final Event event;
    private final List<Warning> warnings;
    private final Map<Integer, Channel> found = new TreeMap<>();

    private EventReader(ChannelKeys keys, Event event, List<Warning> warnings) {
        this.keys = keys;
        this.event = event;
        this.warnings = warnings;
    }

    /** Returns the channels that can be read, in the case's order, and adds a warning for each that cannot. */
    static List<Channel> read(ChannelKeys keys, Event event, List<Warning> warnings) throws IOException {
        var reader = new EventReader(keys, event, warnings);
        List<Path> files = event.files();
        if (files.isEmpty()) {
            throw new InputException("event", "there is no file to read");
        }
        for (Path file : files) {
            try {
                reader.add(file);
            } catch (InputException e) {
                if (files.size() == 1) {
                    throw e;
                }
                warnings.add(new Warning("unreadable-logger", "Left out: " + e.getMessage()));
            }
        }
        return files.size() == 1 ? List.copyOf(reader.found.values()) : reader.aligned();
    }

    private void add(Path file) {
        DataTable table = DataTable.read(file);
        Sampling sampling = keys.sampling(table);
        warnings.addAll(sampling.warnings());
        List<Sensor> sensors = keys.sensors();
        var used = new HashSet<DataColumn>();
        for (int i = 0; i < sensors.size(); i++) {
            Optional<DataColumn> column = column(table, file, sensors.get(i).channel());
            if (column.isEmpty()) {
                continue;
            }
            if (found.containsKey(i) || !used.add(column.get())) {
                throw table.error("the channel " + TextFile.quote(sensors.get(i).channel())
                        + " does not have one column of its own; in a folder of loggers, name a channel as in S02/ax");
            }
            try {
                found.put(i, keys.channel(i, sampling, column.get()));
            } catch (InputException e) {
                warnings.add(new Warning("unreadable-channel", "Left out: " + e.getMessage()));
            }
        }
    }

    /** In a folder, {@code S02/ax} is the column ax of the file that has the word S02 in its name. */
    private Optional<DataColumn> column(DataTable table, Path file, String name) {
        int slash = name.indexOf('/');
        boolean ofLogger = slash > 0
                && !file.equals(event.path())
                && Pattern.compile("(?<!\\p{Alnum})" + Pattern.quote(name.substring(0, slash)) + "(?!\\p{Alnum})")
                        .matcher(Event.name(file))
                        .find();
        return table.find(ofLogger ? name.substring(slash + 1) : name);
    }

    /** Keeps the time that the loggers share, to the nearest sample. */
    private List<Channel> aligned() {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Channel> all = List.copyOf(found.values());
        double rate = median(all, Channel::sampleRate);
        double start = median(all, Channel::start);
        double size = median(all, Channel::size);
        var kept = new ArrayList<Channel>();
        for (Channel channel : all) {
            double shift = (channel.start() - start) * rate;
            double shared = Math.min(size, shift + channel.size()) - Math.max(0, shift);
            // Rates that part by under a sample in the whole record are the same.
            if (shared >= SHORTEST * size && Math.abs(channel.sampleRate() / rate - 1) * size < 1) {
                kept.add(channel);
            } else {
                warnings.add(new Warning(
                        "logger-out-of-step",
                        "Left out, for not running with the others: " + channel + ", from "
                                + Text.exact(channel.start()) + " s."));
            }
        }
        double from = kept.stream().mapToDouble(Channel::start).max().orElse(0);
        Function<Channel, Integer> offset = channel -> (int) Math.round((from - channel.start()) * rate);
        int length = kept.stream()
                .mapToInt(channel -> channel.size() - offset.apply(channel))
                .min()
                .orElse(0);
        return kept.stream()
                .map(channel -> Channel.of(
                                channel.name(),
                                Arrays.copyOfRange(
                                        channel.values(), offset.apply(channel), offset.apply(channel) + length),
                                rate)
                        .withStart(from))
                .toList();
    }

    private static double median(List<Channel> channels, ToDoubleFunction<Channel> value) {
        return channels.stream().mapToDouble(value).sorted().toArray()[channels.size() / 2];
    }
}
