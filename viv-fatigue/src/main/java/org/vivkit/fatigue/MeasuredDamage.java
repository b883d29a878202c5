package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;

/**
 * The damage that a riser has taken, from records that cover only part of the time. Immutable.
 *
 * <pre>{@code
 * var log = MeasuredDamage.builder(z, 7200).add(0, 900, first).skip(7200).add(14_400, 900, third).build();
 * double years = log.remainingLifeYears(0);
 * }</pre>
 *
 * <p>A record's rate of damage stands for the time until the next record starts. If that is over one and a half
 * intervals away, it stands for one interval. The time that no record stands for is a gap, and is charged at the mean
 * rate of the rest, never at zero. All damage includes the design fatigue factor.
 */
public final class MeasuredDamage {
    /** A record that starts within this many intervals of the one before is the next one, a little late. */
    private static final double LATEST = 1.5;

    private final FatigueLife life;
    private final Profile recorded;
    private final Profile highestRate;
    private final double period;
    private final double coveredTime;
    private final double recordedTime;
    private final List<Step> steps;

    /**
     * What one record adds.
     *
     * @param start s
     * @param time how long it stands for, s
     * @param damage in that time, at its own worst position
     * @param accumulated the damage of this record and those before it, gaps aside, where their sum is greatest
     */
    public record Step(double start, double time, double damage, double accumulated) {}

    private MeasuredDamage(Builder sum, double period) {
        this.period = period;
        coveredTime = sum.coveredTime;
        recordedTime = sum.recordedTime;
        steps = List.copyOf(sum.steps);
        recorded = Profile.of(sum.z, sum.recorded);
        highestRate = Profile.of(sum.z, sum.highest);
        life = new FatigueLife(
                sum.mean(sum.rate),
                sum.bounded ? Optional.of(new Interval(sum.mean(sum.lower), sum.mean(sum.upper))) : Optional.empty(),
                sum.mean(sum.variance).map(Math::sqrt),
                List.of(
                        "Each record's rate of damage stands for the time until the next one starts, or for "
                                + Text.of(sum.interval / 3600) + " h if none starts within "
                                + Text.of(LATEST * sum.interval / 3600) + " h.",
                        "Time that no analysed record stands for is charged at the mean rate of the rest.",
                        "Life and remaining life take that mean rate to go on, with the riser as it is."),
                warnings());
    }

    /**
     * Starts a sum.
     *
     * @param z the rising positions at which it is kept, m, which every record's own must span
     * @param interval the usual time from the start of one record to that of the next, s
     */
    public static Builder builder(double[] z, double interval) {
        return new Builder(z, interval);
    }

    /** Returns the life at the mean rate of damage. Its bounds, if every record has any, take their errors as alike. */
    public FatigueLife life() {
        return life;
    }

    /** Returns the time from the first start to one interval after the last, s; skipped records count. */
    public double period() {
        return period;
    }

    /** Returns the part of the period that analysed records stand for, s. */
    public double coveredTime() {
        return coveredTime;
    }

    /** Returns the part of the period in which they were recording, s. */
    public double recordedTime() {
        return recordedTime;
    }

    /** Returns Miner's sum over the recorded time alone: the only part that was measured. */
    public Profile recorded() {
        return recorded;
    }

    /** Returns Miner's sum over the whole period, with the gaps at the mean rate. */
    public Profile accumulated() {
        return life.damagePerYear().map(rate -> rate * period / Fatigue.SECONDS_PER_YEAR);
    }

    /** Returns Miner's sum over the whole period, with the gaps at the highest rate that each position has seen. */
    public Profile accumulatedWithWorstGaps() {
        double[] sum = life.damagePerYear().values();
        double[] highest = highestRate.values();
        Arrays.setAll(
                sum, i -> (sum[i] * coveredTime + highest[i] * (period - coveredTime)) / Fatigue.SECONDS_PER_YEAR);
        return Profile.of(life.z(), sum);
    }

    /**
     * Returns the years from the end of the period until Miner's sum first reaches 1 at the mean rate: 0 if it has
     * done so, and infinite without damage.
     *
     * @param priorDamage the sum before the first record, from 0 to 1, taken to hold at every position
     */
    public double remainingLifeYears(double priorDamage) {
        double left = 1
                - Check.between("prior damage", priorDamage, 0, 1, "")
                - accumulated().max();
        return left <= 0 ? 0 : left * life.shortestLifeYears();
    }

    /** Returns what each analysed record adds, in order. */
    public List<Step> steps() {
        return steps;
    }

    private List<Warning> warnings() {
        var warnings = new ArrayList<Warning>();
        if (coveredTime < period) {
            warnings.add(new Warning(
                    "time-not-covered",
                    "No analysed record stands for " + Text.of((period - coveredTime) / 3600) + " h, "
                            + Text.of(100 * (1 - coveredTime / period))
                            + " % of the period. That time is charged at the mean rate, which "
                            + "is too little if records were lost to strong vibration."));
        }
        double all = steps.stream().mapToDouble(Step::damage).sum();
        double most = steps.stream().mapToDouble(Step::damage).max().orElseThrow();
        if (most > all / 4) {
            warnings.add(new Warning(
                    "one-record-dominates",
                    "One record gives " + Text.of(100 * most / all)
                            + " % of the damage, so the mean rate, and any life from it, is poorly known."));
        }
        return List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return "MeasuredDamage[" + Text.of(accumulated().max()) + " in " + Text.of(period / 86_400) + " days, from "
                + steps.size() + " records]";
    }

    /** Takes records in order of time, and keeps four numbers of each. */
    public static final class Builder {
        private final double[] z;
        private final double interval;
        private final double[] rate;
        private final double[] lower;
        private final double[] upper;
        private final double[] variance;
        private final double[] recorded;
        private final double[] highest;
        private final List<Step> steps = new ArrayList<>();
        private boolean bounded = true;
        private boolean built;
        private double coveredTime;
        private double recordedTime;
        private double gapTime;
        private double start = Double.NEGATIVE_INFINITY;

        /** The last record, until the next one's start says how long it stands for. */
        private @Nullable Waiting waiting;

        private record Waiting(double duration, Profile rate, Optional<Interval> bounds, Profile stress) {}

        private Builder(double[] z, double interval) {
            this.z = Profile.of(z, z).z();
            this.interval = Check.positive("interval between records", interval, "s");
            rate = new double[z.length];
            lower = new double[z.length];
            upper = new double[z.length];
            variance = new double[z.length];
            recorded = new double[z.length];
            highest = new double[z.length];
        }

        /** Adds a record with its start and its length in s, and the life if its response went on all year. */
        public Builder add(double start, double duration, FatigueLife life) {
            return add(start, duration, life.damagePerYear(), life.damageInterval(), life.rmsStress());
        }

        /** Adds a record from the stored parts of its {@link FatigueLife}. */
        public Builder add(
                double start, double duration, Profile damagePerYear, Optional<Interval> bounds, Profile rmsStress) {
            Check.positive("length of the record", duration, "s");
            Arrays.stream(damagePerYear.values()).forEach(value -> Check.nonNegative("damage per year", value, ""));
            damagePerYear.at(z[0]);
            damagePerYear.at(z[z.length - 1]);
            skip(start);
            waiting = new Waiting(duration, damagePerYear, bounds, rmsStress);
            return this;
        }

        /** Adds a record that began at a time in s and could not be analysed. Its time becomes a gap. */
        public Builder skip(double start) {
            requireOpen();
            Check.require(
                    start > this.start && Double.isFinite(start),
                    "start of the record",
                    start,
                    "s",
                    "finite, and after that of the one before");
            if (Double.isFinite(this.start)) {
                close(start - this.start);
            }
            this.start = start;
            return this;
        }

        /**
         * Returns a sum of the same records that goes on by itself, so that one can be built and the other added to.
         *
         * @since 0.2.0
         */
        public Builder copy() {
            requireOpen();
            var copy = new Builder(z, interval);
            System.arraycopy(rate, 0, copy.rate, 0, z.length);
            System.arraycopy(lower, 0, copy.lower, 0, z.length);
            System.arraycopy(upper, 0, copy.upper, 0, z.length);
            System.arraycopy(variance, 0, copy.variance, 0, z.length);
            System.arraycopy(recorded, 0, copy.recorded, 0, z.length);
            System.arraycopy(highest, 0, copy.highest, 0, z.length);
            copy.steps.addAll(steps);
            copy.bounded = bounded;
            copy.coveredTime = coveredTime;
            copy.recordedTime = recordedTime;
            copy.gapTime = gapTime;
            copy.start = start;
            copy.waiting = waiting;
            return copy;
        }

        /**
         * Ends the sum.
         *
         * @throws InputException if no record was analysed
         */
        public MeasuredDamage build() {
            requireOpen();
            Check.positive("number of analysed records", steps.size() + (waiting == null ? 0 : 1), "");
            close(Math.max(interval, waiting == null ? 0 : waiting.duration()));
            built = true;
            return new MeasuredDamage(this, coveredTime + gapTime);
        }

        private void requireOpen() {
            if (built) {
                throw new IllegalStateException("the sum has been built");
            }
        }

        private void close(double untilNext) {
            Waiting record = waiting;
            waiting = null;
            if (record == null) {
                gapTime += untilNext;
                return;
            }
            double own = Math.min(record.duration(), untilNext);
            double time = untilNext <= LATEST * interval ? untilNext : Math.max(interval, own);
            gapTime += untilNext - time;
            coveredTime += time;
            recordedTime += own;
            double[] rates = onto(record.rate());
            double[] stresses = onto(record.stress());
            double peak = 0;
            double total = 0;
            for (int i = 0; i < z.length; i++) {
                rate[i] += time * rates[i];
                recorded[i] += own * rates[i] / Fatigue.SECONDS_PER_YEAR;
                variance[i] += time * stresses[i] * stresses[i];
                highest[i] = Math.max(highest[i], rates[i]);
                peak = Math.max(peak, rates[i]);
                total = Math.max(total, rate[i]);
            }
            bounded &= record.bounds().isPresent();
            record.bounds().ifPresent(bounds -> {
                double[] low = onto(bounds.lower());
                double[] high = onto(bounds.upper());
                Arrays.setAll(lower, i -> lower[i] + time * low[i]);
                Arrays.setAll(upper, i -> upper[i] + time * high[i]);
            });
            steps.add(new Step(start, time, peak * time / Fatigue.SECONDS_PER_YEAR, total / Fatigue.SECONDS_PER_YEAR));
        }

        private double[] onto(Profile profile) {
            return Arrays.stream(z).map(profile::at).toArray();
        }

        private Profile mean(double[] sum) {
            return Profile.of(z, sum).map(value -> value / coveredTime);
        }
    }
}
