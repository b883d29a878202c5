package org.vivkit.io.internal.arrays;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.io.internal.arrays.Attributes.Value;

/** The variables of a file, whatever its format. */
final class Contents {
    enum Kind {
        NETCDF,
        HDF5,
        /** MATLAB counts an array's sides in the order opposite to that in which it stores them. */
        MATLAB
    }

    final List<Variable> variables;
    final Attributes global;

    /** The names of what is not an array of real numbers or of texts. */
    final List<String> unread;

    final Kind kind;
    private final Map<String, Variable> byPath = new HashMap<>();

    Contents(List<Variable> found, Attributes global, List<String> unread, Kind kind) {
        this.global = global;
        this.kind = kind;
        this.unread = unread.stream().map(path -> path.replace('/', '.')).toList();
        Set<Axis> ofNumbers = found.stream()
                .filter(variable -> !variable.isText())
                .flatMap(variable -> variable.axes.stream())
                .collect(Collectors.toSet());
        variables = Ragged.evened(withUnits(found.stream()
                .map(variable -> isSpelled(variable, ofNumbers) ? joined(variable) : variable)
                .toList()));
        variables.forEach(variable -> byPath.putIfAbsent(variable.path.toLowerCase(Locale.ROOT), variable));
        variables.forEach(variable -> byPath.put(variable.path, variable));
    }

    /** Returns the text of bytes up to the first zero, in UTF-8 or else in Latin-1. */
    static String text(byte[] bytes) {
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        return (text.indexOf('\uFFFD') < 0 ? text : new String(bytes, 0, length, StandardCharsets.ISO_8859_1)).strip();
    }

    /** Finds the variable that another names: in its own group, or else in the nearest one above it. */
    Optional<Variable> near(Variable from, String name) {
        String group = name.startsWith("/") ? "" : from.group();
        while (true) {
            String path = group + name.replaceFirst("^/", "");
            Variable found = byPath.getOrDefault(path, byPath.get(path.toLowerCase(Locale.ROOT)));
            if (found != null || group.isEmpty()) {
                return Optional.ofNullable(found);
            }
            group = group.substring(0, group.lastIndexOf('/', group.length() - 2) + 1);
        }
    }

    /** Returns the variables that an attribute of another names. */
    List<Variable> namedBy(Variable from, String attribute) {
        return from.attributes.words(attribute).stream()
                .flatMap(name -> near(from, name).stream())
                .toList();
    }

    /** Letters run along an axis of their own. Those on the axes of numbers are flags, one to a value. */
    private static boolean isSpelled(Variable variable, Set<Axis> ofNumbers) {
        return variable.encoding == Encoding.LETTER
                && !variable.axes.isEmpty()
                && !ofNumbers.contains(variable.axes.get(variable.axes.size() - 1));
    }

    private static Variable joined(Variable letters) {
        int rank = letters.axes.size() - 1;
        int length = letters.axes.get(rank).size();
        var words = new ArrayList<String>();
        Variable.Source source = indices -> {
            double[] places = Block.blank(indices);
            Refusal.requireRoom(Math.max(1.0, places.length) * length, letters.toString());
            int[][] all = Arrays.copyOf(indices, rank + 1);
            all[rank] = IntStream.range(0, length).toArray();
            double[] codes = letters.source.read(all);
            byte[] word = new byte[length];
            for (int i = 0; i < places.length; i++) {
                for (int n = 0; n < length; n++) {
                    word[n] = (byte) codes[i * length + n];
                }
                places[i] = words.size();
                words.add(text(word));
            }
            return places;
        };
        return new Variable(
                letters.path, letters.axes.subList(0, rank), letters.attributes, Encoding.TEXT, source, words);
    }

    private static boolean isChannel(Variable variable) {
        return !variable.isText()
                && variable.axes.stream().anyMatch(axis -> axis.size() > 1)
                && !Coordinates.isTime(variable);
    }

    private static boolean isOnlyChannel(Variable variable, Map<String, Long> channels) {
        return channels.getOrDefault(variable.group(), 0L) == 1 && isChannel(variable);
    }

    /** A unit may be the text units.x, x_unit or x_units beside an array x, or unit beside a group's only channel. */
    private static List<Variable> withUnits(List<Variable> variables) {
        var texts = new HashMap<String, Variable>();
        variables.stream()
                .filter(variable -> variable.isText() && variable.axes.isEmpty())
                .forEach(variable -> texts.put(variable.path, variable));
        Map<String, Long> channels = variables.stream()
                .filter(Contents::isChannel)
                .collect(Collectors.groupingBy(Variable::group, Collectors.counting()));
        var units = new ArrayList<Variable>();
        var all = new ArrayList<Variable>();
        for (Variable variable : variables) {
            Optional<Variable> unit = Stream.of(
                            variable.path + "_unit",
                            variable.path + "_units",
                            variable.group() + "units/" + variable.name(),
                            "units/" + variable.name(),
                            isOnlyChannel(variable, channels) ? variable.group() + "unit" : "",
                            isOnlyChannel(variable, channels) ? variable.group() + "units" : "")
                    .flatMap(path -> Stream.ofNullable(texts.get(path)))
                    .filter(text -> !variable.isText() && variable.unit().isEmpty())
                    .findFirst();
            unit.ifPresent(units::add);
            all.add(unit.map(text -> Value.of(List.of(text.text(text.all()[0]))))
                    .map(text -> variable.with(variable.attributes.with("units", text)))
                    .orElse(variable));
        }
        all.removeAll(Set.copyOf(units));
        return all;
    }
}
