package org.vivkit.modal.reconstruction;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/** What the user is told of the sensors' faults, and of how far the sensors could be checked. */
final class FaultNotes {
    private static final String UNCHECKED = "sensors-unchecked";

    private FaultNotes() {}

    /**
     * Warns of the faults of one station.
     *
     * @param sensors all those of the station
     * @param others those whose fault would explain the record as well
     * @param halfTurn whether an angle may as well be half a turn more
     */
    static void add(
            List<SensorFault> faults, List<Sensor> sensors, List<Sensor> others, boolean halfTurn, Notes notes) {
        Warning warning = warning(faults, sensors.get(0));
        notes.warn(
                warning.code(),
                warning.message()
                        + (halfTurn && faults.get(0).kind() == SensorFault.Kind.TURNED
                                ? " The angle may as well be 180° more."
                                : "")
                        + (others.isEmpty()
                                ? ""
                                : " There are too few sensors to be sure: the fault may instead be in "
                                        + Notes.names(others) + "."));
    }

    /** Returns the warning of some faults of one kind, at the station of a sensor. */
    static Warning warning(List<SensorFault> faults, Sensor sensor) {
        SensorFault fault = faults.stream()
                .max(Comparator.comparingDouble(each -> Math.abs(Math.log(each.gain())) + Math.abs(each.angle()) / 100))
                .orElseThrow();
        String names = faults.stream().map(each -> "'" + each.channel() + "'").collect(Collectors.joining(", "));
        String finding = switch (fault.kind()) {
            case REVERSED -> "The sign seems reversed";
            case SWAPPED_AXES -> "The axes seem swapped";
            case TURNED ->
                "The logger seems turned by " + Math.round(Math.toDegrees(fault.angle()))
                        + "° anticlockwise from the angle that was given";
            case WRONG_GAIN ->
                WrongUnit.of(sensor.kind(), fault.gain())
                        .filter(unit -> fault.corrected())
                        .map(unit -> "The record seems to be in " + unit.words)
                        .orElse("The readings seem " + Text.of(Math.max(fault.gain(), 1 / fault.gain())) + " times too "
                                + (fault.gain() > 1 ? "large" : "small") + ", so check the gain and the unit");
            case WRONG_POSITION ->
                "The readings fit z = " + Text.of(fault.z()) + " m, and not the " + Text.of(sensor.z())
                        + " m that was given; a clock that is off looks the same";
            case DISAGREES ->
                "The readings do not follow the other sensors', so check the position, the clock and the clamp";
        };
        return new Warning(
                fault.kind().code(),
                (faults.size() == 1 ? "Channel " : "Channels ") + names + ": "
                        + Character.toLowerCase(finding.charAt(0)) + finding.substring(1) + ". "
                        + (faults.size() == 1 ? "It is " : "They are ")
                        + (fault.corrected() ? "corrected." : "left out."));
    }

    /** Notes those of some faults that were known before, and that belong to working sensors. */
    static void known(List<SensorFault> faults, List<Sensor> sensors, Notes notes) {
        var stations = new Stations(sensors);
        for (int station = 0; station < stations.count(); station++) {
            List<Sensor> own = stations.sensors(station);
            faults.stream()
                    .filter(fault ->
                            own.stream().anyMatch(sensor -> sensor.channel().equals(fault.channel())))
                    .collect(Collectors.groupingBy(
                            fault -> List.of(fault.kind(), fault.corrected()), LinkedHashMap::new, Collectors.toList()))
                    .forEach((key, alike) -> {
                        notes.faults.addAll(alike);
                        notes.warnings.add(warning(alike, own.get(0)));
                    });
        }
        notes.assume(
                faults.isEmpty()
                        ? "The sensors are taken to be as given, and are not checked against each other in this record."
                        : "The sensors' faults are given, and no others are looked for in this record.");
    }

    static void allTurned(Notes notes) {
        notes.warn(
                "directions-relative",
                "Most loggers seem turned, so their angles are known only against the lowest. The damage holds, but"
                        + " which plane is in-line and which cross-flow does not.");
    }

    static void tooFew(Notes notes) {
        notes.warn(
                UNCHECKED,
                "There are too few sensors to check them against each other. A wrong sign, gain, axis or position would"
                        + " go unseen.");
    }

    /** Says that the stations' phases tell nothing, which is no surprise unless the clocks are synchronised. */
    static void incoherent(boolean synchronised, Notes notes) {
        if (synchronised) {
            notes.warn(
                    UNCHECKED,
                    "The sensors do not follow each other as waves on this riser would, and cannot be checked against"
                            + " each other. There may be too few for the modes that vibrate; or their clocks differ,"
                            + " or a sign or position is wrong.");
        } else {
            notes.assume("Without synchronised clocks, the sensors are checked against each other only for a turned"
                    + " logger and for a gain that is out by " + Text.of(SensorCheck.GROSS) + " times or more.");
        }
    }

    /** Says which of a number of sensors could not be checked, and warns if that is most of them. */
    static void reach(List<Sensor> unchecked, int count, Notes notes) {
        if (2 * unchecked.size() > count) {
            notes.warn(
                    UNCHECKED,
                    "The sensors are too few, or have too little in common, to check most of them against each other."
                            + " A wrong sign, axis or position may go unseen.");
        } else {
            notes.assume("The sensors are checked against each other."
                    + (unchecked.isEmpty()
                            ? ""
                            : " The others say too little of " + Notes.names(unchecked)
                                    + " to show a wrong sign or position there."));
        }
    }
}
