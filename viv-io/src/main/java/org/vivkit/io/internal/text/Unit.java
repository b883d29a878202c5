package org.vivkit.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.riser.Water;

/** A unit: its size in SI, and its powers of the kilogram, metre, second and radian. */
record Unit(double size, int mass, int length, int time, int angle) {
    private static final Unit ONE = new Unit(1, 0, 0, 0, 0);
    private static final double GALLON = 0.003785411784;
    private static final Pattern FACTOR = Pattern.compile("([^\\d^-]+)\\^?(-?[1-4])?");
    private static final Map<String, Unit> SYMBOLS = symbols();
    private static final Set<String> STARTS = Stream.concat(
                    SYMBOLS.keySet().stream(),
                    Stream.of("mg", "µg", "ug", "mps", "dps", "fps", "degt", "nm", "knm", "mnm"))
            .map(symbol -> symbol.toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    /** Gauges are called s1 and g2. */
    private static final Pattern NUMBERED = Pattern.compile("\\p{L}[_ ]?\\d+");

    /** Reads symbols that are multiplied, such as {@code kN·m²}. All that follow a slash divide. */
    static Unit parse(String text) {
        String plain = text.replace("²", "2")
                .replace("³", "3")
                .replace("μ", "µ")
                .replace("**", "^")
                .replaceFirst("^g/cc$", "g/cm3")
                .replaceFirst("^lbs?/gal$", "ppg")
                .replaceAll("[()]|[·⋅*.]|-(?!\\d)", " ")
                .replace("/", " / ");
        Unit unit = ONE;
        int sign = 1;
        for (String word : plain.strip().replaceFirst("^1 /", "/").split("\\s+", -1)) {
            if (word.equals("/") && !text.endsWith("/")) {
                sign = -1;
            } else {
                Matcher factor = FACTOR.matcher(word);
                Unit symbol = factor.matches() ? SYMBOLS.get(factor.group(1)) : null;
                if (symbol == null) {
                    throw unknown(text, word);
                }
                unit = unit.times(symbol, sign * (factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2))));
            }
        }
        return unit;
    }

    /** Returns a unit in the letter case of its symbols. A kn is a knot only if it is to be a speed. */
    static String recased(String text, boolean speed) {
        return Pattern.compile("\\p{L}+").matcher(text).replaceAll(word -> {
            String letters = word.group();
            if (letters.matches("(?i)[kg]?nm|kn|(?-i:M)nm") && !letters.equals("nm") && !speed) {
                return letters.toUpperCase(Locale.ROOT).replace('K', 'k').replace("NM", "N m");
            }
            String small = letters.toLowerCase(Locale.ROOT);
            if (small.equals("kn")) {
                return small;
            }
            if (small.equals("mpa") && !letters.equals("mPa")) {
                return "MPa";
            }
            // An m is milli and an M mega, where the unit has both.
            List<String> alike =
                    SYMBOLS.keySet().stream().filter(letters::equalsIgnoreCase).toList();
            if (alike.size() > 1) {
                return alike.stream()
                        .filter(symbol -> symbol.charAt(0) == letters.charAt(0) && !letters.equals(small))
                        .findFirst()
                        .orElse(letters);
            }
            return alike.isEmpty() ? letters : alike.get(0);
        });
    }

    /** A quick test that most words fail and every unit passes. */
    static boolean mayBe(String word) {
        int end = 0;
        while (end < word.length() && (Character.isLetter(word.charAt(end)) || word.charAt(end) == '°')) {
            end++;
        }
        String first = word.substring(0, end).replace('μ', 'µ');
        return STARTS.contains(first.toLowerCase(Locale.ROOT))
                && !NUMBERED.matcher(word).matches();
    }

    boolean measuresSameAs(Unit other) {
        return mass == other.mass && length == other.length && time == other.time && angle == other.angle;
    }

    private Unit times(Unit other, int power) {
        return new Unit(
                size * Math.pow(other.size, power),
                mass + power * other.mass,
                length + power * other.length,
                time + power * other.time,
                angle + power * other.angle);
    }

    private static InputException unknown(String text, String word) {
        List<String> alike =
                SYMBOLS.keySet().stream().filter(word::equalsIgnoreCase).toList();
        return new InputException(
                "unit",
                "the unit " + TextFile.quote(text) + " is unknown"
                        + (alike.isEmpty() ? "" : "; letter case matters, as in " + String.join(" and ", alike)));
    }

    private static Map<String, Unit> symbols() {
        var symbols = new TreeMap<String, Unit>();
        double pound = 0.45359237;
        add(
                symbols,
                ONE,
                Map.of("% percent", 0.01, "strain", 1.0, "microstrain microstrains µε µstrain ustrain ue µe uε", 1e-6));
        add(
                symbols,
                new Unit(1, 0, 1, 0, 0),
                Map.of(
                        "m meter meters metre metres",
                        1.0,
                        "µm um",
                        1e-6,
                        "mm",
                        1e-3,
                        "cm",
                        0.01,
                        "km",
                        1e3,
                        "in inch inches",
                        0.0254,
                        "ft feet foot",
                        0.3048));
        add(
                symbols,
                new Unit(1, 1, 0, 0, 0),
                Map.of("kg", 1.0, "g", 1e-3, "t te tonne tonnes", 1e3, "lb lbm lbs", pound));
        add(
                symbols,
                new Unit(1, 0, 0, 1, 0),
                Map.of(
                        "s sec secs second seconds",
                        1.0,
                        "ms msec msecs millis millisec millisecond milliseconds",
                        1e-3,
                        "µs us usec microsec microsecond microseconds",
                        1e-6,
                        "ns nsec nanosec nanosecond nanoseconds",
                        1e-9,
                        "min mins minute minutes",
                        60.0,
                        "h hr hrs hour hours",
                        3600.0,
                        "day days",
                        86_400.0));
        add(
                symbols,
                new Unit(1, 0, 0, 0, 1),
                Map.of("rad radians", 1.0, "mrad", 1e-3, "deg degree degrees ° º", Math.PI / 180));
        addDerived(symbols, pound);
        return symbols;
    }

    private static void addDerived(Map<String, Unit> symbols, double pound) {
        double poundForce = pound * Water.GRAVITY;
        double psi = poundForce / (0.0254 * 0.0254);
        add(symbols, new Unit(1, 0, 0, -1, 0), Map.of("Hz", 1.0, "kHz", 1e3, "mHz", 1e-3, "MHz", 1e6));
        add(symbols, new Unit(1, 0, 1, -1, 0), Map.of("kn kt kts knot knots", 1852.0 / 3600));
        add(
                symbols,
                new Unit(1, 1, 1, -2, 0),
                Map.of(
                        "N",
                        1.0,
                        "kN",
                        1e3,
                        "MN",
                        1e6,
                        "GN",
                        1e9,
                        "lbf",
                        poundForce,
                        "kip kips",
                        1e3 * poundForce,
                        "kgf",
                        Water.GRAVITY,
                        "tf",
                        1e3 * Water.GRAVITY));
        add(
                symbols,
                new Unit(1, 1, -1, -2, 0),
                Map.of("Pa", 1.0, "kPa", 1e3, "MPa", 1e6, "GPa", 1e9, "psi", psi, "ksi", 1e3 * psi));
        add(
                symbols,
                new Unit(1, 1, 1, -2, 0),
                Map.of("mN", 1e-3, "µN uN", 1e-6, "daN", 10.0, "klbf", 1e3 * poundForce));
        add(symbols, new Unit(1, 1, -1, -2, 0), Map.of("mPa", 1e-3, "Msi", 1e6 * psi));
        add(symbols, new Unit(1, 0, 1, -1, 0), Map.of("mph", 0.44704, "kph", 1 / 3.6));
        add(
                symbols,
                new Unit(1, 1, -3, 0, 0),
                Map.of("ppg", pound / GALLON, "pcf", pound / Math.pow(0.3048, 3), "sg", 1e3));
        add(symbols, new Unit(1, 0, 2, -1, 0), Map.of("cSt", 1e-6));
    }

    private static void add(Map<String, Unit> symbols, Unit kind, Map<String, Double> sizes) {
        sizes.forEach((names, size) -> {
            for (String name : names.split(" ", -1)) {
                symbols.put(name, new Unit(size, kind.mass, kind.length, kind.time, kind.angle));
            }
        });
    }
}
