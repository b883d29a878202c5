package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.ParabolicLift;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.SharedWarnings;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.internal.Eigenmode;

/**
 * The method of modal power balance (Vandiver 2000). A mode takes power in where the reduced velocity U / (f D) lies
 * within a bandwidth of 1 / St, and is damped elsewhere; its amplitude is q = F / (ω R). Modes are ranked by their
 * power F² / 2R. Those above a cut-off share the time by power, each with the non-resonant modes that its lift
 * drives. One mode left means lock-in.
 *
 * <p>So that the answer does not leap with the current, the lift fades across the edges of the band, and a mode's share
 * grows from nothing at the cut-off.
 */
public final class ModalMethod implements FrequencyDomain {
    static final ModalMethod DEFAULT =
            new ModalMethod(Settings.of(Strouhal.of(0.18), ParabolicLift.CONSERVATIVE), 0.4, 0.5, null);

    /** Non-resonant modes are taken up to this multiple of the highest frequency that can be excited. */
    private static final double REACH = 2;

    private final Settings settings;
    private final double bandwidth;
    private final double cutOff;

    private final @Nullable ModeBasis modes;

    private ModalMethod(Settings settings, double bandwidth, double cutOff, @Nullable ModeBasis modes) {
        this.modes = modes;
        this.settings = settings;
        this.bandwidth = bandwidth;
        this.cutOff = cutOff;
    }

    @Override
    public ModalMethod withElements(int elements) {
        return with(settings.withElements(elements));
    }

    @Override
    public ModalMethod withStrouhal(double number) {
        return withStrouhal(Strouhal.of(number));
    }

    @Override
    public ModalMethod withStrouhal(Strouhal strouhal) {
        return with(settings.withStrouhal(strouhal));
    }

    @Override
    public ModalMethod withExcitation(Excitation excitation) {
        return with(settings.withExcitation(excitation));
    }

    @Override
    public ModalMethod withDamping(VenugopalDamping damping) {
        return with(settings.withDamping(damping));
    }

    @Override
    public ModalMethod withDragAmplification(DragAmplification amplification) {
        return with(settings.withDrag(amplification));
    }

    @Override
    public ModalMethod withJumpCheck(boolean check) {
        return with(settings.withJumpCheck(check));
    }

    @Override
    public ModalMethod withFixedShape(boolean fixed) {
        return with(settings.withFixedShape(fixed));
    }

    @Override
    public Strouhal strouhal() {
        return settings.strouhal();
    }

    @Override
    public Excitation excitation() {
        return settings.excitation();
    }

    @Override
    public double bandwidth() {
        return bandwidth;
    }

    private ModalMethod with(Settings changed) {
        return new ModalMethod(changed, bandwidth, cutOff, modes);
    }

    /** Returns a copy with another full width of the reduced-velocity band, over its centre; by default 0.4. */
    @Override
    public ModalMethod withBandwidth(double bandwidth) {
        return new ModalMethod(settings, Check.between("bandwidth", bandwidth, 0.01, 1.5, ""), cutOff, modes);
    }

    /** Returns a copy that drops modes with less than this fraction of the strongest one's power; by default 0.5. */
    public ModalMethod withCutOff(double fraction) {
        return new ModalMethod(settings, bandwidth, Check.between("power cut-off", fraction, 0, 1, ""), modes);
    }

    /**
     * Returns a copy that uses cross-flow modes from another program, such as those of a catenary riser. z is then the
     * length along the riser, and on a riser that is described as straight the current is its speed normal to the
     * riser. No mean deflection is worked out.
     */
    public ModalMethod withModes(ModeBasis modes) {
        return new ModalMethod(settings, bandwidth, cutOff, Objects.requireNonNull(modes, "modes"));
    }

    /**
     * Returns the modes that were given by {@link #withModes}, if any.
     *
     * @since 0.2.0
     */
    public Optional<ModeBasis> modes() {
        return Optional.ofNullable(modes);
    }

    @Override
    public FrequencyDomainResponse solve(Riser riser, Current current, Progress progress) {
        var band = new PowerInBand(bandwidth / 2);
        ModeBasis given = modes;
        var method = new Method(
                "modal",
                (shape, how) -> given == null
                        ? new Problem(shape, current, how, band.extent(), REACH)
                        : new Problem(shape, current, how, band.extent(), given),
                (problem, steps) -> settle(problem, band, steps),
                this::assumptions);
        return DraggedShape.solve(
                method, riser, current, given == null ? settings : settings.withFixedShape(true), progress);
    }

    private Outcome settle(Problem problem, PowerInBand band, Progress progress) {
        var contenders = new ArrayList<Contender>();
        for (Eigenmode mode : problem.modes) {
            Check.notInterrupted();
            Zone zone = problem.flow.zone(mode.frequency(), band.extent());
            if (!zone.isEmpty()) {
                contenders.add(new Contender(
                        mode,
                        mode,
                        false,
                        mode.frequency(),
                        zone,
                        new Resonance(problem, mode, zone, band).modalPower()));
            }
        }
        contenders.sort(Contender.BY_RANK);
        ToDoubleFunction<Contender> claim =
                contender -> claim(contender.priority(), contenders.get(0).priority());
        double total = contenders.stream().mapToDouble(claim).sum();
        var outcome = new Outcome(problem, Sharing.TIME);
        int done = 0;
        for (Contender contender : contenders) {
            Check.notInterrupted();
            if (claim.applyAsDouble(contender) > 0) {
                Vibration vibration = new Resonance(problem, contender.mode(), contender.zone(), band).withOtherModes();
                outcome.solved(contender, contender.zone(), claim.applyAsDouble(contender) / total, vibration);
            } else {
                outcome.lost(contender, Convergence.NOT_SOLVED);
            }
            done++;
            progress.report(done / (contenders.size() + 1.0));
        }
        return outcome;
    }

    /** Returns a mode's claim on the time: its power, but growing from nothing at the cut-off. */
    private double claim(double power, double largest) {
        if (power == 0 || power < cutOff * largest) {
            return 0;
        }
        double ramp = Math.min(cutOff, 1 - cutOff);
        double past = power / largest - cutOff;
        return ramp == 0 || past >= ramp ? power : power * Math.pow(past / ramp, 2);
    }

    private List<String> assumptions(Problem problem) {
        return List.of(
                "The method is that of modal power balance: a mode takes power in where U / (f D) is within ±"
                        + Text.of(50 * bandwidth) + " % of 1 / St. Its lift fades across the edges of that band.",
                "Modes with under " + Text.of(100 * cutOff)
                        + " % of the strongest one's power are dropped, and the rest share the time by power,"
                        + " less for those just over the cut-off.",
                "Added mass keeps its still-water value, and the response at each frequency is a sum of "
                        + problem.modes.size() + " modes.");
    }

    @Override
    public String toString() {
        return "ModalMethod[St " + SharedWarnings.named(settings.strouhal()) + ", bandwidth " + Text.of(bandwidth)
                + ", cut-off " + Text.of(cutOff) + "]";
    }
}
