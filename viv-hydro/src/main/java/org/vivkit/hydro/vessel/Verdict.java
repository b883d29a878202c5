package org.vivkit.hydro.vessel;

import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;

/** What explains a measured peak, after Joseph (2017), section 5.5. Its {@code toString} gives the reasons. */
public final class Verdict {
    /** What could have excited the peak. */
    public enum Cause {
        /** It is within 10 % of N f_im, and the current cannot excite it. */
        VESSEL_MOTION,

        /** The current can excite it over a twentieth of the wet length or more, and it is not near N f_im. */
        CURRENT,

        /** Each of the two could, so the frequency alone cannot tell. */
        EITHER,

        /** Neither could. Waves or machinery may have. */
        NEITHER
    }

    private static final double TOLERANCE = 0.1;
    private static final double LEAST_SPAN = 0.05;

    /** Under this KC the flow does not separate. */
    private static final double LEAST_KC = 1;

    /** The range of f D / U in which a current excites, for St = 0.2: section 2.3. */
    private static final double LOW = 0.125;

    private static final double HIGH = 0.3;
    private static final int SAMPLES = 1000;

    private final double frequency;
    private final int ratio;
    private final double responseFrequency;
    private final double currentSpan;
    private final Cause cause;

    Verdict(ForcedMotion forced, double frequency, Current current) {
        this.frequency = frequency;
        double kc = forced.representativeKc();
        int rule = FrequencyRatio.of(kc);
        int other = FrequencyRatio.neighbour(kc).orElse(rule);
        double multiple = frequency / forced.frequency();
        ratio = Math.abs(other - multiple) < Math.abs(rule - multiple) ? other : rule;
        responseFrequency = ratio * forced.frequency();
        Riser riser = forced.riser();
        CurrentProfile profile = current.along(riser);
        currentSpan = IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> (i + 0.5) / SAMPLES * riser.wetLength())
                        .map(z -> frequency * riser.sectionAt(z).diameter() / profile.speedAt(z))
                        .filter(reduced -> reduced >= LOW && reduced <= HIGH)
                        .count()
                / (double) SAMPLES;
        if (forced.kc().max() >= LEAST_KC && Math.abs(frequency - responseFrequency) <= TOLERANCE * responseFrequency) {
            cause = currentSpan >= LEAST_SPAN ? Cause.EITHER : Cause.VESSEL_MOTION;
        } else {
            cause = currentSpan >= LEAST_SPAN ? Cause.CURRENT : Cause.NEITHER;
        }
    }

    /** Returns the peak's frequency, Hz. */
    public double frequency() {
        return frequency;
    }

    /** Returns what could have excited it. */
    public Cause cause() {
        return cause;
    }

    /** Returns N f_im, Hz. Near a boundary of the rule, N is that of the side nearer the peak. */
    public double responseFrequency() {
        return responseFrequency;
    }

    /** Returns the share of the wet length on which the current can excite the peak: 0.125 ≤ f D / U ≤ 0.3. */
    public double currentSpan() {
        return currentSpan;
    }

    @Override
    public String toString() {
        String verdict = switch (cause) {
            case VESSEL_MOTION -> "The vessel's motion explains";
            case CURRENT -> "The current explains";
            case EITHER -> "Either the vessel's motion or the current explains";
            case NEITHER -> "Neither the vessel's motion nor the current explains";
        };
        return verdict + " the peak at " + Text.of(frequency) + " Hz: N = " + ratio + " gives "
                + Text.of(responseFrequency) + " Hz, and the current can excite the peak on "
                + Text.of(100 * currentSpan) + " % of the wet length.";
    }
}
