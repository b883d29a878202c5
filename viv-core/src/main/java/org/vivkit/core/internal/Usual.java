package org.vivkit.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;

/** The range in which a physical input lies on real risers and model rigs, and the slips that take it outside. */
public enum Usual {
    WATER_DENSITY("water", "water density", "kg/m³", 950, 1300, Slip.DENSITIES),
    WATER_VISCOSITY("water", "kinematic viscosity", "m²/s", 3e-7, 3e-6, Slip.VISCOSITIES),
    AIR_VISCOSITY("water", "kinematic viscosity of the air", "m²/s", 1e-5, 2e-5, Slip.VISCOSITIES),
    SURFACE("surface", "z of the surface", "m", 0, 12_000, Slip.LENGTHS),
    LENGTH("length", "length", "m", 0, 12_000, Slip.LENGTHS),
    DAMPING("damping", "damping ratio", "", 1e-4, 0.1, Slip.FRACTIONS),
    METAL_DAMPING("damping", "damping ratio of the metal pipe", "", 1e-4, 0.05, Slip.FRACTIONS),
    DIAMETER("section", "diameter", "m", 0.002, 5, Slip.LENGTHS),
    WALL("section", "wall thickness", "m", 1e-4, 0.2, Slip.LENGTHS),
    MODULUS("section", "Young's modulus", "Pa", 1e6, 1e12, Slip.MODULI),
    METAL_MODULUS("section", "Young's modulus of the metal", "Pa", 1e10, 5e11, Slip.MODULI),
    MATERIAL_DENSITY("section", "material density", "kg/m³", 800, 20_000, Slip.DENSITIES),
    CONTENTS_DENSITY("section", "contents density", "kg/m³", 25, 7000, Slip.DENSITIES),
    BUOYANCY_DENSITY("section", "buoyancy density", "kg/m³", 80, 3500, Slip.DENSITIES),
    ADDED_MASS("coefficient", "added-mass coefficient", "", 0.2, 5, Slip.FRACTIONS),
    DRAG("coefficient", "drag coefficient", "", 0.2, 4, Slip.FRACTIONS),
    AXIAL_DRAG("coefficient", "axial drag coefficient", "", 0, 1, Slip.FRACTIONS),
    AXIAL_ADDED_MASS("coefficient", "axial added-mass coefficient", "", 0, 2, Slip.FRACTIONS),
    STROUHAL("coefficient", "Strouhal number", "", 0.08, 0.5, Slip.FRACTIONS),
    SUPPRESSION("coefficient", "strake suppression", "", 0.05, 0.99, Slip.FRACTIONS),
    LIFT("coefficient", "lift coefficient", "", 0, 3, Slip.FRACTIONS),
    LIFT_AMPLITUDE("coefficient", "A/D at zero lift", "", 0, 3, Slip.FRACTIONS),
    CURRENT_SPEED("current", "speed", "m/s", 0.015, 5, Slip.SPEEDS),
    ANGLE("angle", "angle", "rad", -2 * Math.PI, 2 * Math.PI, List.of(new Slip("in degrees", Math.PI / 180))),
    HANG_OFF("angle", "angle", "rad", 0, Math.PI / 2, List.of(new Slip("in degrees", Math.PI / 180))),
    TOP_PERIOD("top-motion", "period", "s", 0.05, 1000, List.of(new Slip("in ms", 1e-3))),
    SCF("fatigue", "stress concentration factor", "", 0, 10, Slip.FRACTIONS),
    DESIGN_FACTOR("fatigue", "design fatigue factor", "", 1, 50, Slip.FRACTIONS),
    REFERENCE_THICKNESS("fatigue", "S-N curve's reference thickness", "m", 0.005, 0.1, Slip.LENGTHS);

    private final String subject;
    private final String quantity;
    private final String unit;
    private final double low;
    private final double high;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a List.of.
    private final List<Slip> slips;

    Usual(String subject, String quantity, String unit, double low, double high, List<Slip> slips) {
        this.subject = subject;
        this.quantity = quantity;
        this.unit = unit.isEmpty() ? "" : " " + unit;
        this.low = low;
        this.high = high;
        this.slips = slips;
    }

    /** Tells whether a value is in the range. */
    public boolean holds(double value) {
        return value >= low && value <= high;
    }

    /** Runs a hard limit's guard on a value, and adds the likely slip to its error. */
    public <T> T guard(double value, Supplier<T> limit) {
        try {
            return limit.get();
        } catch (InputException e) {
            throw slip("the " + quantity, value)
                    .map(question -> new InputException(e.quantity(), e.getMessage() + ". " + question))
                    .orElse(e);
        }
    }

    String code() {
        return "implausible-" + subject;
    }

    String doubt(double value) {
        return "the " + quantity + " is " + Text.of(value) + unit + ", where "
                + (low == 0 ? "up" : Text.of(low)) + " to " + Text.of(high) + unit + " is usual. "
                + slip("it", value).orElse("Check it and its unit.");
    }

    /** Names the slips that would explain a value: those that bring it into the range when they are undone. */
    private Optional<String> slip(String name, double value) {
        String likely = slips.stream()
                .filter(slip -> !holds(value) && holds(value * slip.factor()))
                .map(Slip::how)
                .collect(Collectors.joining(" or "));
        return likely.isEmpty() ? Optional.empty() : Optional.of("Was " + name + " given " + likely + "?");
    }

    /** A wrong way to give a value, and the factor that puts it right. */
    private record Slip(String how, double factor) {
        static final List<Slip> DENSITIES = List.of(
                new Slip("in t/m³", 1000),
                new Slip("in ppg", 119.83),
                new Slip("in lb/ft³", 16.018),
                new Slip("as a weight in N/m³", 1 / 9.80665));
        static final List<Slip> VISCOSITIES = List.of(
                new Slip("as the dynamic viscosity in Pa·s", 1e-3),
                new Slip("in cSt", 1e-6),
                new Slip("in cm²/s", 1e-4),
                new Slip("in ft²/s", 0.0929));
        static final List<Slip> LENGTHS =
                List.of(new Slip("in mm", 1e-3), new Slip("in inches", 0.0254), new Slip("in feet", 0.3048));
        static final List<Slip> MODULI = List.of(
                new Slip("in GPa", 1e9),
                new Slip("in MPa", 1e6),
                new Slip("in kPa", 1e3),
                new Slip("in psi", 6894.76),
                new Slip("in ksi", 6.89476e6));
        static final List<Slip> FRACTIONS =
                List.of(new Slip("in per cent", 0.01), new Slip("as a fraction, with a per cent sign", 100));
        static final List<Slip> SPEEDS = List.of(
                new Slip("in cm/s", 0.01), new Slip("in mm/s", 0.001), new Slip("in m/s, with the unit cm/s", 100));
    }

    /** Returns an angle in rad, which must be within a whole turn either way. */
    public static double angle(String quantity, double value) {
        return ANGLE.guard(value, () -> Check.between(quantity, value, -2 * Math.PI, 2 * Math.PI, "rad"));
    }
}
