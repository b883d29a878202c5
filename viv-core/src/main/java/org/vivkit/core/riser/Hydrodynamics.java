package org.vivkit.core.riser;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * How a section meets the water. A Strouhal number, excitation, bandwidth or damping that is not set here is the
 * solver's.
 */
public final class Hydrodynamics {
    private static final Hydrodynamics BARE = new Hydrodynamics(new Draft());

    private final double addedMass;
    private final double drag;
    private final @Nullable Strouhal strouhal;
    private final @Nullable Excitation excitation;
    private final double suppression;
    private final double axialDrag;
    private final double axialAddedMass;
    private final double liftFactor;
    private final OptionalDouble bandwidth;
    private final @Nullable FluidDamping damping;

    /** The values of a copy while one of them is changed. */
    private static final class Draft {
        double addedMass = 1;
        double drag = 1.2;

        @Nullable
        Strouhal strouhal;

        @Nullable
        Excitation excitation;

        double suppression;
        double axialDrag;
        double axialAddedMass;
        double liftFactor = 1;
        OptionalDouble bandwidth = OptionalDouble.empty();

        @Nullable
        FluidDamping damping;
    }

    private Hydrodynamics(Draft draft) {
        addedMass = draft.addedMass;
        drag = draft.drag;
        strouhal = draft.strouhal;
        excitation = draft.excitation;
        suppression = draft.suppression;
        axialDrag = draft.axialDrag;
        axialAddedMass = draft.axialAddedMass;
        liftFactor = draft.liftFactor;
        bandwidth = draft.bandwidth;
        damping = draft.damping;
    }

    private Hydrodynamics with(Consumer<Draft> change) {
        var draft = new Draft();
        draft.addedMass = addedMass;
        draft.drag = drag;
        draft.strouhal = strouhal;
        draft.excitation = excitation;
        draft.suppression = suppression;
        draft.axialDrag = axialDrag;
        draft.axialAddedMass = axialAddedMass;
        draft.liftFactor = liftFactor;
        draft.bandwidth = bandwidth;
        draft.damping = damping;
        change.accept(draft);
        return new Hydrodynamics(draft);
    }

    /** Returns a bare cylinder: added-mass coefficient 1 and drag coefficient 1.2. */
    public static Hydrodynamics bare() {
        return BARE;
    }

    /** Returns a copy with a still-water added-mass coefficient, on the hydrodynamic diameter. */
    public Hydrodynamics withAddedMass(double coefficient) {
        Check.between("added-mass coefficient", coefficient, 0, 100, "");
        return with(draft -> draft.addedMass = coefficient);
    }

    /** Returns a copy with the drag coefficient of the section at rest, on the hydrodynamic diameter. */
    public Hydrodynamics withDrag(double coefficient) {
        Check.between("drag coefficient", coefficient, 0, 100, "");
        return with(draft -> draft.drag = coefficient);
    }

    /** Returns a copy with its own fixed Strouhal number. */
    public Hydrodynamics withStrouhal(double number) {
        return withStrouhal(Strouhal.of(number));
    }

    /** Returns a copy with its own Strouhal number by Reynolds number. */
    public Hydrodynamics withStrouhal(Strouhal strouhal) {
        return with(draft -> draft.strouhal = Objects.requireNonNull(strouhal, "strouhal"));
    }

    /** Returns a copy with its own lift curve, or table of them. */
    public Hydrodynamics withExcitation(Excitation excitation) {
        return with(draft -> draft.excitation = Objects.requireNonNull(excitation, "excitation"));
    }

    /**
     * Returns a copy with strakes. They also raise added mass and drag: set those from the maker's tests.
     *
     * @param suppression the fraction by which they cut the amplitude of a fully covered cylinder, from 0 (bare) to 1
     */
    public Hydrodynamics withStrakes(double suppression) {
        Usual.SUPPRESSION.guard(suppression, () -> Check.between("strake suppression", suppression, 0, 1, ""));
        return with(draft -> draft.suppression = suppression);
    }

    /**
     * Returns a copy with a coefficient of drag along the axis of a curved riser, on the surface πD; by default 0.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withAxialDrag(double coefficient) {
        Check.between("axial drag coefficient", coefficient, 0, 100, "");
        return with(draft -> draft.axialDrag = coefficient);
    }

    /**
     * Returns a copy with a coefficient of added mass along the axis of a curved riser, on πD² / 4; by default 0.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withAxialAddedMass(double coefficient) {
        Check.between("axial added-mass coefficient", coefficient, 0, 100, "");
        return with(draft -> draft.axialAddedMass = coefficient);
    }

    /**
     * Returns a copy with every coefficient of its lift curve times a factor from 0 to 10; by default 1. The amplitude
     * at which the lift ends stays as it is. The synchronisation model has no lift curve, and warns.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withLiftFactor(double factor) {
        Check.between("lift factor", factor, 0, 10, "");
        return with(draft -> draft.liftFactor = factor);
    }

    /**
     * Returns a copy with its own full width of the band of reduced velocity in which the {@code modal} method excites
     * it, over the band's centre: from 0.01 to 1.5.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withBandwidth(double width) {
        Check.between("bandwidth", width, 0.01, 1.5, "");
        return with(draft -> draft.bandwidth = OptionalDouble.of(width));
    }

    /**
     * Returns a copy with its own coefficients for the damping outside an excitation zone.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withDamping(FluidDamping coefficients) {
        return with(draft -> draft.damping = Objects.requireNonNull(coefficients, "coefficients"));
    }

    /**
     * Returns the factor on the coefficients of its lift curve.
     *
     * @since 0.2.0
     */
    public double liftFactor() {
        return liftFactor;
    }

    /**
     * Returns the section's own bandwidth, if it has one.
     *
     * @since 0.2.0
     */
    public OptionalDouble bandwidth() {
        return bandwidth;
    }

    /**
     * Returns the section's own damping coefficients, if it has any.
     *
     * @since 0.2.0
     */
    public Optional<FluidDamping> damping() {
        return Optional.ofNullable(damping);
    }

    /**
     * Returns the coefficient of drag along the axis.
     *
     * @since 0.2.0
     */
    public double axialDrag() {
        return axialDrag;
    }

    /**
     * Returns the coefficient of added mass along the axis.
     *
     * @since 0.2.0
     */
    public double axialAddedMass() {
        return axialAddedMass;
    }

    /** Returns the still-water added-mass coefficient. */
    public double addedMass() {
        return addedMass;
    }

    /** Returns the drag coefficient at rest. */
    public double drag() {
        return drag;
    }

    /** Returns the section's own Strouhal number, if it has one. */
    public Optional<Strouhal> strouhal() {
        return Optional.ofNullable(strouhal);
    }

    /** Returns the section's own excitation, if it has one. */
    public Optional<Excitation> excitation() {
        return Optional.ofNullable(excitation);
    }

    /** Returns the fraction of the amplitude that strakes suppress; 0 without strakes. */
    public double suppression() {
        return suppression;
    }

    @Override
    public String toString() {
        return "Ca " + Text.of(addedMass) + ", Cd " + Text.of(drag)
                + (axialDrag == 0 ? "" : ", axial Cd " + Text.of(axialDrag))
                + (axialAddedMass == 0 ? "" : ", axial Ca " + Text.of(axialAddedMass))
                + (strouhal == null ? "" : ", St " + strouhal)
                + (excitation == null ? "" : ", " + excitation)
                + (liftFactor == 1 ? "" : ", lift times " + Text.of(liftFactor))
                + (bandwidth.isEmpty() ? "" : ", bandwidth " + Text.of(bandwidth.getAsDouble()))
                + (damping == null
                        ? ""
                        : ", damping " + Text.of(damping.stillWater()) + ", " + Text.of(damping.slowCurrent()) + " and "
                                + Text.of(damping.fastCurrent()))
                + (suppression == 0 ? "" : ", strakes suppressing " + Text.of(100 * suppression) + " %");
    }
}
