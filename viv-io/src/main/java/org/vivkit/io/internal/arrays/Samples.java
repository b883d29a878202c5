package org.vivkit.io.internal.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.arrays.Flags.Meaning;
import org.vivkit.io.internal.arrays.Flags.Verdict;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** Reads variables as measurements, unpacked and without what their flags reject, and keeps account of the rest. */
final class Samples {
    final Selection selection;

    private final String file;
    private final Set<Variable> used = new HashSet<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** What many variables have to say in one warning, by its code. */
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();

    Samples(String file, Selection selection) {
        this.file = file;
        this.selection = selection;
    }

    /** Returns the picked values of a variable, with NaN for each that is missing. */
    double[] of(Variable variable) {
        used.add(variable);
        double[] values = selection.stored(variable);
        if (variable.isText()) {
            return values;
        }
        var unpacking = new Unpacking(variable, selection.contents.kind == Contents.Kind.NETCDF);
        unpacking.apply(values);
        unpacking.ignored().forEach(name -> note("attributes-ignored", name + " of " + variable));
        if (unpacking.outside() > 0) {
            note("outside-valid-range", unpacking.outside() + " of " + variable + " (" + unpacking.range() + ")");
        }
        for (String name : variable.attributes.words("ancillary_variables")) {
            if (selection.contents.near(variable, name).isEmpty()) {
                note("flags-not-understood", name + ", which " + variable + " names and the file lacks");
            }
        }
        if (Flags.ofWhole(variable).verdict() == Verdict.REJECTED) {
            note(
                    "flags-not-understood",
                    "the QC_indicator of " + variable + ", which calls all of it "
                            + Flags.ofWhole(variable).words());
        }
        Flags.of(variable, selection.contents).forEach(flag -> screen(variable, values, flag));
        return values;
    }

    /** Returns the same over some axes, which hold those that are free in the variable. */
    double[] over(Variable variable, List<Axis> axes) {
        double[] values = of(variable);
        if (selection.free(variable).equals(axes)) {
            return values;
        }
        IntUnaryOperator places = selection.places(variable, axes);
        double[] spread = new double[(int) selection.count(axes)];
        Arrays.setAll(spread, i -> values[places.applyAsInt(i)]);
        return spread;
    }

    /** Counts a variable as used, though its values make no column. */
    void use(Variable variable) {
        used.add(variable);
    }

    /** Notes a flag that no variable claims. */
    void unapplied(Variable flag) {
        note("flags-not-understood", flag + ", which no variable names among its ancillary_variables");
    }

    /** Notes a length or a speed without a unit. */
    void unitless(Variable variable) {
        note("unit-assumed", variable.toString());
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, TextFile.oneLine("In " + file + ", " + message)));
    }

    /** Returns what has been noted so far, for the end of an error. */
    String summary() {
        return notes.values().stream()
                .map(items -> " Noted: " + Spelling.list(items) + ".")
                .collect(Collectors.joining());
    }

    /** Returns the warnings. Takes what the variables that are left out are not. */
    List<Warning> finish(String purpose) {
        notes.forEach((code, items) -> warn(
                code,
                switch (code) {
                    case "attributes-ignored" ->
                        "these attributes may bear on the values, but are not used: " + Spelling.list(items) + ".";
                    case "outside-valid-range" ->
                        "values outside the file's own valid range are taken as missing: " + Spelling.list(items) + ".";
                    case "unit-assumed" ->
                        "these have no unit, and are taken to be in m or m/s"
                                + " unless the keys depth_unit and speed_unit say otherwise: " + Spelling.list(items)
                                + ".";
                    case "flagged-values" ->
                        "quality flags reject values, which are taken as missing: " + Spelling.list(items)
                                + ". To use some, end the file's name as in #keep=3.";
                    default ->
                        "these quality flags are not applied, so bad values may be among those used: "
                                + Spelling.list(items) + ".";
                }));
        Set<Variable> bounds = used.stream()
                .flatMap(variable -> selection.contents.namedBy(variable, "bounds").stream())
                .collect(Collectors.toSet());
        List<String> leftOut = Stream.concat(
                        selection.variables().stream()
                                .filter(variable ->
                                        !used.contains(variable) && !bounds.contains(variable) && !isOnePlace(variable))
                                .map(Variable::toString),
                        selection.picksVariables() ? Stream.empty() : selection.contents.unread.stream())
                .toList();
        if (!leftOut.isEmpty()) {
            warn(
                    "arrays-left-out",
                    "these variables are not " + purpose + ", and are left out: " + Spelling.list(leftOut) + ".");
        }
        return List.copyOf(warnings);
    }

    private boolean isOnePlace(Variable variable) {
        return selection.free(variable).isEmpty()
                && (Coordinates.isPlace(variable)
                        || Coordinates.isStation(variable)
                        || variable.isCoordinate()
                        || variable.attributes.has("cf_role")
                        || variable.attributes.has("grid_mapping_name"));
    }

    private void note(String code, String item) {
        notes.computeIfAbsent(code, absent -> new LinkedHashSet<>()).add(item);
    }

    private void screen(Variable variable, double[] values, Variable flag) {
        used.add(flag);
        List<Axis> axes = selection.free(variable);
        if (!axes.containsAll(selection.free(flag))) {
            note("flags-not-understood", flag + ", whose dimensions are not those of " + variable);
            return;
        }
        var flags = new Flags(flag, selection.contents.global);
        double[] stored = selection.stored(flag);
        IntUnaryOperator places = selection.places(flag, axes);
        var meanings = new HashMap<Double, Meaning>();
        var counts = new TreeMap<Double, Integer>();
        for (int i = 0; i < values.length; i++) {
            double code = flags.code(stored[places.applyAsInt(i)]);
            Verdict verdict = meanings.computeIfAbsent(code, flags::meaning).verdict();
            if (verdict != Verdict.KEPT && !Double.isNaN(values[i]) && !selection.keepsFlag(code)) {
                counts.merge(code, 1, Integer::sum);
                values[i] = verdict == Verdict.REJECTED ? Double.NaN : values[i];
            }
        }
        counts.forEach((code, count) -> {
            Meaning meaning = flags.meaning(code);
            note(
                    meaning.verdict() == Verdict.REJECTED ? "flagged-values" : "flags-not-understood",
                    count + " of the " + values.length + " of " + variable + " where " + flag + " is "
                            + Text.exact(code) + (meaning.words().isEmpty() ? "" : " (" + meaning.words() + ")"));
        });
    }
}
