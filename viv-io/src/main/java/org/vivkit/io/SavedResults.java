package org.vivkit.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.internal.Verdict;
import org.vivkit.io.internal.json.JsonDocument;
import org.vivkit.io.internal.text.TextFile;

/**
 * A result.json that has been read back, of any analysis and from this or an earlier version. The values that most
 * analyses share have methods of their own. The rest are found by the keys of docs/results.md, joined by dots, with
 * the items of a list numbered from 0. A key that is absent or holds another kind of value gives an
 * {@link InputException}. Units are those of the file: SI, but for angles in degrees and lives in years.
 *
 * <pre>{@code
 * var saved = SavedResults.read(Path.of("out/drilling-riser"));
 * double years = saved.shortestLifeYears().orElseThrow();
 * double frequency = saved.number("frequency_domain.candidates.0.frequency");
 * }</pre>
 */
public final class SavedResults {
    private static final int FORMAT = 1;
    private static final String LIFE = "fatigue.shortest_life_years";

    private final JsonDocument json;
    private final String name;
    private final String analysis;
    private final List<Warning> warnings;
    private final List<String> assumptions;
    private final double[] frequencies;
    private final Optional<Motion> crossFlow;
    private final Optional<Motion> inLine;
    private final Optional<Profile> damage;
    private final OptionalDouble life;

    private SavedResults(JsonDocument json) {
        this.json = json;
        checkFormat(json);
        name = text("name");
        analysis = text("analysis");
        warnings = readWarnings();
        assumptions = texts("assumptions");
        double[] given = has("natural_frequencies") ? numbers("natural_frequencies") : new double[0];
        frequencies = json.check("natural_frequencies", () -> Check.allFinite("natural frequency", given));
        crossFlow = readMotion("cross_flow");
        inLine = readMotion("in_line");
        damage = has("fatigue") ? Optional.of(profile("fatigue.damage_per_year")) : Optional.empty();
        life = has("fatigue") ? OptionalDouble.of(number(LIFE)) : OptionalDouble.empty();
        if (life.orElse(0) < 0) {
            throw json.error(LIFE, "a life cannot be negative");
        }
    }

    /**
     * Reads a result.json, or the one in a folder.
     *
     * @throws InputException if it cannot be read, is damaged, is larger than 64 MB or is of a later format
     */
    public static SavedResults read(Path path) {
        return new SavedResults(new JsonDocument(Files.isDirectory(path) ? path.resolve("result.json") : path));
    }

    /** Returns the name of the case. */
    public String name() {
        return name;
    }

    /** Returns the type of the analysis, such as {@code frequency-domain}. */
    public String analysis() {
        return analysis;
    }

    /** Returns the warnings. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the settings and defaults behind the result, a sentence each. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** Returns the natural frequencies in still water from mode 1, Hz; none if the analysis gives none. */
    public double[] naturalFrequencies() {
        return frequencies.clone();
    }

    /** Returns the motion across the in-line direction, if the analysis gives one response. */
    public Optional<Motion> crossFlow() {
        return crossFlow;
    }

    /** Returns the motion along the in-line direction, if the analysis gives one response. */
    public Optional<Motion> inLine() {
        return inLine;
    }

    /** Returns the damage per year at the worst point of the circumference, if fatigue was assessed. */
    public Optional<Profile> damagePerYear() {
        return damage;
    }

    /**
     * Returns the shortest life in years, if fatigue was assessed. It is infinite without damage, even where the
     * warnings say that the method cannot tell.
     */
    public OptionalDouble shortestLifeYears() {
        return life;
    }

    /** Returns whether there is a value under a key. */
    public boolean has(String key) {
        return json.has(key);
    }

    /** Returns the keys just below a key, which for a list are its indices. The empty key stands for the file. */
    public List<String> keys(String key) {
        return json.keys(key);
    }

    /** Returns a number. The file's {@code null} is positive infinity: an endless life, or no touchdown. */
    public double number(String key) {
        return json.get(key, Double.class, "a number");
    }

    /** Returns a list of numbers. */
    public double[] numbers(String key) {
        return json.list(key, Double.class, "numbers").stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Returns a list of numbers along the riser, at the nearest {@code z} that stands beside or above it. */
    public Profile profile(String key) {
        double[] values = numbers(key);
        String level = key;
        do {
            level = level.substring(0, level.lastIndexOf('.', level.length() - 2) + 1);
        } while (!level.isEmpty() && !has(level + "z.0"));
        double[] z = numbers(level + "z");
        return json.check(key, () -> Profile.of(z, values));
    }

    /** Returns a string. */
    public String text(String key) {
        return json.get(key, String.class, "text");
    }

    /** Returns a flag. */
    public boolean flag(String key) {
        return json.get(key, Boolean.class, "true or false");
    }

    @Override
    public String toString() {
        var parts = new ArrayList<>(List.of(TextFile.oneLine(name + " (" + analysis + ")")));
        crossFlow.ifPresent(motion -> parts.add("cross-flow: " + motion));
        life.ifPresent(years ->
                parts.add(Verdict.of(Double.isFinite(years), cannotTell(years), "life " + Text.of(years) + " years")));
        parts.add(warnings.size() + (warnings.size() == 1 ? " warning" : " warnings"));
        return "SavedResults[" + String.join("; ", parts) + "]";
    }

    /** A long-term sum is judged as a whole, and not by the warnings of its currents and events. */
    private boolean cannotTell(double years) {
        return (has("long_term") && has("fatigue.cannot_tell"))
                ? warnings.stream().anyMatch(warning -> warning.code().equals("sum-cannot-tell"))
                : !Verdict.doubts(warnings, Double.isFinite(years)).isEmpty();
    }

    private static void checkFormat(JsonDocument json) {
        if (!json.has("format")) {
            throw json.error("format", "there is no such key, so this is not a result of vivkit");
        }
        double format = json.get("format", Double.class, "a number");
        if (format != FORMAT) {
            boolean later = format > FORMAT && Double.isFinite(format);
            throw json.error(
                    "format",
                    "this version of vivkit reads format " + FORMAT
                            + (later ? "; format " + Text.exact(format) + " needs a later version" : " only"));
        }
    }

    private List<String> texts(String key) {
        return json.list(key, String.class, "strings");
    }

    private List<Warning> readWarnings() {
        List<String> messages = texts("warnings");
        List<String> codes = texts("warning_codes");
        if (codes.size() != messages.size()) {
            throw json.error("warning_codes", "there are " + codes.size() + " for " + messages.size() + " warnings");
        }
        return IntStream.range(0, codes.size())
                .mapToObj(i -> new Warning(codes.get(i), messages.get(i)))
                .toList();
    }

    private Optional<Motion> readMotion(String plane) {
        if (!has(plane)) {
            return Optional.empty();
        }
        Profile mean = profile(plane + ".mean_displacement");
        Profile rms = profile(plane + ".rms_displacement");
        Profile max = profile(plane + ".max_displacement");
        Profile curvature = profile(plane + ".rms_curvature");
        Profile fundamental = profile(plane + ".rms_curvature_fundamental");
        double frequency = number(plane + ".dominant_frequency");
        double mode = number(plane + ".dominant_mode");
        if (mode != (int) mode) {
            throw json.error(plane + ".dominant_mode", "this is not a whole number");
        }
        return Optional.of(
                json.check(plane, () -> new Motion(mean, rms, max, curvature, fundamental, frequency, (int) mode)));
    }
}
