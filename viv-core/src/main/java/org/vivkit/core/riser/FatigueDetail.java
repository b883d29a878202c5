package org.vivkit.core.riser;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** A section's own S-N curve and stress concentration factor. Each that is set replaces the assessment's. */
public final class FatigueDetail {
    private static final FatigueDetail STANDARD = new FatigueDetail(null, OptionalDouble.empty(), true);

    private final @Nullable SnCurve curve;
    private final OptionalDouble scf;
    private final boolean assessed;

    private FatigueDetail(@Nullable SnCurve curve, OptionalDouble scf, boolean assessed) {
        this.curve = curve;
        this.scf = scf;
        this.assessed = assessed;
    }

    /** Returns the detail that takes its curve and its factor from the assessment. */
    public static FatigueDetail standard() {
        return STANDARD;
    }

    /** Returns the detail of a part that is not pipe, such as a flex joint's body, and is left out of fatigue. */
    public static FatigueDetail notAssessed() {
        return new FatigueDetail(null, OptionalDouble.empty(), false);
    }

    /** Returns an assessed detail with its own S-N curve. */
    public FatigueDetail withCurve(SnCurve curve) {
        return new FatigueDetail(Objects.requireNonNull(curve, "curve"), scf, true);
    }

    /** Returns an assessed detail with its own stress concentration factor. */
    public FatigueDetail withScf(double scf) {
        return new FatigueDetail(
                curve, OptionalDouble.of(Check.positive("stress concentration factor", scf, "")), true);
    }

    /** Returns the detail's own S-N curve, if it has one. */
    public Optional<SnCurve> curve() {
        return Optional.ofNullable(curve);
    }

    /** Returns the detail's own stress concentration factor, if it has one. */
    public OptionalDouble scf() {
        return scf;
    }

    /** Returns whether fatigue is assessed in the section. */
    public boolean isAssessed() {
        return assessed;
    }

    @Override
    public String toString() {
        if (!assessed) {
            return "not assessed";
        }
        return (curve == null ? "the assessment's curve" : curve.toString())
                + (scf.isPresent() ? ", SCF " + Text.of(scf.getAsDouble()) : "");
    }
}
