package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/** Takes the units that the titles and comments above a table state, and names those lines that it cannot use. */
final class Notes {
    private static final int LONGEST = 400;
    private static final String WORD = "[\\p{L}°%][\\p{L}\\d/^*²³°-]{0,20}+";

    /** As in "depth in ft" and "speed units: kn", but not in the setting "depth (ft): 2000". */
    private static final Pattern OF_COLUMN = Pattern.compile("(?i)(\\p{L}[\\p{L}\\d]*+)(?:[ _]units?)?+"
            + "(?:(?: is| are| values| given)*+ in | ?[:=] ?| ?[\\[(])(" + WORD + ")(?![\\])]? ?[:=]? ?[-+]?\\d)");

    private static final Pattern OF_ALL = Pattern.compile("(?i)(?:\\W*+units?|.*\\b(?:values|data|channels|samples))"
            + "(?: are| is)?(?: in | ?[:=] ?| )(" + WORD + "(?:[ ,;]++" + WORD + ")*+)\\W*+");

    /** A unit that follows no number. Short ones, and those that are English words too, count only after "in". */
    private static final Pattern MENTION =
            Pattern.compile("(?i)(\\bin |[\\[(]|units?\\W{1,3})?(?<![\\d\\p{L}_/])(?<!\\d )(" + WORD + ")");

    private static final Pattern SETTING = Pattern.compile("(?i)(?<!\\p{L})(?:scal(?:e|ed|ing)|multipl\\p{L}*+|divided?"
            + "|gain|offset|factor|sensitivity|missing|fill_?value|no.?data|invalid)(?!\\p{L}).{0,40}\\d"
            + "|\\d.{0,20}(?:missing|no data|invalid)|[x×] ?10(?:0+|\\^)");

    private Notes() {}

    /** Returns the headings with the units that the notes give to those without one. */
    static List<Heading> apply(List<Heading> given, List<Line> notes, Clutter clutter, Consumer<Warning> warn) {
        var headings = new ArrayList<>(given);
        for (Line note : notes) {
            String text = String.join(" ", note.cells()).strip();
            text = text.substring(0, Math.min(text.length(), LONGEST));
            List<Heading> before = List.copyOf(headings);
            take(text, headings);
            String taken = IntStream.range(0, headings.size())
                    .filter(i -> !headings.get(i).equals(before.get(i)))
                    .limit(20)
                    .mapToObj(i -> TextFile.quote(headings.get(i).text()))
                    .collect(Collectors.joining(", "));
            if (!taken.isEmpty()) {
                warn.accept(new Warning(
                        "units-assumed",
                        "From the note " + TextFile.quote(text) + " on line " + note.number()
                                + ", columns are taken to be " + taken + "."));
            }
            if (matters(text, headings)) {
                clutter.add(Clutter.Kind.NOTE, note.number(), List.of(text));
            }
        }
        return headings;
    }

    private static void take(String text, List<Heading> headings) {
        boolean named = false;
        Matcher match = OF_COLUMN.matcher(text);
        // What was taken for a unit may be the next name, as in "profile (depths in ft)".
        for (int from = 0; match.find(from); from = isUnit(match.group(2)) ? match.end() : match.start(2)) {
            String name = Heading.key(match.group(1));
            for (int i = 0; i < headings.size() && isUnit(match.group(2)); i++) {
                String key = headings.get(i).key();
                if (key.equals(name)
                        || name.equals(key + "s")
                        || key.replaceFirst("\\d.*", "").equals(name)) {
                    give(headings, i, match.group(2));
                    named = true;
                }
            }
        }
        Matcher all = OF_ALL.matcher(text);
        if (!named && all.matches()) {
            takeList(List.of(all.group(1).split("[ ,;]+", -1)), headings);
        }
    }

    /** A list has a unit for each column, or one for all the channels of a record. */
    private static void takeList(List<String> units, List<Heading> headings) {
        boolean each = units.size() == headings.size();
        if (units.stream().allMatch(Notes::isUnit) && (each || units.size() == 1)) {
            for (int i = 0; i < headings.size(); i++) {
                if (each || CellUnits.isMeasured(headings.get(i))) {
                    give(headings, i, units.get(each ? i : 0));
                }
            }
        }
    }

    static boolean statesUnits(Line line) {
        String text = String.join(" ", line.cells());
        return text.length() < LONGEST
                && (OF_ALL.matcher(text).matches()
                        || OF_COLUMN.matcher(text).results().anyMatch(match -> isUnit(match.group(2))));
    }

    private static boolean isUnit(String word) {
        return Dimension.isUnit(word) && !word.matches("(?i)strain|[nst]");
    }

    private static void give(List<Heading> headings, int column, String unit) {
        if (headings.get(column).unit().isEmpty()) {
            headings.set(column, headings.get(column).withUnit(unit));
        }
    }

    /** Returns whether a note gives a scale or a marker, or a unit other than SI while some column has none. */
    static boolean matters(String note, List<Heading> headings) {
        String text = note.substring(0, Math.min(note.length(), LONGEST));
        if (SETTING.matcher(text).find()) {
            return true;
        }
        for (Matcher match = MENTION.matcher(text); match.find(); ) {
            String word = match.group(2);
            boolean led = match.group(1) != null;
            Optional<Dimension> kind = Dimension.isUnit(word) ? Dimension.of(word) : Optional.empty();
            boolean time = kind.equals(Optional.of(Dimension.TIME));
            if (kind.isPresent()
                    && kind.get().headingFactor(word) != 1
                    && (led || !(time || word.matches("(?i).|in|mm|te|foot|meters?|sg|bar")))
                    && headings.stream().noneMatch(heading -> heading.unit().equalsIgnoreCase(word))
                    && headings.stream()
                            .anyMatch(heading -> heading.unit().isEmpty() && TimeColumns.mayBe(heading) == time)) {
                return true;
            }
        }
        return false;
    }
}
