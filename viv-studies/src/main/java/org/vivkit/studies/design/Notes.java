package org.vivkit.studies.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Segment;
import org.vivkit.fatigue.Circumference;
import org.vivkit.hydro.frequency.FrequencyDomain;

/** A study's own warnings and assumptions. */
final class Notes {
    /** Under this mean mode, the model tests have next to nothing to say. */
    private static final double LOW_MODE = 2.5;

    private Notes() {}

    /** Returns the warnings of a study whose damage comes from about this mode; 0 without vibration. */
    static List<Warning> warnings(Study study, double mode) {
        var warnings = new ArrayList<>(onCurrents(study));
        double reynolds = study.trials.stream()
                .mapToDouble(trial -> study.reynolds(trial.current()))
                .max()
                .orElseThrow();
        if (reynolds > FullScale.BEGINS) {
            warnings.add(new Warning(
                    "reynolds-number",
                    "The Reynolds number reaches " + Text.rough(reynolds) + ", and the bounds were checked only"
                            + " under 60000. The evidence at full scale is thin: a few events on two drilling risers,"
                            + " with Strouhal numbers from 0.2 to 0.33, and no measured stress."
                            + (keepsAGivenNumber(study)
                                    ? " A Strouhal number that you gave stands as given, and is not raised."
                                    : "")));
        }
        if (mode > 0 && study.order(mode) < LOW_MODE) {
            warnings.add(new Warning(
                    "low-mode",
                    "The riser responds in its lowest modes, about mode " + Math.round(mode) + ". Of the model tests"
                            + " behind the bounds, one is at mode 2 and none at mode 1."));
        }
        if (study.families.stream().allMatch(family -> family.solver() instanceof FrequencyDomain)) {
            warnings.add(new Warning(
                    "frequency-domain-only",
                    "This rests on the frequency domain alone, which leaves out in-line vibration and higher"
                            + " harmonics. No second kind of solver checks it."));
        }
        warnings.addAll(onMotion(study));
        if (!variesTension(study) && !study.settings.tension.equals(Settings.STANDARD_TENSION)) {
            warnings.add(new Warning(
                    "range-unused",
                    "The range of the tension is not used for a hanging or a curved riser, or with"
                            + " modes that are given."));
        }
        if (study.settings.strouhal.isPresent() && ownStrouhalLength(study) > 0) {
            warnings.add(new Warning(
                    "range-unused",
                    "The range of the Strouhal number gives only its width to " + Text.of(ownStrouhalLength(study))
                            + " m of the riser, whose sections keep their own number as its middle."));
        }
        if (study.families.stream().anyMatch(family -> family.kind() == Family.Kind.OTHER)) {
            warnings.add(new Warning(
                    "own-solver",
                    "A solver or force model is not one that vivkit has validated. Its lift is not varied, its Strouhal"
                            + " number is not raised at full scale, and its scatter is a guess unless you gave one."));
        }
        return warnings;
    }

    private static List<Warning> onMotion(Study study) {
        var warnings = new ArrayList<Warning>();
        boolean moves = study.families.stream().anyMatch(Family::moves);
        if (moves && !study.families.stream().allMatch(Family::moves)) {
            warnings.add(new Warning(
                    "motion-left-out",
                    "Some of the solvers have no top motion or waves, so the mean over them all is"
                            + " too mild. Give the motion to the design life itself."));
        }
        if (moves || study.riser.isCurved()) {
            warnings.add(new Warning(
                    "bounds-unchecked",
                    "The bounds were checked on straight risers in steady currents only, not "
                            + (moves ? "with a top motion or waves." : "on curved ones.")));
        }
        return warnings;
    }

    private static boolean variesTension(Study study) {
        return study.families.stream().allMatch(study::variesTension);
    }

    private static double ownStrouhalLength(Study study) {
        return study.riser.segments().stream()
                .filter(segment -> segment.section().hydrodynamics().strouhal().isPresent())
                .mapToDouble(Segment::length)
                .sum();
    }

    private static boolean keepsAGivenNumber(Study study) {
        return ownStrouhalLength(study) > 0
                || study.families.stream()
                        .flatMap(family -> family.strouhal().stream())
                        .anyMatch(number -> !FullScale.isRaised(number));
    }

    /** Members meet their current already laid along the riser, so what that took is told here, once for each kind. */
    private static List<Warning> onCurrents(Study study) {
        var first = new LinkedHashMap<String, Warning>();
        for (int current = 0; current < study.climate.size(); current++) {
            String place = study.single ? "" : "In current " + study.climate.name(current) + ", and perhaps others: ";
            study.profile(current)
                    .warnings()
                    .forEach(warning ->
                            first.putIfAbsent(warning.code(), new Warning(warning.code(), place + warning.message())));
        }
        return List.copyOf(first.values());
    }

    /** Returns the assumptions, with the figures of the current that matters most. */
    static List<String> assumptions(Study study, Scatter scatter, int leading) {
        Settings settings = study.settings;
        var all = new ArrayList<>(List.of(
                "The result rests on " + study.trials.size() + " solves by "
                        + study.families.stream()
                                .map(family -> family.name() + " (" + Math.round(100 * family.weight()) + " %)")
                                .collect(Collectors.joining(" and "))
                        + ", with seed " + settings.seed + ". Every range is a 90 % range.",
                "At a Reynolds number of " + Text.rough(study.reynolds(leading)) + ", the mean Strouhal number is "
                        + study.families.stream()
                                .map(family -> strouhal(study, family, leading) + " in " + family.name())
                                .collect(Collectors.joining(" and "))
                        + ", where a section has none of its own. In time the number wanders by "
                        + Text.of(100 * settings.wander) + " %, as a standard deviation.",
                "Another Strouhal number is run as the same change of speed, which gives the same frequency of"
                        + " shedding."
                        + (study.families.stream().anyMatch(family -> family.scalesStrouhal(study.riser))
                                ? " The time domain changes the number itself."
                                : ""),
                (!variesTension(study)
                                ? "The tension is not varied"
                                : "The top tension is " + settings.tension + " times that given")
                        + ", and the lift coefficient is " + settings.lift + " times the solver's.",
                scatter.inWords()));
        if (study.riser.isCurved()) {
            all.add("Every member keeps the static shape that the current itself gives, with its drag raised"
                    + " by the vibration.");
        }
        if (settings.fatigue.isPresent()) {
            all.add("The bounds leave out any error in the current, the damping, the stress concentration and the S-N"
                    + " curve.");
        }
        if (!study.single) {
            all.add(study.climate.assumption());
            all.add("What is uncertain is off by the same in every current. "
                    + (settings.circumference == Circumference.EACH_POINT
                            ? "Each point of the circumference has a sum of its own."
                            : "Each current's worst point of the circumference is taken to be the same."));
        }
        return all;
    }

    private static String strouhal(Study study, Family family, int current) {
        return family.strouhal()
                .map(number -> new Spread(number.at(study.reynolds(current)), study.sigma(current)).toString())
                .orElse(new Spread(1, study.sigma(current)) + " times its own");
    }
}
