package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.modal.reconstruction.Evidence.Account;

/** The beliefs that are one step from another, each at the size that fits best under one prior. */
final class Guesses {
    /** A smaller turn is not looked for, rad. */
    static final double LEAST_TURN = Math.toRadians(15);

    /** Nor is a gain nearer to 1 than this factor. */
    private static final double LEAST_GAIN = 1.2;

    /** Nor a position within this share of the length from an end, whose node would explain any weak reading. */
    private static final double END = 0.025;

    /** A guess that starts this many faults behind is not refined. */
    private static final double HOPELESS = 1.5;

    /** The wrong gains that are tried first, either way. */
    private static final double[] FACTORS = {1.4, 2.5, 10};

    /** The shares of its motion that a station may have to itself. */
    private static final double[] LOCAL = {0.1, 0.3, 0.9};

    /** The most that the plane of the motion may turn from one end to the other, rad. */
    private static final double MOST_TWIST = Math.toRadians(100);

    private static final Comparator<Account> BY_COST = Comparator.comparingDouble(Account::cost);
    private static final int TURNS = 12;
    private static final int MOST_POSITIONS = 120;
    private static final int MOST_EXCHANGES = 16;

    private final Evidence.Judge judge;
    private final Belief belief;
    private final Stations stations;
    private final double[] sizes;
    private final double hopeless;

    Guesses(Evidence.Judge judge, Belief belief) {
        this.judge = judge;
        this.belief = belief;
        stations = belief.stations;
        sizes = judge.sizes(belief);
        hopeless = judge.account(belief).cost() + HOPELESS * judge.fault();
    }

    /** Returns the wrong gains of a station, and if phases can be compared, its wrong directions and its own motion. */
    List<Account> ofStation(int station, boolean phases) {
        Belief fresh = belief.cleared(station);
        var guesses = new ArrayList<>(sized(fresh, station, phases));
        if (belief.first(station).place() == station
                && !belief.mounts(station).equals(fresh.mounts(station))
                && !belief.disagrees(station)) {
            guesses.addAll(sized(belief, station, phases));
        }
        if (phases) {
            Belief unturned = belief.first(station).place() == station
                    ? belief.withStation(station, mount -> mount.withLocal(0).turned(-mount.turn()))
                    : fresh;
            mirrors(unturned, station).map(judge::account).forEach(guesses::add);
            if (belief.first(station).local() > 0 && belief.isSound(station)) {
                for (double share : new double[] {LOCAL[0], LOCAL[1]}) {
                    mirrors(belief.withStation(station, mount -> mount.withLocal(share)), station)
                            .map(judge::account)
                            .forEach(guesses::add);
                }
            }
            guesses.add(DoubleStream.of(LOCAL)
                    .mapToObj(share -> judge.account(belief.withStation(station, mount -> Mount.at(station, share))))
                    .min(BY_COST)
                    .orElseThrow());
        }
        return guesses;
    }

    private List<Account> sized(Belief from, int station, boolean phases) {
        int[] own = stations.channels(station);
        var guesses = new ArrayList<Account>();
        guesses.add(gain(from, own, sizes[station] * belief.first(station).gain()));
        for (int i = 0; own.length > 1 && i < own.length; i++) {
            guesses.add(gain(
                    from,
                    new int[] {own[i]},
                    sizes[station] * belief.mount(own[i]).gain()));
        }
        for (int i = 0; own.length > 1 && i < own.length; i++) {
            // The channels' ratio is often far plainer than their size.
            double right = from.mount(own[i]).gain();
            if (right != 1) {
                guesses.add(judge.account(from.withStation(station, mount -> mount.times(1 / right))));
            }
        }
        if (stations.spans(station)) {
            guesses.add(turn(from, station, phases ? Math.PI - LEAST_TURN / 2 : Math.PI / 2));
        }
        return guesses;
    }

    /** Returns the plane of the motion turning along a riser of some length, in place of small turns of the loggers. */
    List<Account> twists(double length) {
        Belief straight = belief.withAll(
                mount -> mount.turned(Math.cos(mount.turn()) > Math.cos(MOST_TWIST / 2) ? -mount.turn() : 0));
        return Stream.of(belief, straight)
                .limit(belief.faulty().isEmpty() ? 1 : 2)
                .map(from -> best(
                        angle -> from.twisted(Math.max(-MOST_TWIST, Math.min(MOST_TWIST, angle)) / length),
                        DoubleStream.of(-0.6, -0.2, 0.2, 0.6).map(share -> share * MOST_TWIST),
                        0.2 * MOST_TWIST))
                .toList();
    }

    /** Returns all the sensors of one kind with a wrong gain or sign, if there are other kinds to show it. */
    List<Account> kinds() {
        var guesses = new ArrayList<Account>();
        for (Sensor.Kind kind : Row.KINDS) {
            int[] alike = IntStream.range(0, stations.sensors.size())
                    .filter(i -> stations.sensors.get(i).kind() == kind)
                    .toArray();
            if (alike.length > 0 && alike.length < stations.sensors.size()) {
                guesses.add(gain(belief, alike, belief.mount(alike[0]).gain()));
                guesses.add(judge.account(belief.with(alike, Mount::reversed)));
            }
        }
        return guesses;
    }

    /** Returns the same differences between the stations, with each in turn taken to be the one that is right. */
    List<Account> references() {
        return IntStream.range(0, stations.count())
                .mapToObj(belief::first)
                .map(right -> Mount.at(0, 0).turned(right.turn()).times(right.gain()))
                .distinct()
                .flatMap(right -> Stream.<UnaryOperator<Mount>>of(
                        mount -> mount.turned(-right.turn()), mount -> mount.times(1 / right.gain())))
                .map(change -> judge.account(belief.withAll(mount -> rounded(change.apply(mount)))))
                .toList();
    }

    /** Returns a mount without a small turn or gain, and with a gain that is nearly a slip of unit made exact. */
    private Mount rounded(Mount mount) {
        double off = Math.IEEEremainder(mount.turn(), Math.PI);
        double gain = Math.abs(Math.log(mount.gain())) < Math.log(LEAST_GAIN) - 1e-9
                ? 1
                : WrongUnit.exact(stations.place(mount.place()).kind(), mount.gain());
        return mount.turned(Math.abs(off) < LEAST_TURN / 2 ? -off : 0).times(gain / mount.gain());
    }

    private Account gain(Belief from, int[] channels, double guess) {
        double present = from.mount(channels[0]).gain();
        return best(
                logarithm -> {
                    double gain =
                            Math.exp(Math.copySign(Math.max(Math.abs(logarithm), Math.log(LEAST_GAIN)), logarithm));
                    return from.with(channels, mount -> mount.times(gain / present));
                },
                DoubleStream.concat(
                                DoubleStream.of(guess),
                                DoubleStream.of(FACTORS)
                                        .flatMap(factor -> DoubleStream.of(present * factor, present / factor)))
                        .map(Math::log),
                0.4);
    }

    /** Returns a station with its signs reversed, together or singly, and with its axes swapped. */
    static Stream<Belief> mirrors(Belief from, int station) {
        Stations stations = from.stations;
        int[] own = stations.channels(station);
        Stream.Builder<Belief> beliefs = Stream.<Belief>builder().add(from.withStation(station, Mount::reversed));
        for (int i = 0; own.length > 1 && i < own.length; i++) {
            beliefs.add(from.withChannel(own[i], Mount::reversed));
        }
        if (own.length == 2 && stations.spans(station)) {
            double between = stations.sensors.get(own[1]).direction()
                    - stations.sensors.get(own[0]).direction();
            Belief swapped = from.withChannel(own[0], mount -> mount.turned(between))
                    .withChannel(own[1], mount -> mount.turned(-between));
            beliefs.add(swapped).add(swapped.withStation(station, Mount::reversed));
        }
        return beliefs.build();
    }

    private Account turn(Belief from, int station, double largest) {
        double present = from.first(station).turn();
        return best(
                angle -> {
                    double turn = Math.IEEEremainder(angle, 2 * Math.PI);
                    double size = Math.min(largest, Math.max(Math.abs(turn), LEAST_TURN));
                    return from.withStation(station, mount -> mount.turned(Math.copySign(size, turn) - present));
                },
                IntStream.range(0, TURNS).mapToDouble(k -> 2 * Math.PI * (k + 0.5) / TURNS),
                Math.PI / TURNS,
                4);
    }

    /** Returns a station at the best other position on a riser of some half waves, and exchanged with like ones. */
    List<Account> positions(int station, double length, double halfWaves) {
        int count = (int) Math.min(MOST_POSITIONS, 12 + 4 * halfWaves);
        Sensor.Kind kind = stations.place(station).kind();
        double given = stations.place(station).z();
        double least = length / count / 2;
        DoubleFunction<Belief> moved = z -> {
            double away = given + Math.copySign(Math.max(least, Math.abs(z - given)), z - given);
            int place = stations.index(Math.max(END * length, Math.min((1 - END) * length, away)), kind);
            return belief.withStation(station, mount -> Mount.at(place, 0));
        };
        var guesses = new ArrayList<Account>();
        guesses.add(best(moved, IntStream.range(0, count).mapToDouble(k -> length * (k + 0.5) / count), least));
        IntStream.range(0, stations.count())
                .filter(other -> other != station && stations.place(other).kind() == kind)
                .boxed()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - station)))
                .limit(MOST_EXCHANGES)
                .map(other -> belief.withStation(station, mount -> Mount.at(other, 0))
                        .withStation(other, mount -> Mount.at(station, 0)))
                .forEach(exchanged -> guesses.add(judge.account(exchanged)));
        return guesses;
    }

    private Account best(DoubleFunction<Belief> by, DoubleStream starts, double step) {
        return best(by, starts, step, 3);
    }

    /** Starts from the best of some values, and closes in from a step on either side, which is halved some times. */
    private Account best(DoubleFunction<Belief> by, DoubleStream starts, double step, int halvings) {
        record Trial(double value, Account account) {}
        DoubleFunction<Trial> trial = value -> new Trial(value, judge.account(by.apply(value)));
        Comparator<Trial> byCost = Comparator.comparing(Trial::account, BY_COST);
        Trial best = starts.mapToObj(trial).min(byCost).orElseThrow();
        double reach = best.account.cost() < hopeless ? step : 0;
        for (int moves = 0; reach * (1 << halvings) > step && moves < 40; moves++) {
            Trial up = trial.apply(best.value + reach);
            Trial next = byCost.compare(up, best) < 0 ? up : trial.apply(best.value - reach);
            if (byCost.compare(next, best) < 0) {
                best = next;
            } else {
                reach /= 2;
            }
        }
        return best.account;
    }
}
