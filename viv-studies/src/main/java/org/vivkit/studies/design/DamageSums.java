package org.vivkit.studies.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.CurrentDamage;
import org.vivkit.fatigue.DamageSum;

/** A long-term sum for every case that a study tells apart. Its memory does not grow with the members. */
final class DamageSums {
    /** The slope of the S-N curves of welds. Damage is taken to this root, which makes it like a stress. */
    private static final double SLOPE = 3;

    private final Study study;
    private final double[] z;

    /** By solver; then by point and corner, and last the two seeds. */
    private final DamageSum[][] sums;

    private final ScatterSums scatter;

    /** The life along the riser, and what lies behind it at the worst point. */
    record Summary(
            Profile damage,
            Interval bounds,
            Profile stress,
            Map<Uncertainty, Double> variances,
            List<SpeedCurve> curves) {}

    DamageSums(Study study, double[] z) {
        this.study = study;
        this.z = z;
        sums = new DamageSum[study.families.size()][Table.CASES];
        for (DamageSum[] row : sums) {
            Arrays.setAll(row, i -> DamageSum.of(study.settings.circumference, z));
        }
        scatter = new ScatterSums(study, z);
    }

    void add(Trial trial, CurrentDamage damage) {
        double probability = study.climate.probability(trial.current());
        Table.share(
                trial,
                study.family(trial).isRandom(),
                (index, weight) -> sums[trial.family()][index].add(probability * weight, damage));
        scatter.add(trial, damage.life());
    }

    /** Returns the result, given the standard deviation of ln St that the curves against speed span. */
    Summary summary(double sigma) {
        List<Table> damage = tables(DamageSum::damagePerYear, SLOPE);
        // At one position, antinodes that shift from member to member would pass for an effect of tension or lift.
        var largest = new Table(study, SLOPE);
        damage.forEach(largest::raiseTo);
        double minor = Math.sqrt(largest.minorVariance());
        List<Bounds> bounds = IntStream.range(0, z.length)
                .mapToObj(i -> damage.get(i).widenedBy(Math.hypot(minor, scatter.sigma(i))))
                .toList();
        Profile best = profile(bounds.stream().map(Bounds::best));
        int worst = Arrays.binarySearch(z, best.zOfMax());
        return new Summary(
                best,
                new Interval(
                        profile(bounds.stream().map(Bounds::low)),
                        profile(IntStream.range(0, z.length)
                                .mapToObj(i -> Math.max(bounds.get(i).high(), scatter.leastUpperBound(i))))),
                profile(tables(DamageSum::rmsStress, 1).stream().map(Table::best)),
                largest.variances(scatter.sigma(worst)),
                curves(damage, sigma));
    }

    /** Returns each solver's life against speed. Its worst point may move from speed to speed. */
    private List<SpeedCurve> curves(List<Table> damage, double sigma) {
        List<Integer> points = IntStream.range(0, Ladder.POINTS).boxed().toList();
        return IntStream.range(0, sums.length)
                .mapToObj(solver -> new SpeedCurve(
                        study.families.get(solver).name(),
                        points.stream()
                                .map(point -> Math.exp(Ladder.deviation(point) * sigma))
                                .toList(),
                        points.stream()
                                .map(point -> 1
                                        / damage.stream()
                                                .mapToDouble(table -> table.at(solver, point))
                                                .max()
                                                .orElseThrow())
                                .toList()))
                .toList();
    }

    /** Returns a table for each position. */
    private List<Table> tables(Function<DamageSum, Profile> quantity, double power) {
        List<Table> tables =
                Stream.generate(() -> new Table(study, power)).limit(z.length).toList();
        for (int solver = 0; solver < sums.length; solver++) {
            for (int index = 0; index < Table.CASES; index++) {
                double[] values = quantity.apply(sums[solver][index]).values();
                for (int i = 0; i < z.length; i++) {
                    tables.get(i).add(solver, index, values[i]);
                }
            }
        }
        return tables;
    }

    private Profile profile(Stream<Double> values) {
        return Profile.of(z, values.mapToDouble(Double::doubleValue).toArray());
    }
}
