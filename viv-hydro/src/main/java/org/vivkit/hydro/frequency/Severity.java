package org.vivkit.hydro.frequency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.core.riser.SnCurve;

/**
 * A stand-in for the worst fatigue damage, for a solver, which does not know how its response will be assessed. The
 * assessment's curve and factor apply only to sections that have none of their own, so each such kind of section is
 * weighed by itself.
 */
final class Severity {
    /** A usual weld in sea water, at the steepest slope in use. */
    private static final SnCurve WELD = range -> 2e15 * Math.pow(range / 1e6, -5);

    /** The range that does the damage of Rayleigh cycles on that slope, over the RMS stress. */
    private static final double RANGE = 3.6;

    /** A kind of section with this part of the worst one's damage could be the worst under another assessment. */
    private static final double IN_REACH = 0.01;

    /** How far a position may lie from a section's end and be on it, over the riser's length. */
    private static final double ROUNDING = 1e-9;

    /** The worst damage in a second, for each kind of section. */
    private final Map<Kind, Double> worst = new HashMap<>();

    private final Sharing sharing;
    private final List<Harmonic> tones;
    private final double[][] curvatures;

    Severity(Riser riser, Harmonics harmonics) {
        sharing = harmonics.sharing();
        tones = harmonics.components();
        curvatures =
                tones.stream().map(tone -> tone.curvatureAmplitude().values()).toArray(double[][]::new);
        if (tones.isEmpty()) {
            return;
        }
        double[] z = tones.get(0).curvatureAmplitude().z();
        double slack = ROUNDING * riser.length();
        int first = 0;
        for (Segment segment : riser.segments()) {
            Section section = segment.section();
            while (z[first] < segment.bottom() - slack) {
                first++;
            }
            for (int i = first; i < z.length && z[i] <= segment.top() + slack; i++) {
                // At a boundary the curvature is that of the softer side; the same moment bends the stiffer less.
                double softer = Math.min(
                        riser.sectionAt(Math.max(0, z[i] - slack)).bendingStiffness(),
                        riser.sectionAt(Math.min(riser.length(), z[i] + slack)).bendingStiffness());
                add(section, i, softer / section.bendingStiffness());
            }
        }
    }

    /** Returns this damage over another, in the kind of section where it differs most; 1 if neither has any. */
    double over(Severity other) {
        double floor = IN_REACH * Math.min(largest(), other.largest());
        double furthest = 1;
        for (Kind kind : (worst.isEmpty() ? other.worst : worst).keySet()) {
            double own = worst.getOrDefault(kind, 0.0);
            double others = other.worst.getOrDefault(kind, 0.0);
            if (Math.max(own, others) > floor && Math.abs(Math.log(own / others)) > Math.abs(Math.log(furthest))) {
                furthest = own / others;
            }
        }
        return furthest;
    }

    private double largest() {
        return worst.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    private void add(Section section, int position, double part) {
        FatigueDetail detail = section.fatigueDetail();
        if (!detail.isAssessed()) {
            return;
        }
        SnCurve curve = detail.curve().orElse(WELD);
        double thickness = section.wallThickness().isPresent()
                ? curve.thicknessFactor(section.wallThickness().getAsDouble())
                : 1;
        double stress =
                section.stressPerCurvature().orElse(Material.STEEL.youngsModulus() * section.stressDiameter() / 2);
        double range = RANGE * part * detail.scf().orElse(1) * thickness * stress;
        worst.merge(
                new Kind(detail.curve().isPresent(), detail.scf().isPresent()),
                damageRate(position, range, curve),
                Math::max);
    }

    /** Returns the damage in a second, given the stress range in Pa for an RMS curvature of 1/m. */
    private double damageRate(int position, double range, SnCurve curve) {
        double inTurn = 0;
        double variance = 0;
        double moment = 0;
        for (int k = 0; k < curvatures.length; k++) {
            Harmonic tone = tones.get(k);
            double square = curvatures[k][position] * curvatures[k][position] / 2;
            variance += square;
            moment += square * tone.frequency() * tone.frequency();
            if (sharing == Sharing.TIME && square > 0) {
                inTurn += tone.share() * tone.frequency() / curve.cyclesToFailure(range * Math.sqrt(square));
            }
        }
        if (sharing == Sharing.TIME || variance == 0) {
            return inTurn;
        }
        return Math.sqrt(moment / variance) / curve.cyclesToFailure(range * Math.sqrt(variance));
    }

    private record Kind(boolean ownCurve, boolean ownFactor) {}
}
