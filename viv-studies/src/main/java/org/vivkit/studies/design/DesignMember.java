package org.vivkit.studies.design;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/**
 * One solve of a design life.
 *
 * @since 0.2.0
 */
public final class DesignMember {
    final Trial trial;
    final Outcome.Figures figures;

    /** Its largest damage per year; zero without fatigue. */
    final double damage;

    private final Study study;
    private final List<String> warningCodes;

    DesignMember(Study study, Trial trial, Outcome outcome) {
        this.study = study;
        this.trial = trial;
        figures = outcome.figures();
        damage = outcome.damage().map(it -> it.life().damagePerYear().max()).orElse(0.0);
        warningCodes = outcome.warnings().stream()
                .map(Warning::code)
                .distinct()
                .map(String::intern)
                .toList();
    }

    Scatter scatter() {
        return study.scatter(trial, mode(), warningCodes);
    }

    /** Returns the name of its solver. */
    public String solver() {
        return study.family(trial).name();
    }

    /** Returns the name of its current. */
    public String current() {
        return study.climate.name(trial.current());
    }

    /** Returns its speed over its current's, which stands for the same factor on the Strouhal number. */
    public double speedFactor() {
        return trial.factor();
    }

    /** Returns its highest speed on the riser, m/s. */
    public double maxSpeed() {
        return study.speed(trial);
    }

    /** Returns its factor on the top tension. */
    public double tensionFactor() {
        return study.tension(trial);
    }

    /** Returns its factor on the lift coefficient. */
    public double liftFactor() {
        return study.lift(trial);
    }

    /** Returns its seed, if its solver takes one. */
    public OptionalLong seed() {
        return study.family(trial).isRandom() ? OptionalLong.of(study.seed(trial)) : OptionalLong.empty();
    }

    /**
     * Returns its weight. Those of one current sum to that current's probability. A member that only repeats another
     * with a second seed has none.
     */
    public double weight() {
        return study.climate.probability(trial.current())
                * trial.weight()
                * study.family(trial).weight();
    }

    /** Returns the shortest life in years if it went on all the time, which may be infinite; none without fatigue. */
    public OptionalDouble lifeYears() {
        return study.settings.fatigue.isPresent() ? OptionalDouble.of(1 / damage) : OptionalDouble.empty();
    }

    /** Returns its largest RMS cross-flow displacement, m. */
    public double largestRmsDisplacement() {
        return figures.displacement();
    }

    /** Returns its largest RMS cross-flow curvature, 1/m. */
    public double largestRmsCurvature() {
        return figures.curvature();
    }

    /** Returns its dominant cross-flow frequency, Hz; 0 without vibration. */
    public double frequency() {
        return figures.frequency();
    }

    /** Returns its dominant cross-flow mode; 0 without vibration. */
    public int mode() {
        return figures.mode();
    }

    /** Returns the codes of its warnings. */
    public List<String> warningCodes() {
        return warningCodes;
    }

    @Override
    public String toString() {
        return "DesignMember[" + study.describe(trial) + ": mode " + mode()
                + (lifeYears().isPresent() ? ", " + Text.rough(1 / damage) + " years]" : "]");
    }
}
