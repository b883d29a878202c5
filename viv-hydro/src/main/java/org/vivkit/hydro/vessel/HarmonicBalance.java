package org.vivkit.hydro.vessel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.internal.Structure;

/**
 * The steady motion of a riser whose top moves harmonically, under Morison's drag, as a sum of odd harmonics. Each
 * pass finds the drag through half a cycle, and solves each harmonic with a linear damping that stands in for the
 * drag's slope; what that damping misses is the load.
 */
final class HarmonicBalance {
    /** The multiples of the top's frequency. Drag is an odd function, so even ones do not arise. */
    static final int[] ORDERS = {1, 3, 5};

    /** The direction of the motion, in a frame of its own. */
    static final Vector3 SWAY = Vector3.towards(0);

    /** Samples in half a cycle. */
    private static final int SAMPLES = 12;

    /** The slope of a |v| v averages 0.85 a V across a change of phase and 1.7 a V across one of size: between them. */
    private static final double SLOPE = 1.27;

    private static final double TOLERANCE = 1e-5;
    private static final int MAX_PASSES = 500;
    private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    /** For each order, the nodal vector x of Re(x exp(i k ω t)). */
    final double[][] re;

    final double[][] im;

    private final Structure structure;
    private final double amplitude;
    private final double omega;
    private final Structure.Probes points;
    /** ½ ρ D C_D times the width, at each Gauss point. */
    private final double[] drag;
    /** The amplitude of the velocity from which each point's linear damping is made. */
    private final double[] speeds;

    private final double[][] cos = new double[ORDERS.length][SAMPLES];
    private final double[][] sin = new double[ORDERS.length][SAMPLES];

    /** Solves for a top amplitude in m and a frequency in Hz. */
    HarmonicBalance(Structure structure, double amplitude, double frequency) {
        this.structure = structure;
        this.amplitude = amplitude;
        omega = 2 * Math.PI * frequency;
        Mesh mesh = structure.mesh();
        Riser riser = mesh.riser();
        int[] elements = IntStream.range(0, 2 * mesh.elements())
                .map(point -> point / 2)
                .filter(e -> mesh.length(e) > 0 && mesh.middle(e) < riser.surface())
                .toArray();
        double[] z = new double[elements.length];
        drag = new double[elements.length];
        speeds = new double[elements.length];
        for (int p = 0; p < elements.length; p++) {
            double length = mesh.length(elements[p]);
            Section section = riser.sectionAt(mesh.middle(elements[p]));
            z[p] = mesh.z(elements[p]) + GAUSS[p % 2] * length;
            drag[p] = riser.water().density()
                    * section.diameter()
                    * section.hydrodynamics().drag()
                    * length
                    / 4;
        }
        points = structure.probes(elements, z, at -> SWAY);
        for (int k = 0; k < ORDERS.length; k++) {
            for (int j = 0; j < SAMPLES; j++) {
                cos[k][j] = Math.cos(ORDERS[k] * Math.PI * j / SAMPLES);
                sin[k][j] = Math.sin(ORDERS[k] * Math.PI * j / SAMPLES);
            }
        }
        re = new double[ORDERS.length][structure.unknowns()];
        im = new double[ORDERS.length][structure.unknowns()];
        if (amplitude > 0) {
            iterate();
        }
    }

    private void iterate() {
        double loss = 2 * structure.mesh().riser().dampingRatio();
        double[] mass = structure.mass();
        // The higher harmonics are damped as in the time domain, whose Rayleigh damping is least at the top's
        // frequency.
        List<Structure.Steady> solvers = Arrays.stream(ORDERS)
                .mapToObj(order -> structure.steady(mass, order * omega, loss * (order + 1.0 / order) / 2))
                .toList();
        Arrays.fill(speeds, omega * amplitude);
        double[] damping = new double[mass.length];
        double change = 1;
        for (int pass = 0; pass < MAX_PASSES && change > TOLERANCE; pass++) {
            Check.notInterrupted();
            double[][] nextRe = new double[ORDERS.length][structure.unknowns()];
            double[][] nextIm = new double[ORDERS.length][structure.unknowns()];
            double[] linear = new double[mass.length];
            for (int p = 0; p < drag.length; p++) {
                points.add(load(p, nextRe, nextIm), p, linear);
            }
            structure.moveTop(nextRe[0], SWAY, amplitude);
            structure.moveTop(nextIm[0], SWAY, amplitude * loss);
            change = 0;
            for (int k = 0; k < ORDERS.length; k++) {
                double rate = ORDERS[k] * omega;
                Arrays.setAll(damping, i -> rate * linear[i]);
                solvers.get(k).solve(damping, nextRe[k], nextIm[k]);
                for (int i = 0; i < structure.unknowns(); i++) {
                    double moved = Math.abs(nextRe[k][i] - re[k][i]) + Math.abs(nextIm[k][i] - im[k][i]);
                    change = structure.isDisplacement(i) ? Math.max(change, moved / amplitude) : change;
                }
                re[k] = nextRe[k];
                im[k] = nextIm[k];
            }
        }
        if (!(change <= TOLERANCE)) {
            throw new ConvergenceException("the riser's forced motion at " + Text.of(omega / (2 * Math.PI))
                    + " Hz did not converge; it may be at a resonance with neither drag nor damping");
        }
    }

    /** Adds to the loads the drag at a point that its linear damping misses, and returns that damping, N s/m. */
    private double load(int p, double[][] loadRe, double[][] loadIm) {
        double[] velocity = new double[SAMPLES];
        double squares = 0;
        for (int k = 0; k < ORDERS.length; k++) {
            double real = -ORDERS[k] * omega * points.sample(im[k], p);
            double imaginary = ORDERS[k] * omega * points.sample(re[k], p);
            squares += real * real + imaginary * imaginary;
            for (int j = 0; j < SAMPLES; j++) {
                velocity[j] += real * cos[k][j] - imaginary * sin[k][j];
            }
        }
        // Too little damping overshoots, so it falls by steps and rises at once.
        speeds[p] = Math.max(Math.sqrt(squares), speeds[p] / 2);
        double damping = SLOPE * drag[p] * speeds[p];
        for (int k = 0; k < ORDERS.length; k++) {
            double real = 0;
            double imaginary = 0;
            for (int j = 0; j < SAMPLES; j++) {
                double missed = (damping - drag[p] * Math.abs(velocity[j])) * velocity[j];
                real += missed * cos[k][j];
                imaginary -= missed * sin[k][j];
            }
            points.spread(2 * real / SAMPLES, p, loadRe[k]);
            points.spread(2 * imaginary / SAMPLES, p, loadIm[k]);
        }
        return damping;
    }
}
