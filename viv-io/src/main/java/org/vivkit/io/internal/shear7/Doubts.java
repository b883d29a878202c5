package org.vivkit.io.internal.shear7;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Water;

/** The warnings about where an input file may have been read otherwise than SHEAR7 reads it. */
final class Doubts {
    /** The relative difference in tension, or in gravity, that is worth a warning. */
    private static final double NOTABLE = 0.01;

    private final DatFile dat;
    private final List<Warning> warnings = new ArrayList<>();

    private Doubts(DatFile dat) {
        this.dat = dat;
    }

    /** Returns them, and refuses a Strouhal code that is used only where its value is not known. */
    static List<Warning> of(DatFile dat) {
        var doubts = new Doubts(dat);
        doubts.recalled();
        doubts.strouhal();
        doubts.outOfWater();
        doubts.unused();
        return doubts.warnings;
    }

    private void recalled() {
        var rules = new ArrayList<String>();
        if (!dat.importsModes()) {
            rules.add("option 1 with structural model 1 finds the modes of a beam with pinned ends");
        }
        if (dat.units.equals(Units.US)) {
            rules.add("mass is in lb/ft, weight in lbf/ft, speed in ft/s and stress in ksi");
        }
        if (dat.profile.get(1) != 1) {
            rules.add("the damage is multiplied by the profile's probability, " + Text.of(dat.profile.get(1)));
        }
        if (!dat.localScfs.isEmpty()) {
            rules.add("a local SCF replaces the global one");
        }
        if (!rules.isEmpty()) {
            warn(
                    "shear7-recalled",
                    "The file was read by rules that were recalled, and not checked against SHEAR7: "
                            + String.join("; ", rules) + ".");
        }
    }

    private void strouhal() {
        double[] places = dat.current.stream().mapToDouble(row -> row.get(0)).toArray();
        double[] speeds = dat.current.stream().mapToDouble(row -> row.get(1)).toArray();
        Units units = dat.units;
        var reynolds = new DoubleSummaryStatistics();
        List<Zone> coded = dat.zones.stream()
                .filter(zone -> zone.followsCurve() && zone.start() < dat.wetTo() && zone.end() > dat.wetFrom())
                .toList();
        for (Zone zone : coded) {
            double scale = zone.diameters().get(0) * units.diameter() / (dat.viscosity.get(0) * units.length());
            DoubleStream.concat(DoubleStream.of(zone.start(), zone.end()), DoubleStream.of(places))
                    .filter(place -> place >= zone.start() && place <= zone.end())
                    .forEach(place -> reynolds.accept(scale * Linear.at(places, speeds, place)));
        }
        if (reynolds.getMax() <= 0 || (reynolds.getMin() >= Zone.CURVE_FROM && reynolds.getMax() <= Zone.CURVE_TO)) {
            return;
        }
        String fact = "Strouhal code 200 is known to give " + Text.of(Zone.CURVE_NUMBER) + " only from Re "
                + Text.of(Zone.CURVE_FROM) + " to " + Text.of(Zone.CURVE_TO) + ", and its zones have Re "
                + Text.rough(reynolds.getMin()) + " to " + Text.rough(reynolds.getMax());
        if (reynolds.getMax() < Zone.CURVE_FROM || reynolds.getMin() > Zone.CURVE_TO) {
            throw coded.get(0).lift().error("Strouhal number", "the " + fact + "; give the number itself");
        }
        warn("shear7-strouhal", "The " + fact + ". That number was used all along them.");
    }

    private void outOfWater() {
        if (dat.wetFrom() > 0) {
            warn(
                    "shear7-dry-bottom",
                    "The current begins at x/L = " + Text.of(dat.wetFrom()) + ", so the riser is out of the water"
                            + " below that. That part has no current and no added mass, but keeps the viscous damping"
                            + " of still water. If x/L runs from the top in this file, so does z in the results.");
        }
        double tension = dat.tension.get(0) * dat.units.force();
        double difference = 0;
        for (Zone zone : dat.zones) {
            double weight = zone.weights().get(2) * dat.units.force() * dat.length.get(0);
            double inAir = zone.weights().get(1) * dat.units.mass() * Water.GRAVITY * dat.length.get(0);
            tension += weight * (zone.end() - zone.start());
            difference += (inAir - weight) * Math.max(0, zone.end() - Math.max(zone.start(), dat.wetTo()));
        }
        if (!dat.importsModes() && Math.abs(difference) > NOTABLE * Math.abs(tension)) {
            warn(
                    "shear7-weight-in-air",
                    "Above the water the riser was given the weight of its mass, and not the zones' submerged weight."
                            + " That makes the top tension " + Text.of(tension + difference)
                            + " N, where the file's weights give "
                            + Text.of(tension) + " N.");
        }
    }

    private void unused() {
        double gravity = dat.gravity.get(0) * dat.units.length();
        if (gravity != 0 && Math.abs(gravity / Water.GRAVITY - 1) > NOTABLE) {
            warn(
                    "shear7-gravity",
                    "Line " + dat.gravity.line() + " gives gravity as " + Text.of(dat.gravity.get(0)) + ", which is "
                            + Text.of(gravity)
                            + " m/s² in the units of block 1. Standard gravity was used. Are those the file's units?");
        }
        if (!dat.flags.isEmpty()) {
            warn(
                    "shear7-flags",
                    "These flags of block 5 are set, and were not acted on: "
                            + dat.flags.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            + ". They are recalled to ask for more output files; of SHEAR7's,"
                            + " only the .plt is written.");
        }
    }

    private void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }
}
