package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.reconstruction.Evidence.Account;
import org.vivkit.modal.reconstruction.SensorFault.Kind;

/** Checks each sensor against what the others predict for it, and says how sure that is. */
final class SensorCheck {
    /** Of two positions that disagree, either may be wrong. */
    private static final int FEWEST_POSITIONS = 3;

    /** An account within this many faults of the best is as good as it. */
    private static final double RIVAL = 0.3;

    /** A station counts as checked if reversing it would cost this many faults. */
    private static final double PLAIN = 2;

    /** A gain beyond this factor shows in the size of the readings alone. */
    static final double GROSS = 4;

    /** Directions within this angle, rad, are the same account. */
    private static final double SAME_TURN = Math.toRadians(40);

    private final Stations stations;
    private final Evidence evidence;
    private final Account best;
    private final List<Belief> rivals;

    private SensorCheck(Stations stations, Evidence evidence, double frame, Predicate<Belief> faint) {
        this.stations = stations;
        this.evidence = evidence;
        var inquiry = new Inquiry(evidence);
        Account found = inquiry.best(new Belief(stations, frame));
        UnaryOperator<Mount> reference = reference(found.belief(), faint);
        best = new Account(found.belief().withAll(reference), found.prior(), found.cost());
        rivals = inquiry.tried().stream()
                .filter(account -> account.cost() < best.cost() + RIVAL * evidence.fault())
                .map(account -> account.belief().withAll(reference))
                .toList();
    }

    /** The sensors show only how they differ from each other. Returns what settles which of them are right. */
    private UnaryOperator<Mount> reference(Belief belief, Predicate<Belief> faint) {
        // With no majority to go by, the lowest station is the reference, so that every record has the same.
        double turn =
                isMostlyTurned(belief) && !evidence.curved ? belief.first(0).turn() : 0;
        // Several loggers that seem too high by g, beside others that hardly move, are the right ones.
        long high = IntStream.range(0, stations.count())
                .filter(s -> WrongUnit.of(
                                stations.place(s).kind(), belief.first(s).gain())
                        .equals(Optional.of(WrongUnit.NOT_G)))
                .count();
        boolean inG = 4 * high >= stations.count()
                && stations.sensors.stream().allMatch(sensor -> sensor.kind() == Sensor.Kind.ACCELERATION)
                && faint.test(belief);
        return mount ->
                mount.unscaled().times(inG ? WrongUnit.G.gain : 1).unscaled().turned(-turn);
    }

    private static boolean isMostlyTurned(Belief belief) {
        long turned = belief.faulty().stream()
                .filter(station -> Departure.of(belief, station).contains(Departure.TURNED))
                .count();
        return 2 * turned >= belief.stations.count();
    }

    /** Returns the faults of a record's sensors, and notes them and what could not be checked. */
    static List<SensorFault> faults(Riser riser, Spectra spectra, boolean synchronised, Notes notes) {
        Measurement measurement = spectra.measurement();
        List<Shapes> shapes = spectra.shapes();
        var rows = new ArrayList<>(measurement.rows());
        for (int axis = 0; axis < 2; axis++) {
            rows.removeAll(Coverage.silent(
                    measurement.rows(axis).stream()
                            .filter(row -> !row.isOblique())
                            .toList(),
                    measurement.grid()));
        }
        var stations = new Stations(rows.stream().map(row -> row.sensor).toList());
        if (stations.positions() < FEWEST_POSITIONS) {
            FaultNotes.tooFew(notes);
            return List.of();
        }
        List<Slice> slices = Learning.strongest(Slice.cut(rows, shapes.get(0), measurement.grid()));
        if (slices.isEmpty()) {
            return List.of();
        }
        var evidence = new Evidence(stations, slices, shapes, measurement.grid(), synchronised);
        return new SensorCheck(
                        stations, evidence, measurement.frame(), belief -> MotionSize.isFaint(riser, slices, belief))
                .faults(notes);
    }

    private List<SensorFault> faults(Notes notes) {
        boolean coherent = evidence.phases && evidence.isCoherent(best);
        var faults = new ArrayList<SensorFault>();
        for (int station : best.belief().faulty()) {
            boolean halfTurn = !coherent || isHalfTurnOpen(station);
            List<SensorFault> own = faults(station, halfTurn).stream()
                    .filter(fault -> coherent
                            || fault.kind() == Kind.TURNED
                            || Math.abs(Math.log(fault.gain())) > Math.log(GROSS))
                    .toList();
            if (!own.isEmpty()) {
                FaultNotes.add(own, stations.sensors(station), others(station), halfTurn, notes);
                faults.addAll(own);
            }
        }
        if (isMostlyTurned(best.belief()) && !evidence.curved) {
            FaultNotes.allTurned(notes);
        }
        if (coherent) {
            FaultNotes.reach(unchecked(), stations.sensors.size(), notes);
        } else {
            FaultNotes.incoherent(evidence.phases, notes);
        }
        return faults;
    }

    private List<SensorFault> faults(int station, boolean halfTurn) {
        Belief belief = best.belief();
        Departure departure = Collections.max(Departure.of(belief, station));
        Kind kind = Optional.ofNullable(departure.kind).orElseThrow();
        // Loggers that are clamped on at any angle cannot all be left out, so their best angles must do.
        boolean clamped = departure == Departure.TURNED && (belief.faulty().size() > 2 || !evidence.phases);
        boolean sure = clamped
                || (!(departure == Departure.TURNED && halfTurn)
                        && rivals.stream().allMatch(rival -> isAlike(rival, station)));
        var faults = new ArrayList<SensorFault>();
        for (int i : stations.channels(station)) {
            Mount mount = belief.mount(i);
            Sensor sensor = stations.sensors.get(i);
            boolean mendable = switch (departure) {
                case MOVED, ASTRAY -> false;
                default -> mount.gain() == 1 || isSlipOfUnit(station, mount.gain());
            };
            if (!mount.equals(Mount.at(station, 0))) {
                faults.add(SensorFault.of(
                        sensor.channel(),
                        kind,
                        mount.turn(),
                        sure && mendable ? WrongUnit.exact(sensor.kind(), mount.gain()) : mount.gain(),
                        stations.place(mount.place()).z(),
                        sure && mendable));
            } else if (!sure && !isBlameless(i, station)) {
                faults.add(SensorFault.of(sensor.channel(), kind, 0, 1, sensor.z(), false));
            }
        }
        return faults;
    }

    /** Tells whether a slip of unit explains a station's gain as well as the gain itself does. */
    private boolean isSlipOfUnit(int station, double gain) {
        Sensor.Kind kind = stations.place(station).kind();
        Belief exact = best.belief()
                .withAll(mount -> mount.times(
                        WrongUnit.exact(stations.place(mount.place()).kind(), mount.gain()) / mount.gain()));
        Evidence.Judge judge = evidence.under(best.prior());
        return WrongUnit.of(kind, gain).isPresent() && judge.cost(exact) < judge.cost(best.belief()) + evidence.fault();
    }

    private boolean isBlameless(int channel, int station) {
        return rivals.stream().allMatch(rival -> rival.mount(channel).equals(Mount.at(station, 0)));
    }

    /** Tells whether another belief says the same of a station, near enough. */
    private boolean isAlike(Belief other, int station) {
        return IntStream.of(stations.channels(station)).allMatch(i -> {
            Mount one = best.belief().mount(i);
            Mount two = other.mount(i);
            return one.place() == two.place()
                    && Math.cos(one.turn() - two.turn()) > Math.cos(SAME_TURN)
                    && Math.abs(Math.log(one.gain() / two.gain())) < Math.log(2);
        });
    }

    private boolean isHalfTurnOpen(int station) {
        Belief reversed = best.belief().withStation(station, Mount::reversed);
        Evidence.Judge judge = evidence.under(best.prior());
        return judge.cost(reversed) < judge.cost(best.belief()) + RIVAL * evidence.fault();
    }

    /** Returns the sensors whose fault would explain the record as well as that of a station. */
    private List<Sensor> others(int station) {
        return rivals.stream()
                .filter(rival -> rival.isSound(station))
                .flatMap(rival -> rival.faulty().stream())
                .filter(best.belief()::isSound)
                .distinct()
                .sorted()
                .flatMap(other -> stations.sensors(other).stream())
                .toList();
    }

    /** Returns the sensors that the others know too little of to notice even a reversed sign. */
    private List<Sensor> unchecked() {
        Evidence.Judge judge = evidence.under(best.prior());
        Belief belief = best.belief();
        double cost = judge.cost(belief);
        return IntStream.range(0, stations.count())
                .filter(belief::isSound)
                .filter(station ->
                        judge.cost(belief.withStation(station, Mount::reversed)) < cost + PLAIN * evidence.fault())
                .boxed()
                .flatMap(station -> stations.sensors(station).stream())
                .toList();
    }
}
