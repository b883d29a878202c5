package org.vivkit.studies.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ModalMethod;

/** A riser in its currents, with the members that its design life needs. Immutable. */
final class Study {
    /** The default standard deviation of the mean ln St in model tests, and at full scale. */
    private static final double MODEL_SIGMA = 0.07;

    private static final double FULL_SIGMA = 0.16;

    /** A riser under this many diameters long responds in its lowest modes. */
    private static final double SHORT = 1000;

    final Settings settings;
    final Riser riser;
    final CurrentClimate climate;

    /** Whether one current was given, and not a climate. */
    final boolean single;

    final List<Family> families;

    /** The members, those of the fastest current and the highest speed first. */
    final List<Trial> trials;

    /** Each current's highest speed on the riser, with that of the top, m/s. */
    private final double[] speeds;

    private final double[] reynolds;

    private final Shapes shapes;

    Study(Settings chosen, Riser riser, CurrentClimate given, boolean single) {
        this.riser = Objects.requireNonNull(riser, "riser");
        settings = chosen.moving();
        this.single = single;
        families = Family.of(settings);
        climate = families.stream().anyMatch(Family::moves) ? withCalm(given) : given;
        shapes = new Shapes(riser, climate, families);
        double swept = families.stream().mapToDouble(Family::topSpeed).max().orElseThrow();
        speeds = new double[climate.size()];
        reynolds = new double[speeds.length];
        for (int current = 0; current < speeds.length; current++) {
            CurrentProfile profile = profile(current);
            speeds[current] = profile.maxSpeed() + swept;
            reynolds[current] = FullScale.reynolds(riser, profile, swept);
        }
        trials = trials();
    }

    /** Top motion and waves tire a riser in still water too, so the calm part of a climate is then a current. */
    private static CurrentClimate withCalm(CurrentClimate given) {
        if (given.calm() == 0) {
            return given;
        }
        CurrentClimate.Builder all = CurrentClimate.builder();
        IntStream.range(0, given.size()).forEach(i -> all.add(given.name(i), given.probability(i), given.current(i)));
        return all.add("calm", given.calm(), Current.uniform(0)).build();
    }

    /** Returns a current's highest Reynolds number on the riser. */
    double reynolds(int current) {
        return reynolds[current];
    }

    /** Returns the standard deviation of the logarithm of the mean Strouhal number in a current. */
    double sigma(int current) {
        return settings.strouhal
                .map(Spread::sigma)
                .orElse(MODEL_SIGMA + (FULL_SIGMA - MODEL_SIGMA) * FullScale.widening(reynolds[current]));
    }

    /** Returns a mode's number within its own plane, where a curved riser counts those of both. */
    double order(double mode) {
        return riser.isCurved() ? mode / 2 : mode;
    }

    Scatter scatter(Trial trial, int mode, List<String> codes) {
        return Scatter.of(this, mode, reynolds[trial.current()] * trial.factor(), codes);
    }

    /** A hanging or curved riser's tension is its weight, and given modes do not follow the tension. */
    boolean variesTension(Family family) {
        return !riser.bottom().isFree()
                && !riser.isCurved()
                && !(family.solver() instanceof ModalMethod modal
                        && modal.modes().isPresent());
    }

    private List<Trial> trials() {
        var all = new ArrayList<Trial>();
        List<Integer> fastestFirst = IntStream.range(0, speeds.length)
                .filter(current -> climate.probability(current) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(current -> -speeds[current]))
                .toList();
        for (int current : fastestFirst) {
            for (int family = 0; family < families.size(); family++) {
                var ladder =
                        new Ladder(speeds[current], sigma(current), settings.wander, density(families.get(family)));
                for (int rung : ladder.rungs()) {
                    var trial = new Trial(family, current, ladder, rung, false);
                    all.add(trial);
                    if (families.get(family).isRandom() && trial.seedWeight() > 0) {
                        all.add(new Trial(family, current, ladder, rung, true));
                    }
                }
            }
            if (all.size() > DesignPlan.MAX_MEMBERS) {
                throw new InputException(
                        "number of members",
                        "the " + fastestFirst.size() + " currents need a number of members past the limit of "
                                + DesignPlan.MAX_MEMBERS + "; group them into fewer currents");
            }
        }
        return List.copyOf(all);
    }

    /** Returns the members for each step of the ladder: two where they are quick to solve and jump most. */
    private int density(Family family) {
        double diameters = riser.segments().stream()
                .mapToDouble(segment -> segment.length() / segment.section().diameter())
                .sum();
        return family.solver() instanceof FrequencyDomain || diameters < SHORT ? 2 : 1;
    }

    CurrentProfile profile(int current) {
        try {
            return climate.current(current).along(riser);
        } catch (InputException e) {
            throw single ? e : e.at("current " + climate.name(current));
        }
    }

    Family family(Trial trial) {
        return families.get(trial.family());
    }

    /** Returns a member's highest speed on the riser, m/s. */
    double speed(Trial trial) {
        return speeds[trial.current()] * trial.factor();
    }

    /** Returns a member's factor on the top tension. */
    double tension(Trial trial) {
        return variesTension(family(trial)) ? settings.tension.at(Ladder.tension(trial.corner())) : 1;
    }

    double lift(Trial trial) {
        return family(trial).kind() == Family.Kind.OTHER ? 1 : settings.lift.at(Ladder.lift(trial.corner()));
    }

    long seed(Trial trial) {
        return 1_000_000 * settings.seed + 2L * trial.rung() + (trial.repeat() ? 1 : 0);
    }

    /** Returns all that sets a member apart from the others, in words. */
    String describe(Trial trial) {
        Family family = family(trial);
        return family.name() + (single ? "" : " in current " + climate.name(trial.current())) + " at "
                + (family.scalesStrouhal(riser)
                        ? Text.of(trial.factor()) + " times the Strouhal number, "
                        : Text.of(speed(trial)) + " m/s, ")
                + Text.of(tension(trial)) + " times the tension and "
                + Text.of(lift(trial)) + " times the lift" + (family.isRandom() ? ", with seed " + seed(trial) : "");
    }

    Outcome solve(Trial trial) {
        return Check.at(() -> "the member by " + describe(trial), () -> {
            Riser varied = tension(trial) == 1
                    ? shapes.of(trial.current(), family(trial))
                    : riser.toBuilder()
                            .topTension(tension(trial) * riser.topTension())
                            .build();
            boolean scaled = family(trial).scalesStrouhal(riser);
            Current current = scaled ? climate.current(trial.current()) : current(trial);
            Response response = scaled
                    ? family(trial).solveScaled(varied, current, lift(trial), seed(trial), trial.factor())
                    : family(trial).solve(varied, current, lift(trial), seed(trial));
            List<String> codes = response.warnings().stream().map(Warning::code).toList();
            double scatter =
                    scatter(trial, response.crossFlow().dominantMode(), codes).sigma();
            return Outcome.of(response, current, settings.fatigue, Math.exp(Spread.Z95 * scatter));
        });
    }

    /** Speeds keep seven digits, so that currents of one shape have the very same members however chaotic those are. */
    private Current current(Trial trial) {
        if (riser.isCurved()) {
            return climate.current(trial.current()).times(trial.factor());
        }
        CurrentProfile profile = profile(trial.current());
        double[] z = profile.z();
        return Current.of(
                z,
                Arrays.stream(z)
                        .map(at -> (float) (trial.factor() * profile.speedAt(at)))
                        .toArray(),
                Arrays.stream(z).map(profile::directionAt).toArray());
    }
}
