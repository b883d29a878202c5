package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.internal.LoadSlips;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.BeamNotes;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.internal.Structure;

/** The forced motion under a harmonic top motion, from a {@link HarmonicBalance}. */
final class HarmonicForcing {
    /** Samples in half a cycle: a peak between two is missed by 0.03 % at most. */
    private static final int SAMPLES = 4 * Velocities.SNAPSHOTS;

    private static final int[] ORDERS = HarmonicBalance.ORDERS;

    private HarmonicForcing() {}

    static ForcedMotion solve(Riser riser, TopMotion top, OptionalInt elements) {
        double frequency = top.frequency();
        double amplitude = frequency > 0 ? top.peakSpeed() / (2 * Math.PI * frequency) : 0;
        Resonances.requireWithinLimit(riser, ORDERS[1] * frequency);
        Structure structure = Beam.of(Mesh.of(riser, elements, ORDERS[1] * frequency));
        var balance = new HarmonicBalance(structure, amplitude, frequency);
        double[] z = structure.mesh().positions();
        double[][] re = each(balance.re, x -> structure.displacements(x, at -> HarmonicBalance.SWAY));
        double[][] im = each(balance.im, x -> structure.displacements(x, at -> HarmonicBalance.SWAY));
        double[][] bendRe = each(balance.re, x -> structure.curvatures(x, at -> HarmonicBalance.SWAY));
        double[][] bendIm = each(balance.im, x -> structure.curvatures(x, at -> HarmonicBalance.SWAY));

        // Time is counted in samples, and a snapshot stands for the middle of its part of the stroke.
        var velocities = new Velocities(
                z,
                IntStream.range(0, Velocities.SNAPSHOTS)
                        .mapToDouble(i -> 4 * i + 2)
                        .toArray());
        double[] largest = new double[z.length];
        for (int j = 0; j < SAMPLES; j++) {
            double[] displacement = new double[z.length];
            double[] velocity = new double[z.length];
            for (int k = 0; k < ORDERS.length; k++) {
                double cos = Math.cos(ORDERS[k] * Math.PI * j / SAMPLES);
                double sin = Math.sin(ORDERS[k] * Math.PI * j / SAMPLES);
                for (int i = 0; i < z.length; i++) {
                    displacement[i] += re[k][i] * cos - im[k][i] * sin;
                    velocity[i] -= 2 * Math.PI * ORDERS[k] * frequency * (re[k][i] * sin + im[k][i] * cos);
                }
            }
            velocities.add(j, velocity);
            Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(displacement[i])));
        }
        Profile rms = rms(z, re, im, ORDERS.length);
        var motion = new Motion(
                rms.map(value -> 0),
                rms,
                Profile.of(z, largest),
                rms(z, bendRe, bendIm, ORDERS.length),
                rms(z, bendRe, bendIm, 1),
                frequency,
                frequency > 0 ? dominantMode(structure, balance, frequency) : 0);
        double direction = frequency > 0 ? Math.atan2(top.y(0.25 / frequency), top.x(0.25 / frequency)) : 0;
        var warnings = new ArrayList<>(BeamNotes.warnings(structure.mesh(), frequency));
        warnings.addAll(LoadSlips.onTopMotion(riser, top));
        var notes = new ForcedMotion.Notes(
                warnings,
                List.of("The top moves " + Text.of(amplitude) + " m at " + Text.of(frequency) + " Hz. The riser's "
                        + "steady motion under each section's drag is found with its third and fifth harmonics."));
        return new ForcedMotion(riser, new Drive(frequency, direction, false), motion, velocities, notes);
    }

    private static double[][] each(double[][] vectors, UnaryOperator<double[]> quantity) {
        return Arrays.stream(vectors).map(quantity).toArray(double[][]::new);
    }

    private static Profile rms(double[] z, double[][] re, double[][] im, int orders) {
        double[] variance = new double[z.length];
        for (int k = 0; k < orders; k++) {
            for (int i = 0; i < z.length; i++) {
                variance[i] += (re[k][i] * re[k][i] + im[k][i] * im[k][i]) / 2;
            }
        }
        return Profile.of(z, variance).map(Math::sqrt);
    }

    private static int dominantMode(Structure structure, HarmonicBalance balance, double frequency) {
        double[] mass = structure.mass();
        double[] real = new double[structure.unknowns()];
        double[] imaginary = new double[structure.unknowns()];
        structure.multiply(mass, balance.re[0], real);
        structure.multiply(mass, balance.im[0], imaginary);
        var eigensolver = new Eigensolver(structure, mass);
        return eigensolver
                .lowest(Math.min(structure.freedoms(), eigensolver.countBelow(frequency) + 3), Progress.NONE)
                .stream()
                .max(Comparator.comparingDouble(mode -> Math.hypot(mode.weight(real), mode.weight(imaginary))))
                .orElseThrow()
                .number();
    }
}
