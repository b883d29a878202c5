package org.vivkit.studies.design;

import java.util.List;
import java.util.Optional;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.internal.Verdict;

/**
 * The result of a {@link DesignLife}.
 *
 * @since 0.2.0
 */
public final class DesignResult {
    private final Study study;
    private final List<DesignMember> members;
    private final Optional<FatigueLife> life;
    private final Optional<Bounds> years;
    private final Optional<DesignResponse> response;
    private final List<SpeedCurve> curves;
    private final List<Influence> influences;
    private final double scatter;
    private final List<Warning> warnings;
    private final List<String> assumptions;

    DesignResult(
            Study study,
            List<DesignMember> members,
            Optional<FatigueLife> life,
            List<SpeedCurve> curves,
            List<Influence> influences,
            double scatter,
            List<Warning> warnings,
            List<String> assumptions) {
        this.study = study;
        this.members = members;
        this.life = life;
        years = life.map(DesignResult::shortest);
        response = study.single ? Optional.of(new DesignResponse(study, members, scatter)) : Optional.empty();
        this.curves = curves;
        this.influences = influences;
        this.scatter = scatter;
        this.warnings = warnings;
        this.assumptions = assumptions;
    }

    /** Returns the riser. */
    public Riser riser() {
        return study.riser;
    }

    /** Returns the currents; one current flows all the time. */
    public CurrentClimate climate() {
        return study.climate;
    }

    /**
     * Returns the shortest life along the riser in years, with its 90 % bounds. The design factor is in all three, and
     * each is taken at its own worst point. They are infinite if no member does damage: see the warnings then.
     *
     * @throws IllegalStateException if the study has no fatigue
     */
    public Bounds lifeYears() {
        return years.orElseThrow(() -> new IllegalStateException("this study has no fatigue, so no life"));
    }

    private static Bounds shortest(FatigueLife life) {
        Interval damage = life.damageInterval().orElseThrow();
        return new Bounds(
                1 / damage.upper().max(),
                life.shortestLifeYears(),
                1 / damage.lower().max());
    }

    /** Returns the best estimate along the riser, with its bounds as the damage interval; none without fatigue. */
    public Optional<FatigueLife> life() {
        return life;
    }

    /** Returns the cross-flow response with its bounds; none for a climate. */
    public Optional<DesignResponse> response() {
        return response;
    }

    /** Returns how much each uncertainty matters, the largest first. */
    public List<Influence> influences() {
        return influences;
    }

    /** Returns each solver's life against the speed of the current; none without fatigue. */
    public List<SpeedCurve> lifeAgainstSpeed() {
        return curves;
    }

    /** Returns every solve. */
    public List<DesignMember> members() {
        return members;
    }

    /** Returns the scatter that was allowed for: the standard deviation of ln(true / predicted stress). */
    public double scatter() {
        return scatter;
    }

    /** Returns what to know before trusting this result: its own warnings, and those of its members that matter. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns every range and default behind this result. */
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public String toString() {
        String headline = life.map(best -> Verdict.of(
                        Double.isFinite(lifeYears().low()),
                        best.cannotTell(),
                        lifeYears() + " years at z = " + Text.of(best.worstZ()) + " m"))
                .orElseGet(() -> response.orElseThrow().toString());
        return "DesignResult[" + headline + "; " + warnings.size()
                + (warnings.size() == 1 ? " warning]" : " warnings]");
    }
}
