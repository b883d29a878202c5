package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Beliefs in many faults at once, which would hide each other from a search for one at a time. */
final class Starts {
    /** The logarithms of the factors by which the model's frequencies are tried. */
    private static final double[] SHIFTS = {-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3};

    private static final int ROUNDS = 3;
    private static final int FEW = 3;

    private Starts() {}

    /** Returns a belief in which no station reads grossly more or less than the others, if any does. */
    static Optional<Belief> scaled(Evidence evidence, Belief belief) {
        double[] sizes = evidence.under(Prior.USUAL).sizes(belief);
        Belief scaled = belief;
        for (int s = 0; s < sizes.length; s++) {
            double size = WrongUnit.exact(belief.stations.place(s).kind(), sizes[s]);
            if (Math.abs(Math.log(size)) > Math.log(SensorCheck.GROSS)) {
                scaled = scaled.withStation(s, mount -> mount.times(size));
            }
        }
        return scaled.faulty().isEmpty() ? Optional.empty() : Optional.of(scaled);
    }

    /**
     * Returns each of a few faults alone, also as seen from each channel of its logger. A first wrong guess bends the
     * prior until the neighbours look faulty too, and from there no single step leads back.
     */
    static List<Belief> single(Belief belief) {
        List<Integer> faulty = belief.faulty();
        var starts = new ArrayList<Belief>();
        for (int station : faulty.size() > FEW ? List.<Integer>of() : faulty) {
            Belief alone = belief;
            for (int other : faulty) {
                alone = other == station ? alone : alone.cleared(other);
            }
            if (faulty.size() > 1) {
                starts.add(alone);
            }
            List<Double> gains =
                    belief.mounts(station).stream().map(Mount::gain).distinct().toList();
            for (double gain : gains) {
                if (gains.size() > 1 && gain != 1) {
                    starts.add(alone.withStation(station, mount -> mount.times(1 / gain)));
                }
            }
        }
        return starts;
    }

    /**
     * Returns the wrong signs and swaps that most help narrow waves to fit. Among few sensors, one such fault makes the
     * prior that is learnt so vague that it no longer shows.
     */
    static List<Belief> mirrored(Evidence evidence, Belief belief, List<Integer> suspects) {
        List<Evidence.Judge> judges = DoubleStream.of(-0.15, 0, 0.15)
                .mapToObj(shift -> evidence.under(Prior.USUAL
                        .plus(Prior.SHIFT, shift)
                        .plus(Prior.WIDTH, -0.3)
                        .plus(Prior.BROAD, -2)))
                .toList();
        ToDoubleFunction<Belief> cost = each ->
                judges.stream().mapToDouble(judge -> judge.cost(each)).min().orElseThrow();
        double limit = cost.applyAsDouble(belief) - evidence.fault() / 2;
        return suspects.stream()
                .flatMap(station -> Guesses.mirrors(belief, station))
                .map(each -> Map.entry(each, cost.applyAsDouble(each)))
                .filter(each -> each.getValue() < limit)
                .sorted(Map.Entry.comparingByValue())
                .limit(2)
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Returns a belief in which every logger sees the motion along the same line, if several do not. That fixes each
     * one's angle but for half a turn, which the waves then decide, from the bottom up.
     */
    static Optional<Belief> aligned(Evidence evidence, Belief belief) {
        List<Integer> loggers = IntStream.range(0, belief.stations.count())
                .filter(belief.stations::spans)
                .boxed()
                .toList();
        if (loggers.size() < 3) {
            return Optional.empty();
        }
        Belief aligned = belief;
        for (int round = 0; round < ROUNDS; round++) {
            for (int station : loggers) {
                List<Integer> others = loggers.subList(0, round == 0 ? loggers.indexOf(station) : loggers.size());
                double turn = turn(evidence, aligned, station, others);
                aligned = aligned.withStation(station, mount -> mount.turned(turn));
            }
        }
        Belief lined = aligned;
        long most = loggers.stream()
                .mapToLong(one -> loggers.stream()
                        .map(other ->
                                lined.first(other).turn() - lined.first(one).turn())
                        .filter(angle -> Math.abs(Math.sin(angle)) < Math.sin(Guesses.LEAST_TURN))
                        .count())
                .max()
                .orElseThrow();
        return most >= loggers.size() - 1
                ? Optional.empty()
                : DoubleStream.of(SHIFTS)
                        .mapToObj(shift -> signed(evidence.under(Prior.USUAL.plus(Prior.SHIFT, shift)), lined, loggers))
                        .min(Comparator.comparingDouble(Evidence.Account::cost))
                        .map(Evidence.Account::belief);
    }

    /** Returns the turn that lays a station's ellipses along those of some others, rad. */
    private static double turn(Evidence evidence, Belief belief, int station, List<Integer> others) {
        double[] cross = new double[2];
        for (Look look : evidence.looks) {
            double[] own = line(look, belief, station);
            for (int other : others) {
                if (other != station) {
                    Hermitian.addProduct(look.weight(), line(look, belief, other), own, 1, cross, 0);
                }
            }
        }
        return Math.atan2(cross[1], cross[0]) / 2;
    }

    /** Returns a complex number at twice the angle of a station's ellipse, which is the longer the flatter that is. */
    private static double[] line(Look look, Belief belief, int station) {
        double[] ellipse = look.ellipse(station, belief);
        double size = ellipse[0] + ellipse[1] + Double.MIN_NORMAL;
        return new double[] {(ellipse[0] - ellipse[1]) / size, 2 * ellipse[2] / size};
    }

    private static Evidence.Account signed(Evidence.Judge judge, Belief belief, List<Integer> loggers) {
        Belief joined = belief;
        for (int station : loggers) {
            joined = joined.withStation(station, mount -> mount.withLocal(1));
        }
        for (int station : loggers) {
            Belief one = joined.withStation(station, mount -> mount.withLocal(0));
            Belief other = one.withStation(station, Mount::reversed);
            joined = judge.cost(other) < judge.cost(one) - 1e-6 ? other : one;
        }
        return new Evidence.Account(joined, Prior.USUAL, judge.cost(joined));
    }
}
