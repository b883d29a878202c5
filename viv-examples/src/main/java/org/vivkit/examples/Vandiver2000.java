package org.vivkit.examples;

import java.util.Locale;
import org.vivkit.core.current.Current;
import org.vivkit.hydro.frequency.Candidate;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.frequency.LockInFormulas;

/** Vandiver (2000): which of two regions dominates, and lock-in on the Helland-Hansen drilling riser. */
public final class Vandiver2000 {
    private Vandiver2000() {}

    /** Runs the program. */
    public static void main(String[] args) {
        print("Uniform flow, S_g 0.5 and C_L 0.5: q/D = %.2f", LockInFormulas.amplitudeRatio(0.5, 0.5));
        print(
                "Twice the speed on half the length: q_hi/q_low = %.2f",
                LockInFormulas.twoSpeedDominance(2, 0.5, 1, 0.18));
        print(
                "Buoyant and bare joints of equal length: q_large/q_small = %.2f",
                LockInFormulas.twoDiameterDominance(1.13 / 0.533, 1, 0.18));

        // The paper gives its two currents only as figures. These are made up to show its two outcomes.
        show("Steady over the buoyant joints, like case A (measured: mode 3 alone, 0.075 Hz)", caseA());
        show("Slower in deep water, like case B (measured: modes 2 and 3, 0.052 and 0.073 Hz)", caseB());
        print("%nAbout 0.3 diameters were measured in both: the default lift curve of this method is conservative.");
    }

    static FrequencyDomainResponse caseA() {
        return solve(0.23, 0.27, 0.28);
    }

    static FrequencyDomainResponse caseB() {
        return solve(0.15, 0.21, 0.27);
    }

    private static FrequencyDomainResponse solve(double atBottom, double atMiddle, double atTop) {
        Current current = Current.of(new double[] {0, 340, 683}, new double[] {atBottom, atMiddle, atTop});
        return FrequencyDomain.modal()
                .withStrouhal(0.33)
                .withBandwidth(0.4)
                .solve(PublishedRisers.hellandHansen(), current);
    }

    private static void show(String title, FrequencyDomainResponse response) {
        print("%n%s: %s", title, response.isLockIn() ? "lock-in" : "no lock-in");
        for (Candidate candidate : response.candidates()) {
            print(
                    "  mode %d, %.4f Hz, %5.2f W, %3.0f %% of the time, power in at %s",
                    candidate.mode(),
                    candidate.frequency(),
                    candidate.priority(),
                    100 * candidate.share(),
                    candidate.potentialZone());
        }
        print(
                "  largest RMS displacement: %.2f buoyant diameters",
                response.crossFlow().rmsDisplacement().max() / 1.1303);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
