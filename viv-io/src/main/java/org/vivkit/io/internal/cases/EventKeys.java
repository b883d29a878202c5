package org.vivkit.io.internal.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** Reads events, and durations of hours to years. */
public final class EventKeys {
    private static final int MOST_EVENTS = 100;
    private static final double LONGEST = 1000 * Fatigue.SECONDS_PER_YEAR;

    /** These are no units elsewhere, for in a table's heading d and y are a depth and an axis. */
    private static final Pattern CALENDAR = Pattern.compile("(.*[\\d.]) ?(d|y|yr|years?)");

    /** A current that flows once, for a duration in s. */
    public record Event(String name, Current current, double duration) {}

    private EventKeys() {}

    static List<Event> events(Node node, CaseInput input) {
        List<Node> rows = node.rows("name", "duration", "profile", "offset");
        node.check(() -> Check.count("number of events", rows.size(), 1, MOST_EVENTS));
        var names = new HashSet<String>();
        var events = new ArrayList<Event>();
        for (Node row : rows) {
            String name = row.get("name").text();
            if (name.isBlank() || !names.add(name)) {
                throw row.get("name")
                        .error(TextFile.quote(name) + " is blank or repeated; each event needs its own name");
            }
            events.add(new Event(name, CurrentKeys.withOffset(row, input), duration(row.get("duration"))));
        }
        return List.copyOf(events);
    }

    /** Returns a duration in s. It needs a unit, since 3 days or 25 years taken for seconds would pass any check. */
    static double duration(Node node) {
        String text = node.text().strip();
        if (text.matches("[-+\\d.eE]*")) {
            throw node.error(TextFile.quote(text) + " has no unit; write a duration as in 12 h, 3 d or 25 years");
        }
        Matcher calendar = CALENDAR.matcher(text);
        return node.check(() -> {
            double seconds = calendar.matches()
                    ? Dimension.NUMBER.parse(calendar.group(1))
                            * (calendar.group(2).equals("d") ? 86_400 : Fatigue.SECONDS_PER_YEAR)
                    : Dimension.TIME.parse(text);
            return Check.require(
                    seconds > 0 && seconds <= LONGEST, "duration", seconds, "s", "above zero and at most 1,000 years");
        });
    }
}
