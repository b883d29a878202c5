package org.vivkit.core.riser;

import java.util.Optional;
import java.util.OptionalDouble;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.internal.rod.Equilibrium;
import org.vivkit.core.internal.rod.Line;

/** How a riser is hung: by a tension, or from a place over a bed. It is changed only inside a builder. */
final class Rigging {
    End bottom = End.PINNED;
    End top = End.PINNED;
    Water water = Water.SEA;
    OptionalDouble surface = OptionalDouble.empty();
    OptionalDouble depth = OptionalDouble.empty();
    OptionalDouble topTension = OptionalDouble.empty();
    OptionalDouble bottomTension = OptionalDouble.empty();
    OptionalDouble tensioner = OptionalDouble.empty();
    Optional<Seabed> seabed = Optional.empty();
    Vector3 offset = Vector3.ZERO;
    Optional<SteadyFlow> flow = Optional.empty();

    /** The top as installed. With a hang-off angle only its height counts. */
    private Optional<Vector3> position = Optional.empty();

    private OptionalDouble hangOff = OptionalDouble.empty();
    private double azimuth;

    Rigging copy() {
        var copy = new Rigging();
        copy.bottom = bottom;
        copy.top = top;
        copy.water = water;
        copy.surface = surface;
        copy.depth = depth;
        copy.topTension = topTension;
        copy.bottomTension = bottomTension;
        copy.tensioner = tensioner;
        copy.seabed = seabed;
        copy.offset = offset;
        copy.flow = flow;
        copy.position = position;
        copy.hangOff = hangOff;
        copy.azimuth = azimuth;
        return copy;
    }

    void holdTop(End end) {
        if (end.isFree()) {
            throw new InputException("top end", "the top end is free; only the bottom can be");
        }
        top = end;
    }

    void pullTop(double tension) {
        topTension = OptionalDouble.of(Check.plausible("top tension", tension, 1e13, "N"));
        bottomTension = OptionalDouble.empty();
    }

    void pullBottom(double tension) {
        bottomTension = OptionalDouble.of(Check.plausible("bottom tension", tension, 1e13, "N"));
        topTension = OptionalDouble.empty();
    }

    void move(double x, double y) {
        offset = new Vector3(metres("offset along x", x), metres("offset along y", y), 0).plus(Vector3.ZERO);
    }

    void flood(double z) {
        String requirement = "finite and not negative; z runs up from the riser's lower end";
        surface = OptionalDouble.of(Check.require(z >= 0 && Double.isFinite(z), "water surface", z, "m", requirement));
    }

    void place(double x, double y, double height) {
        position = Optional.of(new Vector3(metres("top's x", x), metres("top's y", y), metres("top's height", height)));
        hangOff = OptionalDouble.empty();
        azimuth = Math.atan2(y, x);
    }

    void hang(double angle, double height, double direction) {
        Usual.HANG_OFF.guard(
                angle,
                () -> Check.require(
                        angle > 0 && angle < Math.PI / 2, "hang-off angle", angle, "rad", "between 0 and π / 2"));
        place(0, 0, height);
        hangOff = OptionalDouble.of(angle);
        azimuth = Check.between("azimuth of the riser", direction, -2 * Math.PI, 2 * Math.PI, "rad");
    }

    private static double metres(String quantity, double value) {
        return Check.plausible(quantity, value, 1e6, "m");
    }

    boolean isCurved() {
        return position.isPresent();
    }

    /** Refuses settings that do not go together. */
    void check() {
        checkTension("top tension", topTension);
        checkTension("bottom tension", bottomTension);
        if (!isCurved()) {
            checkStraight();
        } else if (bottom.isFree() && hangOff.isPresent()) {
            throw new InputException("hang-off angle", "a riser with a free bottom hangs straight down; give no angle");
        }
        if (tensioner.isPresent() && isCurved()) {
            throw new InputException(
                    "tensioner", "a curved riser hangs from the vessel itself; only a straight one has a tensioner");
        }
        if (depth.isPresent() && surface.isPresent() && seabed.isPresent()) {
            double level = surface.getAsDouble();
            Check.require(
                    Math.abs(depth.getAsDouble() - level) <= 1e-6 * level,
                    "water depth",
                    depth.getAsDouble(),
                    "m",
                    "equal to the surface's height over the seabed, " + Text.exact(level) + " m");
        }
    }

    private void checkTension(String quantity, OptionalDouble tension) {
        if (tension.isPresent() && (isCurved() || bottom.isFree())) {
            throw Check.invalid(
                    quantity,
                    tension.getAsDouble(),
                    "N",
                    isCurved()
                            ? "left out when the top's position is given, since the statics give it"
                            : "left out for a free bottom, where the weights give it");
        }
    }

    private void checkStraight() {
        if (!bottom.isFree() && topTension.isEmpty() && bottomTension.isEmpty()) {
            throw new InputException(
                    "top tension",
                    "top tension is missing; it is needed unless the bottom is free or the top's position is given");
        }
        onlyCurved(seabed.isPresent(), "seabed");
        onlyCurved(offset.length() > 0, "vessel offset");
        onlyCurved(bottom.angle().isPresent() || top.angle().isPresent(), "direction of an end");
        onlyCurved(flow.isPresent(), "flow in the statics");
    }

    private static void onlyCurved(boolean given, String quantity) {
        if (given) {
            throw new InputException(
                    quantity, "a " + quantity + " needs a curved riser; give the top's position in place of a tension");
        }
    }

    /** Returns the surface's height if it is known: as given, or over a seabed from the depth. */
    OptionalDouble level() {
        return surface.isEmpty() && seabed.isPresent() ? depth : surface;
    }

    /** Refuses water that ends above the lower end. */
    void requireDepth(double level) {
        depth.ifPresent(given -> Check.require(
                given >= level * (1 - 1e-9),
                "water depth",
                given,
                "m",
                "at least the surface's height over the lower end, " + Text.exact(level) + " m"));
    }

    /** Solves the statics in still water. */
    Statics still(Stack stack) {
        for (int i = 0; i < stack.segments.size(); i++) {
            Section section = stack.segments.get(i).section();
            if (section.axialStiffness().isEmpty()) {
                throw new InputException(
                        "axial stiffness",
                        "the axial stiffness of section " + (i + 1)
                                + (section.name().isEmpty() ? "" : " (" + section.name() + ")")
                                + " is missing; a curved riser needs it");
            }
        }
        return within(new Statics(solve(stack), offset, null));
    }

    private Equilibrium solve(Stack stack) {
        Vector3 given = position.orElseThrow();
        Line pinned = line(stack, bottom.isFree() ? bottom : End.PINNED, End.PINNED);
        boolean unaimed = isUnaimed(bottom) || isUnaimed(top);
        if (hangOff.isEmpty() && (!unaimed || Math.hypot(given.x(), given.y()) == 0)) {
            return solve(stack, given, Vector3.UP, Vector3.UP);
        }
        Equilibrium installed = hangOff.isPresent()
                ? Equilibrium.atAngle(pinned, given.up(), hangOff.getAsDouble())
                : Equilibrium.of(pinned, given, Optional.empty(), Optional.empty());
        return solve(stack, installed.rod().position(stack.length()), installed.bottomRest(), installed.topRest());
    }

    private Equilibrium solve(Stack stack, Vector3 installed, Vector3 lower, Vector3 upper) {
        return Equilibrium.of(line(stack, bottom, top), installed.plus(offset), rest(bottom, lower), rest(top, upper));
    }

    private static boolean isUnaimed(End end) {
        return Equilibrium.isRestrained(end) && end.angle().isEmpty();
    }

    private Optional<Vector3> rest(End end, Vector3 natural) {
        if (!Equilibrium.isRestrained(end)) {
            return Optional.empty();
        }
        if (end.angle().isEmpty()) {
            return Optional.of(natural);
        }
        double angle = end.angle().getAsDouble();
        return Optional.of(Vector3.towards(end.azimuth().orElse(azimuth))
                .times(Math.sin(angle))
                .plus(Vector3.UP.times(Math.cos(angle))));
    }

    private Line line(Stack stack, End lower, End upper) {
        return new Line(
                stack.segments,
                stack.boundaries,
                stack.breaks,
                stack.flexJoints,
                stack.pointMasses,
                lower,
                upper,
                water,
                level().orElse(Double.POSITIVE_INFINITY),
                seabed,
                azimuth);
    }

    /** Returns the statics under the flow, if there is one. */
    Statics loaded(Statics still) {
        return flow.map(steady -> within(still.in(steady))).orElse(still);
    }

    /** Refuses a riser that hangs through a bed which it was not given. */
    private Statics within(Statics statics) {
        double floor = surface.orElse(statics.highest()) - depth.orElse(Double.POSITIVE_INFINITY);
        if (seabed.isEmpty() && statics.lowest() < floor) {
            throw new InputException(
                    "water depth",
                    "the riser hangs down to a height of " + Text.of(statics.lowest()) + " m, but the water ends at "
                            + Text.of(floor) + " m. A riser can lie only on a seabed at the height of its lower end");
        }
        return statics;
    }
}
