package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Prints the table of bounds in docs/validation.md: how often the damage of a simulated riser lies within the 90 %
 * bounds that {@code spectral} gives from 4, 6 and 8 loggers, over random layouts.
 */
public final class FewSensorsValidation {
    private static final int LAYOUTS = 30;
    private static final int POINTS = 40;
    private static final Fatigue FATIGUE = Fatigue.of(PowerLawCurve.F2);

    private FewSensorsValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.println("| % within the bounds | 4 of strain | 6 | 8 | 4 of acceleration | 6 | 8 |");
        System.out.println("|---".repeat(7) + "|");
        MonitoredRiser.all().forEach((name, simulation) -> {
            MonitoredRiser riser = simulation.get();
            System.out.print(ErrorTable.row(
                    name,
                    SensorFaultValidation.KINDS.stream()
                            .flatMap(kind -> IntStream.of(4, 6, 8)
                                    .mapToObj(loggers -> Math.round(100 * held(riser, kind, loggers, LAYOUTS))))));
        });
    }

    /** Returns the share of the positions at which the bounds hold, over some layouts. */
    static double held(MonitoredRiser riser, Sensor.Kind kind, int loggers, int layouts) {
        Profile real = FATIGUE.assess(riser.truth).damagePerYear();
        double[] points = IntStream.range(0, POINTS)
                .mapToDouble(i -> riser.truth.riser().length() * (i + 0.5) / POINTS)
                .filter(z -> real.at(z) > 0)
                .toArray();
        return new Random(loggers + Double.hashCode(riser.truth.riser().length()))
                .longs(layouts)
                .parallel()
                .mapToDouble(seed -> {
                    var random = new Random(seed);
                    int[] layout = MonitoredRiser.layout(loggers, random);
                    FatigueLife found = FATIGUE.assess(Reconstruction.spectral()
                            .withElements(riser.truth.riser().breaks().length)
                            .withStations(points)
                            .prepare(riser.truth.riser(), riser.sensors(layout, kind))
                            .reconstruct(riser.recording(riser.samples(layout, kind, random))));
                    Interval bounds = found.damageInterval().orElseThrow();
                    return Arrays.stream(points)
                            .map(z -> bounds.lower().at(z) <= real.at(z)
                                            && real.at(z) <= bounds.upper().at(z)
                                    ? 1
                                    : 0)
                            .average()
                            .orElseThrow();
                })
                .average()
                .orElseThrow();
    }
}
