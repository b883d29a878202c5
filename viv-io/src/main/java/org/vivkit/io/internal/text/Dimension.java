package org.vivkit.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.riser.Water;

/** What a quantity measures, and so which units it may carry. Values come out in SI, with angles in radians. */
public enum Dimension {
    NUMBER("a plain number", "%"),
    LENGTH("a length", "m, mm, in, ft"),
    MASS("a mass", "kg, t, lb"),
    TIME("a time", "s, min, h"),
    ANGLE("an angle", "deg, rad"),
    ANGLE_PER_LENGTH("an angle per length", "rad/m, deg/m, deg/ft"),
    FREQUENCY("a frequency", "Hz"),
    SPEED("a speed", "m/s, cm/s, kn, ft/s"),
    ACCELERATION("an acceleration", "m/s2, mm/s2, g"),
    ROTATION_RATE("a rotation rate", "rad/s, deg/s"),
    STRAIN("a strain", "strain, microstrain"),
    FORCE("a force", "N, kN, kip, lbf"),
    STRESS("a stress or modulus", "Pa, MPa, GPa, ksi"),
    DENSITY("a density", "kg/m3, lb/ft3, ppg"),
    VISCOSITY("a kinematic viscosity", "m2/s, cSt"),
    MASS_PER_LENGTH("a mass per length", "kg/m, lb/ft"),
    FORCE_PER_LENGTH("a force per length", "N/m, kN/m, lbf/ft"),
    BENDING_STIFFNESS("a bending stiffness", "N*m2, kN*m2, kip*ft2"),
    ROTATIONAL_STIFFNESS("a rotational stiffness", "N*m/rad, kN*m/deg, kip*ft/deg"),
    BED_STIFFNESS("a stiffness per length", "N/m2, kN/m/m, lbf/ft2"),
    STRESS_PER_CURVATURE("a stress per curvature", "Pa*m, MPa*m, ksi*ft"),
    STRESS_PER_TENSION("a stress per tension", "Pa/N, MPa/kN, ksi/kip");

    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*+(.*)");

    private final String description;
    private final String usualUnits;

    Dimension(String description, String usualUnits) {
        this.description = description;
        this.usualUnits = usualUnits;
    }

    /** Returns the value of a number with or without a unit. A bare number is SI, but a bare angle is in degrees. */
    public double parse(String text) {
        Matcher quantity = QUANTITY.matcher(text.strip().replace('−', '-'));
        if (!quantity.matches()) {
            throw error(text, "is not a finite number");
        }
        String unit = quantity.group(2);
        if (unit.startsWith(",")) {
            throw error(text, "has a comma; write a decimal point, and no separator between thousands");
        }
        if (unit.matches("[\\d._':].*") && !unit.startsWith("1/")) {
            throw error(text, "is not a number; write it without separators, as in 1250000 or 1.25e6");
        }
        double bare = this == ANGLE ? Math.PI / 180 : 1;
        double value = Double.parseDouble(quantity.group(1)) * (unit.isEmpty() ? bare : factor(unit));
        if (!Double.isFinite(value)) {
            throw error(text, "is not a finite number");
        }
        // 21 in is 0.5334 m, not the double next to it.
        return unit.isEmpty() || this == ANGLE
                ? value
                : BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue();
    }

    /** Returns the size in SI of a unit of this dimension, such as 0.0254 for {@code in}. */
    public double factor(String unit) {
        if (this == ACCELERATION && unit.matches("[mµμu]?g")) {
            return Water.GRAVITY / (unit.equals("g") ? 1 : unit.equals("mg") ? 1e3 : 1e6);
        }
        // Nm and kNm2 are the metre written against the newton.
        Unit given = Unit.parse(unit.replaceAll("Nm(?![a-z])", "N m"));
        if (given.measuresSameAs(example())) {
            return given.size();
        }
        String actual = Stream.of(values())
                .filter(other -> given.measuresSameAs(other.example()))
                .findFirst()
                .map(other -> "that of " + other.description + ", not ")
                .orElse("not that ");
        throw new InputException(
                "unit",
                "the unit " + TextFile.quote(unit) + " is " + actual + "of " + description + " (" + usualUnits + ")"
                        + trap(unit));
    }

    /** Does the same for the unit of a column, which may be in any letter case, and is SI if it is empty. */
    public double headingFactor(String unit) {
        if (unit.matches("|-+|1")) {
            return 1;
        }
        String usual = unit.replaceFirst("(?i)^(c?m|mm)(ps|s\\^?-1)$", "$1/s")
                .replaceFirst("(?i)^(c?m|mm)s\\^?-2$", "$1/s2")
                .replaceFirst("(?i)^dps$", "deg/s")
                .replaceFirst("(?i)^fps$", "ft/s")
                .replaceFirst("(?i)^(deg|degrees|°)[ _]?(T|true)$", "deg")
                .replaceFirst("^(\"|in\\.|'')$", "in")
                .replaceFirst("^'$", "ft")
                .replace("⁻¹", "-1")
                .replace("⁻²", "-2");
        try {
            return factor(usual);
        } catch (InputException asWritten) {
            try {
                return factor(Unit.recased(usual, this == SPEED));
            } catch (InputException recased) {
                throw asWritten;
            }
        }
    }

    /** Returns what the unit of a column measures, if it is known. A g is an acceleration, and a kn a speed. */
    public static Optional<Dimension> of(String unit) {
        if (unit.length() > 30 || unit.matches("|-+|1|%")) {
            return Optional.empty();
        }
        Stream<Dimension> likely = unit.contains("N") ? Stream.of(FORCE) : Stream.of(ACCELERATION, SPEED, STRAIN);
        return Stream.concat(likely, Stream.of(STRAIN, ACCELERATION))
                .filter(dimension -> dimension.takes(unit))
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(dimension -> dimension.takes(unit))
                        .findFirst());
    }

    /** Does the same where the column's name tells a knot from a kilonewton, and a gram from a g. */
    public static Optional<Dimension> of(String unit, String name) {
        if (name.matches("(?i).*(tension|force|load|weight|mass).*") && unit.matches("(?i)kn|m?g|lbs?|te?")) {
            return unit.equalsIgnoreCase("kn")
                    ? Optional.of(FORCE)
                    : Optional.of(MASS).filter(mass -> mass.takes(unit));
        }
        if (name.matches("(?i).*(speed|spd|vel|current).*") && unit.matches("(?i)kn|ms")) {
            return Optional.of(SPEED).filter(speed -> speed.takes(unit));
        }
        return of(unit);
    }

    /**
     * Returns the size in SI of a column's unit, in which a mass may stand for its weight, as in
     * lb/ft and kip·ft².
     */
    public double weighedFactor(String unit) {
        try {
            return headingFactor(unit);
        } catch (InputException asWritten) {
            String force = unit.replaceAll("(?i)\\b(k?lb)s?\\b", "$1f")
                    .replaceAll("(?i)\\bkg\\b", "kgf")
                    .replaceAll("(?i)\\b(te?|tonnes?)\\b", "tf");
            if (takes(force)) {
                return headingFactor(force);
            }
            throw asWritten;
        }
    }

    /** Returns how many of one column's unit make another's, or NaN if they do not measure the same. */
    public static double ratio(String unit, String other) {
        return unit.equals(other)
                ? 1
                : of(other)
                        .filter(kind -> isUnit(unit) && kind.takes(unit))
                        .map(kind -> kind.headingFactor(unit) / kind.headingFactor(other))
                        .orElse(Double.NaN);
    }

    /** Returns whether a word is a unit. */
    public static boolean isUnit(String word) {
        return word.equals("%") || (Unit.mayBe(word) && of(word).isPresent());
    }

    /** Returns the SI unit. */
    public String si() {
        return this == ANGLE ? "rad" : usualUnits.split(",", -1)[0];
    }

    /** Returns whether the unit of a column is of this dimension. */
    public boolean takes(String unit) {
        try {
            return headingFactor(unit) > 0;
        } catch (InputException e) {
            return false;
        }
    }

    private Unit example() {
        return Unit.parse(usualUnits.split(",", -1)[0]);
    }

    private static String trap(String unit) {
        if (unit.toLowerCase(Locale.ROOT).startsWith("kn")) {
            return "; kN is the kilonewton and kn the knot";
        }
        return unit.contains("lb") ? "; lb is the pound of mass and lbf that of force" : "";
    }

    private InputException error(String text, String cause) {
        return new InputException(description, TextFile.quote(text) + " " + cause);
    }
}
