package org.vivkit.hydro.frequency;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.modal.internal.Mesh;

/** What both methods can be told. Only a fresh copy is ever changed, before it is shared. */
final class Settings {
    private OptionalInt elements = OptionalInt.empty();
    private Strouhal strouhal;
    private Excitation excitation;
    private VenugopalDamping damping = VenugopalDamping.STANDARD;
    private DragAmplification drag = DragAmplification.VANDIVER;
    private double strouhalFactor = 1;
    private double meshFrequency = Double.POSITIVE_INFINITY;
    private boolean jumpCheck = true;
    private boolean fixedShape;
    private boolean rough;

    private Settings(Strouhal strouhal, Excitation excitation) {
        this.strouhal = strouhal;
        this.excitation = excitation;
    }

    static Settings of(Strouhal strouhal, Excitation excitation) {
        return new Settings(strouhal, excitation);
    }

    private Settings with(Consumer<Settings> change) {
        var copy = new Settings(strouhal, excitation);
        copy.elements = elements;
        copy.damping = damping;
        copy.drag = drag;
        copy.strouhalFactor = strouhalFactor;
        copy.meshFrequency = meshFrequency;
        copy.jumpCheck = jumpCheck;
        copy.fixedShape = fixedShape;
        copy.rough = rough;
        change.accept(copy);
        return copy;
    }

    Settings withElements(int count) {
        return with(copy -> copy.elements = OptionalInt.of(Mesh.checkElements(count)));
    }

    Settings withStrouhal(Strouhal value) {
        return with(copy -> copy.strouhal = Objects.requireNonNull(value, "strouhal"));
    }

    Settings withExcitation(Excitation value) {
        return with(copy -> copy.excitation = Objects.requireNonNull(value, "excitation"));
    }

    Settings withDamping(VenugopalDamping value) {
        return with(copy -> copy.damping = Objects.requireNonNull(value, "damping"));
    }

    Settings withDrag(DragAmplification value) {
        return with(copy -> copy.drag = Objects.requireNonNull(value, "amplification"));
    }

    Settings withStrouhalFactor(double value) {
        return with(copy -> copy.strouhalFactor = value);
    }

    Settings withMeshFrequency(double value) {
        return with(copy -> copy.meshFrequency = value);
    }

    Settings withJumpCheck(boolean value) {
        return with(copy -> copy.jumpCheck = value);
    }

    Settings withFixedShape(boolean value) {
        return with(copy -> copy.fixedShape = value);
    }

    /** Returns the settings for a quick solve, of which only the size of the motion is wanted. */
    Settings roughly() {
        return with(copy -> {
            copy.rough = true;
            copy.elements = OptionalInt.empty();
        });
    }

    OptionalInt elements() {
        return elements;
    }

    Strouhal strouhal() {
        return strouhal;
    }

    Excitation excitation() {
        return excitation;
    }

    VenugopalDamping damping() {
        return damping;
    }

    DragAmplification drag() {
        return drag;
    }

    double strouhalFactor() {
        return strouhalFactor;
    }

    double meshFrequency() {
        return meshFrequency;
    }

    boolean jumpCheck() {
        return jumpCheck;
    }

    boolean fixedShape() {
        return fixedShape;
    }

    boolean rough() {
        return rough;
    }

    /** Returns the frequency, Hz, at which a section at rest sheds vortices: St U / D. */
    double sheddingFrequency(Section section, Water water, double speed) {
        double number =
                section.hydrodynamics().strouhal().orElse(strouhal).at(water.reynolds(speed, section.diameter()));
        return strouhalFactor * Check.between("Strouhal number", number, 0.01, 1, "") * speed / section.diameter();
    }
}
