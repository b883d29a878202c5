package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.core.series.Recording;

/**
 * Tests a method on a measured record: reconstructs from some sensors, and compares the damage with what the strain
 * gauges measured. Thread-safe.
 *
 * <pre>{@code
 * double logError = CrossValidation.of(estimator, recording, curve).leaveOneOut().logError();
 * }</pre>
 *
 * <p>Both damages are rainflow sums of the stress at the gauge, with no stress concentration, and with peaks found
 * between samples. The measured one takes all frequencies, whatever the method's band. The sensors are not checked
 * against each other. Only the faults that the estimator was given by {@link Estimator#withFaults} are corrected or
 * left out.
 */
public final class CrossValidation {
    private final Estimator estimator;
    private final double rate;
    private final SnCurve curve;
    private final List<Signal> signals;
    private final Map<Sensor, Double> measured = new LinkedHashMap<>();
    private final List<Warning> warnings;

    private CrossValidation(Estimator estimator, Recording recording, SnCurve curve) {
        this.estimator = estimator;
        this.curve = Objects.requireNonNull(curve, "curve");
        rate = recording.sampleRate();
        var notes = new Notes();
        List<Signal> working = Signal.working(estimator.sensors(), recording, notes);
        signals = estimator.mended(working, notes);
        // A gauge that is left out for a fault is still compared, so that no check can improve a score by itself.
        List<Signal> gauges =
                Signal.mended(
                                working,
                                notes.faults.stream()
                                        .filter(SensorFault::corrected)
                                        .toList())
                        .stream()
                        .filter(signal -> signal.sensor().kind() == Sensor.Kind.STRAIN)
                        .toList();
        Check.require(!gauges.isEmpty(), "number of working strain gauges", 0, "", "at least 1 to compare damage");
        Check.count("number of samples", recording.size(), Estimator.FEWEST_SAMPLES, Integer.MAX_VALUE);
        var harmless = new ArrayList<Sensor>();
        for (Signal gauge : gauges) {
            Measurement whole = Measurement.of(List.of(gauge), rate, new Band(0, rate / 2), estimator.riser());
            double damage =
                    damage(gauge.sensor(), whole.grid().resolved(whole.rows().get(0).spectrum), 1);
            if (damage > 0) {
                measured.put(gauge.sensor(), damage);
            } else {
                harmless.add(gauge.sensor());
            }
        }
        notes.leaveOut("no-damage", "from the ratios, for measuring no damage", harmless);
        warnings = List.copyOf(notes.warnings);
    }

    /**
     * Returns the test of an estimator on a record.
     *
     * @throws InputException if no strain gauge works, or one is on a section without a Young's modulus or a stress per
     * curvature
     */
    public static CrossValidation of(Estimator estimator, Recording recording, SnCurve curve) {
        return new CrossValidation(estimator, recording, curve);
    }

    /** Returns the sensors that work in this record, with any known faults corrected. */
    public List<Sensor> sensors() {
        return signals.stream().map(Signal::sensor).toList();
    }

    /** Returns the warnings of the sensors that do not, and of those faults. */
    public List<Warning> warnings() {
        return warnings;
    }

    /**
     * Reconstructs from some of the estimator's sensors, and returns the ratios at all the gauges that work.
     *
     * @throws InputException if a sensor is not the estimator's, none works, or the method cannot do with so few
     */
    public DamageRatios using(Collection<Sensor> sensors) {
        for (Sensor sensor : sensors) {
            if (!estimator.sensors().contains(sensor) && !sensors().contains(sensor)) {
                throw new InputException("sensors", "the estimator has no sensor " + sensor + "; use only its own");
            }
        }
        Set<String> channels = sensors.stream().map(Sensor::channel).collect(Collectors.toSet());
        List<Field> fields = fields(sensor -> channels.contains(sensor.channel()));
        return new DamageRatios(measured.keySet().stream()
                .map(gauge -> entry(
                        gauge, channels.contains(gauge.channel()) && sensors().contains(gauge), fields))
                .toList());
    }

    /** Returns the ratio at each gauge, reconstructed from all the other sensors. */
    public DamageRatios leaveOneOut() {
        return new DamageRatios(measured.keySet().stream()
                .map(gauge -> entry(gauge, false, fields(sensor -> !sensor.equals(gauge))))
                .toList());
    }

    private List<Field> fields(Predicate<Sensor> used) {
        List<Signal> chosen =
                signals.stream().filter(signal -> used.test(signal.sensor())).toList();
        Check.require(!chosen.isEmpty(), "number of working sensors to use", 0, "", "at least 1");
        return estimator.fields(chosen, Optional.empty(), rate, new Notes());
    }

    private DamageRatios.Entry entry(Sensor gauge, boolean used, List<Field> fields) {
        var histories = new ArrayList<double[]>();
        Doubt.Spread spread = Doubt.Spread.NONE;
        for (Field field : fields) {
            double[] spectrum = field.grid().spectrum();
            spread = spread.plusAlike(field.grid().samples, field.bending(gauge.direction(), gauge.z(), spectrum));
            histories.add(field.grid().resolved(spectrum));
        }
        double[] ratios = DoubleStream.of(1, spread.factor(-1), spread.factor(1))
                .map(factor -> histories.stream()
                        .mapToDouble(history -> damage(gauge, history, factor))
                        .sum())
                .map(damage -> damage / Objects.requireNonNull(measured.get(gauge)))
                .toArray();
        return new DamageRatios.Entry(gauge, used, ratios[0], ratios[1], ratios[2]);
    }

    private double damage(Sensor gauge, double[] curvature, double factor) {
        Riser riser = estimator.riser();
        Section section = riser.sectionAt(gauge.z());
        double perCurvature = section.stressPerCurvature()
                .orElseThrow(() -> new InputException(
                        "Young's modulus",
                        "Young's modulus is missing at gauge '" + gauge.channel()
                                + "'; damage needs it, or a stress per curvature"));
        double stress = factor * perCurvature / (section.stressDiameter() / 2) * gauge.gain(riser);
        double[] sum = {0};
        new Tally().count(curvature, (range, mean, count, start, end) -> {
            if (range > 0) {
                sum[0] += count / curve.cyclesToFailure(stress * range);
            }
        });
        return Check.nonNegative("damage at gauge '" + gauge.channel() + "'", sum[0], "");
    }

    @Override
    public String toString() {
        return "CrossValidation[" + sensors().size() + " sensors]";
    }
}
