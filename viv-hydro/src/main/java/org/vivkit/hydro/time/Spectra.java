package org.vivkit.hydro.time;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.signal.spectrum.Psd;

/** How the motion in one plane is shared among frequencies and among natural modes. */
public final class Spectra {
    private final Psd displacement;
    private final double[] z;
    private final double spacing;
    private final double[][] curvature;
    private final double[] modalWeights;

    Spectra(Psd displacement, double[] z, double spacing, double[][] curvature, double[] modalWeights) {
        this.displacement = displacement;
        this.z = z;
        this.spacing = spacing;
        this.curvature = curvature;
        this.modalWeights = modalWeights;
    }

    /** Returns the spectrum of the displacement, m²/Hz, as a mean over the length. */
    public Psd displacement() {
        return displacement;
    }

    /** Returns the spectrum of the curvature, 1/m²/Hz, at the response's position that is nearest to z in m. */
    public Psd curvatureAt(double at) {
        int i = Linear.interval(z, Check.between("z", at, 0, z[z.length - 1], "m"));
        return curvature(at - z[i] <= z[i + 1] - at ? i : i + 1);
    }

    Psd curvature(int position) {
        return Psd.ofBins(spacing, curvature[position]);
    }

    /** Returns the RMS weight, m, of each natural mode from mode 1, for shapes whose largest displacement is 1. */
    public double[] modalWeights() {
        return modalWeights.clone();
    }

    @Override
    public String toString() {
        return "Spectra[displacement: " + displacement + "]";
    }
}
