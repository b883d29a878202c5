package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.modal.reconstruction.SensorFault;

/**
 * Prints the table of sensor faults in docs/validation.md: each fault is put on each of eight loggers in turn, on
 * simulated risers with strain gauges and with accelerometers. Every trial has its own layout, heading and noise.
 */
public final class SensorFaultValidation {
    static final List<Sensor.Kind> KINDS = List.of(Sensor.Kind.STRAIN, Sensor.Kind.ACCELERATION);

    private static final int LOGGERS = 8;
    private static final int ELEMENTS = 50;
    private static final Fatigue FATIGUE = Fatigue.of(PowerLawCurve.F2);

    /** What is done to one logger. */
    enum Fault {
        NONE("None"),
        REVERSED("Both signs reversed"),
        ONE_REVERSED("One sign reversed"),
        SWAPPED("Axes swapped"),
        TURNED("Turned by 25° to 160°"),
        HIGH("One channel 10 times too high"),
        LOW("9.81 times too low, as in g"),
        DOUBLE("Twice too high"),
        MOVED("Misplaced by 4 to 8 % of the length"),
        EXCHANGED("Exchanged with its neighbour");

        private final String words;

        Fault(String words) {
            this.words = words;
        }
    }

    /**
     * What came of one trial.
     *
     * @param named whether a fault was found in the faulty logger
     * @param blamed whether one was found in a sound one
     * @param near whether the life is within 1.5 times that without the fault
     */
    record Trial(Fault fault, boolean named, boolean blamed, boolean near) {}

    private SensorFaultValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        var all = new ArrayList<Trial>();
        var risers = new StringBuilder("\n| Riser | Mode | Named or near | False alarms |\n|---|---|---|---|\n");
        MonitoredRiser.all().forEach((name, simulation) -> {
            MonitoredRiser riser = simulation.get();
            List<Trial> trials = IntStream.range(0, 2 * LOGGERS)
                    .parallel()
                    .mapToObj(i -> trials(riser, KINDS.get(i % 2), i / 2, name.hashCode() + i, Fault.values()))
                    .flatMap(List::stream)
                    .toList();
            all.addAll(trials);
            risers.append(ErrorTable.row(
                    name,
                    Stream.of(
                            riser.truth.crossFlow().dominantMode(),
                            share(trials, fault -> fault != Fault.NONE, trial -> trial.named || trial.near),
                            share(trials, fault -> fault == Fault.NONE, Trial::blamed))));
        });
        System.out.println("| Fault | Named | Named or near | Near | Another blamed |\n|---|---|---|---|---|");
        Function<Predicate<Fault>, Stream<String>> cells = which -> Stream.<Predicate<Trial>>of(
                        Trial::named, trial -> trial.named || trial.near, Trial::near, Trial::blamed)
                .map(holds -> share(all, which, holds));
        Arrays.stream(Fault.values())
                .skip(1)
                .forEach(fault -> System.out.print(ErrorTable.row(fault.words, cells.apply(fault::equals))));
        System.out.print(ErrorTable.row("All", cells.apply(fault -> fault != Fault.NONE)));
        System.out.print(ErrorTable.row("None", Stream.of("", "", "", share(all, Fault.NONE::equals, Trial::blamed))));
        System.out.print(risers);
    }

    /** Returns the trials of some faults on one logger. The first fault must be none. */
    static List<Trial> trials(MonitoredRiser riser, Sensor.Kind kind, int logger, long seed, Fault... faults) {
        var seeds = new Random(seed * 0x9E3779B97F4A7C15L);
        int[] layout = MonitoredRiser.layout(LOGGERS, seeds);
        long noise = seeds.nextLong();
        Estimator estimator = Reconstruction.spectral()
                .withElements(ELEMENTS)
                .prepare(riser.truth.riser(), riser.sensors(layout, kind));
        int neighbour = logger == LOGGERS - 1 ? logger - 1 : logger + 1;
        double clean = 0;
        var trials = new ArrayList<Trial>();
        for (Fault fault : faults) {
            int[] real = layout.clone();
            int step = (2 + seeds.nextInt(3)) * (seeds.nextBoolean() ? 1 : -1);
            if (fault == Fault.MOVED) {
                real[logger] += Math.floorDiv(real[logger] + step, MonitoredRiser.PLACES) == 0 ? step : -step;
            } else if (fault == Fault.EXCHANGED) {
                real[logger] = layout[neighbour];
                real[neighbour] = layout[logger];
            }
            double[][][] samples = riser.samples(real, kind, new Random(noise));
            spoil(samples[logger], fault, seeds);
            ReconstructedResponse response = estimator.reconstruct(riser.recording(samples));
            double life = FATIGUE.assess(response).shortestLifeYears();
            clean = fault == Fault.NONE ? life : clean;
            Predicate<String> faulty = channel -> fault != Fault.NONE
                    && (isOf(channel, logger) || (fault == Fault.EXCHANGED && isOf(channel, neighbour)));
            List<String> found =
                    response.sensorFaults().stream().map(SensorFault::channel).toList();
            trials.add(new Trial(
                    fault,
                    found.stream().anyMatch(faulty),
                    !found.stream().allMatch(faulty),
                    Math.abs(Math.log(life / clean)) <= Math.log(1.5)));
        }
        return trials;
    }

    private static boolean isOf(String channel, int logger) {
        return channel.equals(MonitoredRiser.channel(logger, 0)) || channel.equals(MonitoredRiser.channel(logger, 1));
    }

    private static void spoil(double[][] logger, Fault fault, Random random) {
        int axis = random.nextInt(2);
        double angle = Math.toRadians(25 + 135 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        switch (fault) {
            case REVERSED -> scale(-1, logger);
            case ONE_REVERSED -> scale(-1, logger[axis]);
            case SWAPPED -> Collections.swap(Arrays.asList(logger), 0, 1);
            case TURNED -> MonitoredRiser.turn(logger, angle);
            case HIGH -> scale(10, logger[axis]);
            case LOW -> scale(1 / 9.81, logger);
            case DOUBLE -> scale(2, logger);
            default -> {}
        }
    }

    private static void scale(double factor, double[]... channels) {
        for (double[] values : channels) {
            Arrays.setAll(values, i -> factor * values[i]);
        }
    }

    private static String share(List<Trial> trials, Predicate<Fault> which, Predicate<Trial> holds) {
        return String.format(
                Locale.ROOT,
                "%.1f %%",
                trials.stream()
                        .filter(trial -> which.test(trial.fault))
                        .mapToDouble(trial -> holds.test(trial) ? 100 : 0)
                        .average()
                        .orElseThrow());
    }
}
