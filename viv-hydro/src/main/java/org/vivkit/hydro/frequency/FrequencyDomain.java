package org.vivkit.hydro.frequency;

import java.util.concurrent.CancellationException;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.VenugopalDamping;

/**
 * A frequency-domain method. Each is immutable and thread-safe, and stops with a {@link CancellationException} if
 * its thread is interrupted.
 *
 * <pre>{@code
 * Response response = FrequencyDomain.standard().solve(riser, Current.linear(0.1, 0.8));
 * }</pre>
 */
public sealed interface FrequencyDomain extends Solver permits ZonesMethod, ModalMethod {
    /** Returns the method that agrees best with the measurements that vivkit is validated on, now {@link #zones()}. */
    static FrequencyDomain standard() {
        return zones();
    }

    /** Returns the method of excitation zones (Joseph 2017, section 2.3), with its default settings. */
    static ZonesMethod zones() {
        return ZonesMethod.DEFAULT;
    }

    /** Returns the method of modal power balance (Vandiver 2000), with its default settings. */
    static ModalMethod modal() {
        return ModalMethod.DEFAULT;
    }

    /**
     * Returns the riser's response to a current. Slack water gives no vibration.
     *
     * @throws InputException if the riser buckles or goes slack, or the current excites more modes than the limits
     * allow
     */
    @Override
    default FrequencyDomainResponse solve(Riser riser, Current current) {
        return solve(riser, current, Progress.NONE);
    }

    /** Returns the riser's response to a current, and reports progress on the way. */
    @Override
    FrequencyDomainResponse solve(Riser riser, Current current, Progress progress);

    /** Returns a copy that uses this many elements, up to 200,000, and not a mesh chosen for converged curvature. */
    FrequencyDomain withElements(int elements);

    /** Returns a copy with a fixed Strouhal number for the sections that have none of their own. */
    FrequencyDomain withStrouhal(double number);

    /** Returns a copy with a Strouhal number by Reynolds number for the sections that have none of their own. */
    FrequencyDomain withStrouhal(Strouhal strouhal);

    /** Returns a copy with a lift curve, or a table of them, for the sections that have none of their own. */
    FrequencyDomain withExcitation(Excitation excitation);

    /** Returns a copy with other coefficients for the damping outside the excitation zones. */
    FrequencyDomain withDamping(VenugopalDamping damping);

    /** Returns a copy with another rule for the drag behind the mean deflection. */
    FrequencyDomain withDragAmplification(DragAmplification amplification);

    /** Returns a copy with another {@link #bandwidth()}, from 0.01 to 1.5, about the same centre. */
    FrequencyDomain withBandwidth(double bandwidth);

    /**
     * Returns a copy that does, or does not, solve again at 2 % less and 2 % more speed, and warn {@code close-rival}
     * if the fatigue damage jumps. The check is on by default. It changes no number and takes about as long as two more
     * solves, so turn it off in a search or where results are averaged over speed.
     *
     * @since 0.2.0
     */
    FrequencyDomain withJumpCheck(boolean check);

    /**
     * Returns a copy that does, or does not, take a curved riser's static shape as it is given. By default the shape is
     * found anew under the current's drag, raised by the vibration.
     *
     * @since 0.2.0
     */
    FrequencyDomain withFixedShape(boolean fixed);

    /** Returns the full width of the band of reduced velocity in which a frequency is excited, over its centre. */
    double bandwidth();

    /** Returns the Strouhal number of the sections that have none of their own. */
    Strouhal strouhal();

    /** Returns the excitation of the sections that have none of their own. */
    Excitation excitation();
}
