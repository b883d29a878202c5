package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.fatigue.internal.Verdict;

/** One pass up a riser, section by section, that keeps the worse side of each boundary. */
final class Assessment {
    /** A position within this fraction of the riser's length from a boundary is on it. */
    private static final double RESOLUTION = 1e-7;

    /** S-N curves for high-cycle fatigue start about here. */
    private static final double FEWEST_CYCLES = 1e4;

    private final Miner standardMiner;
    private final double standardScf;
    private final double designFactor;
    private final Riser riser;
    private final List<Segment> segments;
    private final Loading loading;
    private final List<Warning> responseWarnings;
    private final double direction;

    /** Whether it is known where round the pipe the bending lies. With given modes on a curved riser it is not. */
    private final boolean placed;

    private final double[] z;
    private final double slack;
    private final LocalScfs localScfs;
    private final double[] damage;
    private final double[] rmsStress;

    /** The lower and upper factors on the bending, and the damage with each; none if the response has no bounds. */
    private final double[][] factors;

    private final double[][] bounds;
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Map<Concern, Set<String>> concerns = new EnumMap<>(Concern.class);
    private final Map<Section, HotSpot> hotSpots = new HashMap<>();
    private final Map<Section, String> names = new HashMap<>();
    private final List<Side> sides = new ArrayList<>();

    Assessment(Miner miner, double scf, double designFactor, Response response, Loading loading) {
        standardMiner = miner;
        standardScf = scf;
        this.designFactor = designFactor;
        this.loading = loading;
        responseWarnings = response.warnings();
        riser = response.riser();
        segments = riser.segments();
        direction = riser.isCurved() ? 0 : response.inLineDirection();
        placed = !riser.isCurved() || !(loading instanceof HarmonicLoading);
        z = response.z();
        double length = response.riser().length();
        slack = RESOLUTION * length;
        for (double end : new double[] {z[0], z[z.length - 1]}) {
            boolean inside = end >= -slack && end <= length + slack;
            Check.require(
                    inside, "z of the response", end, "m", "on the riser, from 0 to " + Text.exact(length) + " m");
        }
        localScfs = new LocalScfs(riser, z, slack);
        damage = new double[z.length];
        rmsStress = new double[z.length];
        factors = response.bendingFactors()
                .map(range ->
                        new double[][] {range.lower().values(), range.upper().values()})
                .orElse(new double[0][]);
        bounds = new double[factors.length][z.length];
    }

    FatigueLife run() {
        assumptions.add("Fatigue is Miner's sum on " + describe(standardMiner.curve())
                + ", with a stress concentration factor of " + Text.of(standardScf) + " and no effect of mean stress.");
        assumptions.add("Damage is multiplied, and life divided, by a design fatigue factor of " + Text.of(designFactor)
                + "; a year is 365.25 days.");
        assumptions.addAll(localScfs.assumptions());
        assumptions.addAll(loading.assumptions());
        if (segments.size() > 1) {
            assumptions.add("At a change of section both sides carry the same bending moment, and the worse is given.");
        }
        int first = 0;
        for (int index = 0; index < segments.size(); index++) {
            Check.notInterrupted();
            while (first < z.length && z[first] < segments.get(index).bottom() - slack) {
                first++;
            }
            if (segments.get(index).section().fatigueDetail().isAssessed()) {
                assess(index, first);
            } else {
                assumptions.add("No fatigue is assessed in " + name(index) + "; its damage and stress read zero.");
                for (int i = first; i < z.length && z[i] <= segments.get(index).top() + slack; i++) {
                    sides.add(new Side(i, 0, 0, standardMiner, 0, loading));
                }
            }
        }
        if (hotSpots.isEmpty()) {
            throw new InputException("fatigue detail", "no section of the riser is assessed for fatigue; one must be");
        }
        Profile damagePerYear = Profile.of(z, damage);
        var warnings = new ArrayList<>(FatigueSlips.of(riser, standardMiner.curve(), standardScf, designFactor));
        warnings.addAll(loading.warnings(Arrays.binarySearch(z, damagePerYear.zOfMax())));
        warnings.addAll(0, Verdict.doubts(responseWarnings, damagePerYear.max() > 0));
        warnings.addAll(localScfs.warnings());
        concerns.forEach((concern, sections) -> warnings.add(concern.in(sections)));
        Optional<Interval> interval = bounds.length == 0
                ? Optional.empty()
                : Optional.of(new Interval(Profile.of(z, bounds[0]), Profile.of(z, bounds[1])));
        return new FatigueLife(
                damagePerYear, interval, Profile.of(z, rmsStress), List.copyOf(assumptions), List.copyOf(warnings));
    }

    /** Returns the damage round the pipe, after {@link #run}. */
    DamageMap map() {
        var rows = new ArrayList<DamageMap.Row>();
        for (Side side : sides) {
            Check.notInterrupted();
            double[] ring = side.damage() == 0 || !placed
                    ? new double[Ring.POINTS]
                    : side.loading().ring(side.position(), side.stressPerCurvature(), side.miner());
            rows.add(new DamageMap.Row(
                    z[side.position()],
                    side.damage(),
                    side.rmsStress(),
                    DamageMap.shape(riser.isCurved() || loading.hasTension() ? Ring.whole(ring) : ring)));
        }
        return new DamageMap(direction, rows);
    }

    /** Returns whether one side of a boundary is worse than the other: by damage, and then by stress. */
    static boolean isWorse(double damage, double stress, double otherDamage, double otherStress) {
        return damage > otherDamage || (damage == otherDamage && stress > otherStress);
    }

    private void assess(int index, int first) {
        Segment segment = segments.get(index);
        HotSpot spot = hotSpots.computeIfAbsent(segment.section(), section -> hotSpot(section, index));
        double largestAtSpot = 0;
        int i = first;
        for (; i < z.length && z[i] <= segment.top() + slack; i++) {
            double nominal = spot.stressPerCurvature() * curvatureRatio(index, z[i]);
            Loading local = loading.withTension(spot.stressPerTension() / nominal);
            double factor = localScfs.at(i, spot.scf()) * spot.thicknessFactor();
            double rate = local.damageRate(i, nominal * factor, spot.miner());
            double perYear = Miner.perYear(rate * designFactor);
            double rms = nominal * local.rmsCurvature(i);
            sides.add(new Side(i, perYear, rms, spot.miner(), nominal * factor, local));
            if (isWorse(perYear, rms, damage[i], rmsStress[i])) {
                damage[i] = perYear;
                rmsStress[i] = rms;
            }
            largestAtSpot = Math.max(largestAtSpot, rms * factor);
            for (int side = 0; side < bounds.length; side++) {
                double bound = local.damageRate(i, nominal * factor * factors[side][i], spot.miner());
                bounds[side][i] = Math.max(bounds[side][i], Miner.perYear(bound * designFactor));
            }
        }
        if (i == first) {
            note(Concern.SECTION_NOT_COVERED, index);
        }
        if (spot.miner().cycle(Math.sqrt(8) * largestAtSpot) > 1 / FEWEST_CYCLES) {
            note(Concern.LOW_CYCLE_FATIGUE, index);
        }
    }

    /** A response gives the softer side's curvature at a boundary; the same moment bends the stiffer side less. */
    private double curvatureRatio(int index, double at) {
        Segment segment = segments.get(index);
        int neighbour = index;
        if (index > 0 && at <= segment.bottom() + slack) {
            neighbour--;
        } else if (index + 1 < segments.size() && at >= segment.top() - slack) {
            neighbour++;
        }
        return Math.min(
                1,
                segments.get(neighbour).section().bendingStiffness()
                        / segment.section().bendingStiffness());
    }

    private HotSpot hotSpot(Section section, int index) {
        double perCurvature = section.stressPerCurvature()
                .orElseThrow(() -> new InputException(
                        "Young's modulus",
                        "Young's modulus of " + name(index)
                                + " is missing; give it or a stress per curvature, or mark the"
                                + " section as not assessed for fatigue"));
        FatigueDetail detail = section.fatigueDetail();
        Miner miner = detail.curve().map(Miner::new).orElse(standardMiner);
        double scf = detail.scf().orElse(standardScf);
        if (detail.curve().isPresent() || detail.scf().isPresent()) {
            assumptions.add("The fatigue detail of " + name(index) + " is " + describe(miner.curve())
                    + ", with a stress concentration factor of " + Text.of(scf) + ".");
        }
        if (scf < 1) {
            note(Concern.SCF_UNDER_ONE, index);
        }
        double thickness = thicknessFactor(section, index, miner.curve());
        if (loading.hasTension() && section.stressPerTension().isEmpty()) {
            note(Concern.TENSION_LEFT_OUT, index);
        }
        return new HotSpot(perCurvature, section.stressPerTension().orElse(0), scf, thickness, miner);
    }

    private double thicknessFactor(Section section, int index, SnCurve curve) {
        if (section.wallThickness().isEmpty()) {
            // No wall is thicker than a solid bar's.
            if (curve.thicknessFactor(section.stressDiameter() / 2) != 1) {
                note(Concern.WALL_THICKNESS_UNKNOWN, index);
            }
            return 1;
        }
        double wall = section.wallThickness().getAsDouble();
        double factor = Check.positive("thickness factor of the S-N curve", curve.thicknessFactor(wall), "");
        if (factor != 1) {
            assumptions.add("The thickness correction multiplies stress by " + Text.of(factor) + " in " + name(index)
                    + ", whose wall is " + Text.of(1000 * wall) + " mm.");
        }
        return factor;
    }

    private void note(Concern concern, int index) {
        concerns.computeIfAbsent(concern, key -> new LinkedHashSet<>()).add(name(index));
    }

    /** Names a section by its name, or else by every place that it has in the stack. */
    private String name(int index) {
        Section section = segments.get(index).section();
        if (!section.name().isEmpty()) {
            return "section \"" + section.name() + "\"";
        }
        return names.computeIfAbsent(section, key -> {
            List<String> places = IntStream.range(0, segments.size())
                    .filter(i -> segments.get(i).section().equals(section))
                    .mapToObj(i -> Integer.toString(i + 1))
                    .toList();
            return (places.size() == 1 ? "section " : "sections ") + list(places);
        });
    }

    private static String list(Collection<String> items) {
        int shown = 5;
        String first = items.stream().limit(shown).collect(Collectors.joining(", "));
        return items.size() > shown ? first + " and " + (items.size() - shown) + " more" : first;
    }

    /** Returns a curve's own description, but not the class and address that a lambda prints. */
    static String describe(SnCurve curve) {
        String text = curve.toString();
        return text.startsWith(curve.getClass().getName() + "@") ? "the user's own S-N curve" : text;
    }

    /**
     * What turns a section's curvature and tension into damage: their stresses, the factors on that stress, and the
     * curve.
     */
    private record HotSpot(
            double stressPerCurvature, double stressPerTension, double scf, double thicknessFactor, Miner miner) {}

    /** A position within one section, with the stress per curvature at its hot spot. */
    private record Side(
            int position, double damage, double rmsStress, Miner miner, double stressPerCurvature, Loading loading) {}

    private enum Concern {
        WALL_THICKNESS_UNKNOWN(
                "The S-N curve's thickness correction is left out, because no wall thickness is given for "),
        TENSION_LEFT_OUT(
                "The swing of the tension is left out of the stress, because no stress per tension is given for "),
        SCF_UNDER_ONE("The stress concentration factor is under 1, which lengthens the life, in "),
        SECTION_NOT_COVERED("No fatigue is assessed where the response has no position, which is in "),
        LOW_CYCLE_FATIGUE(
                "The typical stress range fails in under 10,000 cycles, too few for an S-N curve to hold, in ");

        private final String text;

        Concern(String text) {
            this.text = text;
        }

        Warning in(Set<String> sections) {
            return new Warning(name().toLowerCase(Locale.ROOT).replace('_', '-'), text + list(sections) + ".");
        }
    }
}
