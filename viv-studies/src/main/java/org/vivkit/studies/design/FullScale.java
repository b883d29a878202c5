package org.vivkit.studies.design;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;

/**
 * The way from model tests to full scale. The evidence is a few events on two drilling risers, with Strouhal numbers of
 * 0.2 (Joseph 2017), about 0.23 (Kaasen et al. 2000) and 0.33 (Vandiver 2000).
 */
final class FullScale {
    static final double BEGINS = 1e5;
    static final double STROUHAL = 0.23;

    /** The Reynolds number of the Helland-Hansen events, by which the Strouhal number has risen. */
    static final double RISEN = 2e5;

    /** The Reynolds number by which the ranges have their full width. */
    static final double WIDENED = 3e5;

    private FullScale() {}

    /** Returns how far the ranges have widened at a Reynolds number, from 0 to 1. */
    static double widening(double reynolds) {
        return ramp(reynolds, WIDENED);
    }

    /** Returns a solver's own Strouhal number, which rises to that of full scale. */
    static Strouhal raise(Strouhal own) {
        return new Raised(own);
    }

    static boolean isRaised(Strouhal number) {
        return number instanceof Raised;
    }

    /** Returns the highest Reynolds number on the riser, with some more speed in m/s than the current's. */
    static double reynolds(Riser riser, CurrentProfile current, double more) {
        return DoubleStream.concat(Arrays.stream(riser.breaks()), Arrays.stream(current.z()))
                .flatMap(z -> DoubleStream.of(Math.max(0, Math.nextDown(z)), z))
                .map(z -> riser.water()
                        .reynolds(current.speedAt(z) + more, riser.sectionAt(z).diameter()))
                .max()
                .orElseThrow();
    }

    private static double ramp(double reynolds, double end) {
        return reynolds <= BEGINS ? 0 : Math.min(1, Math.log(reynolds / BEGINS) / Math.log(end / BEGINS));
    }

    private record Raised(Strouhal own) implements Strouhal {
        @Override
        public double at(double reynolds) {
            double number = own.at(reynolds);
            return number * StrictMath.pow(STROUHAL / number, ramp(reynolds, RISEN));
        }

        @Override
        public String toString() {
            return "the solver's own, rising to " + STROUHAL + " at full scale";
        }
    }
}
