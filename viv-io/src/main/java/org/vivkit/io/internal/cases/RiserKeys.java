package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.DENSITY;
import static org.vivkit.io.internal.text.Dimension.FORCE;
import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.MASS;
import static org.vivkit.io.internal.text.Dimension.NUMBER;
import static org.vivkit.io.internal.text.Dimension.ROTATIONAL_STIFFNESS;
import static org.vivkit.io.internal.text.Dimension.VISCOSITY;

import java.util.List;
import java.util.Map;
import org.vivkit.core.InputException;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads {@code riser} and {@code water}. */
final class RiserKeys {
    private RiserKeys() {}

    private static Node keys(Node root) {
        return root.get("riser")
                .only(
                        "sections",
                        "bottom",
                        "top",
                        "top_tension",
                        "bottom_tension",
                        "tensioner",
                        "top_position",
                        "hang_off",
                        "offset",
                        "seabed",
                        "end_mass",
                        "damping_ratio",
                        "flex_joints",
                        "point_masses",
                        "scf_points");
    }

    /** Returns each section's keys from the bottom up, from the case or from the file that it names. */
    static List<Node> sections(CaseInput input) {
        Node node = keys(input.root()).get("sections");
        if (node.isScalar()) {
            throw node.error("this must be a list, or name a table as in {file: stack-up.csv, order: top-down}");
        }
        if (!node.has("file")) {
            return node.list();
        }
        Node file = node.only("file", "order").get("file");
        boolean topDown = node.find("order")
                .orElseThrow(
                        () -> node.error("the key \"order\" is missing; say if the rows run top-down or bottom-up"))
                .choice(Map.of("top-down", true, "bottom-up", false));
        return file.check(() -> StackUpFile.read(input.path(file), topDown, input::warn));
    }

    static Riser riser(Node root, List<Node> sections) {
        Node node = keys(root);
        Riser.Builder riser = Riser.builder();
        // Only waves feel the depth under a straight riser.
        boolean deep = ShapeKeys.top(node).isPresent() || root.has("waves");
        root.find("water").ifPresent(water -> water(water, riser, deep));
        StackUpFile.add(sections, riser);
        riser.bottom(end(node.get("bottom")));
        node.get("top").check(() -> riser.top(end(node.get("top"))));
        if (node.has("top_tension") && node.has("bottom_tension")) {
            throw node.get("bottom_tension").error("give the tension at the top or at the bottom, not both");
        }
        node.with(riser, "top_tension", FORCE, Riser.Builder::topTension);
        node.with(riser, "bottom_tension", FORCE, Riser.Builder::bottomTension);
        node.with(
                riser,
                "tensioner",
                (builder, keys) ->
                        builder.tensioner(keys.only("stiffness").number("stiffness", Dimension.FORCE_PER_LENGTH)));
        node.with(riser, "damping_ratio", NUMBER, Riser.Builder::dampingRatio);
        node.with(
                riser,
                "end_mass",
                (builder, body) -> builder.endMass(
                        body.only("mass", "submerged_weight").number("mass", MASS),
                        body.number("submerged_weight", FORCE)));
        for (Node joint : rows(node, "flex_joints", "z", "rotational_stiffness")) {
            joint.check(() -> riser.flexJoint(
                    joint.number("z", LENGTH), joint.number("rotational_stiffness", ROTATIONAL_STIFFNESS)));
        }
        for (Node body : rows(node, "point_masses", "z", "mass", "submerged_weight")) {
            body.check(() -> riser.pointMass(
                    body.number("z", LENGTH), body.number("mass", MASS), body.number("submerged_weight", FORCE)));
        }
        for (Node point : rows(node, "scf_points", "z", "scf")) {
            point.check(() -> riser.scfAt(point.number("z", LENGTH), point.number("scf", NUMBER)));
        }
        ShapeKeys.read(node, riser);
        return build(root, sections, riser);
    }

    private static Riser build(Node root, List<Node> sections, Riser.Builder riser) {
        Node node = root.get("riser");
        try {
            return ShapeKeys.top(node).isPresent() ? ShapeKeys.build(root, sections, riser) : riser.build();
        } catch (InputException e) {
            throw switch (e.quantity()) {
                case "flex joint z" -> node.get("flex_joints").locate(e);
                case "point mass z" -> node.get("point_masses").locate(e);
                case "z of the stress concentration" -> node.get("scf_points").locate(e);
                case "water depth" -> root.find("water").orElse(node).locate(e);
                case "effective tension" -> tension(node).locate(e);
                case "direction of an end" ->
                    node.get(node.get("top").has("angle") ? "top" : "bottom").locate(e);
                case "top tension" ->
                    node.has("top_tension")
                            ? node.locate(e)
                            : node.error("the key \"top_tension\" is missing; it is needed unless the bottom is free"
                                    + " or top_position is given, or bottom_tension in its place");
                default -> node.locate(e);
            };
        }
    }

    /** Returns the key that decides the tension. */
    static Node tension(Node riser) {
        return riser.find("top_tension")
                .or(() -> riser.find("bottom_tension"))
                .or(() -> ShapeKeys.top(riser))
                .orElse(riser);
    }

    private static List<Node> rows(Node riser, String key, String... keys) {
        return riser.find(key).map(list -> list.rows(keys)).orElse(List.of());
    }

    private static void water(Node node, Riser.Builder riser, boolean withDepth) {
        node.only("density", "viscosity", "surface", "depth");
        Water water = node.with(Water.SEA, "density", DENSITY, (sea, density) -> new Water(density, sea.viscosity()));
        riser.water(
                node.with(water, "viscosity", VISCOSITY, (base, viscosity) -> new Water(base.density(), viscosity)));
        node.with(riser, "surface", LENGTH, Riser.Builder::surface);
        if (withDepth) {
            node.with(riser, "depth", LENGTH, Riser.Builder::waterDepth);
        }
    }

    private static End end(Node node) {
        if (node.isScalar()) {
            return node.choice(Map.of("pinned", End.PINNED, "fixed", End.FIXED, "free", End.FREE));
        }
        node.only("rotational_stiffness", "fixed", "angle", "azimuth");
        if (!node.has("fixed")) {
            return node.check(() -> ShapeKeys.aimed(
                    End.rotationalSpring(node.number("rotational_stiffness", ROTATIONAL_STIFFNESS)), node));
        }
        if (!node.get("fixed").flag() || node.has("rotational_stiffness")) {
            throw node.get("fixed").error("give either \"fixed: true\" or a rotational_stiffness");
        }
        return ShapeKeys.aimed(End.FIXED, node);
    }
}
