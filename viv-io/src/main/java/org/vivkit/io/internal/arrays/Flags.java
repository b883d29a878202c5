package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the values of a quality flag say of the data. */
final class Flags {
    /** From the best to the worst. */
    enum Verdict {
        KEPT,
        UNKNOWN,
        REJECTED
    }

    record Meaning(Verdict verdict, String words) {
        static Meaning of(String words) {
            String plain = "_" + words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_") + "_";
            String affirmed = plain.replaceAll("_(no|not|non)_(" + BAD + ")(?=_)", "_good");
            if (affirmed.matches(".*_(" + BAD + ")_.*")) {
                return new Meaning(Verdict.REJECTED, words);
            }
            return new Meaning(affirmed.matches(".*_(" + GOOD + ")_.*") ? Verdict.KEPT : Verdict.UNKNOWN, words);
        }
    }

    private static final String BAD =
            "bad|fail(ed|ure|s)?|suspect|suspicious|questionable|doubtful|dubious|missing|invalid|erroneous"
                    + "|errors?|rejected|spikes?|poor|unreliable|unusable|do_not_use"
                    + "|(not?|non)_(good|valid|ok|acceptable|passed|data)"
                    + "|out_of_(range|water)|outside_valid_range|non_?functional";
    private static final String GOOD =
            "good|pass(ed)?|ok|valid|acceptable|correct|excellent|unknown|no_qc|no_quality_control"
                    + "|not_(evaluated|checked|applied|performed)|unchecked|unevaluated"
                    + "|changed|nominal|interpolated|estimated";
    private static final List<String> ENDINGS = List.of(
            "_qc",
            "_quality_control",
            "_qc_agg",
            "_qc_flag",
            "_qartod_results",
            "_flag",
            "_flags",
            "_quality_flag",
            "_quality",
            "_seadatanet_qc");

    /** These conventions agree that 3, 4 and 9 are not to be used, though they differ on the rest. */
    private static final String CONVENTIONS = "(?s).*(oceansites|imos|qartod|argo|seadatanet|copernicus).*";

    private static final Map<Integer, String> USUAL = Map.of(
            0,
            "no_qc",
            1,
            "good",
            2,
            "probably_good",
            3,
            "suspect",
            4,
            "bad",
            5,
            "changed",
            7,
            "nominal",
            8,
            "interpolated",
            9,
            "missing");

    private final Variable flag;
    private final double[] values;
    private final double[] masks;
    private final List<Meaning> meanings;
    private final boolean conventional;

    Flags(Variable flag, Attributes global) {
        this.flag = flag;
        values = flag.attributes.numbers("flag_values");
        masks = flag.attributes.numbers("flag_masks");
        List<String> listed = flag.attributes.get("flag_meanings").texts();
        List<String> commas = List.of(flag.attributes.text("flag_meanings").split("\\s*[,;]\\s*", -1));
        int count = Math.max(values.length, masks.length);
        meanings = Stream.of(flag.attributes.words("flag_meanings"), listed, commas)
                .filter(words -> words.size() == count && flag.attributes.has("flag_meanings"))
                .filter(words -> values.length == 0 || masks.length == 0 || values.length == masks.length)
                .findFirst()
                .orElse(List.of())
                .stream()
                .map(Meaning::of)
                .toList();
        String own = flag.says("conventions")
                + flag.says("quality_control_conventions")
                + flag.says("long_name")
                + flag.name();
        conventional = masks.length == 0
                && ((own + global.text("conventions")).toLowerCase(Locale.ROOT).matches(CONVENTIONS)
                        || flag.standardName().endsWith("_quality_flag"));
    }

    static boolean isOne(Variable variable) {
        // OceanSITES' data mode tells real-time values from delayed ones, and not good from bad.
        if (variable.isCalled(".*_dm")) {
            return false;
        }
        return variable.attributes.has("flag_meanings")
                || variable.attributes.has("flag_values")
                || variable.attributes.has("flag_masks")
                || variable.standardName().matches(".*(status|quality)_flag")
                || variable.isCalled("(.*_)?(qc|quality_control|flags?)|qc_.*|.*_(qc|qartod)_.*");
    }

    /** Returns the flags that a variable names, and those that are named after it. */
    static List<Variable> of(Variable variable, Contents contents) {
        var flags = new LinkedHashSet<Variable>();
        contents.namedBy(variable, "ancillary_variables").stream()
                .filter(Flags::isOne)
                .forEach(flags::add);
        Stream.concat(ENDINGS.stream().map(ending -> variable.name() + ending), Stream.of("qc_" + variable.name()))
                .flatMap(name -> contents.near(variable, name).stream())
                .filter(flag -> isOne(flag) && flag.group().equals(variable.group()))
                .forEach(flags::add);
        flags.remove(variable);
        return List.copyOf(flags);
    }

    /** Returns the number that a stored flag stands for, which may be a digit's letter; NaN if there is none. */
    double code(double stored) {
        if (!flag.isText()) {
            return stored;
        }
        String text = flag.text(stored);
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : text.isEmpty() ? Double.NaN : -1;
    }

    Meaning meaning(double code) {
        List<Meaning> met = IntStream.range(0, meanings.size())
                .filter(i -> masks.length == 0
                        ? code == values[i]
                        : values.length == 0
                                ? ((long) code & (long) masks[i]) != 0
                                : ((long) code & (long) masks[i]) == (long) values[i])
                .mapToObj(meanings::get)
                .toList();
        boolean unset = Double.isNaN(code)
                || (!flag.isText() && code == flag.encoding.unwritten)
                || Arrays.stream(flag.attributes.numbers("_fillvalue")).anyMatch(fill -> fill == code);
        if (unset && (met.isEmpty() || masks.length > 0)) {
            return new Meaning(Verdict.KEPT, "");
        }
        if (!met.isEmpty()) {
            return new Meaning(
                    met.stream().map(Meaning::verdict).max(Verdict::compareTo).orElseThrow(),
                    met.stream().map(Meaning::words).collect(Collectors.joining(" and ")));
        }
        if (masks.length > 0 && code == 0) {
            return new Meaning(Verdict.KEPT, "");
        }
        return Meaning.of(conventional && meanings.isEmpty() ? USUAL.getOrDefault((int) code, "") : "");
    }

    /** Returns what OceanSITES' attribute QC_indicator says of a whole variable. */
    static Meaning ofWhole(Variable variable) {
        double[] code = variable.attributes.numbers("qc_indicator");
        return Meaning.of(code.length == 1 ? USUAL.getOrDefault((int) code[0], "") : variable.says("qc_indicator"));
    }
}
