package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Channel;
import org.vivkit.io.internal.cases.ChannelKeys;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.modal.reconstruction.Sensor;

/** Reads the channels of one event from its files. */
final class EventReader {
    private final ChannelKeys keys;
    private final Event event;
    private final Consumer<Warning> warnings;
    private final Map<Integer, Channel> found = new TreeMap<>();

    private EventReader(ChannelKeys keys, Event event, Consumer<Warning> warnings) {
        this.keys = keys;
        this.event = event;
        this.warnings = warnings;
    }

    /** Returns the channels that can be read, in the case's order, and adds a warning for each that cannot. */
    static List<Channel> read(ChannelKeys keys, Event event, Consumer<Warning> warnings) throws IOException {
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
                warnings.accept(new Warning("unreadable-logger", "Left out: " + e.getMessage()));
            }
        }
        return List.copyOf(reader.found.values());
    }

    private void add(Path file) {
        DataTable table = DataTable.read(file);
        Sampling sampling = keys.sampling(table);
        sampling.warnings().forEach(warnings);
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
                warnings.accept(new Warning("unreadable-channel", "Left out: " + e.getMessage()));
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
}
