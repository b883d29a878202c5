package org.vivkit.core.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Riser;

/** Gathers doubts about input. A slip that is made in many places gives one warning, with the values of the first. */
public final class Slips {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*+(e-?\\d++)?");
    private static final int PLACES_SHOWN = 4;

    /** The non-dimensional frequency near which lift peaks. */
    private static final double PEAK_OF_LIFT = 0.17;

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    private record Kind(String code, String doubt, List<String> places) {
        Warning warning() {
            String first = places.get(0);
            int shown = Math.min(PLACES_SHOWN, places.size());
            return new Warning(
                    code,
                    first.substring(0, 1).toUpperCase(Locale.ROOT) + first.substring(1) + ": " + doubt
                            + (shown > 1 ? " Likewise " + String.join(", ", places.subList(1, shown)) : "")
                            + (places.size() > shown ? " and " + (places.size() - shown) + " more" : "")
                            + (shown > 1 ? "." : ""));
        }
    }

    /** Returns the place of a riser's section, by its index from 0. */
    public static String section(Riser riser, int index) {
        String name = riser.segments().get(index).section().name();
        return "section " + (index + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    }

    /** Notes a doubt: sentences that start in lower case, to follow the place and a colon. */
    public void add(String code, String place, String doubt) {
        String kind = code + NUMBER.matcher(doubt).replaceAll("");
        List<String> places = kinds.computeIfAbsent(kind, absent -> new Kind(code, doubt, new ArrayList<>()))
                .places();
        if (places.isEmpty() || !places.get(places.size() - 1).equals(place)) {
            places.add(place);
        }
    }

    /** Notes a value that is outside its usual range, and tells whether it is inside. */
    public boolean check(Usual range, String place, double value) {
        if (!range.holds(value)) {
            add(range.code(), place, range.doubt(value));
        }
        return range.holds(value);
    }

    /** Notes lift that is larger, or lasts to a larger amplitude, than any cylinder's. */
    public void check(Excitation excitation, String place) {
        var curve = excitation.curveAt(PEAK_OF_LIFT);
        double amplitude = Math.max(0, curve.amplitudeAtZero());
        if (check(Usual.LIFT_AMPLITUDE, place, amplitude)) {
            check(Usual.LIFT, place, Math.max(0, curve.coefficient(amplitude / 2)));
        }
    }

    /** Returns the warnings so far. */
    public List<Warning> warnings() {
        return kinds.values().stream().map(Kind::warning).toList();
    }

    /** Returns an error's message followed by the riser's warnings, one of which is often the cause. */
    public static String explain(String message, Riser riser) {
        var text = new StringBuilder(message);
        riser.warnings()
                .forEach(warning -> text.append(text.length() == message.length() ? ". " : " ")
                        .append(warning.message()));
        return text.toString();
    }
}
