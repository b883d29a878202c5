package org.vivkit.modal.reconstruction;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.modal.reconstruction.SensorFault.Kind;

/**
 * The ways in which a station departs from what was said of it, with how hard each is to believe, in units of one
 * reversed sign. A departure whose size has to be fitted is the harder, since it can fit more by chance; one that
 * people repeat is the easier the second time. The last listed names a station that has several.
 */
enum Departure {
    /** Motion of its own, at the top or next to such a station. The flow is as a rule fastest there. */
    DRIVEN_TOP(null, 0.2, 0.4),
    /** The same at the bottom. */
    DRIVEN_BOTTOM(null, 0.8, 0.8),
    /** So much of it that the station has little in common with the others. */
    UNRELATED(null, 0.5, 0.5),
    /** A gain that is too near 1 to tell from motion that grows or fades in ways that the waves miss. */
    LEVEL(null, 0.8, 0.8),
    REVERSED(Kind.REVERSED, 1, 1),
    TURNED(Kind.TURNED, 1.25, 0.5),
    SWAPPED(Kind.SWAPPED_AXES, 1, 1),
    /** A gain that a slip of unit explains. */
    UNIT(Kind.WRONG_GAIN, 1, 0.5),
    GAIN(Kind.WRONG_GAIN, 1.25, 1),
    /** A gain that only one channel has, which a node in one plane can mimic. */
    UNEQUAL_GAINS(Kind.WRONG_GAIN, 0.75, 0.75),
    TWO_GAINS(Kind.WRONG_GAIN, 1.25, 1.25),
    /** In the place of another station, which is in its own. */
    EXCHANGED(Kind.WRONG_POSITION, 0.6, 0.6),
    MOVED(Kind.WRONG_POSITION, 1.25, 1.5),
    /** Motion of its own, between stations that have none. */
    ASTRAY(Kind.DISAGREES, 1.5, 1.5);

    /** What a motion whose plane turns along the riser is to believe. */
    private static final double TWIST = 0.3;

    /** A station with more of its motion to itself than this is nearly unrelated to the others. */
    private static final double MOSTLY = 0.5;

    private static final double ROUNDING = 1e-6;

    /** Null for what is no fault of the sensor's. */
    final @Nullable Kind kind;

    private final double first;
    private final double again;

    Departure(@Nullable Kind kind, double first, double again) {
        this.kind = kind;
        this.first = first;
        this.again = again;
    }

    /** Returns how hard a whole belief is to believe. */
    static double doubt(Belief belief) {
        Set<Departure> seen = EnumSet.noneOf(Departure.class);
        double sum = belief.twist == 0 ? 0 : TWIST;
        for (int station = 0; station < belief.stations.count(); station++) {
            for (Departure departure : of(belief, station)) {
                sum += seen.add(departure) ? departure.first : departure.again;
            }
        }
        return sum;
    }

    /** Returns those of each station. */
    static List<Set<Departure>> all(Belief belief) {
        return IntStream.range(0, belief.stations.count())
                .mapToObj(station -> of(belief, station))
                .toList();
    }

    static Set<Departure> of(Belief belief, int station) {
        Set<Departure> found = EnumSet.noneOf(Departure.class);
        Mount first = belief.first(station);
        if (first.local() > 0) {
            found.add(belief.isDriven(station, true) ? DRIVEN_TOP : belief.disagrees(station) ? ASTRAY : DRIVEN_BOTTOM);
            if (first.local() > MOSTLY && !belief.disagrees(station)) {
                found.add(UNRELATED);
            }
        }
        if (belief.isSound(station)) {
            return found;
        }
        List<Mount> own = belief.mounts(station);
        if (own.stream().anyMatch(mount -> mount.turn() != 0)) {
            found.addAll(ofDirections(own));
        }
        Sensor.Kind kind = belief.stations.place(station).kind();
        own.stream()
                .filter(mount -> mount.gain() != 1)
                .forEach(mount -> found.add(
                        !mount.hasNotableGain()
                                ? LEVEL
                                : WrongUnit.of(kind, mount.gain()).isPresent() ? UNIT : GAIN));
        if (own.stream().anyMatch(mount -> mount.gain() != first.gain())) {
            found.add(UNEQUAL_GAINS);
        }
        if (own.stream()
                        .mapToDouble(Mount::gain)
                        .filter(gain -> gain != 1)
                        .distinct()
                        .count()
                > 1) {
            found.add(TWO_GAINS);
        }
        if (first.place() != station) {
            found.add(first.place() < belief.stations.count() ? EXCHANGED : MOVED);
        }
        return found;
    }

    private static Set<Departure> ofDirections(List<Mount> own) {
        if (all(own, 1, 0)) {
            return EnumSet.of(REVERSED);
        }
        if (all(own, 0.5, own.get(0).turn())) {
            return EnumSet.of(TURNED);
        }
        return all(own, 2, 0) ? EnumSet.of(SWAPPED) : EnumSet.of(SWAPPED, TURNED);
    }

    /** Tells whether every turn is an angle in rad plus a multiple of π over a number. */
    private static boolean all(List<Mount> own, double parts, double angle) {
        return own.stream().allMatch(mount -> Math.abs(Math.sin(parts * (mount.turn() - angle))) < ROUNDING);
    }
}
