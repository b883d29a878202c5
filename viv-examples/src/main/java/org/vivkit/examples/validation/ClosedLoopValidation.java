package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.core.series.Recording;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.examples.VirtualSensors;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Prints the closed-loop table in docs/validation.md: a riser is simulated, read at eight positions, and reconstructed,
 * and the two damages are compared along it.
 */
public final class ClosedLoopValidation {
    /** Uneven, because an even spacing makes some modes look alike. */
    private static final double[] FRACTIONS = {0.04, 0.12, 0.23, 0.37, 0.55, 0.71, 0.86, 0.95};

    private static final int POINTS = 100;
    private static final double NOISE = 0.02;
    private static final Fatigue FATIGUE = Fatigue.of(PowerLawCurve.F2);

    /** The shares of the points whose damage is within a factor of 2, and within the bounds. */
    record Score(double withinTwo, double withinBounds) {
        @Override
        public String toString() {
            return Math.round(100 * withinTwo) + (withinBounds == 0 ? "" : " (" + Math.round(100 * withinBounds) + ")");
        }
    }

    /** One simulation, with a station at each sensor. */
    static final class Loop {
        private final TimeDomainResponse truth;
        private final double[] z;
        private final Map<String, Recording> records = new HashMap<>();

        Loop(Riser riser, Current current) {
            z = Arrays.stream(FRACTIONS)
                    .map(fraction -> fraction * riser.length())
                    .toArray();
            truth = TimeDomain.standard().withStations(z).solve(riser, current);
        }

        Score score(Reconstruction method, Sensor.Kind kind, double stiffening, double periodsOff) {
            var sensors = new ArrayList<Sensor>();
            for (double at : z) {
                Stream.of(Sensor.Axis.values())
                        .forEach(axis -> sensors.add(Sensor.of(axis + " " + at, at, kind, axis)));
            }
            double frequency = truth.crossFlow().dominantFrequency();
            Recording recording = records.computeIfAbsent(
                    kind + " " + periodsOff,
                    key -> VirtualSensors.read(truth, sensors, 30 * frequency, NOISE, periodsOff / frequency));
            double length = truth.riser().length();
            double[] points = IntStream.range(0, POINTS)
                    .mapToDouble(i -> length * (i + 0.5) / POINTS)
                    .toArray();
            FatigueLife found = FATIGUE.assess(method.withElements(POINTS / 4)
                    .withStations(points)
                    .prepare(detuned(truth.riser(), stiffening), sensors)
                    .reconstruct(recording));
            Profile real = FATIGUE.assess(truth).damagePerYear();
            double[] assessed =
                    Arrays.stream(points).filter(at -> real.at(at) > 0).toArray();
            return new Score(
                    share(
                            assessed,
                            at -> Math.abs(Math.log(found.damagePerYear().at(at) / real.at(at))) <= Math.log(2)),
                    share(
                            assessed,
                            at -> found.damageInterval()
                                    .filter(bounds -> bounds.lower().at(at) <= real.at(at)
                                            && real.at(at) <= bounds.upper().at(at))
                                    .isPresent()));
        }
    }

    private ClosedLoopValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        Reconstruction spectral = Reconstruction.spectral();
        Map<String, Function<Loop, Score>> rows = new LinkedHashMap<>();
        rows.put("`spectral`, strain", loop -> loop.score(spectral, Sensor.Kind.STRAIN, 1, 0));
        rows.put("`wwa`, strain", loop -> best(loop, Reconstruction.wwa(), 8));
        rows.put("`modified-wwa`, strain", loop -> best(loop, Reconstruction.modifiedWwa(), 4));
        rows.put("`spectral`, acceleration", loop -> loop.score(spectral, Sensor.Kind.ACCELERATION, 1, 0));
        rows.put(
                "`gravity-corrected`, acceleration",
                loop -> loop.score(Reconstruction.gravityCorrected(), Sensor.Kind.ACCELERATION, 1, 0));
        rows.put("`spectral`, strain, model 20 % low", loop -> loop.score(spectral, Sensor.Kind.STRAIN, 0.8, 0));
        rows.put("`spectral`, strain, model 20 % high", loop -> loop.score(spectral, Sensor.Kind.STRAIN, 1.2, 0));
        rows.put("`spectral`, strain, clocks off, ignored", loop -> loop.score(spectral, Sensor.Kind.STRAIN, 1, 1.5));
        rows.put(
                "`spectral`, strain, clocks off, estimated",
                loop -> loop.score(spectral.withUnsynchronisedClocks(), Sensor.Kind.STRAIN, 1, 1.5));
        Map<String, Loop> loops = loops();
        System.out.print(ErrorTable.row("% within a factor of 2 (within the bounds)", loops.keySet().stream()));
        System.out.println("|---".repeat(loops.size() + 1) + "|");
        System.out.print(ErrorTable.row(
                "Dominant mode",
                loops.values().stream().map(loop -> loop.truth.crossFlow().dominantMode())));
        rows.forEach((name, score) ->
                System.out.print(ErrorTable.row(name, loops.values().stream().map(score))));
    }

    static Map<String, Loop> loops() {
        Map<String, Loop> loops = new LinkedHashMap<>();
        loops.put("Helland-Hansen, 0.1 to 0.5 m/s", new Loop(MonitoredRiser.hellandHansen(), Current.linear(0.1, 0.5)));
        loops.put("Gulf of Mexico, 0.1 to 0.6 m/s", new Loop(PublishedRisers.gulfOfMexico(), Current.linear(0.1, 0.6)));
        Riser ndp = NdpCase.SHEARED.get(0).riser();
        loops.put("NDP, 0 to 0.7 m/s", new Loop(ndp, Current.linear(0, 0.7)));
        loops.put("NDP, 0 to 1.4 m/s", new Loop(ndp, Current.linear(0, 1.4)));
        loops.put("NDP, uniform 0.5 m/s", new Loop(ndp, Current.uniform(0.5)));
        loops.put("NDP, uniform 1.4 m/s", new Loop(ndp, Current.uniform(1.4)));
        return loops;
    }

    /** Gives WWA its best number of modes, which a user could not know. */
    static Score best(Loop loop, Reconstruction method, int most) {
        return IntStream.rangeClosed(1, most)
                .mapToObj(count -> loop.score(method.withModeCount(count), Sensor.Kind.STRAIN, 1, 0))
                .max(Comparator.comparingDouble(Score::withinTwo))
                .orElseThrow();
    }

    /** Returns a riser whose natural frequencies are off by a factor, through its masses. */
    private static Riser detuned(Riser riser, double factor) {
        Riser.Builder builder = Riser.builder()
                .water(riser.water())
                .surface(riser.surface())
                .bottom(riser.bottom())
                .top(riser.top())
                .topTension(riser.topTension());
        riser.flexJoints().forEach(joint -> builder.flexJoint(joint.z(), joint.rotationalStiffness()));
        for (Segment segment : riser.segments()) {
            Section section = segment.section();
            builder.section(
                    section.toBuilder()
                            .mass(section.mass() / (factor * factor))
                            .submergedWeight(section.submergedWeight(riser.water()))
                            .hydrodynamics(section.hydrodynamics()
                                    .withAddedMass(section.hydrodynamics().addedMass() / (factor * factor)))
                            .build(),
                    segment.length());
        }
        return factor == 1 ? riser : builder.build();
    }

    private static double share(double[] points, DoublePredicate holds) {
        return (double) Arrays.stream(points).filter(holds).count() / points.length;
    }
}
