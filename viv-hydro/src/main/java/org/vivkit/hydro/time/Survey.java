package org.vivkit.hydro.time;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Mesh;

/**
 * The scales of the flow along a riser, from which the defaults follow.
 *
 * @param highestFrequency of shedding, Hz
 * @param typicalFrequency of shedding, Hz: the mean weighted by the power that the flow has to give, D U³
 * @param highestDragRate the largest in-line drag damping over mass, ρ D C_D U / m, 1/s
 * @param meanDragRate the same for the riser as a whole
 * @param reynolds the highest Reynolds number
 * @param passingRate the highest U / D, 1/s
 * @param smallestDiameter m
 */
record Survey(
        double highestFrequency,
        double typicalFrequency,
        double highestDragRate,
        double meanDragRate,
        double reynolds,
        double passingRate,
        double smallestDiameter) {
    static Survey of(Mesh mesh, ForceModel model, DoubleUnaryOperator speedAt) {
        Riser riser = mesh.riser();
        double highest = 0;
        double power = 0;
        double weighted = 0;
        double highestRate = 0;
        double damping = 0;
        double mass = 0;
        double reynolds = 0;
        double passing = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int e = 0; e < mesh.elements(); e++) {
            double z = mesh.middle(e);
            Section section = riser.sectionAt(z);
            double diameter = section.diameter();
            mass += Beam.massAt(riser, z) * mesh.length(e);
            smallest = Math.min(smallest, diameter);
            if (z < riser.wetLength()) {
                double speed = DoubleStream.of(mesh.z(e), z, mesh.z(e + 1))
                        .map(speedAt)
                        .max()
                        .orElseThrow();
                double frequency = Check.nonNegative(
                        "frequency of the force model", model.frequency(section, riser.water(), speed), "Hz");
                double flux = diameter * speed * speed * speed * mesh.length(e);
                double drag = riser.water().density()
                        * diameter
                        * section.hydrodynamics().drag()
                        * speed;
                highest = Math.max(highest, frequency);
                power += flux;
                weighted += flux * frequency;
                highestRate = Math.max(highestRate, drag / Beam.massAt(riser, z));
                damping += drag * mesh.length(e);
                reynolds = Math.max(reynolds, riser.water().reynolds(speed, diameter));
                passing = Math.max(passing, speed / diameter);
            }
        }
        return new Survey(
                highest, power > 0 ? weighted / power : 0, highestRate, damping / mass, reynolds, passing, smallest);
    }
}
