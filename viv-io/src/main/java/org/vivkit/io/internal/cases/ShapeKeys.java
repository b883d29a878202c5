package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.ANGLE;
import static org.vivkit.io.internal.text.Dimension.BED_STIFFNESS;
import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.NUMBER;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads the keys that make a riser a curved one, and finds the key at fault when its statics fail. */
final class ShapeKeys {
    private ShapeKeys() {}

    /** Returns the key that places the top of a curved riser; none for a straight one. */
    static Optional<Node> top(Node riser) {
        if (riser.has("top_position") && riser.has("hang_off")) {
            throw riser.get("hang_off").error("give either top_position or hang_off, not both");
        }
        return riser.find("top_position").or(() -> riser.find("hang_off"));
    }

    /** Reads the top's place, the offset and the seabed. */
    static void read(Node node, Riser.Builder riser) {
        node.with(
                riser,
                "top_position",
                (builder, keys) -> builder.topPosition(
                        keys.only("x", "y", "height").number("x", LENGTH),
                        orZero(keys, "y", LENGTH),
                        keys.number("height", LENGTH)));
        node.with(
                riser,
                "hang_off",
                (builder, keys) -> builder.hangOff(
                        keys.only("angle", "height", "azimuth").number("angle", ANGLE),
                        keys.number("height", LENGTH),
                        orZero(keys, "azimuth", ANGLE)));
        node.with(riser, "offset", (builder, keys) -> offset(keys, builder::offset));
        node.with(riser, "seabed", (builder, keys) -> builder.seabed(seabed(keys)));
    }

    /** Reads {@code {x, y}}, of which one may be left out. */
    static <T> T offset(Node node, BiFunction<Double, Double, T> setter) {
        if (!node.only("x", "y").has("x") && !node.has("y")) {
            throw node.error("give x, y or both");
        }
        return setter.apply(orZero(node, "x", LENGTH), orZero(node, "y", LENGTH));
    }

    /** Returns an end with its {@code angle} and {@code azimuth}, if it has them. */
    static End aimed(End end, Node node) {
        if (!node.has("angle") && !node.has("azimuth")) {
            return end;
        }
        End leaning = node.get("angle").check(() -> end.withDirection(node.number("angle", ANGLE)));
        return node.with(
                leaning,
                "azimuth",
                ANGLE,
                (base, azimuth) -> base.withDirection(base.angle().orElseThrow(), azimuth));
    }

    /** Solves a curved riser's statics. */
    static Riser build(Node root, List<Node> sections, Riser.Builder builder) {
        Node node = root.get("riser");
        for (Node section : sections) {
            if (!section.has("axial_stiffness") && !section.has("pipe")) {
                throw section.error("the key \"axial_stiffness\" is missing; a curved riser needs it");
            }
        }
        Optional<Node> depth = root.find("water").flatMap(water -> water.find("depth"));
        if (depth.isPresent() && node.has("seabed") && !root.get("water").has("surface")) {
            throw depth.get().error("over a seabed, give the depth of the water as water.surface");
        }
        try {
            return builder.build();
        } catch (ConvergenceException e) {
            throw culprit(node, builder).locate(e);
        } catch (InputException e) {
            throw switch (e.quantity()) {
                case "top position" -> culprit(node, builder).locate(e);
                case "hang-off angle" -> node.get("hang_off").locate(e);
                case "water depth", "water surface" ->
                    root.find("water").orElse(node).locate(e);
                case "axial stiffness" -> (sections.size() == 1 ? sections.get(0) : node.get("sections")).locate(e);
                default -> e;
            };
        }
    }

    /** The offset is at fault if the riser hangs well without it. */
    private static Node culprit(Node riser, Riser.Builder builder) {
        Node top = top(riser).orElseThrow();
        if (!riser.has("offset")) {
            return top;
        }
        try {
            builder.offset(0, 0).build();
            return riser.get("offset");
        } catch (InputException | ConvergenceException e) {
            return top;
        }
    }

    private static Seabed seabed(Node node) {
        node.only("stiffness", "friction", "damping", "lateral");
        Seabed bed =
                node.with(Seabed.of(node.number("stiffness", BED_STIFFNESS)), "friction", NUMBER, Seabed::withFriction);
        bed = node.with(bed, "damping", NUMBER, Seabed::withDamping);
        return node.with(bed, "lateral", (base, word) -> base.withLateral(word.choice(Seabed.Lateral.class)));
    }

    static double orZero(Node node, String key, Dimension dimension) {
        return node.has(key) ? node.number(key, dimension) : 0;
    }
}
