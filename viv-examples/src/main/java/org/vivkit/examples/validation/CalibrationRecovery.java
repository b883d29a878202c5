package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Motion;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.calibration.Calibration;
import org.vivkit.hydro.calibration.Estimate;
import org.vivkit.hydro.calibration.Fit;
import org.vivkit.hydro.calibration.Observation;
import org.vivkit.hydro.calibration.Parameter;
import org.vivkit.hydro.frequency.FrequencyDomain;

/** How well a planted Strouhal number and tension come back from made-up events: the table of docs/calibration.md. */
public final class CalibrationRecovery {
    private static final int PLANTS = 10;
    private static final double[] SENSORS = {60, 170, 260, 390, 470, 550};
    private static final FrequencyDomain SOLVER = FrequencyDomain.standard().withElements(40);
    private static final Riser RISER = Riser.builder()
            .section(
                    Section.builder()
                            .diameter(0.5)
                            .mass(450)
                            .submergedWeight(1500)
                            .bendingStiffness(2e8)
                            .build(),
                    600)
            .topTension(2e6)
            .dampingRatio(0.003)
            .build();

    private CalibrationRecovery() {}

    /** Prints the table. */
    public static void main(String[] args) {
        System.out.println(
                "| Events | Noise | Strouhal number, mean and worst error | Tension | Planted value in the range |");
        System.out.println("|---|---|---|---|---|");
        row(12, 0);
        row(24, 0.1);
        row(60, 0.1);
    }

    private static void row(int count, double noise) {
        var errors = List.of(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        int inside = 0;
        for (int plant = 0; plant < PLANTS; plant++) {
            var random = new SplittableRandom(plant);
            double[] planted = {random.nextDouble(0.14, 0.34), random.nextDouble(1.6e6, 2.6e6)};
            Riser riser = RISER.toBuilder().topTension(planted[1]).build();
            List<Observation> events = Stream.generate(
                            () -> event(riser, SOLVER.withStrouhal(planted[0]), noise, random))
                    .limit(count)
                    .toList();
            Fit fit = Calibration.of(RISER, SOLVER)
                    .fitting(Parameter.STROUHAL)
                    .fitting(Parameter.TENSION)
                    .fit(events);
            for (int i = 0; i < planted.length; i++) {
                Estimate estimate = fit.estimates().get(i);
                errors.get(i).accept(100 * Math.abs(estimate.value() / planted[i] - 1));
                inside += estimate.low() <= planted[i] && planted[i] <= estimate.high() ? 1 : 0;
            }
        }
        System.out.println(String.format(
                Locale.ROOT,
                "| %d | %s | %.1f %%, %.1f %% | %.1f %%, %.1f %% | %s |",
                count,
                noise > 0 ? "yes" : "none",
                errors.get(0).getAverage(),
                errors.get(0).getMax(),
                errors.get(1).getAverage(),
                errors.get(1).getMax(),
                noise > 0 ? inside + " of " + 2 * PLANTS : "-"));
    }

    private static Observation event(Riser riser, FrequencyDomain solver, double noise, SplittableRandom random) {
        double top = random.nextDouble(0.25, 0.7);
        double bottom = top * random.nextDouble(0.7);
        Motion truth = solver.solve(riser, Current.linear(bottom, top)).crossFlow();
        double meter = Math.exp(noise / 3 * random.nextGaussian());
        double gain = Math.exp(noise * random.nextGaussian());
        return Observation.of("made up", Current.linear(meter * bottom, meter * top))
                .withFrequency(truth.dominantFrequency() * Math.exp(noise / 10 * random.nextGaussian()))
                .withMode(truth.dominantMode())
                .withRms(
                        SENSORS,
                        Arrays.stream(SENSORS)
                                .map(z ->
                                        gain * truth.rmsDisplacement().at(z) * Math.exp(noise * random.nextGaussian()))
                                .toArray());
    }
}
