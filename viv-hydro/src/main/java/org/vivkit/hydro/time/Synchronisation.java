package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.core.riser.Water;

/**
 * The synchronisation force model of Thorsen et al. (2016) and Ulveseter et al. (2019), both cited at second hand, with
 * a wake that must build up and a drag that grows with the amplitude. For the water's velocity v relative to the riser,
 * and the riser's axis n:
 *
 * <pre>
 * F      = ½ ρ D |v| ((C_D (1 + k A/D) + C_x cos φx) v + w C_y (cos φy + c₃ cos 3φy) n × v)
 * w      = (w₀ + (1 − w₀) s) (1 − q sin²(θy − φy))
 * dφy/dt = (2π |v| / D) (f₀ + Δf sin(θy − φy))
 * dφx/dt = 2 (dφy/dt) (1 + α sin(θx − φx))
 * </pre>
 *
 * <p>θ is the phase of the riser's velocity in that direction, so each force is drawn into step with the motion. s is
 * 1 where the flow keeps its direction, and falls to 0 where it keeps reversing or its Reynolds number is low. The
 * model needs no modes, and follows currents that turn, vary or reverse, and the flow that a moving top makes. C_D is
 * each section's own; its Strouhal number scales f₀ and Δf by St / 0.2, and its strakes cut C_x and C_y by their
 * suppression. docs/time-domain.md says what the coefficients were fitted to.
 */
public final class Synchronisation implements ForceModel {
    /** The Reynolds number at which the coefficients are given, and the range of the tests behind their trend. */
    private static final double REYNOLDS = 2e4;

    private static final double LOWEST_REYNOLDS = 4e3;
    private static final double HIGHEST_REYNOLDS = 6e4;

    private enum Coefficient {
        LIFT("lift coefficient", 1.56, 1.354, 0, 5),
        THIRD_HARMONIC("third harmonic's share of the lift", -0.04, 0.437, -1, 1),
        WEAK_LIFT("weak wake's share of the lift", 0.45, 1, 0, 1),
        FADE("fade of the lift out of step", 0.33, 0, 0, 1),
        APPROACH("approach of the frequencies", 0.08, 0.193, -0.5, 0.5),
        CENTRE("centre of the synchronisation range", 0.165, 0.156, 0.01, 1),
        RANGE("half width of the synchronisation range", 0.08, 0.071, 0, 1),
        IN_LINE_FORCE("in-line force coefficient", 0.65, 0.559, 0, 5),
        IN_LINE_RANGE("in-line synchronisation range", 0.24, 0.15, 0, 1),
        DRAG_GROWTH("growth of the drag with A/D", 0.61, 0.687, 0, 5),
        STILL_WATER_DRAG("share of the drag without shedding", 0.8, 0.39, 0, 2),
        REYNOLDS_EXPONENT("exponent of the Reynolds number", -0.065, -0.088, -1, 1);

        final String quantity;
        final double standard;
        final double release01;
        final double min;
        final double max;

        Coefficient(String quantity, double standard, double release01, double min, double max) {
            this.quantity = quantity;
            this.standard = standard;
            this.release01 = release01;
            this.min = min;
            this.max = max;
        }
    }

    private static final Synchronisation STANDARD = of(each -> each.standard);
    private static final Synchronisation RELEASE_01 = of(each -> each.release01);

    private final Map<Coefficient, Double> values;

    private Synchronisation(Map<Coefficient, Double> values) {
        this.values = values;
    }

    private static Synchronisation of(Function<Coefficient, Double> value) {
        return new Synchronisation(Stream.of(Coefficient.values()).collect(Collectors.toMap(each -> each, value)));
    }

    /** Returns the model with the one set of coefficients that serves all the tests in docs/validation.md. */
    public static Synchronisation standard() {
        return STANDARD;
    }

    /**
     * Returns the model that was the standard in release 0.1.0. Its higher harmonics are too weak, and in a flow that
     * reverses its amplitude is twice the measured one.
     *
     * @since 0.2.0
     */
    public static Synchronisation release01() {
        return RELEASE_01;
    }

    /**
     * Returns a copy with the lift coefficient C_y, and the third harmonic's share c₃ of it. The orbit makes a third
     * harmonic of its own, which a c₃ of up to about 0.5 works against.
     */
    public Synchronisation withLift(double coefficient, double thirdHarmonic) {
        return with(Coefficient.LIFT, coefficient).with(Coefficient.THIRD_HARMONIC, thirdHarmonic);
    }

    /**
     * Returns a copy in which a weak wake has this share w₀ of the lift. A wake is weak where the flow keeps reversing,
     * and under a Reynolds number of 2,000. With 1 it never is.
     *
     * @since 0.2.0
     */
    public Synchronisation withWeakLift(double share) {
        return with(Coefficient.WEAK_LIFT, share);
    }

    /**
     * Returns a copy whose lift loses this share q when it is a quarter cycle out of step with the riser's velocity.
     *
     * @since 0.2.0
     */
    public Synchronisation withFade(double share) {
        return with(Coefficient.FADE, share);
    }

    /**
     * Returns a copy whose frequencies are higher by this fraction early in the start-up. A riser can often lock in at
     * either of two modes. Coming from above finds the higher, which bends more; a negative fraction finds the lower.
     */
    public Synchronisation withApproach(double fraction) {
        return with(Coefficient.APPROACH, fraction);
    }

    /** Returns a copy whose lift can lock to f D / |v| = f₀ ± Δf, where Δf is less than f₀. */
    public Synchronisation withFrequencies(double centre, double range) {
        Synchronisation copy = with(Coefficient.CENTRE, centre).with(Coefficient.RANGE, range);
        Check.require(range < centre, Coefficient.RANGE.quantity, range, "", "under its centre, " + Text.exact(centre));
        return copy;
    }

    /** Returns a copy with the in-line force coefficient C_x, and the share α by which its frequency can be drawn. */
    public Synchronisation withInLineForce(double coefficient, double range) {
        return with(Coefficient.IN_LINE_FORCE, coefficient).with(Coefficient.IN_LINE_RANGE, range);
    }

    /** Returns a copy whose drag is C_D (1 + growth A/D) where vortices are shed, and C_D stillWater where not. */
    public Synchronisation withDrag(double growth, double stillWater) {
        return with(Coefficient.DRAG_GROWTH, growth).with(Coefficient.STILL_WATER_DRAG, stillWater);
    }

    /**
     * Returns a copy in which f₀ and Δf go as (Re / 20,000) to this power. Past the tests' range, Re from 4,000 to
     * 60,000, the nearest value holds. A section's own Strouhal number replaces this trend.
     */
    public Synchronisation withReynoldsExponent(double exponent) {
        return with(Coefficient.REYNOLDS_EXPONENT, exponent);
    }

    private Synchronisation with(Coefficient which, double value) {
        var copy = new HashMap<>(values);
        copy.put(which, Check.between(which.quantity, value, which.min, which.max, ""));
        return new Synchronisation(copy);
    }

    private double get(Coefficient which) {
        return values.getOrDefault(which, which.standard);
    }

    /** Returns C_y. */
    public double lift() {
        return get(Coefficient.LIFT);
    }

    /** Returns c₃. */
    public double thirdHarmonic() {
        return get(Coefficient.THIRD_HARMONIC);
    }

    /**
     * Returns w₀.
     *
     * @since 0.2.0
     */
    public double weakLift() {
        return get(Coefficient.WEAK_LIFT);
    }

    /**
     * Returns q.
     *
     * @since 0.2.0
     */
    public double fade() {
        return get(Coefficient.FADE);
    }

    /** Returns the fraction by which the frequencies are higher early in the start-up. */
    public double approach() {
        return get(Coefficient.APPROACH);
    }

    /** Returns f₀. */
    public double centre() {
        return get(Coefficient.CENTRE);
    }

    /** Returns Δf. */
    public double range() {
        return get(Coefficient.RANGE);
    }

    /** Returns C_x. */
    public double inLineForce() {
        return get(Coefficient.IN_LINE_FORCE);
    }

    /** Returns α. */
    public double inLineRange() {
        return get(Coefficient.IN_LINE_RANGE);
    }

    /** Returns k. */
    public double dragGrowth() {
        return get(Coefficient.DRAG_GROWTH);
    }

    /** Returns the share of C_D that acts where no vortices are shed. */
    public double stillWaterDrag() {
        return get(Coefficient.STILL_WATER_DRAG);
    }

    /** Returns the power of the Reynolds number in f₀ and Δf. */
    public double reynoldsExponent() {
        return get(Coefficient.REYNOLDS_EXPONENT);
    }

    /**
     * Returns the Strouhal number that holds where none is given: 0.2 times the trend with the Reynolds number.
     *
     * @since 0.2.0
     */
    public Strouhal strouhal() {
        return reynolds -> Shedding.STROUHAL * trend(reynolds);
    }

    double frequencyFactor(Section section, Water water, double speed) {
        if (section.hydrodynamics().strouhal().isPresent()) {
            return Shedding.strouhalFactor(section, water, speed);
        }
        return trend(water.reynolds(speed, section.diameter()));
    }

    private double trend(double reynolds) {
        double tested = Math.max(LOWEST_REYNOLDS, Math.min(HIGHEST_REYNOLDS, reynolds));
        return StrictMath.pow(tested / REYNOLDS, reynoldsExponent());
    }

    @Override
    public String name() {
        return "synchronisation";
    }

    @Override
    public double frequency(Section section, Water water, double speed) {
        return centre() * frequencyFactor(section, water, speed) * speed / section.diameter();
    }

    @Override
    public Forces start(Strips strips) {
        return new Wake(this, strips);
    }

    @Override
    public List<Warning> warnings(Strips strips) {
        var warnings = new ArrayList<>(Shedding.warnings(strips));
        if (Shedding.sections(strips)
                .map(Section::hydrodynamics)
                .anyMatch(own -> own.excitation().isPresent()
                        || own.liftFactor() != 1
                        || own.damping().isPresent())) {
            warnings.add(new Warning(
                    "excitation-unused",
                    "A section has a lift curve, a lift factor or damping of its own,"
                            + " which synchronisation cannot use."
                            + " It was taken as a bare cylinder with its strakes, if"
                            + " any. forced-oscillation uses them."));
        }
        return warnings;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "The lift coefficient is " + Text.of(lift()) + ", with a third harmonic of " + Text.of(thirdHarmonic())
                        + " times that, and locks to non-dimensional frequencies of " + Text.of(centre()) + " ± "
                        + Text.of(range()) + ". The in-line coefficient is " + Text.of(inLineForce())
                        + ", at twice the frequency ± " + Text.of(100 * inLineRange()) + " %.",
                "A weak wake has " + Text.of(weakLift()) + " times the lift. It builds up over "
                        + Text.of(LiftShare.BUILD_UP) + " diameters of flow in one direction, and from a Reynolds"
                        + " number of " + Text.of(LiftShare.WEAK_REYNOLDS) + " to " + Text.of(LiftShare.FULL_REYNOLDS)
                        + ". A quarter cycle out of step with the riser, the lift is " + Text.of(100 * fade())
                        + " % less.",
                "The lift's frequency holds at a Reynolds number of 20000. From 4000 to 60000 it goes as the power "
                        + Text.of(reynoldsExponent()) + " of the Reynolds number at each element's highest speed."
                        + " A Strouhal number that is given scales it by St / 0.2 instead.",
                "Early in the start-up the frequencies are changed by " + Text.of(100 * approach())
                        + " %. Where the riser can lock in at two modes, that decides which.",
                "The drag is each section's coefficient times 1 + " + Text.of(dragGrowth()) + " A/D, up to an A/D of "
                        + Text.of(Wake.LARGEST_AMPLITUDE) + ". Shedding fades from a Keulegan-Carpenter number of "
                        + Text.of(Wake.FULL_KC) + " down to " + Text.of(Wake.FIRST_KC) + ", where the drag is "
                        + Text.of(stillWaterDrag()) + " times the coefficient.");
    }

    @Override
    public String toString() {
        return name();
    }
}
