package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.ParabolicLift;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.SharedWarnings;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.internal.Eigenmode;

/**
 * The method of modal power balance (Vandiver 2000), as SHEAR7's output shows it. A mode takes power in where the
 * reduced velocity U / (f D) lies within a bandwidth of 1 / St, and is damped elsewhere; its amplitude is
 * q = F / (ω R). Modes are ranked by their power F² / 2R, with the lift weighted by a triangle over the band. Those
 * above a cut-off share the time, each with the non-resonant modes that its lift drives. One mode left means lock-in.
 *
 * <p>So that the answer does not leap with the current, the method's thresholds are passed by degrees, unless {@link
 * #withSoftEdges} turns that off.
 */
public final class ModalMethod implements FrequencyDomain {
    static final ModalMethod DEFAULT = new ModalMethod(
            Settings.of(Strouhal.of(0.18), ParabolicLift.CONSERVATIVE), 0.4, new TimeShares(0.05, 1, 0.3, true), null);

    /** Non-resonant modes are taken up to this multiple of the highest frequency that can be excited. */
    private static final double REACH = 2;

    private final Settings settings;
    private final double bandwidth;
    private final TimeShares shares;

    private final @Nullable ModeBasis modes;

    private ModalMethod(Settings settings, double bandwidth, TimeShares shares, @Nullable ModeBasis modes) {
        this.modes = modes;
        this.settings = settings;
        this.bandwidth = bandwidth;
        this.shares = shares;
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
        return new ModalMethod(changed, bandwidth, shares, modes);
    }

    private ModalMethod with(TimeShares changed) {
        return new ModalMethod(settings, bandwidth, changed, modes);
    }

    /**
     * Returns a copy with another full width of the reduced-velocity band, over its centre, for the sections that have
     * none of their own; by default 0.4.
     */
    @Override
    public ModalMethod withBandwidth(double bandwidth) {
        return new ModalMethod(settings, Check.between("bandwidth", bandwidth, 0.01, 1.5, ""), shares, modes);
    }

    /** Returns a copy that drops modes with less than this fraction of the strongest one's power; by default 0.05. */
    public ModalMethod withCutOff(double fraction) {
        Check.between("power cut-off", fraction, 0, 1, "");
        return with(new TimeShares(fraction, shares.exponent(), shares.zoneLimit(), shares.soft()));
    }

    /**
     * Returns a copy whose modes share the time by their power to an exponent from 0, for equal shares, to 10; by
     * default 1.
     *
     * @since 0.2.0
     */
    public ModalMethod withPowerExponent(double exponent) {
        Check.between("power exponent", exponent, 0, 10, "");
        return with(new TimeShares(shares.cutOff(), exponent, shares.zoneLimit(), shares.soft()));
    }

    /**
     * Returns a copy with another limit of the primary time-sharing zone, from 0 to 1; by default 0.3. A mode shares
     * the time with the strongest if exp(−π ζ m Δz / L) is at least the limit, where m and ζ are the strongest mode's
     * number and damping ratio, with the water's part, and Δz is the distance between the middles of their power-in
     * regions. The others form a zone below and a zone above, each with the whole time to share out. With 0 there is
     * one zone.
     *
     * @since 0.2.0
     */
    public ModalMethod withZoneLimit(double limit) {
        Check.between("zone limit", limit, 0, 1, "");
        return with(new TimeShares(shares.cutOff(), shares.exponent(), limit, shares.soft()));
    }

    /**
     * Returns a copy whose thresholds are, or are not, passed by degrees: the edges of the band, the cut-off and the
     * zone limit. They are by default. SHEAR7's are sharp, so its answers are met best without, but the life then
     * leaps where a stretch of uniform current enters a mode's band.
     *
     * @since 0.2.0
     */
    public ModalMethod withSoftEdges(boolean soft) {
        return with(new TimeShares(shares.cutOff(), shares.exponent(), shares.zoneLimit(), soft));
    }

    /**
     * Returns a copy that uses cross-flow modes from another program, such as those of a catenary riser. z is then the
     * length along the riser, and on a riser that is described as straight the current is its speed normal to the
     * riser. No mean deflection is worked out. A mode that repeats another is left out, with a warning.
     */
    public ModalMethod withModes(ModeBasis modes) {
        return new ModalMethod(settings, bandwidth, shares, Objects.requireNonNull(modes, "modes"));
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
        var band = new PowerInBand(bandwidth / 2, shares.soft());
        Function<Section, Band> bands = section -> band.on(section).extent();
        ModeBasis given = modes;
        var method = new Method(
                "modal",
                (shape, how) -> given == null
                        ? new Problem(shape, current, how, bands, REACH)
                        : new Problem(shape, current, how, bands, given),
                (problem, steps) -> settle(problem, band, steps),
                this::assumptions);
        return DraggedShape.solve(
                method, riser, current, given == null ? settings : settings.withFixedShape(true), progress);
    }

    private Outcome settle(Problem problem, PowerInBand band, Progress progress) {
        var entries = new ArrayList<Entry>();
        for (Eigenmode mode : problem.modes) {
            Check.notInterrupted();
            Zone zone = problem.flow.zone(
                    mode.frequency(), section -> band.on(section).extent());
            if (!zone.isEmpty()) {
                TimeShares.Bid bid = new Resonance(problem, mode, zone, band).bid();
                entries.add(new Entry(new Contender(mode, mode, false, mode.frequency(), zone, bid.power()), bid));
            }
        }
        entries.sort(Comparator.comparing(Entry::contender, Contender.BY_RANK));
        double[] share = shares.of(entries.stream().map(Entry::bid).toList());
        var outcome = new Outcome(problem, Sharing.TIME);
        for (int i = 0; i < share.length; i++) {
            Check.notInterrupted();
            Contender contender = entries.get(i).contender();
            if (share[i] > 0) {
                Vibration vibration = new Resonance(problem, contender.mode(), contender.zone(), band).withOtherModes();
                outcome.solved(contender, contender.zone(), share[i], vibration);
            } else {
                outcome.lost(contender, Convergence.NOT_SOLVED);
            }
            progress.report((i + 1) / (share.length + 1.0));
        }
        return outcome;
    }

    private record Entry(Contender contender, TimeShares.Bid bid) {}

    private List<String> assumptions(Problem problem) {
        return List.of(
                "The method is that of modal power balance: a mode takes power in where U / (f D) is within ±"
                        + Text.of(50 * bandwidth) + " % of 1 / St, or within a section's own bandwidth.",
                "Modes with under " + Text.of(100 * shares.cutOff())
                        + " % of the strongest one's power are dropped, and the rest share the time by their power to"
                        + " the exponent " + Text.of(shares.exponent())
                        + ". Where the strongest mode's waves have fallen to under "
                        + Text.of(100 * shares.zoneLimit()) + " %, modes share the time among themselves.",
                shares.soft()
                        ? "The lift fades across the edges of the band, and shares change by"
                                + " degrees at the cut-off and the zone limit."
                        : "The edges of the band, the cut-off and the zone limit are sharp.",
                "Added mass keeps its still-water value, and the response at each frequency is a sum of "
                        + problem.modes.size() + " modes.");
    }

    @Override
    public String toString() {
        return "ModalMethod[St " + SharedWarnings.named(settings.strouhal()) + ", bandwidth " + Text.of(bandwidth)
                + ", cut-off " + Text.of(shares.cutOff()) + "]";
    }
}
