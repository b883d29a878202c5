package org.vivkit.fatigue;

import org.vivkit.core.riser.SnCurve;
import org.vivkit.signal.spectrum.Psd;

/**
 * Estimates of the rainflow damage of a stationary Gaussian stress from its spectrum. Each is a mix of Rayleigh and
 * exponential ranges, so it holds for any {@link SnCurve}: in closed form for a {@link PowerLawCurve} of one or two
 * slopes, and by quadrature for others. For a single spectral line all three agree.
 *
 * <pre>{@code
 * double damage = SpectralDamage.DIRLIK.perYear(stressSpectrum, DnvC203Edition2014.D.inAir());
 * }</pre>
 *
 * <p>With the moments mₙ = ∫ fⁿ S df: σ² = m₀, the up-crossing rate ν₀ = √(m₂/m₀), the peak rate νₚ = √(m₄/m₂),
 * α₁ = m₁/√(m₀m₂) and α₂ = ν₀/νₚ.
 */
public enum SpectralDamage {
    /** Rayleigh amplitudes of σ at the rate ν₀. An upper bound on the expected rainflow damage. */
    NARROW_BAND,

    /** Dirlik's (1985) fit of one exponential and two Rayleigh distributions, at the rate νₚ. */
    DIRLIK,

    /** Benasciutti and Tovo's (2005) weighting of the narrow-band damage and that of simple range counting. */
    TOVO_BENASCIUTTI;

    /** Nearer than this to α₂ = 1, the wide-band weights are zero over zero and their limit is the narrow band. */
    private static final double ONE_LINE = 1e-9;

    /** Returns the expected damage in one second, for a one-sided spectrum of stress about its mean in Pa²/Hz. */
    public double perSecond(Psd stress, SnCurve curve) {
        var miner = new Miner(curve);
        double rms = Math.sqrt(stress.variance());
        double rmsRate = Math.sqrt(stress.moment(2));
        if (rms == 0 || rmsRate == 0) {
            return 0;
        }
        double crossings = rmsRate / rms;
        double narrowBand = Miner.finite(crossings * miner.rayleigh(rms));
        if (this == NARROW_BAND) {
            return narrowBand;
        }
        double peaks = Math.sqrt(stress.moment(4)) / rmsRate;
        double alpha2 = crossings / peaks;
        if (alpha2 > 1 - ONE_LINE) {
            return narrowBand;
        }
        // Every spectrum has α₂ ≤ α₁ ≤ 1; only rounding can break that.
        double alpha1 = Math.max(alpha2, Math.min(1, stress.moment(1) / rms / rmsRate));
        if (this == DIRLIK) {
            return Miner.finite(peaks * dirlik(miner, rms, alpha1, alpha2));
        }
        double weight = narrowBandWeight(alpha1, alpha2);
        return Miner.finite(weight * narrowBand + (1 - weight) * peaks * miner.rayleigh(alpha2 * rms));
    }

    /** Returns the expected damage in a year of 365.25 days, for a spectrum of stress in Pa²/Hz. */
    public double perYear(Psd stress, SnCurve curve) {
        return Miner.perYear(perSecond(stress, curve));
    }

    /** The mean damage of a cycle. Dirlik's R, D₂ and Q are rearranged so that nothing cancels in a narrow band. */
    private static double dirlik(Miner miner, double rms, double alpha1, double alpha2) {
        double width = 1 - alpha2;
        double d1 = 2 * alpha2 * (alpha1 - alpha2) / (1 + alpha2 * alpha2);
        double divisor = width - d1 + d1 * d1;
        double oneLessR = (width * width - d1 * width * (1 + alpha2) / 2 + 2 * d1 * d1) / divisor;
        double d2 = divisor / oneLessR;
        double q = 1.25 * d1;
        return d1 * miner.exponential(2 * q * rms)
                + d2 * miner.rayleigh(Math.abs(1 - oneLessR) * rms)
                + (1 - d1 - d2) * miner.rayleigh(rms);
    }

    private static double narrowBandWeight(double alpha1, double alpha2) {
        double along = (alpha1 - alpha2) / (1 - alpha2);
        return along * (1.112 * (1 - alpha1) * Math.exp(2.11 * alpha2) + along);
    }
}
