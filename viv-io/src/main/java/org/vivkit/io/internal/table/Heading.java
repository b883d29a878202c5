package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vivkit.io.internal.text.Dimension;

/**
 * What stands above a column.
 *
 * @param text as it is written, with the unit of a unit row added in brackets
 * @param name without a unit in brackets
 * @param stem without any unit: speed of speed_cm_s
 */
record Heading(String text, String name, String stem, String unit) {
    private static final Pattern BRACKETED =
            Pattern.compile("(.{1,200}?)[\\s_]*+(?:\\[([^\\[\\]]*+)]|\\(((?:[^()]|\\([^()]*+\\)){0,60}+)\\))");

    /** The brackets of SG(2), acc[0] and speed (10 m) tell which one it is. */
    private static final Pattern INDEXED =
            Pattern.compile(".{1,200}?(?:\\S[\\[(]1|[\\[(](?!1[\\])])[-+]?\\d[\\d.,]*+(?: ?(?:m|ft))?)[\\])]");

    /** A unit in the midst of a heading, or in braces. */
    private static final Pattern WITHIN =
            Pattern.compile("([^\\[({<]{1,200}?) ?[\\[({<]([^\\])}>]{1,20})[\\])}>][ _]?(.{0,100})");

    /** Only units that could hardly be anything else: gauge_n and joint_t have none. */
    private static final Pattern SUFFIX = Pattern.compile("(?i)(.{1,200}?)(?: in |[_ ]|, ?| ?/ ?)"
            + "((?:[cm]?m|ft)[_/](?:s|sec)(?:\\^?2|²)?|(?:deg|rad)[_/](?:s|sec)|(?:kg|lbf?|k?n)[_/](?:m|ft)"
            + "|kg[_/]m3|k?n[_*.]?m2|[cm]?m|ft|feet|met(?:er|re)s|inch(?:es)?"
            + "|[munµ]?s|(?:m|milli|micro|nano)?sec(?:ond)?s?|millis|minutes|min(?=$)|hours|days"
            + "|m?g|kn|kts?|knots|mps|dps|deg(?:rees)?|rad|(?:micro|u|µ)strain|[uµ][eε]|[kmg]pa|[kp]si"
            + "|(?-i:[mM]N)|lbf|kips?|ppg|%|pct|km[_/]h|mph)");

    private static final Pattern SINCE = Pattern.compile("(?i)(?:(\\p{L}{1,20})(?: in |[_ ]|, ?))?"
            + "((?:days|hours|minutes|(?:milli|micro|nano)?seconds|[mun]?s)[ _]since[ _].{1,60})");

    private static final Pattern LETTERED = Pattern.compile("(?i)(.*)[_ ][a-fh-ln-rt-w]");

    static List<Heading> of(List<String> texts) {
        // Of acc_f and acc_g, the second is a logger's letter.
        var lettered = new HashSet<String>();
        texts.stream().map(LETTERED::matcher).filter(Matcher::matches).forEach(match -> lettered.add(match.group(1)));
        var headings = new ArrayList<Heading>();
        for (String text : texts) {
            headings.add(of(text.isBlank() ? Integer.toString(headings.size() + 1) : text.strip(), lettered));
        }
        // Of Strain (top) and Strain (bottom), the brackets are part of the names.
        Map<String, Long> uses = headings.stream().collect(Collectors.groupingBy(Heading::name, Collectors.counting()));
        headings.replaceAll(one -> uses.getOrDefault(one.name, 0L) > 1
                        && one.unit.matches("[\\p{L}\\d ]+")
                        && !Words.isUnitRow(List.of(one.unit))
                        && !TimeColumns.isNamed(one)
                ? new Heading(one.text, one.text, one.text, one.unit)
                : one);
        return headings;
    }

    /** Returns whether the numbers under the heading are hundredths. */
    boolean isPercent() {
        return text.matches("(?i).*(?:%|per ?cent|pct).*");
    }

    /** Returns a heading that had no unit with one. */
    Heading withUnit(String given) {
        return new Heading(text + " [" + given + "]", name, stem, given);
    }

    private static Heading of(String text, Set<String> lettered) {
        Matcher parts = BRACKETED.matcher(text);
        if (parts.matches() && !INDEXED.matcher(text).matches()) {
            String unit =
                    Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip();
            return new Heading(text, parts.group(1), parts.group(1), unit);
        }
        parts = WITHIN.matcher(text);
        if (parts.matches() && Dimension.isUnit(parts.group(2))) {
            return new Heading(text, text, (parts.group(1) + " " + parts.group(3)).strip(), parts.group(2));
        }
        parts = SINCE.matcher(text);
        if (parts.matches()) {
            return new Heading(
                    text,
                    text,
                    Objects.requireNonNullElse(parts.group(1), "time"),
                    parts.group(2).replace('_', ' '));
        }
        parts = SUFFIX.matcher(text);
        if (parts.matches() && isUnit(parts.group(1), parts.group(2), lettered)) {
            String unit = parts.group(2)
                    .replaceAll("(?i)n_m2", "N*m2")
                    .replaceAll("(?i)pct", "%")
                    .replace('_', '/');
            return new Heading(text, text, parts.group(1), unit);
        }
        return new Heading(text, text, text, "");
    }

    /** Neither speed_20_m nor strain_min ends in its unit. */
    private static boolean isUnit(String stem, String suffix, Set<String> lettered) {
        if (suffix.equalsIgnoreCase("min")) {
            return stem.matches("(?i)t|.*time");
        }
        return !(suffix.length() == 1 && lettered.contains(stem))
                && !(suffix.matches("(?i)m|ft") && stem.matches(".*[ _][\\d.]+"));
    }

    /** Returns the stem in small letters, with nothing but letters and digits. */
    String key() {
        return key(stem);
    }

    static String key(String words) {
        var key = new StringBuilder();
        words.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}
