package org.vivkit.core.riser;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** How a section meets the water. A Strouhal number or an excitation that is not set here is the solver's. */
public final class Hydrodynamics {
    private static final Hydrodynamics BARE = new Hydrodynamics(1, 1.2, null, null, 0, 0, 0);

    private final double addedMass;
    private final double drag;
    private final @Nullable Strouhal strouhal;
    private final @Nullable Excitation excitation;
    private final double suppression;
    private final double axialDrag;
    private final double axialAddedMass;

    private Hydrodynamics(
            double addedMass,
            double drag,
            @Nullable Strouhal strouhal,
            @Nullable Excitation excitation,
            double suppression,
            double axialDrag,
            double axialAddedMass) {
        this.axialDrag = axialDrag;
        this.axialAddedMass = axialAddedMass;
        this.addedMass = addedMass;
        this.drag = drag;
        this.strouhal = strouhal;
        this.excitation = excitation;
        this.suppression = suppression;
    }

    /** Returns a bare cylinder: added-mass coefficient 1 and drag coefficient 1.2. */
    public static Hydrodynamics bare() {
        return BARE;
    }

    /** Returns a copy with a still-water added-mass coefficient, on the hydrodynamic diameter. */
    public Hydrodynamics withAddedMass(double coefficient) {
        Check.between("added-mass coefficient", coefficient, 0, 100, "");
        return new Hydrodynamics(coefficient, drag, strouhal, excitation, suppression, axialDrag, axialAddedMass);
    }

    /** Returns a copy with the drag coefficient of the section at rest, on the hydrodynamic diameter. */
    public Hydrodynamics withDrag(double coefficient) {
        Check.between("drag coefficient", coefficient, 0, 100, "");
        return new Hydrodynamics(addedMass, coefficient, strouhal, excitation, suppression, axialDrag, axialAddedMass);
    }

    /** Returns a copy with its own fixed Strouhal number. */
    public Hydrodynamics withStrouhal(double number) {
        return withStrouhal(Strouhal.of(number));
    }

    /** Returns a copy with its own Strouhal number by Reynolds number. */
    public Hydrodynamics withStrouhal(Strouhal strouhal) {
        return new Hydrodynamics(
                addedMass,
                drag,
                Objects.requireNonNull(strouhal, "strouhal"),
                excitation,
                suppression,
                axialDrag,
                axialAddedMass);
    }

    /** Returns a copy with its own lift curve, or table of them. */
    public Hydrodynamics withExcitation(Excitation excitation) {
        return new Hydrodynamics(
                addedMass,
                drag,
                strouhal,
                Objects.requireNonNull(excitation, "excitation"),
                suppression,
                axialDrag,
                axialAddedMass);
    }

    /**
     * Returns a copy with strakes. They also raise added mass and drag: set those from the maker's tests.
     *
     * @param suppression the fraction by which they cut the amplitude of a fully covered cylinder, from 0 (bare) to 1
     */
    public Hydrodynamics withStrakes(double suppression) {
        Usual.SUPPRESSION.guard(suppression, () -> Check.between("strake suppression", suppression, 0, 1, ""));
        return new Hydrodynamics(addedMass, drag, strouhal, excitation, suppression, axialDrag, axialAddedMass);
    }

    /**
     * Returns a copy with a coefficient of drag along the axis of a curved riser, on the surface πD; by default 0.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withAxialDrag(double coefficient) {
        Check.between("axial drag coefficient", coefficient, 0, 100, "");
        return new Hydrodynamics(addedMass, drag, strouhal, excitation, suppression, coefficient, axialAddedMass);
    }

    /**
     * Returns a copy with a coefficient of added mass along the axis of a curved riser, on πD² / 4; by default 0.
     *
     * @since 0.2.0
     */
    public Hydrodynamics withAxialAddedMass(double coefficient) {
        Check.between("axial added-mass coefficient", coefficient, 0, 100, "");
        return new Hydrodynamics(addedMass, drag, strouhal, excitation, suppression, axialDrag, coefficient);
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
                + (suppression == 0 ? "" : ", strakes suppressing " + Text.of(100 * suppression) + " %");
    }
}
