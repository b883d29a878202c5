package org.vivkit.modal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * The lowest modes of K φ = ω² M φ, each in time linear in the mesh. The signs of the pivots of K − σ M count the
 * eigenvalues under σ, so each is first fenced off from its neighbours and none can be missed. Rayleigh quotient
 * iteration inside the fence then finds it. A workspace: not for sharing between threads.
 */
public final class Eigensolver {
    /** The most modes in one analysis. */
    public static final int MAX_MODES = 2000;

    /** The most modes times elements: their shapes then take 320 MB. */
    public static final long MAX_SIZE = 20_000_000;

    /** The sine of the angle between two iterates at which the shape has converged. */
    private static final double TOLERANCE = 1e-6;

    /** Eigenvalues nearer than this, relatively, have shapes that must be kept orthogonal by force. */
    private static final double CLUSTER = 1e-4;

    private static final int MAX_STEPS = 200;

    /** After this many steps the fence gives a little, since the twin before may have been taken from its place. */
    private static final int STUBBORN = 8;

    private final Structure structure;
    private final double[] mass;
    private final Structure.Factors solver;
    private final double[] start;
    private final double[] inertia;
    private final double[] previous;
    /** Each shift tried so far, and the number of eigenvalues under it. */
    private final TreeMap<Double, Integer> counts = new TreeMap<>();

    private final List<Eigenmode> found = new ArrayList<>();

    /** Creates a workspace for a structure and a mass. */
    public Eigensolver(Structure structure, double[] mass) {
        this.structure = structure;
        this.mass = mass;
        solver = structure.factors();
        start = new SplittableRandom(1).doubles(structure.unknowns(), -1, 1).toArray();
        inertia = new double[start.length];
        previous = new double[start.length];
        counts.put(0.0, 0);
    }

    /** Returns the number of modes under a frequency in Hz. */
    public int countBelow(double frequency) {
        return count(eigenvalue(frequency));
    }

    /** Returns the lowest modes. */
    public List<Eigenmode> lowest(int count, Progress progress) {
        checkCount(structure.mesh(), count, structure.freedoms(), structure.isSpatial() ? 3 : 1);
        while (found.size() < count) {
            next();
            progress.report((double) found.size() / count);
        }
        return List.copyOf(found.subList(0, count));
    }

    /** Refuses more modes than a mesh has, or than fit in memory when they move along so many axes. */
    static void checkCount(Mesh mesh, int count, int freedoms, int axes) {
        Check.count("number of modes", count, 1, MAX_MODES);
        Check.require(
                count <= freedoms,
                "number of modes",
                count,
                "",
                "at most the " + freedoms + " that so few elements have");
        long most = MAX_SIZE / axes / mesh.elements();
        Check.require(
                count <= most,
                "number of modes",
                count,
                "",
                "at most " + most + " on " + mesh.elements() + " elements, to stay within the memory limit");
    }

    /** Returns the mode after those that have been found. */
    Eigenmode next() {
        Check.notInterrupted();
        found.add(find(found.size() + 1, guessAbove()));
        return found.get(found.size() - 1);
    }

    /** Returns one mode, given a frequency in Hz that is close to its own. */
    public Eigenmode near(int number, double frequency) {
        countBelow(frequency * 0.999);
        return find(number, eigenvalue(frequency * 1.001));
    }

    /** Returns a shift that is likely to lie between the next eigenvalue and the one after it. */
    private double guessAbove() {
        int known = found.size();
        if (known == 0) {
            return eigenvalue(Dispersion.frequencyAbove(structure.mesh().riser(), 1) * 0.75);
        }
        double last = found.get(known - 1).frequency();
        double spacing = known > 2 ? (last - found.get(known - 3).frequency()) / 2 : last / known;
        return eigenvalue(last + 1.5 * Math.max(spacing, 1e-3 * last / known));
    }

    private Eigenmode find(int number, double guess) {
        fence(number, guess);
        double[] x = start.clone();
        structure.multiply(mass, x, inertia);
        double shift = Math.pow((Math.sqrt(lower(number)) + Math.sqrt(upper(number))) / 2, 2);
        for (int step = 0; step < MAX_STEPS; step++) {
            count(shift);
            double change = iterate(x, shift);
            if (step == 0 || change > TOLERANCE) {
                change = iterate(x, shift);
            }
            double quotient = structure.energy(x);
            double low = lower(number);
            double high = upper(number);
            double slack = (step < STUBBORN ? 1e-7 : 1e-5) * high;
            boolean inside = quotient >= low - slack && quotient <= high + slack;
            // Twins within rounding of each other never settle on one shape, and any mix of them will do.
            boolean twin = step >= 4 && Math.abs(quotient - shift) < 1e-11 * shift;
            if (inside ? change <= TOLERANCE || twin : change <= TOLERANCE && isNumber(number, quotient)) {
                return structure.mode(number, quotient, x);
            }
            if (!inside && change < 0.1) {
                // Drawn to a neighbour: put the other modes back into the iterate.
                System.arraycopy(start, 0, x, 0, x.length);
                structure.multiply(mass, x, inertia);
            }
            // Every fourth step halves the fence, which bounds the work whatever the quotients do.
            shift = inside && step % 4 != 3 ? quotient : (low + high) / 2;
        }
        throw new ConvergenceException(
                "natural mode " + number + " did not converge near " + Text.of(Math.sqrt(shift) / (2 * Math.PI))
                        + " Hz; check the riser for properties that are many orders of magnitude off");
    }

    /**
     * Tells whether an eigenvalue is the one of this number, by fresh counts on either side. A pivot near zero can
     * spoil a count beside the eigenvalue, and so leave it just outside its fence.
     */
    private boolean isNumber(int number, double eigenvalue) {
        return solver.factor(1, mass, -eigenvalue * (1 - CLUSTER)) == number - 1
                && solver.factor(1, mass, -eigenvalue * (1 + CLUSTER)) == number;
    }

    /** Tries shifts until one lies on each side of the eigenvalue with no other between, or they all but meet. */
    private void fence(int number, double guess) {
        double growth = 1 + 2.0 / number;
        for (double shift = guess; Double.isInfinite(upper(number)); shift *= growth, growth *= 1.5) {
            if (!Double.isFinite(shift)) {
                throw new ConvergenceException(
                        "natural mode " + number + " was not found; check the riser's properties");
            }
            count(shift);
        }
        double low = lower(number);
        double high = upper(number);
        while (counts.getOrDefault(high, 0) - counts.getOrDefault(low, 0) > 1 && high - low > 1e-11 * high) {
            count((low + high) / 2);
            low = lower(number);
            high = upper(number);
        }
        counts.headMap(low).clear();
    }

    /** One step of inverse iteration. Leaves x with unit modal mass, and returns the sine of the angle it turned by. */
    private double iterate(double[] x, double shift) {
        System.arraycopy(x, 0, previous, 0, x.length);
        System.arraycopy(inertia, 0, x, 0, x.length);
        solver.solve(x);
        structure.multiply(mass, x, inertia);
        for (int i = found.size() - 1; i >= 0 && eigenvalue(found.get(i).frequency()) > (1 - CLUSTER) * shift; i--) {
            found.get(i).removeFrom(x, inertia);
            structure.multiply(mass, x, inertia);
        }
        double scale = 1 / Math.sqrt(Vectors.dot(x, inertia));
        for (int i = 0; i < x.length; i++) {
            x[i] *= scale;
            inertia[i] *= scale;
        }
        double cosine = Vectors.dot(previous, inertia);
        return Math.sqrt(Math.abs(1 - cosine * cosine));
    }

    private int count(double shift) {
        int count = solver.factor(1, mass, -shift);
        counts.put(shift, count);
        return count;
    }

    /** Returns the highest shift under the first that has the eigenvalue below it. */
    private double lower(int number) {
        Double below = counts.lowerKey(upper(number));
        return below == null ? 0 : below;
    }

    private double upper(int number) {
        for (Map.Entry<Double, Integer> tried : counts.entrySet()) {
            if (tried.getValue() >= number) {
                return tried.getKey();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double eigenvalue(double frequency) {
        return Math.pow(2 * Math.PI * frequency, 2);
    }
}
