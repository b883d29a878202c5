package org.vivkit.io.internal.analysis.design;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.EventDamage;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.internal.Verdict;
import org.vivkit.io.internal.analysis.EventOutput;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StaticsOutput;
import org.vivkit.io.internal.cases.EventKeys.Event;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.Output;
import org.vivkit.studies.design.Bounds;
import org.vivkit.studies.design.DesignMember;
import org.vivkit.studies.design.DesignResponse;
import org.vivkit.studies.design.DesignResult;
import org.vivkit.studies.design.Influence;
import org.vivkit.studies.design.SpeedCurve;

/** What a design life puts in result.json, the tables and the headline. */
public final class DesignOutput {
    private static final int POSITIONS = 200;

    private DesignOutput() {}

    /** Adds the riser, {@code fatigue}, {@code design}, members.csv and the report's chapters. */
    public static void add(Output output, DesignResult design) {
        Riser riser =
                design.response().isPresent() ? design.climate().current(0).move(design.riser()) : design.riser();
        double[] z = design.life()
                .map(FatigueLife::z)
                .orElseGet(() -> IntStream.rangeClosed(0, POSITIONS)
                        .mapToDouble(i -> riser.length() * ((double) i / POSITIONS))
                        .toArray());
        RiserOutput.add(output, riser, z);
        StaticsOutput.ofManyShapes(output, riser);
        output.keep(design);
        output.warn(design.warnings());
        output.assume(design.assumptions());
        output.report(page -> DesignReport.add(page, design));
        Json json = output.json().object("design");
        design.life().ifPresent(life -> {
            json.withNulls("life_years", numbers(design.lifeYears()));
            headline(output, design.lifeYears(), life);
        });
        Influence largest = design.influences().get(0);
        if (largest.share() > 0) {
            output.figure(
                    "Matters most",
                    largest.uncertainty().inWords(),
                    Math.round(100 * largest.share()) + " % of the variance");
        }
        design.life().ifPresent(life -> FatigueOutput.addEstimate(output, riser, life));
        design.response().ifPresent(response -> {
            RiserOutput.add(output, riser, z, design.climate().current(0).along(riser));
            response(output, json, response);
        });
        json.put("members", design.members().size())
                .put("scatter", design.scatter())
                .objects(
                        "uncertainties",
                        design.influences().stream().map(DesignOutput::json).toList())
                .objects(
                        "life_against_speed",
                        design.lifeAgainstSpeed().stream()
                                .map(DesignOutput::json)
                                .toList());
        members(output, design.members());
    }

    private static void headline(Output output, Bounds years, FatigueLife life) {
        if (Double.isInfinite(years.low())) {
            FatigueOutput.undamaged(output, "Design life", life);
            return;
        }
        output.figure(
                "Design life",
                Text.rough(years.best()) + " years",
                Verdict.of(true, life.cannotTell(), "at z = " + Text.of(life.worstZ()) + " m"));
        output.figure("90 % bounds", Text.rough(years.low()) + " to " + Text.rough(years.high()) + " years", "");
    }

    private static void response(Output output, Json json, DesignResponse response) {
        json.put("largest_rms_displacement", numbers(response.largestRmsDisplacement()))
                .put("largest_rms_curvature", numbers(response.largestRmsCurvature()))
                .put("span_rms_curvature", numbers(response.spanRmsCurvature()))
                .put("frequency", numbers(response.frequency()))
                .put("mode", numbers(response.mode()));
        if (response.frequency().best() == 0) {
            output.figure("Cross-flow vibration", "none", "");
            return;
        }
        long lowest = Math.round(response.mode().low());
        long highest = Math.round(response.mode().high());
        output.figure(
                "Cross-flow frequency",
                Text.rough(response.frequency().best()) + " Hz",
                range(response.frequency()) + " Hz, "
                        + (lowest == highest ? "mode " + lowest : "modes " + lowest + " to " + highest));
        output.figure(
                "Largest cross-flow RMS",
                Text.rough(response.largestRmsDisplacement().best()) + " m",
                range(response.largestRmsDisplacement()) + " m");
    }

    /** Adds {@code design.service}: the damage in a service life, s. */
    static void service(Output output, DesignResult design, double seconds) {
        String title = "Damage in " + EventOutput.duration(seconds) + " of service";
        EventDamage damage = design.life().orElseThrow().damageIn(seconds);
        output.json().object("design").put("service", EventOutput.describe(output, design.riser(), title, damage));
    }

    /** Adds one of {@code design.events}, with its headline, its warnings and its chart. */
    static void event(Output output, Event event, DesignResult design) {
        EventDamage damage = design.life().orElseThrow().damageIn(event.duration());
        String title = "Damage of " + event.name() + " in " + EventOutput.duration(event.duration());
        output.json()
                .object("design")
                .append(
                        "events",
                        EventOutput.describe(output, design.riser(), title, damage)
                                .put("name", event.name())
                                .put("cannot_tell", damage.cannotTell())
                                .put("z", damage.damage().z()));
        List<Warning> known = output.warnings();
        output.warn(design.warnings().stream()
                .filter(warning -> !known.contains(warning))
                .map(warning -> new Warning(warning.code(), "Event " + event.name() + ": " + warning.message()))
                .toList());
    }

    private static void members(Output output, List<DesignMember> rows) {
        output.table("members")
                .text("solver", rows, DesignMember::solver)
                .text("current", rows, DesignMember::current)
                .column("speed_factor", rows, DesignMember::speedFactor)
                .column("max_speed", rows, DesignMember::maxSpeed)
                .column("tension_factor", rows, DesignMember::tensionFactor)
                .column("lift_factor", rows, DesignMember::liftFactor)
                .optional("seed", rows, DesignOutput::seed)
                .column("weight", rows, DesignMember::weight)
                .optional("life_years", rows, DesignMember::lifeYears)
                .column("largest_rms_displacement", rows, DesignMember::largestRmsDisplacement)
                .column("largest_rms_curvature", rows, DesignMember::largestRmsCurvature)
                .column("frequency", rows, DesignMember::frequency)
                .column("mode", rows, DesignMember::mode)
                .text("warning_codes", rows, row -> String.join(" ", row.warningCodes()));
    }

    private static OptionalDouble seed(DesignMember member) {
        return member.seed().stream().asDoubleStream().findAny();
    }

    private static Json json(Influence influence) {
        return new Json()
                .put("name", influence.uncertainty().name().toLowerCase(Locale.ROOT))
                .put("share", influence.share())
                .put("factor", influence.factor());
    }

    private static Json json(SpeedCurve curve) {
        return new Json()
                .put("solver", curve.solver())
                .put("speed_factor", numbers(curve.speedFactors()))
                .withNulls("life_years", numbers(curve.lifeYears()));
    }

    private static String range(Bounds bounds) {
        return Text.rough(bounds.low()) + " to " + Text.rough(bounds.high());
    }

    private static double[] numbers(Bounds bounds) {
        return new double[] {bounds.low(), bounds.best(), bounds.high()};
    }

    static double[] numbers(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
