package org.vivkit.hydro.vessel;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.signal.spectrum.Peak;

/** One case solved by the empirical method and in the time domain. Its {@code toString} sets them side by side. */
public final class Comparison {
    private final VesselMotionResponse empirical;
    private final TimeDomainResponse timeDomain;

    private Comparison(VesselMotionResponse empirical, TimeDomainResponse timeDomain) {
        this.empirical = Objects.requireNonNull(empirical, "empirical");
        this.timeDomain = Objects.requireNonNull(timeDomain, "timeDomain");
    }

    /** Sets two responses of one riser side by side. {@link VesselMotion#compare} solves both first. */
    public static Comparison of(VesselMotionResponse empirical, TimeDomainResponse timeDomain) {
        return new Comparison(empirical, timeDomain);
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
                row("  at z, m", motion -> motion.rmsCurvature().zOfMax()),
                line("  strongest at, Hz", Text.of(empiricalBending()), Text.of(timeDomainFrequency())));
    }

    /**
     * Returns the frequency, Hz, at the peak of the time domain's cross-flow curvature spectrum where the curvature is
     * largest; 0 without vibration. Slow sway can hold most of the displacement, so this is the one to set beside N
     * f_im.
     */
    public double timeDomainFrequency() {
        double z = timeDomain.crossFlow().rmsCurvature().zOfMax();
        return timeDomain
                .crossFlowSpectra()
                .curvatureAt(z)
                .peak()
                .map(Peak::frequency)
                .orElse(0.0);
    }

    private double empiricalBending() {
        double z = empirical.crossFlow().rmsCurvature().zOfMax();
        return ((Harmonics) empirical.bending())
                .components().stream()
                        .max(Comparator.comparingDouble(tone -> Math.sqrt(tone.share())
                                * tone.curvatureAmplitude().at(z)))
                        .map(Harmonic::frequency)
                        .orElse(0.0);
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
