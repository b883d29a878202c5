package org.vivkit.hydro.calibration;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.hydro.frequency.Candidate;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;

/** One prediction held against what was measured. Immutable. */
public final class EventComparison {
    /** The natural logarithm of a ratio that counts as an ordinary miss, for each term of the misfit. */
    private static final double FREQUENCY_SCALE = 0.15;

    private static final double MODE_FREQUENCY_SCALE = 0.05;
    private static final double RMS_SCALE = 0.3;
    private static final double SHAPE_SCALE = 0.3;

    /** Amplitudes under this fraction of the diameter are all alike, so that stillness has a logarithm. */
    private static final double STILL = 0.005;

    private final Observation event;
    private final Map<Quantity, Pair> pairs = new EnumMap<>(Quantity.class);
    private final double[] predictedRms;
    private final OptionalDouble shapeError;
    private final double misfit;
    private final List<Warning> warnings;
    private final List<String> assumptions;

    private record Pair(double measured, double predicted) {}

    private EventComparison(Observation event, Response prediction, @Nullable Profile damage) {
        this.event = event;
        warnings = prediction.warnings();
        assumptions = prediction.assumptions();
        Motion motion = prediction.crossFlow();
        predictedRms = event.rms.from(motion.rmsDisplacement());
        if (event.frequency > 0) {
            pairs.put(Quantity.FREQUENCY, new Pair(event.frequency, motion.dominantFrequency()));
        }
        if (event.mode > 0) {
            pairs.put(Quantity.MODE, new Pair(event.mode, motion.dominantMode()));
        }
        if (predictedRms.length > 0) {
            pairs.put(Quantity.RMS, new Pair(rms(event.rms.values), rms(predictedRms)));
        }
        if (damage != null && event.damage.z.length > 0) {
            pairs.put(Quantity.DAMAGE, new Pair(max(event.damage.values), max(event.damage.from(damage))));
        }
        shapeError = shapeError(event.rms.values, predictedRms);
        misfit = misfit(prediction);
    }

    /** Compares the motion that any solver predicts. */
    public static EventComparison of(Observation event, Response prediction) {
        return new EventComparison(event, prediction, null);
    }

    /** Compares the motion, and the damage per year that was assessed from it. */
    public static EventComparison of(Observation event, Response prediction, Profile damagePerYear) {
        return new EventComparison(event, prediction, Objects.requireNonNull(damagePerYear, "damagePerYear"));
    }

    /** Returns the event. */
    public Observation event() {
        return event;
    }

    /** Returns the measured value, if the quantity is compared. */
    public OptionalDouble measured(Quantity quantity) {
        return Stream.ofNullable(pairs.get(quantity))
                .mapToDouble(Pair::measured)
                .findAny();
    }

    /** Returns the predicted value, if the quantity is compared; 0 if no vibration is predicted. */
    public OptionalDouble predicted(Quantity quantity) {
        return Stream.ofNullable(pairs.get(quantity))
                .mapToDouble(Pair::predicted)
                .findAny();
    }

    /** Returns predicted over measured, if both are above zero. */
    public OptionalDouble ratio(Quantity quantity) {
        return Stream.ofNullable(pairs.get(quantity))
                .mapToDouble(pair -> pair.predicted() / pair.measured())
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .findAny();
    }

    /** Returns the positions at which the RMS displacement is compared, m. */
    public double[] z() {
        return event.rms.z.clone();
    }

    /** Returns the measured RMS displacement at each of {@link #z()}, m. */
    public double[] measuredRms() {
        return event.rms.values.clone();
    }

    /** Returns the predicted RMS displacement at each of {@link #z()}, m. */
    public double[] predictedRms() {
        return predictedRms.clone();
    }

    /** Returns the RMS difference of the two RMS profiles, each scaled to an RMS of 1; none if either is zero. */
    public OptionalDouble shapeError() {
        return shapeError;
    }

    /** Returns what a fit makes least: 0 for a perfect match. docs/calibration.md gives its terms. */
    public double misfit() {
        return misfit;
    }

    /** Returns the prediction's warnings. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the settings behind the prediction, a sentence each. */
    public List<String> assumptions() {
        return assumptions;
    }

    /**
     * The dominant frequency jumps from mode to mode. The frequency of the measured mode, and the RMS profile, change
     * smoothly in between, and give the search a slope. No predicted vibration counts as a miss by a factor of e.
     */
    private double misfit(Response prediction) {
        double sum = 0;
        Quantity dominant = event.frequency > 0 ? Quantity.FREQUENCY : Quantity.MODE;
        if (pairs.containsKey(dominant)) {
            sum += loss(Math.log(ratio(dominant).orElse(Math.E)), FREQUENCY_SCALE);
        }
        if (event.frequency > 0 && event.mode > 0 && prediction.naturalFrequencies().length > 0) {
            sum += loss(Math.log(frequencyOf(event.mode, prediction) / event.frequency), MODE_FREQUENCY_SCALE);
        }
        if (predictedRms.length > 0) {
            double still = STILL
                    * prediction.riser().segments().stream()
                            .mapToDouble(part -> part.section().diameter())
                            .min()
                            .orElseThrow();
            sum += loss(Math.log((rms(predictedRms) + still) / (rms(event.rms.values) + still)), RMS_SCALE);
            sum += rms(event.rms.values) > still ? loss(shapeError.orElse(1), SHAPE_SCALE) : 0;
        }
        return sum;
    }

    /** Cauchy's loss: a wild event, or one on the wrong side of a jump, pulls less than one that is nearly right. */
    private static double loss(double error, double scale) {
        return Math.log1p(error * error / (scale * scale));
    }

    private static double frequencyOf(int mode, Response prediction) {
        double[] natural = prediction.naturalFrequencies();
        int known = Math.min(mode, natural.length);
        List<Candidate> candidates =
                prediction instanceof FrequencyDomainResponse response ? response.candidates() : List.of();
        return candidates.stream()
                .filter(candidate -> candidate.mode() == mode)
                .mapToDouble(Candidate::frequency)
                .findAny()
                .orElse(natural[known - 1] * mode / known);
    }

    private static OptionalDouble shapeError(double[] measured, double[] predicted) {
        double one = rms(measured);
        double other = rms(predicted);
        return one > 0 && other > 0
                ? OptionalDouble.of(rms(IntStream.range(0, measured.length)
                        .mapToDouble(i -> measured[i] / one - predicted[i] / other)
                        .toArray()))
                : OptionalDouble.empty();
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElse(0));
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", "EventComparison[" + event.name() + ", predicted / measured: ", "]");
        pairs.forEach((quantity, pair) -> text.add(quantity.name().toLowerCase(Locale.ROOT) + " "
                + Text.of(pair.predicted()) + " / " + Text.of(pair.measured())));
        return text.toString();
    }
}
