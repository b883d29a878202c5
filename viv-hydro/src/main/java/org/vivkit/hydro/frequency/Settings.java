package org.vivkit.hydro.frequency;

import java.util.Objects;
import java.util.OptionalInt;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.modal.internal.Mesh;

/** What both methods can be told. */
record Settings(
        OptionalInt elements,
        Strouhal strouhal,
        Excitation excitation,
        VenugopalDamping damping,
        DragAmplification drag,
        double strouhalFactor,
        double meshFrequency,
        boolean jumpCheck) {
    Settings {
        Objects.requireNonNull(strouhal, "strouhal");
        Objects.requireNonNull(excitation, "excitation");
        Objects.requireNonNull(damping, "damping");
        Objects.requireNonNull(drag, "amplification");
    }

    static Settings of(Strouhal strouhal, Excitation excitation) {
        return new Settings(
                OptionalInt.empty(),
                strouhal,
                excitation,
                VenugopalDamping.STANDARD,
                DragAmplification.VANDIVER,
                1,
                Double.POSITIVE_INFINITY,
                true);
    }

    Settings withElements(int count) {
        return new Settings(
                OptionalInt.of(Mesh.checkElements(count)),
                strouhal,
                excitation,
                damping,
                drag,
                strouhalFactor,
                meshFrequency,
                jumpCheck);
    }

    Settings withStrouhal(Strouhal value) {
        return new Settings(elements, value, excitation, damping, drag, strouhalFactor, meshFrequency, jumpCheck);
    }

    Settings withExcitation(Excitation value) {
        return new Settings(elements, strouhal, value, damping, drag, strouhalFactor, meshFrequency, jumpCheck);
    }

    Settings withDamping(VenugopalDamping value) {
        return new Settings(elements, strouhal, excitation, value, drag, strouhalFactor, meshFrequency, jumpCheck);
    }

    Settings withDrag(DragAmplification value) {
        return new Settings(elements, strouhal, excitation, damping, value, strouhalFactor, meshFrequency, jumpCheck);
    }

    Settings withStrouhalFactor(double value) {
        return new Settings(elements, strouhal, excitation, damping, drag, value, meshFrequency, jumpCheck);
    }

    Settings withMeshFrequency(double value) {
        return new Settings(elements, strouhal, excitation, damping, drag, strouhalFactor, value, jumpCheck);
    }

    Settings withJumpCheck(boolean value) {
        return new Settings(elements, strouhal, excitation, damping, drag, strouhalFactor, meshFrequency, value);
    }

    /** Returns the frequency, Hz, at which a section at rest sheds vortices: St U / D. */
    double sheddingFrequency(Section section, Water water, double speed) {
        double number =
                section.hydrodynamics().strouhal().orElse(strouhal).at(water.reynolds(speed, section.diameter()));
        return strouhalFactor * Check.between("Strouhal number", number, 0.01, 1, "") * speed / section.diameter();
    }
}
