package org.vivkit.io.internal.shear7;

import static org.vivkit.io.internal.shear7.CaseText.number;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.vivkit.hydro.coefficients.VenugopalDamping;

/** Writes an input file's riser, current, fatigue and method as the keys of a case file, in SI units. */
final class Translation {
    /** The part of the length over which the current begins, where the riser's lower end is out of the water. */
    private static final double STEP = 1e-5;

    private final DatFile dat;
    private final Units units;
    private final double length;
    private final CaseText text;

    /** The case's own S-N curve is that of the lowest zone. */
    private final double standardCurve;

    private final Set<Double> writtenCurves = new HashSet<>();

    /** What all zones agree on goes to the analysis, so that another solver is free to use its own. */
    private final OptionalDouble strouhal;

    private final OptionalDouble bandwidth;

    Translation(DatFile dat, CaseText text) {
        this.dat = dat;
        this.text = text;
        units = dat.units;
        length = dat.metres();
        standardCurve = dat.zones.get(0).material().get(1);
        strouhal = shared(Zone::strouhal);
        bandwidth = shared(Zone::bandwidth);
    }

    private OptionalDouble shared(ToDoubleFunction<Zone> value) {
        double[] values = dat.zones.stream().mapToDouble(value).distinct().toArray();
        return values.length == 1 ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
    }

    /** Adds the keys, given the path by which the case is to find the modes if it imports them. */
    void write(String modesFile) {
        text.add(dat.density, "water:");
        text.add(dat.density, "  density", dat.density.get(0) * units.mass() / Math.pow(units.length(), 3));
        text.add(dat.viscosity, "  viscosity", dat.viscosity.get(0) * Math.pow(units.length(), 2));
        if (dat.wetTo() < 1) {
            text.add(dat.current.get(dat.current.size() - 1), "  surface", dat.wetTo() * length);
        }
        riser();
        current();
        text.add(dat.scf, "fatigue:");
        text.add(dat.scf, "  scf", dat.scf.get(0));
        curve("  ", standardCurve, "");
        analysis(modesFile);
    }

    private void riser() {
        text.add(dat.length, "riser:");
        text.add(dat.model, "  bottom: pinned");
        text.add(dat.model, "  top: pinned");
        text.add(dat.tension, "  bottom_tension", dat.tension.get(0) * units.force());
        text.add(dat.damping, "  damping_ratio", dat.damping.get(0));
        text.add(dat.length, "  sections:");
        List<Zone> zones = dat.zones;
        for (int i = 0; i < zones.size(); i++) {
            double from = i == 0 ? 0 : zones.get(i).start();
            double to = i + 1 == zones.size() ? 1 : zones.get(i + 1).start();
            double wet = dat.wetFrom();
            if (wet > from + STEP && wet < to - STEP) {
                section(zones.get(i), wet - from, true);
                section(zones.get(i), to - wet, false);
            } else {
                section(zones.get(i), to - from, (from + to) / 2 < wet);
            }
        }
        if (!dat.localScfs.isEmpty()) {
            text.add(dat.localScfs.get(0), "  scf_points:");
        }
        for (Row row : dat.localScfs) {
            text.add(row, "    - {z: " + number(row, row.get(0) * length) + ", scf: " + number(row, row.get(1)) + "}");
        }
    }

    private void section(Zone zone, double part, boolean dry) {
        Row diameters = zone.diameters();
        Row weights = zone.weights();
        double modulus = zone.material().get(0) * units.stress();
        text.add(zone.span(), "    - length", part * length);
        text.add(diameters, "      diameter", diameters.get(0) * units.diameter());
        text.add(diameters, "      stress_diameter", diameters.get(1) * units.diameter());
        if (diameters.get(2) > 0) {
            text.add(diameters, "      wall_thickness", (diameters.get(1) - diameters.get(2)) / 2 * units.diameter());
        }
        text.add(weights, "      mass", weights.get(1) * units.mass() / units.length());
        text.add(weights, "      submerged_weight", weights.get(2) * units.force() / units.length());
        text.add(zone.material(), "      youngs_modulus", modulus);
        text.add(weights, "      bending_stiffness", modulus * weights.get(0) * Math.pow(units.length(), 4));
        hydrodynamics(zone, dry);
        double curve = zone.material().get(1);
        if (curve != standardCurve) {
            String anchor = "curve" + (int) curve;
            text.add(zone.material(), "      fatigue:");
            if (writtenCurves.add(curve)) {
                curve("        ", curve, " &" + anchor);
            } else {
                text.add(zone.material(), "        curve: *" + anchor);
            }
        }
    }

    private void hydrodynamics(Zone zone, boolean dry) {
        Row lift = zone.lift();
        Row damping = zone.damping();
        text.add(lift, "      hydrodynamics:");
        text.add(damping, "        added_mass", dry ? 0 : damping.get(0));
        if (strouhal.isEmpty()) {
            text.add(lift, "        strouhal", zone.strouhal());
        }
        if (bandwidth.isEmpty()) {
            text.add(lift, "        bandwidth", zone.bandwidth());
        }
        if (lift.get(3) != 1) {
            text.add(lift, "        excitation: shear7-" + (int) lift.get(3));
        }
        if (lift.get(2) != 1) {
            text.add(lift, "        lift_factor", lift.get(2));
        }
        VenugopalDamping own =
                damping.check(() -> new VenugopalDamping(dry ? 0 : damping.get(1), damping.get(2), damping.get(3)));
        if (!own.equals(VenugopalDamping.STANDARD)) {
            text.add(
                    damping,
                    "        damping: {still_water: " + number(damping, own.stillWater()) + ", slow_current: "
                            + number(damping, own.slowCurrent()) + ", fast_current: "
                            + number(damping, own.fastCurrent()) + "}");
        }
    }

    private void current() {
        text.add(dat.profile, "current:");
        if (dat.profile.get(1) != 1) {
            text.add(dat.profile, "  probability", dat.profile.get(1));
        }
        text.add(dat.profile, "  profile:");
        if (dat.wetFrom() > 0) {
            point(dat.current.get(0), 0, 0);
            point(dat.current.get(0), dat.wetFrom() - STEP, 0);
        }
        dat.current.forEach(row -> point(row, row.get(0), row.get(1)));
    }

    private void point(Row row, double place, double speed) {
        text.add(
                row,
                "    - {z: " + number(row, place * length) + ", speed: " + number(row, speed * units.length()) + "}");
    }

    private void curve(String indent, double id, String anchor) {
        DatFile.Curve curve = dat.curve(id);
        Row cutOff = curve.cutOff();
        text.add(cutOff, indent + "curve:" + anchor);
        if (cutOff.get(0) != 0) {
            text.add(cutOff, indent + "  cut_off", cutOff.get(0) * units.stress());
        }
        text.add(curve.points().get(0), indent + "  points:");
        for (Row row : curve.points()) {
            text.add(
                    row,
                    indent + "    - {stress_range: " + number(row, row.get(0) * units.stress()) + ", cycles: "
                            + number(row, row.get(1)) + "}");
        }
    }

    private void analysis(String modesFile) {
        Row lift = dat.zones.get(0).lift();
        text.add(dat.option, "analysis:");
        text.add(dat.option, "  type: frequency-domain");
        text.add(dat.option, "  method: modal");
        text.add(dat.option, "  soft_edges: false");
        strouhal.ifPresent(value -> text.add(lift, "  strouhal", value));
        bandwidth.ifPresent(value -> text.add(lift, "  bandwidth", value));
        text.add(dat.cutOff, "  cut_off", dat.cutOff.get(0));
        text.add(dat.cutOff, "  zone_limit", dat.cutOff.get(1));
        text.add(dat.exponent, "  power_exponent", dat.exponent.get(0));
        if (dat.importsModes()) {
            text.add(dat.option, "  modes_file: " + CaseText.quoted(modesFile));
            text.add(dat.option, "  modes_unit: " + (units.equals(Units.US) ? "ft" : "m"));
        }
    }
}
