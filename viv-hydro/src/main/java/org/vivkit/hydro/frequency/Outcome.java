package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;

/** Gathers the candidates as a method settles them, and sums them into the response. */
final class Outcome {
    private static final Comparator<Harmonic> BY_MOTION = Comparator.comparingDouble(
            harmonic -> Math.sqrt(harmonic.share()) * harmonic.amplitude().rms());

    private final Problem problem;
    private final Sharing sharing;
    private final double[] z;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Harmonic> harmonics = new ArrayList<>();
    /** The number of the mode behind each harmonic. */
    private final List<Integer> numbers = new ArrayList<>();

    Outcome(Problem problem, Sharing sharing) {
        this.problem = problem;
        this.sharing = sharing;
        z = problem.beam.mesh().positions();
    }

    void lost(Contender contender, Convergence convergence) {
        candidates.add(new Candidate(contender, convergence));
    }

    void solved(Contender contender, Zone zone, double share, Vibration vibration) {
        Harmonic harmonic = vibration.toHarmonic(problem.beam, contender.frequency(), share);
        candidates.add(new Candidate(
                contender, zone, share, vibration, harmonic.amplitude().max()));
        harmonics.add(harmonic);
        numbers.add(contender.mode().number());
    }

    Harmonics harmonics() {
        return new Harmonics(sharing, harmonics);
    }

    FrequencyDomainResponse response(String method, List<Warning> warnings, List<String> assumptions) {
        Profile rms = rms(Harmonic::amplitude, 0, Double.POSITIVE_INFINITY);
        var deflection = new MeanDeflection(problem, rms);
        Optional<Integer> strongest =
                IntStream.range(0, harmonics.size()).boxed().max(Comparator.comparing(harmonics::get, BY_MOTION));
        double dominant = strongest.map(i -> harmonics.get(i).frequency()).orElse(0.0);
        var crossFlow = new Motion(
                deflection.crossFlow(),
                rms,
                envelope(),
                rms(Harmonic::curvatureAmplitude, 0, Double.POSITIVE_INFINITY),
                rms(Harmonic::curvatureAmplitude, 0.5 * dominant, 1.5 * dominant),
                dominant,
                strongest.map(numbers::get).orElse(0));
        List<Mode> modes = List.copyOf(problem.modes);
        ModeBasis basis = problem.given != null ? problem.given : new StillWaterModes(modes);
        Response response = Response.builder(
                        problem.riser, method, Motion.steady(deflection.inLine()), crossFlow, harmonics())
                .naturalFrequencies(basis.frequencies())
                .inLineDirection(problem.current.principalDirection())
                .warnings(warnings)
                .warnings(Notes.warnings(problem, candidates, crossFlow.maxDisplacement(), deflection))
                .assumptions(assumptions)
                .assumptions(Notes.assumptions(problem))
                .build();
        return new FrequencyDomainResponse(response, problem.current, candidates, basis, deflection.amplification());
    }

    private Profile rms(Function<Harmonic, Profile> quantity, double from, double to) {
        double[] variance = new double[z.length];
        for (Harmonic harmonic : harmonics) {
            if (harmonic.frequency() >= from && harmonic.frequency() <= to) {
                double[] amplitude = quantity.apply(harmonic).values();
                Arrays.setAll(variance, i -> variance[i] + harmonic.share() * amplitude[i] * amplitude[i] / 2);
            }
        }
        return Profile.of(z, variance).map(Math::sqrt);
    }

    /** Frequencies that act at once come to peak together; those that take turns do not. */
    private Profile envelope() {
        double[] largest = new double[z.length];
        for (Harmonic harmonic : harmonics) {
            double[] amplitude = harmonic.amplitude().values();
            Arrays.setAll(
                    largest,
                    i -> sharing == Sharing.SPACE ? largest[i] + amplitude[i] : Math.max(largest[i], amplitude[i]));
        }
        return Profile.of(z, largest);
    }

    private record StillWaterModes(List<Mode> modes) implements ModeBasis {}
}
