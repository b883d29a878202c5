package org.vivkit.core.riser;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** Finds what cannot be true of a real riser in its water, which is mostly a slip of units. */
final class RiserSlips {
    /** The least top tension, over the riser's weight in air. Real ones have from a tenth to ten times that weight. */
    private static final double SLACK = 0.02;

    /** The axial stress, Pa, that no riser bears. */
    private static final double STRONGEST = 1e9;

    /** The axial strain that no material bears in service. */
    private static final double MOST_STRAIN = 0.1;

    /** The least k D / EI of a flex joint: 2 kN·m per degree on a 21-inch drilling riser. */
    private static final double SOFTEST_JOINT = 3e-4;

    /** The most k D / EI of a real joint. Past the second value, a spring is meant as a fixed end. */
    private static final double STIFFEST_JOINT = 3;

    private static final double RIGID_JOINT = 1000;

    private final Riser riser;
    private final Slips slips = new Slips();

    private RiserSlips(Riser riser) {
        this.riser = riser;
    }

    static List<Warning> of(Riser riser) {
        var check = new RiserSlips(riser);
        check.water();
        check.sections();
        check.extent();
        check.damping();
        riser.statics().ifPresentOrElse(statics -> ShapeSlips.check(riser, statics, check.slips), check::tension);
        check.joint("bottom end", riser.bottom().rotationalStiffness());
        riser.flexJoints()
                .forEach(joint ->
                        check.joint("flex joint at z = " + Text.of(joint.z()) + " m", joint.rotationalStiffness()));
        check.joint("top end", riser.top().rotationalStiffness());
        riser.tensioner().ifPresent(check::tensioner);
        riser.pointMasses().forEach(check::body);
        return check.slips.warnings();
    }

    /** Air, 1.1 to 1.35 kg/m³, may stand in for the water. Water in t/m³ is lighter than that. */
    private boolean inAir() {
        return riser.water().density() >= 1.1 && riser.water().density() <= 1.35;
    }

    private boolean isWet(double z) {
        return (z < riser.wetLength() || riser.depthAt(z) > 0) && !inAir();
    }

    private void water() {
        if (!inAir()) {
            slips.check(Usual.WATER_DENSITY, "water", riser.water().density());
        }
        slips.check(
                inAir() ? Usual.AIR_VISCOSITY : Usual.WATER_VISCOSITY,
                "water",
                riser.water().viscosity());
    }

    private void sections() {
        for (int i = 0; i < riser.segments().size(); i++) {
            Segment segment = riser.segments().get(i);
            var section = new SectionSlips(segment.section(), Slips.section(riser, i), slips);
            section.checkStructure(riser.water());
            if (isWet((segment.bottom() + segment.top()) / 2)) {
                section.checkInWater(riser.water());
            } else if (isWet(segment.bottom())) {
                section.checkCoefficients();
            }
        }
    }

    private void extent() {
        double length = riser.length();
        double diameter = riser.segments().stream()
                .mapToDouble(segment -> segment.section().diameter() * segment.length() / length)
                .sum();
        if (slips.check(Usual.LENGTH, "riser", length) && length < 20 * diameter) {
            slips.add(
                    "implausible-length",
                    "riser",
                    "the length of " + Text.of(length) + " m is only " + Text.of(length / diameter)
                            + " diameters. Was it given in km, or the diameter in mm or inches?");
        }
        if (!riser.isCurved()) {
            surface(riser.surface(), length);
        }
    }

    private void surface(double surface, double length) {
        if (surface > length) {
            slips.check(Usual.SURFACE, "water", surface);
        } else if (surface > 0 && surface < 0.2 * length) {
            slips.add(
                    "implausible-surface",
                    "water",
                    "the surface at z = " + Text.of(surface) + " m leaves " + Text.of(100 * (1 - surface / length))
                            + " % of the riser in air. Was it given as a depth below the top? z runs up from the "
                            + "riser's lower end.");
        }
    }

    private void damping() {
        if (riser.dampingRatio() > 0) {
            boolean metal = riser.segments().stream()
                            .filter(segment -> SectionSlips.isMetalPipe(segment.section()))
                            .mapToDouble(Segment::length)
                            .sum()
                    > 0.9 * riser.length();
            slips.check(metal ? Usual.METAL_DAMPING : Usual.DAMPING, "riser", riser.dampingRatio());
        }
    }

    private void tension() {
        double tension = riser.topTension();
        double dryWeight = Water.GRAVITY
                * riser.segments().stream()
                        .mapToDouble(segment -> segment.section().mass() * segment.length())
                        .sum();
        if (!riser.bottom().isFree() && tension > 0 && tension < SLACK * dryWeight) {
            slips.add(
                    "implausible-tension",
                    "riser",
                    "the top tension of " + Text.of(tension) + " N is " + Text.of(100 * tension / dryWeight)
                            + " % of its weight in air. Was it given in kN, tonnes or kips?");
        }
        for (int i = 0; i < riser.segments().size(); i++) {
            Segment segment = riser.segments().get(i);
            Section section = segment.section();
            double local = riser.tensionAt((segment.bottom() + segment.top()) / 2);
            double area = SectionSlips.bearingArea(section);
            double most =
                    Math.min(STRONGEST, MOST_STRAIN * section.youngsModulus().orElse(Double.MAX_VALUE));
            if (local / area > most) {
                slips.add(
                        "implausible-tension",
                        Slips.section(riser, i),
                        "the tension of " + Text.of(local) + " N is a stress of " + Text.of(local / area / 1e6)
                                + " MPa, which would break it or stretch it by over a tenth. Check the units of the "
                                + "tension, the weights and Young's modulus.");
            }
        }
    }

    /** A metre of stroke changes a real tensioner's pull by some per cent. One of no stiffness at all is meant. */
    private void tensioner(double stiffness) {
        double share = stiffness / riser.topTension();
        if (share > 0 && share < 1e-3) {
            slips.add(
                    "implausible-tension",
                    "tensioner",
                    "a stiffness of " + Text.of(stiffness) + " N/m changes the tension by only " + Text.of(100 * share)
                            + " % in a metre. Was it given in kN/m?");
        }
    }

    private void joint(String place, double stiffness) {
        double pipe = riser.segments().stream()
                .mapToDouble(segment ->
                        segment.section().bendingStiffness() / segment.section().stressDiameter())
                .min()
                .orElseThrow();
        double ratio = stiffness / pipe;
        if ((ratio > 0 && ratio < SOFTEST_JOINT) || (ratio > STIFFEST_JOINT && ratio < RIGID_JOINT)) {
            slips.add(
                    "implausible-flex-joint",
                    place,
                    "the rotational stiffness of " + Text.of(stiffness) + " N·m/rad is " + Text.of(ratio)
                            + " times the pipe's EI / D, as good as "
                            + (ratio < 1
                                    ? "a pin. Was it given per degree, or in kN·m?"
                                    : "fixed. Was a value in N·m given the unit kN·m, or one per radian "
                                            + "the unit per degree?"));
        }
    }

    /** A body without mass is a plain force, and one without weight is neutral: both are meant. */
    private void body(PointMass body) {
        if (body.mass() == 0) {
            return;
        }
        String place = "point mass at z = " + Text.of(body.z()) + " m";
        double weight = body.submergedWeight();
        double share = weight / (body.mass() * Water.GRAVITY);
        String fact = "the submerged weight of " + Text.of(weight) + " N is " + Text.of(share)
                + " times what its mass of " + Text.of(body.mass()) + " kg weighs in air. ";
        Section pipe = riser.sectionAt(body.z());
        if (share > 1.01 || share < -20) {
            slips.add("implausible-point-mass", place, fact + "Was the mass given in tonnes?");
        } else if (isWet(body.z()) && share != 0 && Math.abs(share) <= 1 / Water.GRAVITY) {
            slips.add("implausible-point-mass", place, fact + "Was the weight given in kg, kN or tonnes?");
        } else if (body.z() == 0 && riser.bottom().isFree() && body.mass() < pipe.mass() * pipe.diameter()) {
            slips.add(
                    "implausible-point-mass",
                    place,
                    "the end mass of " + Text.of(body.mass()) + " kg is less than that of one diameter's length of "
                            + "the riser. Was it given in tonnes?");
        }
    }
}
