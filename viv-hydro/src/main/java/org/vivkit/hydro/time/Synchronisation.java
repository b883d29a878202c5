package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * a third harmonic and a drag that grows with the amplitude. For the water's velocity v relative to the riser, and the
 * riser's axis n:
 *
 * <pre>
 * F      = ½ ρ D |v| ((C_D (1 + k A/D) + C_x cos φx) v + C_y (cos φy + c₃ cos 3φy) n × v)
 * dφy/dt = (2π |v| / D) (f₀ + Δf sin(θy − φy))
 * dφx/dt = 2 (dφy/dt) (1 + α sin(θx − φx))
 * </pre>
 *
 * <p>θ is the phase of the riser's velocity in that direction, so each force is drawn into step with the motion. The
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
        LIFT("lift coefficient", 1.354, 0, 5),
        THIRD_HARMONIC("third harmonic's share of the lift", 0.437, -1, 1),
        APPROACH("approach of the frequencies", 0.193, -0.5, 0.5),
        CENTRE("centre of the synchronisation range", 0.156, 0.01, 1),
        RANGE("half width of the synchronisation range", 0.071, 0, 1),
        IN_LINE_FORCE("in-line force coefficient", 0.559, 0, 5),
        IN_LINE_RANGE("in-line synchronisation range", 0.15, 0, 1),
        DRAG_GROWTH("growth of the drag with A/D", 0.687, 0, 5),
        STILL_WATER_DRAG("share of the drag without shedding", 0.39, 0, 2),
        REYNOLDS_EXPONENT("exponent of the Reynolds number", -0.088, -1, 1);

        final String quantity;
        final double standard;
        final double min;
        final double max;

        Coefficient(String quantity, double standard, double min, double max) {
            this.quantity = quantity;
            this.standard = standard;
            this.min = min;
            this.max = max;
        }
    }

    private static final Synchronisation STANDARD = new Synchronisation(
            Stream.of(Coefficient.values()).collect(Collectors.toMap(each -> each, each -> each.standard)));

    private final Map<Coefficient, Double> values;

    private Synchronisation(Map<Coefficient, Double> values) {
        this.values = values;
    }

    /** Returns the model with the one set of coefficients that was fitted to the NDP and Delft tests together. */
    public static Synchronisation standard() {
        return STANDARD;
    }

    /** Returns a copy with the lift coefficient C_y, and the third harmonic's share c₃ of it. */
    public Synchronisation withLift(double coefficient, double thirdHarmonic) {
        return with(Coefficient.LIFT, coefficient).with(Coefficient.THIRD_HARMONIC, thirdHarmonic);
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
                .anyMatch(section -> section.hydrodynamics().excitation().isPresent())) {
            warnings.add(new Warning(
                    "excitation-unused",
                    "A section has a lift curve of its own, which synchronisation cannot use. It was taken as a bare"
                            + " cylinder with its strakes, if any. forced-oscillation uses the curve."));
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
                "That frequency holds at a Reynolds number of 20000. From 4000 to 60000 it goes as the power "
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
