package org.vivkit.io.internal.shear7;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.ScfPoint;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;

/**
 * SHEAR7's .plt file, in the input's units. It has no heading, and a row for each node: x/L; RMS displacement, velocity
 * and acceleration; RMS stress with the SCFs; damage per year; and drag amplification.
 */
final class PltFile {
    /** Fortran and spreadsheets choke on an exponent of three digits, and no result has a meaning under this. */
    private static final double TINY = 1e-99;

    private final double[][] columns;

    /** Takes the nodes in m, and the SCF away from the riser's SCF points. */
    PltFile(FrequencyDomainResponse response, FatigueLife life, double[] nodes, double scf, Units units) {
        List<ScfPoint> points = response.riser().scfPoints();
        double length = response.riser().length();
        double[] stress = at(nodes, life.rmsStress(), scf / units.stress());
        double[] damage = at(nodes, without(points, life.damagePerYear()), 1);
        boolean[] taken = new boolean[nodes.length];
        // A point between nodes is shown at the nearest, so that the file holds its damage.
        for (ScfPoint point : points) {
            int node = Linear.nearest(nodes, point.z());
            double own = life.damagePerYear().at(point.z());
            if (!taken[node] || own > damage[node]) {
                taken[node] = true;
                damage[node] = own;
                stress[node] = life.rmsStress().at(point.z()) * point.scf() / units.stress();
            }
        }
        columns = new double[][] {
            Arrays.stream(nodes).map(z -> z / length).toArray(),
            at(nodes, response.crossFlow().rmsDisplacement(), 1 / units.length()),
            at(nodes, response.rmsVelocity(), 1 / units.length()),
            at(nodes, response.rmsAcceleration(), 1 / units.length()),
            stress,
            damage,
            at(nodes, response.dragAmplification(), 1)
        };
    }

    /**
     * Returns a profile that passes over the SCF points, whose damage would otherwise leak to the nodes beside them.
     */
    private static Profile without(List<ScfPoint> points, Profile profile) {
        double[] z = profile.z();
        double[] values = profile.values();
        boolean[] passed = new boolean[z.length];
        points.forEach(point -> passed[Linear.nearest(z, point.z())] = true);
        int[] kept = IntStream.range(0, z.length)
                .filter(i -> !passed[i] || i == 0 || i == z.length - 1)
                .toArray();
        return Profile.of(
                Arrays.stream(kept).mapToDouble(i -> z[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }

    private static double[] at(double[] nodes, Profile profile, double factor) {
        double[] z = profile.z();
        double[] values = profile.values();
        return Arrays.stream(nodes)
                .map(node -> factor * Linear.at(z, values, node))
                .toArray();
    }

    void write(Writer writer) throws IOException {
        for (int node = 0; node < columns[0].length; node++) {
            for (double[] column : columns) {
                writer.write(String.format(Locale.ROOT, "%14.6E", column[node] < TINY ? 0 : column[node]));
            }
            writer.write('\n');
        }
    }
}
