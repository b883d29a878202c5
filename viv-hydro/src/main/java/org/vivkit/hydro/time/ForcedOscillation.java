package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.SharedWarnings;

/**
 * The force model of Wang, Tang and Xue, from the coefficients of a cylinder in forced oscillation. Each element takes
 * its amplitude and frequency from its last two instants of zero velocity. With f̂ = (f D / U) (0.2 / St) from 0.125 to
 * 0.20 it locks to the natural frequency nearest f̂ = 0.17, and gets the lift ½ ρ D U² Ce in phase with its velocity
 * (their equation 3). A negative Ce is damping (4), and so is Venugopal's model outside that range (5 to 7). Along the
 * current there is only the mean drag, raised by the amplitude (8 and 9).
 *
 * <pre>{@code
 * Response response = TimeDomain.of(ForcedOscillation.standard()).solve(riser, current);
 * }</pre>
 */
public final class ForcedOscillation implements ForceModel {
    static final double LOWEST = 0.125;
    static final double STRONGEST = 0.17;
    static final double HIGHEST = 0.20;

    private static final ForcedOscillation STANDARD = new ForcedOscillation(
            ExcitationTable.bareCylinder(), VenugopalDamping.STANDARD, DragAmplification.SARPKAYA);

    final Excitation excitation;
    final VenugopalDamping damping;
    final DragAmplification amplification;

    private ForcedOscillation(Excitation excitation, VenugopalDamping damping, DragAmplification amplification) {
        this.excitation = Objects.requireNonNull(excitation, "excitation");
        this.damping = Objects.requireNonNull(damping, "damping");
        this.amplification = Objects.requireNonNull(amplification, "amplification");
    }

    /** Returns the paper's model, with {@link ExcitationTable#bareCylinder()} for the lift. */
    public static ForcedOscillation standard() {
        return STANDARD;
    }

    /** Returns a copy with a lift curve, or a table of them, for the sections that have none of their own. */
    public ForcedOscillation withExcitation(Excitation other) {
        return new ForcedOscillation(other, damping, amplification);
    }

    /**
     * Returns the excitation of the sections that have none of their own.
     *
     * @since 0.2.0
     */
    public Excitation excitation() {
        return excitation;
    }

    /** Returns a copy with other coefficients for the damping outside lock-in. */
    public ForcedOscillation withDamping(VenugopalDamping other) {
        return new ForcedOscillation(excitation, other, amplification);
    }

    /** Returns a copy with another rule for the rise of the mean drag. */
    public ForcedOscillation withDragAmplification(DragAmplification other) {
        return new ForcedOscillation(excitation, damping, other);
    }

    @Override
    public String name() {
        return "forced-oscillation";
    }

    @Override
    public double frequency(Section section, Water water, double speed) {
        return STRONGEST * Shedding.strouhalFactor(section, water, speed) * speed / section.diameter();
    }

    @Override
    public Forces start(Strips strips) {
        return new LockInForces(this, strips);
    }

    @Override
    public List<Warning> warnings(Strips strips) {
        var warnings = new ArrayList<>(Shedding.warnings(strips));
        if (strips.topMoves()) {
            warnings.add(new Warning(
                    "top-motion",
                    "forced-oscillation sheds vortices in the current alone, and none in the flow that the top motion"
                            + " makes. Use synchronisation for that."));
        }
        return warnings;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "Only cross-flow vibration is excited. In-line vibration and higher harmonics, which add to fatigue,"
                        + " are left out.",
                "Where none is given, the Strouhal number is 0.2 and the excitation is "
                        + SharedWarnings.named(excitation) + ".",
                "Outside lock-in the water damps by Venugopal's model, with coefficients "
                        + Text.of(damping.stillWater()) + " in still water, " + Text.of(damping.slowCurrent())
                        + " in slow current and " + Text.of(damping.fastCurrent()) + " in fast current.",
                "The mean drag is each section's drag coefficient times " + amplification.formula() + ".");
    }

    @Override
    public String toString() {
        return name();
    }
}
