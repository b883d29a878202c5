package org.vivkit.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.io.internal.cases.CurrentKeys;
import org.vivkit.io.internal.cases.StackUpFile;
import org.vivkit.io.internal.currents.CurrentFile;
import org.vivkit.io.internal.record.RecordFile;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.io.internal.yaml.YamlReader;

/**
 * Reads records, currents and stack-ups from text, xlsx, MATLAB, NetCDF and HDF5 files. docs/files.md gives the
 * layouts and the limits. A path such as {@code book.xlsx#Riser} picks a sheet or variables, and one such as
 * {@code model.nc#lat=60.25,lon=3.5} a point of a grid.
 *
 * <p>Every method throws an {@link InputException} that names the file, the line and the cause if the file cannot be
 * read, or could be read in two ways.
 */
public final class DataFiles {
    /** The order of the rows of a stack-up. */
    public enum Order {
        /** The first row is the lowest section. */
        BOTTOM_UP,
        /** The first row is the highest section. */
        TOP_DOWN
    }

    private DataFiles() {}

    /**
     * Reads a record that has its times. Every column of numbers becomes a channel, in SI if its heading has a known
     * unit. Dates become seconds from 1970, UTC.
     */
    public static Loaded<Recording> recording(Path file) {
        return recording(file, OptionalDouble.empty());
    }

    /** Reads a record that was sampled at a rate in Hz. If it has times too, they must agree. */
    public static Loaded<Recording> recording(Path file, double sampleRate) {
        return recording(file, OptionalDouble.of(sampleRate));
    }

    private static Loaded<Recording> recording(Path file, OptionalDouble rate) {
        var warnings = new ArrayList<Warning>();
        return new Loaded<>(RecordFile.read(file, rate, warnings::add), warnings);
    }

    /**
     * Gives the channels of {@link #recording(Path)} one after the other, for a record too long to hold whole. A text
     * then needs a heap of about three channels, and a temporary file of 8 bytes for each of its cells.
     *
     * @return the channels' names, with the warnings of {@code recording}
     * @since 0.2.0
     */
    public static Loaded<List<String>> channels(Path file, Consumer<Channel> channels) {
        return channels(file, OptionalDouble.empty(), channels);
    }

    /**
     * Does the same for a record that was sampled at a rate in Hz.
     *
     * @since 0.2.0
     */
    public static Loaded<List<String>> channels(Path file, double sampleRate, Consumer<Channel> channels) {
        return channels(file, OptionalDouble.of(sampleRate), channels);
    }

    private static Loaded<List<String>> channels(Path file, OptionalDouble rate, Consumer<Channel> channels) {
        var warnings = new ArrayList<Warning>();
        return new Loaded<>(RecordFile.read(file, rate, false, channels, warnings::add), warnings);
    }

    /**
     * Gives one column of a record in pieces, from its earliest sample on, as a rainflow counter takes them. The heap
     * that a text needs does not grow with its length. The samples are in SI if the heading has a known unit. A missing
     * value is an error, which comes before the first piece; rows that the times skip give a warning.
     *
     * @param column its heading or its name
     * @param pieces may keep or change each array
     * @return the number of samples
     * @since 0.2.0
     */
    public static Loaded<Long> samples(Path file, String column, Consumer<double[]> pieces) {
        var warnings = new ArrayList<Warning>();
        return new Loaded<>(RecordFile.read(file, column, pieces, warnings::add), warnings);
    }

    /** Reads a file that holds one current profile. */
    public static Loaded<Current> current(Path file) {
        return current(file, "");
    }

    /**
     * Reads one current profile as keys say, which are those that a case has beside {@code file}.
     *
     * @param keys such as {@code "speed_unit: cm/s, directions: from, at: 2022-06-05 12:04"}
     */
    public static Loaded<Current> current(Path file, String keys) {
        var warnings = new ArrayList<Warning>();
        Node node = YamlReader.keys(keys);
        return new Loaded<>(CurrentKeys.oneOf(file, node.only(CurrentKeys.FILE_KEYS), warnings::add), warnings);
    }

    /** Reads a current meter's profiles, each as likely as the next unless the file has their probabilities. */
    public static Loaded<CurrentClimate> currents(Path file) {
        return currents(file, "");
    }

    /**
     * Reads a current meter's profiles as keys say, which are those that a case has beside {@code file}.
     *
     * @param keys such as {@code "columns: {east: Ve, north: Vn}, missing: 99"}
     */
    public static Loaded<CurrentClimate> currents(Path file, String keys) {
        Node node = YamlReader.keys(keys)
                .only(Stream.concat(CurrentFile.KEYS.stream(), Stream.of("probabilities"))
                        .toList());
        CurrentFile meter = CurrentFile.read(file, node, false);
        CurrentClimate.Builder builder = CurrentClimate.builder();
        meter.entries().forEach(entry -> builder.add(entry.name(), entry.weight(), entry.current()));
        CurrentClimate.Probabilities rule = meter.hasProbabilities()
                ? node.find("probabilities")
                        .map(word -> word.choice(CurrentClimate.Probabilities.class))
                        .orElse(CurrentClimate.Probabilities.SUM_TO_ONE)
                : CurrentClimate.Probabilities.NORMALISE;
        var warnings = new ArrayList<>(meter.warnings());
        meter.directionWarning().ifPresent(warnings::add);
        try {
            return new Loaded<>(builder.build(rule), warnings);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Reads a table of sections into a builder, which still needs its ends and its tension. */
    public static Loaded<Riser.Builder> stackUp(Path file, Order order) {
        var warnings = new ArrayList<Warning>();
        List<Node> sections = StackUpFile.read(file, order == Order.TOP_DOWN, warnings::add);
        return new Loaded<>(StackUpFile.add(sections, Riser.builder()), warnings);
    }
}
