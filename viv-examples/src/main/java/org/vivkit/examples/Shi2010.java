package org.vivkit.examples;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.examples.validation.NdpCase;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.modal.placement.Layout;
import org.vivkit.modal.placement.MeasuredPlacement;
import org.vivkit.modal.placement.PredictedPlacement;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * The study of Shi et al. (2010), on a simulation of their riser in 0.7 m/s of shear in place of its measurements:
 * damage at 24 gauges from eight of them, layouts ranked, and one gauge left out by each form of WWA.
 */
public final class Shi2010 {
    private static final int GAUGES = 24;

    private Shi2010() {}

    /** Runs the program. */
    public static void main(String[] args) {
        Riser riser = NdpCase.SHEARED.get(0).riser();
        double[] z = IntStream.rangeClosed(1, GAUGES)
                .mapToDouble(i -> riser.length() * (i + 0.25 * Math.sin(i * i)) / (GAUGES + 1))
                .toArray();
        List<Sensor> gauges = IntStream.range(0, GAUGES)
                .mapToObj(i -> Sensor.strain("s" + (i + 1), z[i], Sensor.Axis.Y))
                .toList();
        TimeDomainResponse simulation = TimeDomain.standard()
                .withElements(150)
                .withDuration(25)
                .withStations(z)
                .solve(riser, Current.linear(0, 0.7));
        Recording recording = VirtualSensors.read(simulation, gauges, 100, 0.02, 0);
        Function<Reconstruction, CrossValidation> trial =
                method -> CrossValidation.of(method.prepare(riser, gauges), recording, PowerLawCurve.F2);

        Reconstruction paper = Reconstruction.wwa().withModeCount(4);
        List<Sensor> ends = pick(gauges, 1, 2, 3, 4, 21, 22, 23, 24);
        System.out.println("Modes chosen from four gauges at each end: "
                + paper.prepare(riser, ends).reconstruct(recording).modes());
        var placement = MeasuredPlacement.of(List.of(trial.apply(paper)));
        List<Layout> ranked = placement.rank(List.of(
                ends,
                gauges.subList(0, 8),
                gauges.subList(8, 16),
                gauges.subList(16, 24),
                pick(gauges, 2, 5, 8, 11, 14, 17, 20, 23)));
        ranked.forEach(System.out::println);
        System.out.println("Best found: " + placement.best(8));

        System.out.println("One gauge left out, six modes:");
        for (Reconstruction method : List.of(Reconstruction.wwa(), Reconstruction.modifiedWwa())) {
            for (int segments : new int[] {1, 4}) {
                Reconstruction form = method.withModeCount(6).withSegments(segments);
                System.out.println("  " + form + ": " + trial.apply(form).leaveOneOut());
            }
        }

        double[] planned =
                PredictedPlacement.of(List.of(simulation), Sensor.Kind.STRAIN).best(8, z);
        CrossValidation spectral = trial.apply(Reconstruction.spectral());
        System.out.println("Spectral, four gauges at each end: " + spectral.using(ends));
        System.out.println("Spectral, placed by the prediction: "
                + spectral.using(gauges.stream()
                        .filter(gauge -> Arrays.binarySearch(planned, gauge.z()) >= 0)
                        .toList()));
    }

    private static List<Sensor> pick(List<Sensor> gauges, int... numbers) {
        return Arrays.stream(numbers).mapToObj(number -> gauges.get(number - 1)).toList();
    }
}
