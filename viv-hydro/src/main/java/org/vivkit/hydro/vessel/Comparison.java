package org.vivkit.hydro.vessel;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.hydro.time.TimeDomainResponse;

/** One case solved by the empirical method and in the time domain. Its {@code toString} sets them side by side. */
public final class Comparison {
    private final VesselMotionResponse empirical;
    private final TimeDomainResponse timeDomain;

    Comparison(VesselMotionResponse empirical, TimeDomainResponse timeDomain) {
        this.empirical = empirical;
        this.timeDomain = timeDomain;
    }

    /** Returns the empirical method's response, to the vessel's motion alone. */
    public VesselMotionResponse empirical() {
        return empirical;
    }

    /** Returns the response to the vessel's motion and the current together. Its in-line follows the current. */
    public TimeDomainResponse timeDomain() {
        return timeDomain;
    }

    @Override
    public String toString() {
        return String.join(
                "\n",
                line("Cross-flow", "empirical", "time domain"),
                row("Dominant frequency, Hz", Motion::dominantFrequency),
                row("Dominant mode", Motion::dominantMode),
                row(
                        "Largest RMS displacement, m",
                        motion -> motion.rmsDisplacement().max()),
                row(
                        "Largest RMS curvature, 1/m",
                        motion -> motion.rmsCurvature().max()),
                row("  at z, m", motion -> motion.rmsCurvature().zOfMax()));
    }

    private String row(String label, ToDoubleFunction<Motion> figure) {
        return line(
                label,
                Text.of(figure.applyAsDouble(empirical.crossFlow())),
                Text.of(figure.applyAsDouble(timeDomain.crossFlow())));
    }

    private static String line(String label, String left, String right) {
        return String.format(Locale.ROOT, "%-28s %12s %12s", label, left, right);
    }
}
