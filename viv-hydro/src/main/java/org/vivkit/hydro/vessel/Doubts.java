package org.vivkit.hydro.vessel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;

/** The warnings of the vessel-motion method: how far to trust N, and what the answer leaves out. */
final class Doubts {
    /** Under about this KC a cylinder sheds no vortex that pushes it sideways. */
    private static final double LEAST_SHEDDING = 4;

    /** A natural frequency further than this share from N f_im is worth a warning. */
    private static final double DETUNED = 0.1;

    private static final double FEW_PERIODS = 10;
    private static final double BROAD = 2;

    private Doubts() {}

    /** Says how far to trust N, by solving again with the other N that the riser might choose. */
    static List<Warning> onRatio(ForcedMotion forced, Tuning tuning, boolean set, IntFunction<Tuning> tuner) {
        if (forced.frequency() == 0) {
            return List.of();
        }
        var warnings = new ArrayList<Warning>();
        double kc = forced.representativeKc();
        int rule = FrequencyRatio.of(kc);
        String found = "The representative KC is " + Text.of(kc);
        if (rule != tuning.ratio()) {
            warnings.add(new Warning(
                    "ratio-set",
                    "N was set to " + tuning.ratio() + ". " + found + ", for which the rule gives " + rule + "."));
        }
        OptionalInt neighbour = FrequencyRatio.neighbour(kc);
        if (tuning.ratio() == 1) {
            double largest = forced.kc().max();
            warnings.add(new Warning(
                    "ratio-one",
                    "N is 1, which rests on three tests of one riser: trust the frequency more than "
                            + "the amplitude, which comes from a steady current's lift. KC reaches "
                            + Text.of(largest)
                            + (largest < LEAST_SHEDDING
                                    ? ", at which few vortices or none are shed, so the amplitude is likely too high."
                                    : ", and a riser has answered at N = 2 with KC up to 11. "
                                            + instead(tuning, tuner.apply(2)))));
        }
        if (!set && neighbour.isPresent()) {
            warnings.add(new Warning(
                    "ratio-boundary",
                    found + ", within 1 of a boundary of the rule, so N = " + neighbour.getAsInt()
                            + " is about as likely as N = " + rule + ". "
                            + (rule == 1 ? "Check both." : instead(tuning, tuner.apply(neighbour.getAsInt())))));
        }
        return warnings;
    }

    private static String instead(Tuning own, Tuning other) {
        double ratio =
                severity(other.response().crossFlow()) / severity(own.response().crossFlow());
        Motion motion = other.response().crossFlow();
        return "With N = " + other.ratio()
                + (motion.dominantMode() == 0
                        ? " nothing is excited."
                        : " the response is mode " + motion.dominantMode() + " at "
                                + Text.of(motion.dominantFrequency()) + " Hz"
                                + (Double.isFinite(ratio)
                                        ? ", with about " + rough(ratio) + " times the worst damage."
                                        : "."));
    }

    /** Returns a measure of the worst damage on an S-N curve of slope 3. */
    private static double severity(Motion motion) {
        return motion.dominantFrequency() * Math.pow(motion.rmsCurvature().max(), 3);
    }

    private static String rough(double value) {
        return Text.of(BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue());
    }

    static List<Warning> onResponse(ForcedMotion forced, Tuning tuning, Vibration vibration, double factor) {
        var warnings = new ArrayList<Warning>();
        Motion motion = vibration.motion();
        String expected = "N times the vessel's frequency is " + Text.of(tuning.frequency()) + " Hz";
        if (tuning.mode().isEmpty() && forced.frequency() > 0) {
            warnings.add(new Warning(
                    "below-first-mode", expected + ", too far under the first natural frequency to excite it."));
        } else if (motion.dominantMode() == 0 && forced.frequency() > 0) {
            warnings.add(new Warning(
                    "not-excited", expected + ", but the lift cannot sustain any vibration against the damping."));
        } else if (tuning.mode()
                .filter(mode -> mode.number() != tuning.dominant())
                .isPresent()) {
            warnings.add(new Warning(
                    "not-converged",
                    expected
                            + ", but no St* was found that makes the nearest mode dominant. The result "
                            + "is the nearest trial, at "
                            + Text.of(motion.dominantFrequency()) + " Hz; check it in the time domain."));
        } else if (Math.abs(motion.dominantFrequency() - tuning.frequency()) > DETUNED * tuning.frequency()) {
            warnings.add(new Warning(
                    "off-frequency",
                    expected + ", but the response is solved at natural frequencies, and the dominant one is "
                            + Text.of(motion.dominantFrequency())
                            + " Hz. Model risers have answered at the former, as their added "
                            + "mass adapts; cycles are counted at the latter."));
        }
        if (factor < 1) {
            warnings.add(new Warning(
                    "amplitude-reduced",
                    "The VIV amplitude is multiplied by " + Text.of(factor) + ", which makes a life "
                            + rough(Math.pow(factor, -3))
                            + " times as long on an S-N curve of slope 3. The usual 0.4 for "
                            + "irregular motion comes from rigid cylinders in waves; set the "
                            + "amplitude factor to 1 for a cautious answer."));
        }
        double inLine = severity(forced.motion());
        if (inLine > severity(motion) / 2) {
            warnings.add(new Warning(
                    "in-line-bending",
                    "The motion that the vessel forces bends the riser in line"
                            + (severity(motion) > 0
                                    ? ", with about " + rough(inLine / severity(motion))
                                            + " times the worst damage of the VIV"
                                    : "")
                            + ". A life from this response leaves that out; the time domain counts both."));
        }
        return warnings;
    }

    /** Warns of a record, given its peak frequency and its velocity's mean frequency in Hz, and its length in s. */
    static List<Warning> onRecord(double peak, double mean, double duration) {
        var warnings = new ArrayList<Warning>();
        if (peak * duration < FEW_PERIODS) {
            warnings.add(new Warning(
                    "few-periods",
                    "The record holds only " + rough(peak * duration)
                            + " periods of the vessel's motion, so its frequency and KC are "
                            + "uncertain, and with them the response frequency."));
        }
        if (mean > BROAD * peak) {
            warnings.add(new Warning(
                    "broad-motion",
                    "The vessel's displacement peaks at " + Text.of(peak)
                            + " Hz, but its velocity has a mean frequency of " + Text.of(mean)
                            + " Hz. N follows the slow motion alone, so the response frequency "
                            + "may be far too low; check it in the time domain."));
        }
        return warnings;
    }
}
