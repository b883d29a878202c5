package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells the variables that say when and where the others were measured. */
final class Coordinates {
    private Coordinates() {}

    static boolean isLatitude(Variable variable) {
        return variable.standardName().equals("latitude")
                || (variable.isCoordinate() && variable.says("units").matches("degrees?_?n(orth)?"))
                || (variable.isCalled("(nav_)?lat(itude)?(_\\w{1,3})?") && !Flags.isOne(variable));
    }

    static boolean isLongitude(Variable variable) {
        return variable.standardName().equals("longitude")
                || (variable.isCoordinate() && variable.says("units").matches("degrees?_?e(ast)?"))
                || (variable.isCalled("(nav_)?lon(g|gitude)?(_\\w{1,3})?") && !Flags.isOne(variable));
    }

    /** Returns whether a variable tells where on the map. */
    static boolean isPlace(Variable variable) {
        return isLatitude(variable)
                || isLongitude(variable)
                || (variable.says("axis").matches("[xy]") && variable.isCoordinate())
                || variable.standardName().matches("grid_(lat|long)itude|projection_[xy]_coordinate");
    }

    static boolean isStation(Variable variable) {
        return variable.says("cf_role").equals("timeseries_id")
                || variable.isCalled("(station|site|mooring)(_?(id|name))?");
    }

    /** Returns how well a variable serves to pick a point by; 0 if not at all. */
    static int guide(Variable variable) {
        if (isStation(variable) || variable.attributes.has("cf_role")) {
            return 4;
        }
        return variable.isCoordinate() ? 3 : variable.encoding == Encoding.TEXT ? 2 : isPlace(variable) ? 1 : 0;
    }

    static boolean isTime(Variable variable) {
        return !Flags.isOne(variable)
                && !variable.standardName().equals("forecast_reference_time")
                && (CfTime.isDeclared(variable) || isCalledTime(variable));
    }

    /** A capital T is as likely to be tension or temperature, and so is a t with such a unit. */
    private static boolean isCalledTime(Variable variable) {
        return (variable.name().equals("t") && !variable.unit().matches("K|(?i:deg|°|cel|kel).*|[kM]?N"))
                || variable.isCalled("m?time|time_?stamps?|date_?time|datenum|(time|date_?time)_?utc|elapsed(_?time)?");
    }

    /** Returns the time of some variables, from among those that could be. It is an error if that is not clear. */
    static Optional<Variable> time(Selection selection, List<Variable> of, Predicate<Variable> fits) {
        List<Variable> times = selection.contents.variables.stream()
                .filter(variable -> isTime(variable) && fits.test(variable))
                .toList();
        times = preferred(times, selection::picks);
        times = preferred(times, time -> of.stream().allMatch(variable -> variable.path.startsWith(time.group())));
        if (times.stream().map(selection::free).distinct().count() == 1) {
            times = preferred(
                    times,
                    time -> of.stream()
                            .anyMatch(variable -> selection
                                    .contents
                                    .namedBy(variable, "coordinates")
                                    .contains(time)));
            times = preferred(times, Variable::isCoordinate);
            times = preferred(times, time -> time.standardName().equals("time"));
            times = preferred(times, CfTime::isDeclared);
            times = preferred(times, time -> !time.isText());
            times = preferred(times, Coordinates::isCalledTime);
            if (areAlike(selection, times)) {
                return Optional.of(times.get(0));
            }
        }
        if (!times.isEmpty()) {
            throw Refusal.of("it has several times: " + Variable.list(times)
                    + "; pick the arrays or the group to read by ending the file's name as in #name,name."
                    + " The arrays are "
                    + Variable.list(selection.contents.variables));
        }
        return Optional.empty();
    }

    /** Returns those that pass a test, or all if none does. */
    static List<Variable> preferred(List<Variable> all, Predicate<Variable> test) {
        List<Variable> some = all.stream().filter(test).toList();
        return some.isEmpty() ? all : some;
    }

    private static boolean areAlike(Selection selection, List<Variable> times) {
        Variable first = times.get(0);
        return times.stream()
                .skip(1)
                .allMatch(time -> !time.isText()
                        && time.unit().equals(first.unit())
                        && Arrays.equals(selection.stored(time), selection.stored(first)));
    }
}
