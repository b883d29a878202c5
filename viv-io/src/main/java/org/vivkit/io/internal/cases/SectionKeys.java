package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.BENDING_STIFFNESS;
import static org.vivkit.io.internal.text.Dimension.DENSITY;
import static org.vivkit.io.internal.text.Dimension.FORCE;
import static org.vivkit.io.internal.text.Dimension.FORCE_PER_LENGTH;
import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.MASS_PER_LENGTH;
import static org.vivkit.io.internal.text.Dimension.STRESS;
import static org.vivkit.io.internal.text.Dimension.STRESS_PER_CURVATURE;
import static org.vivkit.io.internal.text.Dimension.STRESS_PER_TENSION;

import java.util.List;
import java.util.Map;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Section;
import org.vivkit.io.internal.yaml.Node;

/** Reads one of {@code riser.sections}, but for its length. */
public final class SectionKeys {
    private SectionKeys() {}

    /** Returns the section. */
    public static Section section(Node node) {
        node.only(
                "name",
                "length",
                "diameter",
                "mass",
                "submerged_weight",
                "bending_stiffness",
                "stress_diameter",
                "youngs_modulus",
                "wall_thickness",
                "axial_stiffness",
                "stress_per_curvature",
                "stress_per_tension",
                "pipe",
                "hydrodynamics",
                "fatigue");
        Section.Builder section;
        if (node.has("pipe")) {
            for (String key : List.of("youngs_modulus", "wall_thickness")) {
                if (node.has(key)) {
                    throw node.get(key).error("the section's pipe gives this already; set it there");
                }
            }
            section = pipe(node.get("pipe")).toSection().toBuilder();
        } else {
            List.of("diameter", "mass", "submerged_weight", "bending_stiffness").forEach(node::get);
            section = Section.builder();
        }
        node.with(section, "name", (builder, name) -> builder.name(name.text()));
        node.with(section, "diameter", LENGTH, Section.Builder::diameter);
        node.with(section, "mass", MASS_PER_LENGTH, Section.Builder::mass);
        node.with(section, "submerged_weight", FORCE_PER_LENGTH, Section.Builder::submergedWeight);
        node.with(section, "bending_stiffness", BENDING_STIFFNESS, Section.Builder::bendingStiffness);
        node.with(section, "stress_diameter", LENGTH, Section.Builder::stressDiameter);
        node.with(section, "youngs_modulus", STRESS, Section.Builder::youngsModulus);
        node.with(section, "wall_thickness", LENGTH, Section.Builder::wallThickness);
        node.with(section, "axial_stiffness", FORCE, Section.Builder::axialStiffness);
        node.with(section, "stress_per_curvature", STRESS_PER_CURVATURE, Section.Builder::stressPerCurvature);
        node.with(section, "stress_per_tension", STRESS_PER_TENSION, Section.Builder::stressPerTension);
        node.with(section, "hydrodynamics", (builder, keys) -> builder.hydrodynamics(HydroKeys.hydrodynamics(keys)));
        node.with(section, "fatigue", (builder, keys) -> builder.fatigueDetail(FatigueKeys.detail(keys)));
        return node.check(section::build);
    }

    private static Pipe pipe(Node node) {
        node.only("outer_diameter", "wall_thickness", "material", "contents_density", "buoyancy");
        Pipe pipe = node.check(() -> Pipe.of(
                node.number("outer_diameter", LENGTH),
                node.number("wall_thickness", LENGTH),
                material(node.get("material"))));
        // An empty pipe weighs much less than a flooded one, so neither is assumed.
        node.get("contents_density");
        pipe = node.with(pipe, "contents_density", DENSITY, Pipe::withContents);
        return node.with(
                pipe,
                "buoyancy",
                (bare, cover) -> bare.withBuoyancy(
                        cover.only("diameter", "density").number("diameter", LENGTH),
                        cover.number("density", DENSITY)));
    }

    private static Material material(Node node) {
        if (node.isScalar()) {
            return node.choice(Map.of("steel", Material.STEEL));
        }
        node.only("density", "youngs_modulus");
        return node.check(() -> new Material(node.number("density", DENSITY), node.number("youngs_modulus", STRESS)));
    }
}
