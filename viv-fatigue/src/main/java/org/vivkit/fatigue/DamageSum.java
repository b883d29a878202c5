package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Profile;

/**
 * Σ weight · damage per year along one riser, for those who write a study. It is mutable and for one thread. The same
 * damages in the same order give the same sum to the last bit. They may come on different meshes: damage is linear
 * between the nodes within each section.
 *
 * <pre>{@code
 * Profile damage = DamageSum.of(Circumference.EACH_POINT).add(0.9, everyday).add(0.1, eddy).damagePerYear();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class DamageSum {
    private final Circumference rule;
    private final boolean fixed;
    private @Nullable SidedCurves sum;

    /** Where the rings begin, rad: with the first damage, so that turning all currents together changes nothing. */
    private double origin;

    private boolean damaged;

    /** The points of each ring; 0 until a damage is added. */
    private int points;

    private DamageSum(Circumference rule, boolean fixed) {
        this.rule = Objects.requireNonNull(rule, "rule");
        this.fixed = fixed;
    }

    /** Returns an empty sum that takes in the nodes of its damages, so that no peak is lost. */
    public static DamageSum of(Circumference rule) {
        return new DamageSum(rule, false);
    }

    /**
     * Returns a sum of zero that stays at fixed rising positions in m, at least two. A peak between them is not seen,
     * so they should include the section boundaries.
     */
    public static DamageSum of(Circumference rule, double[] z) {
        var sum = new DamageSum(rule, true);
        sum.sum = sum.zero(Profile.of(z, new double[z.length]).z());
        return sum;
    }

    /**
     * Adds a damage times a weight, such as its fraction of the time, and returns this sum. Weights are not normalised.
     *
     * @throws InputException if the weight is negative, or the damage is of a riser of another length
     */
    public DamageSum add(double weight, CurrentDamage damage) {
        return add(weight, damage.map);
    }

    DamageSum add(double weight, DamageMap map) {
        Check.nonNegative("weight", weight, "");
        if (map.points() > points) {
            points = map.points();
            sum = sum == null || rule != Circumference.EACH_POINT ? sum : sum.map(row -> Ring.row(row, points));
        }
        if (!damaged) {
            origin = map.direction();
        }
        SidedCurves more = curvesOf(map);
        SidedCurves curves = sum == null ? zero(more.z()) : sum;
        if (fixed) {
            CommonPositions.requireWithin(curves.z(), more.z());
        } else {
            double[] z = CommonPositions.of(curves.z(), more.z());
            curves = z.length == curves.z().length ? curves : curves.on(z);
        }
        curves.add(weight, more);
        sum = curves;
        damaged |= weight > 0 && map.isDamaged();
        return this;
    }

    /** Returns a new sum that is a multiple of this one. */
    DamageSum times(double factor) {
        var copy = new DamageSum(rule, fixed);
        copy.origin = origin;
        copy.damaged = damaged;
        copy.points = points;
        copy.sum = zero(curves().z());
        copy.sum.add(factor, curves());
        return copy;
    }

    /**
     * Returns the damage per year at the worst point of the circumference, on the worse side of a change of section.
     *
     * @throws IllegalStateException if the sum has no positions yet
     */
    public Profile damagePerYear() {
        return profile(point -> Miner.finite(point.damage()));
    }

    /**
     * Returns √(Σ weight · variance) of the nominal bending stress, Pa, with each variance in the direction where it is
     * largest.
     *
     * @throws IllegalStateException if the sum has no positions yet
     */
    public Profile rmsStress() {
        return profile(point -> Math.sqrt(point.variance()));
    }

    /** Returns what gives one member's damage per year at the very point where this sum is largest. */
    ToDoubleFunction<DamageMap> atWorstPoint() {
        double[] z = {damagePerYear().zOfMax()};
        Point worst = worstAt(Arrays.binarySearch(curves().z(), z[0]));
        return member -> partAt(worst, curvesOf(member).on(z).sides(0));
    }

    /** Returns one member's damage per year at the points where this sum is largest round the pipe. */
    Profile partOf(DamageMap member) {
        double[] z = curves().z();
        SidedCurves part = curvesOf(member).on(z);
        return Profile.of(
                z,
                IntStream.range(0, z.length)
                        .mapToDouble(i -> partAt(worstAt(i), part.sides(i)))
                        .toArray());
    }

    private double partAt(Point point, double[][] sides) {
        return Math.max(0, damageAt(point.place(), sides[Math.min(point.side(), sides.length - 1)]));
    }

    private record Point(int side, Ring.Place place, double damage, double variance) {}

    private Point worstAt(int node) {
        double[][] sides = curves().sides(node);
        // The row on a boundary is first, because the rule of worst points gives that one.
        Point worst = point(sides, sides.length / 2);
        for (int side = 0; side < sides.length && rule == Circumference.EACH_POINT; side++) {
            Point point = point(sides, side);
            if (Assessment.isWorse(point.damage(), point.variance(), worst.damage(), worst.variance())) {
                worst = point;
            }
        }
        return worst;
    }

    private Point point(double[][] sides, int side) {
        double[] row = sides[side];
        Ring.Place place = rule == Circumference.EACH_POINT ? Ring.Place.ofPeak(row) : new Ring.Place(0, 0);
        return new Point(side, place, damageAt(place, row), row[row.length - 1]);
    }

    private double damageAt(Ring.Place place, double[] row) {
        return rule == Circumference.EACH_POINT ? place.in(row) : row[0];
    }

    private Profile profile(ToDoubleFunction<Point> value) {
        double[] z = curves().z();
        return Profile.of(
                z,
                IntStream.range(0, z.length)
                        .mapToObj(this::worstAt)
                        .mapToDouble(value)
                        .toArray());
    }

    /** Half a ring is repeated to go with the whole rings of damage that has tension in it. */
    private SidedCurves curvesOf(DamageMap map) {
        SidedCurves own = map.curves(rule, origin);
        return rule == Circumference.EACH_POINT && map.points() < points ? own.map(row -> Ring.row(row, points)) : own;
    }

    private SidedCurves zero(double[] z) {
        return SidedCurves.zero(z, (rule == Circumference.EACH_POINT ? Math.max(points, Ring.POINTS) : 1) + 1);
    }

    private SidedCurves curves() {
        if (sum == null) {
            throw new IllegalStateException("the sum has no positions until a damage is added");
        }
        return sum;
    }

    @Override
    public String toString() {
        return "DamageSum[" + rule + ", " + (sum == null ? "empty" : damagePerYear()) + "]";
    }
}
