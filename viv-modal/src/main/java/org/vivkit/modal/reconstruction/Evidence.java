package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The strongest bands of a record, as the judge of each {@link Belief}. For one thread. */
final class Evidence {
    /** A belief, the prior that goes with it, and minus the logarithm of their probability, up to a constant. */
    record Account(Belief belief, Prior prior, double cost) {}

    /** What it costs to believe in one fault, and how much more for each look, whose model is never quite right. */
    private static final double FAULT = 4;

    private static final double FAULT_PER_LOOK = 1.5;

    /** A fault costs this many times more on a curved riser, whose two planes the waves describe less well. */
    private static final double CURVED = 2.5;

    /** A station is above suspicion if the others predict all but this share of its power, as a turn of 15° leaves. */
    private static final double CLOSE = 0.068;

    /** The stations' phases say nothing if they win less than this, for each station and look, over having none. */
    private static final double COHERENT = 0.4;

    private static final int SWEEPS = 2;

    final List<Look> looks;

    /** Whether the clocks let the stations' phases be compared. */
    final boolean phases;

    /** Whether the riser's two planes differ, so that a direction can be told by itself. */
    final boolean curved;

    /** The riser's length, m. */
    final double length;

    /** The mode number of the strongest band. */
    final double halfWaves;

    private final double weight;

    /** Takes the strongest bands first. */
    Evidence(Stations stations, List<Slice> slices, List<Shapes> shapes, Grid grid, boolean phases) {
        this.phases = phases;
        Slice strongest = slices.get(0);
        looks = slices.stream()
                .map(slice -> new Look(
                        stations, slice, shapes, grid, Math.sqrt(slice.importance() / strongest.importance()), phases))
                .toList();
        weight = looks.stream().mapToDouble(Look::weight).sum();
        curved = shapes.get(0) != shapes.get(1);
        length = shapes.get(0).length();
        halfWaves = shapes.get(0).numberAt(strongest.frequency());
    }

    /** Returns what it costs to believe in one fault. */
    double fault() {
        return (FAULT + FAULT_PER_LOOK * weight) * (curved ? CURVED : 1);
    }

    Judge under(Prior prior) {
        return new Judge(prior);
    }

    /** Returns a belief with the usual prior, at the shift of the frequencies that suits it. */
    Account glanced(Belief belief) {
        return under(Learning.scan(prior -> under(prior).cost(belief), Prior.USUAL))
                .account(belief);
    }

    /** Returns a belief with a prior that is learnt afresh. */
    Account learnt(Belief belief) {
        return improved(belief, glanced(belief).prior());
    }

    /** Returns a belief with a prior that is learnt from another. */
    Account improved(Belief belief, Prior from) {
        Prior learnt = Learning.descend(
                prior -> under(prior).cost(belief), from, SWEEPS, !looks.get(0).seesVessel());
        return under(learnt).account(belief);
    }

    /** Tells whether the stations follow each other, and have more in common than their sizes. */
    boolean isCoherent(Account account) {
        Belief apart = account.belief().withAll(mount -> mount.withLocal(1));
        double together =
                account.cost() - fault() * Departure.doubt(account.belief().withAll(mount -> mount.withLocal(0)));
        double least = COHERENT * weight * apart.stations.count();
        // A prior of their own helps stations that are apart, but not by several times.
        return under(account.prior()).cost(apart) > together + 4 * least
                || under(improved(apart, account.prior()).prior()).cost(apart) > together + least;
    }

    /** The evidence under one prior. */
    final class Judge {
        private final Prior prior;
        private final List<Look.Waves> waves;

        private Judge(Prior prior) {
            this.prior = prior;
            waves = looks.stream().map(look -> look.under(prior)).toList();
        }

        double cost(Belief belief) {
            double cost = prior.distance(Prior.USUAL, Prior.RECORD_SPREAD);
            for (Look.Waves look : waves) {
                cost += look.cost(belief);
            }
            return cost;
        }

        double fault() {
            return Evidence.this.fault();
        }

        Account account(Belief belief) {
            return new Account(belief, prior, cost(belief) + fault() * Departure.doubt(belief));
        }

        /** Returns the stations that the others do not predict closely, the most surprising first. */
        List<Integer> suspects(Belief belief) {
            double[] surprises = new double[belief.stations.count()];
            double[] shares = new double[surprises.length];
            waves.forEach(look -> look.addMisses(belief, surprises, shares));
            double[] sizes = sizes(belief);
            return IntStream.range(0, surprises.length)
                    .filter(station -> shares[station] > CLOSE * weight)
                    .boxed()
                    .sorted(Comparator.comparingDouble(s -> -surprises[s] / weight - Math.pow(Math.log(sizes[s]), 2)))
                    .toList();
        }

        /** Returns how many times too large each station's readings are beside the middle one, by size alone. */
        double[] sizes(Belief belief) {
            Stations stations = belief.stations;
            double[] logarithms = new double[stations.count()];
            for (int b = 0; b < looks.size(); b++) {
                double[] powers = new double[stations.count()];
                for (int s = 0; s < powers.length; s++) {
                    for (int i : stations.channels(s)) {
                        powers[s] +=
                                looks.get(b).power(i) / Math.pow(belief.mount(i).gain(), 2);
                    }
                    powers[s] = Double.MIN_NORMAL
                            + powers[s]
                                    / stations.channels(s).length
                                    / waves.get(b).expected(s);
                }
                double middle = median(powers);
                for (int s = 0; s < powers.length; s++) {
                    logarithms[s] += looks.get(b).weight() / weight * Math.log(powers[s] / middle) / 2;
                }
            }
            return Arrays.stream(logarithms).map(Math::exp).toArray();
        }
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
