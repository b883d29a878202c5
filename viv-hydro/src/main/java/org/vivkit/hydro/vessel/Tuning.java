package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.Candidate;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.frequency.ZonesMethod;
import org.vivkit.modal.Mode;

/**
 * The {@code zones} method tuned to one ratio N, and its response to the equivalent current: steps 3 to 5 of Joseph
 * (2017), section 3.2.3.
 *
 * @param frequency N times that of the motion, Hz
 * @param mode the natural mode nearest that frequency, if any is within reach
 * @param firstGuess St* by equation 3.6 with the highest speed
 * @param strouhal St* as it was used
 */
record Tuning(
        int ratio,
        double frequency,
        Optional<Mode> mode,
        double firstGuess,
        double strouhal,
        ZonesMethod zones,
        FrequencyDomainResponse response) {
    /** The Strouhal number to which St* is a correction. */
    static final double NOMINAL = 0.2;

    private static final int MAX_TRIALS = 60;
    private static final double LONGEST_STEP = 0.1;

    /** The search ends after a run of this many trials that match, or of {@link #MAX_PAST} beyond the target. */
    private static final int FIRM_RUN = 3;

    private static final int MAX_PAST = 8;

    /** Tunes a method, whose Strouhal number is the nominal one, to an equivalent current in m/s. */
    static Tuning of(ForcedMotion forced, Profile speed, int ratio, ZonesMethod nominal, OptionalInt elements) {
        Riser riser = forced.riser();
        double frequency = ratio * forced.frequency();
        Current current = current(speed, forced.direction());
        double[] z = speed.z();
        // U / D is largest where the riser sheds fastest; an element's faster end bounds it.
        double passing = IntStream.range(1, z.length)
                .mapToDouble(i -> Math.max(speed.at(z[i - 1]), speed.at(z[i]))
                        / riser.sectionAt((z[i - 1] + z[i]) / 2).diameter())
                .max()
                .orElseThrow();
        double firstGuess = passing > 0 ? frequency / passing : NOMINAL;
        Optional<Mode> mode = Resonances.nearest(forced, elements, frequency);
        if (mode.isEmpty()) {
            ZonesMethod zones = nominal.withStrouhalFactor(firstGuess / NOMINAL);
            return new Tuning(ratio, frequency, mode, firstGuess, firstGuess, zones, zones.solve(riser, current));
        }
        Mode target = mode.get();
        double start = nominal.strouhalFactorFor(riser, current, target.frequency());
        DoubleFunction<Tuning> trial = factor -> {
            ZonesMethod zones = nominal.withStrouhalFactor(factor);
            // The first rank takes the fastest water, so the mesh need not resolve much above it.
            FrequencyDomainResponse response = zones.withMeshFrequency(target.frequency() * Math.max(1, factor / start))
                    .solve(riser, current);
            return new Tuning(ratio, frequency, mode, firstGuess, NOMINAL * factor, zones, response);
        };
        return dominating(target, trial.apply(start), trial);
    }

    /**
     * Starts where the mode ranks first, which is enough unless its zone is too short to hold the most motion. St* then
     * steps on, for the dominant mode does not rise steadily with it, and the middle of the longest range in which the
     * mode is dominant is taken. Failing that, the trial that came nearest is.
     */
    private static Tuning dominating(Mode target, Tuning start, DoubleFunction<Tuning> trial) {
        int wanted = target.number();
        int side = Integer.signum(wanted - start.dominant());
        if (side == 0 || start.dominant() == 0) {
            return start;
        }
        var run = new ArrayList<Tuning>();
        int longest = 0;
        int past = 0;
        Tuning best = start;
        Tuning last = start;
        for (int i = 0; i < MAX_TRIALS && past < MAX_PAST && last.dominant() > 0; i++) {
            // Finer than the spacing of the modes, and longer while the target is far ahead.
            double step = Math.max(1, side * (wanted - last.dominant()) / 2.0) / Math.max(20, 3 * wanted);
            last = trial.apply(last.strouhal / NOMINAL * Math.exp(side * Math.min(step, LONGEST_STEP)));
            past = side * (last.dominant() - wanted) > 0 ? past + 1 : 0;
            if (last.dominant() == wanted) {
                run.add(last);
            } else if (longest >= FIRM_RUN) {
                break;
            } else {
                run.clear();
            }
            if (run.size() > longest) {
                longest = run.size();
                best = run.get(longest / 2);
            } else if (Math.abs(last.dominant() - wanted) < Math.abs(best.dominant() - wanted)) {
                best = last;
            }
        }
        return best;
    }

    /** Returns the number of the mode whose frequency holds the most motion; 0 without vibration. */
    int dominant() {
        return response.candidates().stream()
                .filter(candidate ->
                        candidate.frequency() == response.crossFlow().dominantFrequency())
                .mapToInt(Candidate::mode)
                .findFirst()
                .orElse(0);
    }

    /** Returns speeds in m/s as a current in a direction in rad. */
    static Current current(Profile speed, double direction) {
        return Current.normal(speed.z(), speed.values(), direction);
    }
}
