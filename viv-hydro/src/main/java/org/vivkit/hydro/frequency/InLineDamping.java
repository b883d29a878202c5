package org.vivkit.hydro.frequency;

import org.vivkit.modal.internal.Structure;

/**
 * On a curved riser, lift across the flow also moves the riser along it. The water damps that motion everywhere as it
 * damps cross-flow motion outside a zone, and that damping follows the amplitude of both together. So in slack water
 * no direction is special. A structure that moves only across the flow has no such points. A workspace.
 */
final class InLineDamping {
    private final Forces forces;
    private final Structure.Probes along;
    private final Structure.Probes across;

    /** For each strip, ω r times the width at rest, its growth with the squared amplitude, and that in line. */
    private final double[] atRest;

    private final double[] growth;
    private final double[] squares;

    /** The work that is lost, in its parts that go as the square and as the fourth power of the size. */
    private double linear;

    private double cubic;

    InLineDamping(Structure structure, Forces forces) {
        this.forces = forces;
        int count = structure.isSpatial() ? forces.strips.count() : 0;
        across = forces.strips.across();
        along = count > 0 ? forces.strips.along() : across;
        atRest = new double[count];
        growth = new double[count];
        squares = new double[count];
        for (int s = 0; s < count; s++) {
            atRest[s] = forces.unexcitedResistance(s, 0);
            growth[s] = forces.unexcitedResistance(s, 1) - atRest[s];
        }
    }

    /** Takes a shape, with its cross-flow amplitude at each strip. */
    void measure(double[] re, double[] im, double[] amplitude) {
        linear = 0;
        cubic = 0;
        for (int s = 0; s < squares.length; s++) {
            double real = along.sample(re, s);
            double imaginary = along.sample(im, s);
            squares[s] = real * real + imaginary * imaginary;
            linear += atRest[s] * squares[s];
            cubic += growth[s]
                    * squares[s]
                    * (squares[s] + (forces.strips.inZone[s] ? 1 : 2) * amplitude[s] * amplitude[s]);
        }
    }

    /** Returns the work that the shape loses at a multiple of its size, over the square of that multiple. */
    double loss(double factor) {
        return linear + cubic * factor * factor;
    }

    void scale(double factor) {
        linear *= factor * factor;
        cubic *= factor * factor * factor * factor;
        for (int s = 0; s < squares.length; s++) {
            squares[s] *= factor * factor;
        }
    }

    void addTo(double[] damping, double[] amplitude) {
        for (int s = 0; s < squares.length; s++) {
            along.add(atRest[s] + growth[s] * (squares[s] + amplitude[s] * amplitude[s]), s, damping);
        }
    }

    /** Returns what the motion along the flow adds to a strip's cross-flow ω r times its width. */
    double crossFlow(int s) {
        return squares.length == 0 || forces.strips.inZone[s] ? 0 : growth[s] * squares[s];
    }
}
