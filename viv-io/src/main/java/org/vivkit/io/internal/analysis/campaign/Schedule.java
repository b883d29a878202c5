package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/**
 * The events in a folder, and when each began.
 *
 * @param events in order of time, no two at the same
 * @param strays the files that have no time of their own
 * @param interval the usual time from one start to the next, s
 * @param dated whether the times are dates
 */
record Schedule(List<Event> events, List<Skipped> strays, double interval, boolean dated) {
    private static final int MAX_EVENTS = 100_000;
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)(\\d{1,9})\\D*+$");

    /** Reads {@code events}, {@code interval} and {@code start}. */
    static Schedule read(CaseInput input) {
        Node node = input.analysis();
        Node folder = node.get("events");
        List<Path> paths = list(folder, input.path(folder));
        Optional<Double> interval = node.find("interval")
                .map(value -> value.check(() -> Check.between("interval", value.number(Dimension.TIME), 1, 1e8, "s")));
        boolean stamped =
                paths.stream().anyMatch(path -> Dates.find(Event.stem(path)).isPresent());
        if (!stamped && interval.isEmpty()) {
            throw folder.error("no name in the folder holds a date and a time, as 2007-04-17T1800.csv does; for "
                    + "numbered events, give \"interval\"");
        }
        var byTime = new TreeMap<Long, Path>();
        var strays = new ArrayList<Skipped>();
        for (Path path : paths) {
            OptionalLong time = stamped ? Dates.find(Event.stem(path)) : number(Event.stem(path));
            Path earlier = time.isEmpty() ? null : byTime.putIfAbsent(time.getAsLong(), path);
            if (time.isEmpty()) {
                strays.add(
                        new Skipped(Event.name(path), "its name holds no " + (stamped ? "date and time" : "number")));
            } else if (earlier != null) {
                strays.add(new Skipped(
                        Event.name(path),
                        "it has the same time as " + Event.name(earlier)
                                + "; if they are of different loggers, put each event's files in a folder of its own"));
            }
        }
        if (byTime.isEmpty()) {
            throw folder.error("no name in the folder holds a date and a time, or a number");
        }
        Optional<Long> start = stamped ? Optional.empty() : node.find("start").map(Schedule::date);
        var events = new ArrayList<Event>();
        byTime.forEach((time, path) -> events.add(new Event(
                path, stamped ? time : start.orElse(0L) + (time - byTime.firstKey()) * interval.orElseThrow())));
        return new Schedule(
                List.copyOf(events),
                List.copyOf(strays),
                interval.orElseGet(() -> usualStep(events, folder)),
                stamped || start.isPresent());
    }

    /** Returns the days from the first event to a time. */
    double day(Instant time) {
        return (Dates.seconds(time) - events.get(0).start()) / 86_400;
    }

    /** Returns a time as a date, or nothing if the campaign has none. */
    String date(Instant time) {
        return dated ? Dates.text(Dates.seconds(time)) : "";
    }

    private static List<Path> list(Node node, Path folder) {
        if (!Files.isDirectory(folder)) {
            throw node.error(folder + " is not a folder");
        }
        try {
            List<Path> paths = Event.list(folder);
            node.check(() -> Check.count("number of files in " + folder, paths.size(), 1, MAX_EVENTS));
            return paths;
        } catch (IOException e) {
            throw node.error("the folder cannot be read: " + e.getMessage());
        }
    }

    private static OptionalLong number(String name) {
        Matcher number = LAST_NUMBER.matcher(name);
        return number.find() ? OptionalLong.of(Long.parseLong(number.group(1))) : OptionalLong.empty();
    }

    private static long date(Node node) {
        return Dates.find(node.text())
                .orElseThrow(() -> node.error(
                        TextFile.quote(node.text()) + " is not a date and a time, such as 2007-04-13 00:00"));
    }

    private static double usualStep(List<Event> events, Node folder) {
        if (events.size() == 1) {
            throw folder.error("one event does not say how long it stands for; give \"interval\"");
        }
        return IntStream.range(1, events.size())
                .mapToDouble(i -> events.get(i).start() - events.get(i - 1).start())
                .sorted()
                .toArray()[(events.size() - 2) / 2];
    }
}
