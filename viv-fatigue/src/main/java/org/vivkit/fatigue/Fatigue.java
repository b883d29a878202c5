package org.vivkit.fatigue;

import java.util.Locale;
import java.util.Objects;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.SnCurve;

/**
 * Turns a riser's response into damage and life along it, by Miner's sum. Immutable and thread-safe.
 *
 * <pre>{@code
 * double years = Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection())
 *         .withScf(1.3)
 *         .assess(response)
 *         .shortestLifeYears();
 * }</pre>
 *
 * <p>The stress is E · curvature · D / 2 at the section's stress diameter, or what its own stress per curvature gives.
 * On a curved riser the swing of the tension adds to it. It is multiplied by the stress concentration factor and the
 * curve's thickness factor. A section's {@link FatigueDetail} replaces the curve or the factor given here, and
 * the riser's stress concentrations at points replace either factor.
 */
public final class Fatigue {
    /** The seconds in a year of 365.25 days. */
    public static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    private final Miner miner;
    private final double scf;
    private final double designFactor;
    private final CycleModel cycleModel;

    private Fatigue(Miner miner, double scf, double designFactor, CycleModel cycleModel) {
        this.miner = miner;
        this.scf = scf;
        this.designFactor = designFactor;
        this.cycleModel = cycleModel;
    }

    /** Returns the assessment by a curve, with Rayleigh cycles and no stress concentration or design factor. */
    public static Fatigue of(SnCurve curve) {
        return new Fatigue(new Miner(curve), 1, 1, CycleModel.RAYLEIGH);
    }

    /** Returns the S-N curve of the sections that have none of their own. */
    public SnCurve curve() {
        return miner.curve();
    }

    /** Returns a copy with a stress concentration factor, for the sections that have none of their own. */
    public Fatigue withScf(double scf) {
        return new Fatigue(miner, Check.positive("stress concentration factor", scf, ""), designFactor, cycleModel);
    }

    /** Returns a copy with a design fatigue factor of 1 or more, which multiplies damage and so divides life. */
    public Fatigue withDesignFactor(double factor) {
        Check.require(
                factor >= 1 && Double.isFinite(factor), "design fatigue factor", factor, "", "finite and at least 1");
        return new Fatigue(miner, scf, factor, cycleModel);
    }

    /** Returns a copy with another model of a frequency-domain response's cycles. Counted cycles need none. */
    public Fatigue withCycleModel(CycleModel model) {
        return new Fatigue(miner, scf, designFactor, Objects.requireNonNull(model, "model"));
    }

    /**
     * Returns the damage and life along the riser if the response goes on all year.
     *
     * @throws InputException if an assessed section has neither Young's modulus nor a stress per curvature, or no
     * section is assessed
     */
    public FatigueLife assess(Response response) {
        return assessment(response).run();
    }

    Assessment assessment(Response response) {
        Loading loading;
        if (response.bending() instanceof Harmonics harmonics) {
            loading = response.flexures().isEmpty()
                    ? new HarmonicLoading(harmonics, cycleModel)
                    : new FlexureLoading(new Tones(harmonics, cycleModel), response.flexures());
        } else {
            loading = new CountedLoading((CountedCycles) response.bending());
        }
        return new Assessment(miner, scf, designFactor, response, loading);
    }

    @Override
    public String toString() {
        return "Fatigue[" + Assessment.describe(miner.curve()) + ", SCF " + Text.of(scf) + ", design factor "
                + Text.of(designFactor) + ", " + cycleModel.name().toLowerCase(Locale.ROOT) + " cycles]";
    }
}
