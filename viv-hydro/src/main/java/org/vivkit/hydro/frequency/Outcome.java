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

/** Gathers the candidates as a method settles them, and sums them into the response. */
final class Outcome {
    private static final Comparator<Harmonic> BY_MOTION = Comparator.comparingDouble(
            harmonic -> Math.sqrt(harmonic.share()) * harmonic.amplitude().rms());

    private final Problem problem;
    private final Sharing sharing;
    private final double[] z;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Vibration> vibrations = new ArrayList<>();
    private final List<Harmonic> harmonics = new ArrayList<>();

    /** The number of the mode behind each harmonic. */
    private final List<Integer> numbers = new ArrayList<>();

    Outcome(Problem problem, Sharing sharing) {
        this.problem = problem;
        this.sharing = sharing;
        z = problem.structure.mesh().positions();
    }

    Problem problem() {
        return problem;
    }

    void lost(Contender contender, Convergence convergence) {
        candidates.add(new Candidate(problem.number(contender.likest()), contender, convergence));
    }

    void solved(Contender contender, Zone zone, double share, Vibration vibration) {
        Harmonic harmonic =
                vibration.toHarmonic(problem.structure, problem.current::crossFlowAt, contender.frequency(), share);
        int number = problem.number(contender.likest());
        candidates.add(new Candidate(
                number, contender, zone, share, vibration, harmonic.amplitude().max()));
        vibrations.add(vibration);
        harmonics.add(harmonic);
        numbers.add(number);
    }

    Harmonics harmonics() {
        return new Harmonics(sharing, harmonics, timeSharingZones());
    }

    /** Returns how many times over the time is shared out. */
    private int timeSharingZones() {
        double total = harmonics.stream().mapToDouble(Harmonic::share).sum();
        return sharing == Sharing.TIME ? (int) Math.max(1, Math.ceil(total - 1e-9)) : 1;
    }

    /** Returns the harmonics with the bending in both planes together, which is what tires a curved riser. */
    Harmonics bending() {
        return new Harmonics(
                sharing,
                IntStream.range(0, harmonics.size())
                        .mapToObj(i -> {
                            Harmonic own = harmonics.get(i);
                            Profile whole = Profile.of(z, vibrations.get(i).wholeCurvature(problem));
                            return new Harmonic(own.frequency(), own.share(), own.amplitude(), own.phase(), whole);
                        })
                        .toList(),
                timeSharingZones());
    }

    /** Returns the factor on the drag coefficient. */
    Profile amplification() {
        return MeanDeflection.amplification(problem, rms(harmonics, Harmonic::amplitude, 0, Double.POSITIVE_INFINITY));
    }

    FrequencyDomainResponse response(String method, List<Warning> warnings, List<String> assumptions) {
        Profile amplification = amplification();
        var deflection = new MeanDeflection(problem, rms(harmonics, Harmonic::amplitude, 0, Double.POSITIVE_INFINITY));
        Motion crossFlow = motion(harmonics, deflection.crossFlow());
        boolean curved = problem.riser.isCurved() && problem.given == null;
        List<Harmonic> inLine = IntStream.range(0, curved ? harmonics.size() : 0)
                .mapToObj(i -> vibrations
                        .get(i)
                        .toHarmonic(
                                problem.structure,
                                problem.current::inLineAt,
                                harmonics.get(i).frequency(),
                                harmonics.get(i).share()))
                .toList();
        Motion along = problem.structure.isSpatial()
                ? motion(inLine, deflection.inLine())
                : Motion.steady(deflection.inLine());
        Response response = Response.builder(problem.riser, method, along, crossFlow, harmonics())
                .flexures(
                        curved
                                ? vibrations.stream()
                                        .map(vibration -> vibration.flexure(problem.structure))
                                        .toList()
                                : List.of())
                .naturalFrequencies(problem.basis.frequencies())
                .inLineDirection(problem.current.principalDirection())
                .warnings(warnings)
                .warnings(Notes.warnings(problem, candidates, crossFlow.maxDisplacement(), deflection))
                .warnings(method.equals("zones") ? Notes.onOwnBandwidths(problem) : List.of())
                .warnings(BedContact.warnings(problem, vibrations))
                .assumptions(assumptions)
                .assumptions(Notes.assumptions(problem))
                .build();
        return new FrequencyDomainResponse(response, problem.current, candidates, problem.basis, amplification);
    }

    private Motion motion(List<Harmonic> tones, Profile mean) {
        Optional<Integer> strongest =
                IntStream.range(0, tones.size()).boxed().max(Comparator.comparing(tones::get, BY_MOTION));
        double dominant = strongest.map(i -> tones.get(i).frequency()).orElse(0.0);
        return new Motion(
                mean,
                rms(tones, Harmonic::amplitude, 0, Double.POSITIVE_INFINITY),
                envelope(tones),
                rms(tones, Harmonic::curvatureAmplitude, 0, Double.POSITIVE_INFINITY),
                rms(tones, Harmonic::curvatureAmplitude, 0.5 * dominant, 1.5 * dominant),
                dominant,
                strongest.map(numbers::get).orElse(0));
    }

    private Profile rms(List<Harmonic> tones, Function<Harmonic, Profile> quantity, double from, double to) {
        double[] variance = new double[z.length];
        for (Harmonic harmonic : tones) {
            if (harmonic.frequency() >= from && harmonic.frequency() <= to) {
                double[] amplitude = quantity.apply(harmonic).values();
                Arrays.setAll(variance, i -> variance[i] + harmonic.share() * amplitude[i] * amplitude[i] / 2);
            }
        }
        return Profile.of(z, variance).map(Math::sqrt);
    }

    /** Frequencies that act at once come to peak together; those that take turns do not. */
    private Profile envelope(List<Harmonic> tones) {
        double[] largest = new double[z.length];
        for (Harmonic harmonic : tones) {
            double[] amplitude = harmonic.amplitude().values();
            Arrays.setAll(
                    largest,
                    i -> sharing == Sharing.SPACE ? largest[i] + amplitude[i] : Math.max(largest[i], amplitude[i]));
        }
        return Profile.of(z, largest);
    }
}
