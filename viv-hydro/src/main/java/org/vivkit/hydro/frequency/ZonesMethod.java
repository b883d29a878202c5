package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.internal.SharedWarnings;
import org.vivkit.modal.internal.Eigenmode;

/**
 * The method of excitation zones (Joseph 2017, section 2.3). Each natural frequency is excited where its
 * f̂ = (f D / U) (0.2 / St) lies in a band. The frequencies are ranked by ∫ U³ D² (A/D at Ce = 0) dz and share the
 * riser in space or in time. The response at each is complex, so it holds travelling waves.
 */
public final class ZonesMethod implements FrequencyDomain {
    static final ZonesMethod DEFAULT = new ZonesMethod(
            Settings.of(Strouhal.of(0.2), BellExcitation.FLEXIBLE_RISER),
            null,
            Sharing.SPACE,
            AddedMassCurve.lockIn(),
            2000);

    /** The band of Joseph (2017). */
    private static final Band PUBLISHED = new Band(0.125, 0.3);

    /** How far {@link AddedMassCurve#lockIn()} carries a lone mode: to a U / (f D) of 9.25. */
    private static final Band LOCK_IN = new Band(0.108, 0.3);

    /** Where a frequency is excited well enough that a lower one cannot stay locked in past the published band. */
    private static final Band STRONG = new Band(0.125, 0.25);

    private final Settings settings;
    /** The band, if one was given. */
    private final @Nullable Band band;

    private final Sharing sharing;
    private final AddedMassCurve addedMass;
    private final int maxIterations;

    private ZonesMethod(
            Settings settings, @Nullable Band band, Sharing sharing, AddedMassCurve addedMass, int maxIterations) {
        this.settings = settings;
        this.band = band;
        this.sharing = sharing;
        this.addedMass = addedMass;
        this.maxIterations = maxIterations;
    }

    @Override
    public ZonesMethod withElements(int elements) {
        return with(settings.withElements(elements));
    }

    @Override
    public ZonesMethod withStrouhal(double number) {
        return withStrouhal(Strouhal.of(number));
    }

    @Override
    public ZonesMethod withStrouhal(Strouhal strouhal) {
        return with(settings.withStrouhal(strouhal));
    }

    @Override
    public ZonesMethod withExcitation(Excitation excitation) {
        return with(settings.withExcitation(excitation));
    }

    @Override
    public ZonesMethod withDamping(VenugopalDamping damping) {
        return with(settings.withDamping(damping));
    }

    @Override
    public ZonesMethod withDragAmplification(DragAmplification amplification) {
        return with(settings.withDrag(amplification));
    }

    @Override
    public ZonesMethod withJumpCheck(boolean check) {
        return with(settings.withJumpCheck(check));
    }

    @Override
    public ZonesMethod withFixedShape(boolean fixed) {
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
        return 2 * (band().high() - band().low()) / (band().high() + band().low());
    }

    @Override
    public ZonesMethod withBandwidth(double bandwidth) {
        double half = Check.between("bandwidth", bandwidth, 0.01, 1.5, "") / 2;
        double centre = (1 / band().low() + 1 / band().high()) / 2;
        return withBand(1 / (centre * (1 + half)), 1 / (centre * (1 - half)));
    }

    private Band band() {
        return band != null ? band : PUBLISHED;
    }

    /** Tells whether a mode stays locked in past the band where no other takes over. */
    private boolean holdsOn() {
        return band == null && addedMass.equals(AddedMassCurve.lockIn());
    }

    private ZonesMethod with(Settings changed) {
        return new ZonesMethod(changed, band, sharing, addedMass, maxIterations);
    }

    /** Returns a copy that multiplies every Strouhal number, the sections' own too, by a factor; by default 1. */
    public ZonesMethod withStrouhalFactor(double factor) {
        return with(settings.withStrouhalFactor(Check.positive("factor on the Strouhal number", factor, "")));
    }

    /**
     * Returns the factor for {@link #withStrouhalFactor} that gives a frequency in Hz the largest excitation parameter
     * that any frequency can have in this current, and so the first rank. Use it to match a frequency that was
     * measured. It is 1 if the current can excite nothing.
     */
    public double strouhalFactorFor(Riser riser, Current current, double frequency) {
        Check.positive("frequency", frequency, "Hz");
        double favoured = Favourite.frequency(riser, current, settings.withStrouhalFactor(1), band());
        return favoured > 0 ? frequency / favoured : 1;
    }

    /**
     * Returns a copy whose mesh is converged up to this frequency in Hz, if that is under the highest that the current
     * could excite. It saves time where the answer's frequency is known. A mesh that proves too coarse gives a warning.
     */
    public ZonesMethod withMeshFrequency(double frequency) {
        return with(settings.withMeshFrequency(Check.positive("mesh frequency", frequency, "Hz")));
    }

    /**
     * Returns a copy whose zones are where {@code low <= f̂ <= high}, and nowhere else. By default the band is 0.125 to
     * 0.3, and with {@link AddedMassCurve#lockIn()} a zone goes on down to 0.108 where no other frequency has an f̂
     * from 0.125 to 0.25.
     */
    public ZonesMethod withBand(double low, double high) {
        Check.between("lower end of the excitation band", low, 0.01, 1, "");
        Check.require(
                high > low && high <= 1,
                "upper end of the excitation band",
                high,
                "",
                "above the lower end and at most 1");
        return new ZonesMethod(settings, new Band(low, high), sharing, addedMass, maxIterations);
    }

    /**
     * Returns a copy with another way to settle overlapping zones. In space, the higher rank takes the overlap. In
     * time, each frequency keeps its zone for a share of the time in proportion to its excitation parameter.
     */
    public ZonesMethod withSharing(Sharing sharing) {
        return new ZonesMethod(settings, band, Objects.requireNonNull(sharing, "sharing"), addedMass, maxIterations);
    }

    /**
     * Returns a copy whose added mass follows another curve in f̂; by default {@link AddedMassCurve#lockIn()}. Each
     * mode responds at the frequency that agrees with its own added mass.
     */
    public ZonesMethod withAddedMass(AddedMassCurve curve) {
        return new ZonesMethod(settings, band, sharing, Objects.requireNonNull(curve, "curve"), maxIterations);
    }

    /** Returns a copy that gives up on a frequency, with a warning, after this many iterations; by default 2,000. */
    public ZonesMethod withMaxIterations(int iterations) {
        return new ZonesMethod(
                settings, band, sharing, addedMass, Check.count("number of iterations", iterations, 1, 1_000_000));
    }

    @Override
    public FrequencyDomainResponse solve(Riser riser, Current current, Progress progress) {
        // Added mass above its still-water value brings higher modes down within the current's reach.
        double reach = FlowInertia.mayRise(addedMass) ? 1.5 : 1;
        var method = new Method(
                "zones",
                (shape, how) -> new Problem(shape, current, how, band(), reach),
                this::settle,
                problem -> assumptions());
        return DraggedShape.solve(method, riser, current, settings, progress);
    }

    private Outcome settle(Problem problem, Progress progress) {
        var inertia = new FlowInertia(problem, addedMass, band());
        var branches = new Branches(problem, inertia, maxIterations);
        List<Contender> contenders = rank(problem, inertia);
        List<Polarisation.Family> families = sharing == Sharing.SPACE
                ? inertia.polarisation().families(contenders)
                : List.of(new Polarisation.Family(contenders, 1));
        var solved = new IdentityHashMap<Contender, Solution>();
        for (int k = 0; k < families.size(); k++) {
            int before = k;
            double size = Math.sqrt(families.get(k).share());
            solveEach(
                            problem,
                            families.get(k).contenders(),
                            branches,
                            done -> progress.report((before + done) / families.size()))
                    .forEach((contender, own) -> solved.put(
                            contender, new Solution(own.zone(), own.vibration().times(size))));
        }
        double total = contenders.stream()
                .filter(contender -> Optional.ofNullable(solved.get(contender))
                        .filter(Solution::isAlive)
                        .isPresent())
                .mapToDouble(Contender::priority)
                .sum();
        var outcome = new Outcome(problem, sharing);
        for (Contender contender : contenders) {
            Solution solution = solved.get(contender);
            if (solution == null || !solution.isAlive()) {
                outcome.lost(contender, solution == null ? Convergence.NOT_SOLVED : solution.vibration().convergence);
            } else {
                outcome.solved(
                        contender,
                        solution.zone(),
                        sharing == Sharing.SPACE ? 1 : contender.priority() / total,
                        solution.vibration());
            }
        }
        return outcome;
    }

    /** A frequency that dies out holds neither span nor time against one that could live, so the rest start again. */
    private Map<Contender, Solution> solveEach(
            Problem problem, List<Contender> contenders, Branches branches, Progress progress) {
        var territory = new Territory(problem, sharing == Sharing.SPACE ? contenders : List.of());
        var solved = new IdentityHashMap<Contender, Solution>();
        Predicate<Contender> running = contender -> contender.priority() > 0
                && Optional.ofNullable(solved.get(contender))
                        .map(Solution::isAlive)
                        .orElse(true);
        Map<Contender, Zone> zones = territory.allot(running);
        int furthest = 0;
        int next = 0;
        while (next < contenders.size()) {
            Contender contender = contenders.get(next++);
            Zone zone = sharing == Sharing.SPACE ? zones.getOrDefault(contender, Zone.EMPTY) : contender.zone();
            Solution known = solved.get(contender);
            if (running.test(contender)
                    && !zone.isEmpty()
                    && (known == null || !known.zone().equals(zone))) {
                var solution = new Solution(zone, branches.worst(contender, zone));
                solved.put(contender, solution);
                if (!solution.isAlive()) {
                    zones = territory.allot(running);
                    next = 0;
                }
            }
            if (next > furthest) {
                furthest = next;
                progress.report(furthest / (contenders.size() + 1.0));
            }
        }
        return solved;
    }

    private record Solution(Zone zone, Vibration vibration) {
        boolean isAlive() {
            return vibration.powerIn > 0;
        }
    }

    private List<Contender> rank(Problem problem, FlowInertia inertia) {
        Polarisation polarisation = inertia.polarisation();
        var resonant = new ArrayList<Contender>();
        Zone claimed = Zone.EMPTY;
        for (Eigenmode mode : problem.modes) {
            Check.notInterrupted();
            double frequency = inertia.frequency(mode);
            Zone reached = problem.flow.zone(frequency, holdsOn() ? LOCK_IN : band());
            var contender = new Contender(mode, mode, false, frequency, reached, 1);
            if (problem.structure.isSpatial() && !reached.isEmpty()) {
                double[] shape = inertia.shape(mode, frequency);
                contender = new Contender(
                        mode,
                        polarisation.likest(shape),
                        polarisation.isInPlane(shape),
                        frequency,
                        reached,
                        polarisation.strength(shape, reached));
            }
            if (!reached.isEmpty() && contender.priority() > 0) {
                resonant.add(contender);
                claimed = holdsOn() ? claimed.plus(problem.flow.zone(frequency, STRONG)) : claimed;
            }
        }
        var contenders = new ArrayList<Contender>();
        for (Contender each : resonant) {
            Check.notInterrupted();
            Zone zone = problem.flow.zone(each.frequency(), band());
            if (holdsOn()) {
                zone = zone.plus(each.zone().minus(claimed));
            }
            if (!zone.isEmpty()) {
                double priority =
                        each.priority() * problem.forces(zone, each.frequency()).excitationParameter();
                contenders.add(
                        new Contender(each.mode(), each.likest(), each.inPlane(), each.frequency(), zone, priority));
            }
        }
        contenders.sort(Contender.BY_RANK);
        return contenders;
    }

    private List<String> assumptions() {
        return List.of(
                "The method is that of excitation zones: a frequency f is excited where (f D / U) (0.2 / St) is from "
                        + Text.of(band().low()) + " to " + Text.of(band().high()) + "."
                        + (holdsOn()
                                ? " It stays locked in down to " + Text.of(LOCK_IN.low())
                                        + " where no other takes over."
                                : ""),
                sharing == Sharing.SPACE
                        ? "Frequencies share the riser in space: all act at once, and where zones "
                                + "overlap the higher ranked takes the span."
                        : "Frequencies share the riser in time, in proportion to their excitation parameters.",
                addedMass.equals(AddedMassCurve.stillWater())
                        ? "Added mass keeps its still-water value."
                        : "Added mass is its still-water value times a curve in non-dimensional frequency: "
                                + SharedWarnings.named(addedMass)
                                + (addedMass.equals(AddedMassCurve.lockIn())
                                        ? ". No section falls under a tenth of its mass in still water."
                                        : "."));
    }

    @Override
    public String toString() {
        return "ZonesMethod[St " + SharedWarnings.named(settings.strouhal()) + ", "
                + sharing.name().toLowerCase(Locale.ROOT) + " sharing]";
    }
}
