package org.vivkit.core.internal.rod;

import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Gauss;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SteadyFlow;

/** Weight, the bed and drag on the rod's elements, each for a metre of unstretched length. */
final class Loads {
    /** The sideways slide, in diameters, over which the bed's friction builds up. */
    private static final double SLIP = 0.1;

    private final Line line;
    private final Conditions conditions;
    private final double bed;
    private final double friction;
    private final Vector3 sideways;
    private final double[] values = new double[4];
    private final double[] slopes = new double[4];

    /** The part of full friction at each point in the iteration before. It keeps Newton's steps from overshooting. */
    private final double[] gripped;

    Loads(Line line, Conditions conditions, int elements) {
        this.line = line;
        this.conditions = conditions;
        bed = conditions.bedStiffness(line);
        friction = line.seabed().map(Seabed::friction).orElse(0.0);
        sideways = line.sideways();
        gripped = new double[Gauss.COUNT * elements];
    }

    /** Adds an element's loads and their stiffness, for a line that is wet up to a length. */
    void add(RodElement element, double wetLength) {
        double wet = Math.max(0, Math.min(1, (wetLength - element.bottom()) / element.length()));
        if (wet > 0) {
            add(element, 0, wet, true);
        }
        if (wet < 1) {
            add(element, wet, 1, false);
        }
    }

    private void add(RodElement element, double from, double to, boolean wet) {
        Section section = element.section();
        Vector3 weight = Vector3.UP.times(-line.weight(section, wet));
        for (int g = 0; g < Gauss.COUNT; g++) {
            double s = from + (to - from) * Gauss.point(g);
            double width = (to - from) * Gauss.weight(g) * element.length();
            Hermite.values(s, element.length(), values, 0);
            element.addForce(values, weight, -width);
            Vector3 position = element.combine(values);
            if (bed > 0 && position.up() < 0) {
                addBed(element, Gauss.COUNT * element.number() + g, position, width);
            }
            if (wet && conditions.drag() > 0) {
                Hermite.slopes(s, element.length(), slopes, 0);
                addDrag(element, element.bottom() + s * element.length(), position.up(), width);
            }
        }
    }

    private void addBed(RodElement element, int point, Vector3 position, double width) {
        double pressure = -bed * position.up();
        element.addForce(values, Vector3.UP, -pressure * width);
        Tensor stiffness = Tensor.outer(Vector3.UP, Vector3.UP).times(bed);
        if (friction > 0) {
            double slid = position.dot(sideways);
            double slip = Math.max(SLIP * element.section().diameter(), conditions.sinking());
            double size = Math.sqrt(slid * slid + slip * slip);
            double grip = slid / size;
            element.addForce(values, sideways, friction * pressure * grip * width);
            Vector3 change = sideways.times(pressure * (1 - gripped[point] * grip) / size)
                    .minus(Vector3.UP.times(bed * grip));
            stiffness = stiffness.plus(Tensor.outer(sideways, change).times(friction));
            gripped[point] = grip;
        }
        element.addStiffness(values, values, stiffness, width);
    }

    /** The drag is ½ ρ D C_D |u| u on the normal part of the flow, and ½ ρ π D C_a |u| u on the axial part. */
    private void addDrag(RodElement element, double z, double height, double width) {
        SteadyFlow flow = conditions.flow().orElseThrow();
        Hydrodynamics own = element.section().hydrodynamics();
        double pressure =
                conditions.drag() * line.water().density() * element.section().diameter() / 2;
        Vector3 derivative = element.combine(slopes);
        Vector3 tangent = derivative.unit();
        Vector3 velocity = flow.velocity(z, height);
        Vector3 normal = velocity.normalTo(tangent);
        double axial = Check.finite("speed of the flow", velocity.dot(tangent), "m/s");
        double factor = Check.nonNegative("factor on the drag", flow.dragFactor(z), "");
        double across = pressure * own.drag() * factor * normal.length();
        double along = pressure * Math.PI * own.axialDrag() * Math.abs(axial);
        element.addForce(values, normal.times(across).plus(tangent.times(along * axial)), -width);
        Tensor turning = Tensor.outer(tangent, normal)
                .times(across - 2 * along)
                .plus(Tensor.about(tangent, 0, axial * (across - along)))
                .plus(Tensor.outer(normal.unit(), normal.unit()).times(axial * across));
        element.addStiffness(values, slopes, turning, width / derivative.length());
    }
}
