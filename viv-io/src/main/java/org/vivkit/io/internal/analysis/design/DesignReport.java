package org.vivkit.io.internal.analysis.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;
import org.vivkit.studies.design.Bounds;
import org.vivkit.studies.design.DesignMember;
import org.vivkit.studies.design.DesignResult;
import org.vivkit.studies.design.SpeedCurve;

/** The charts of a design life: life against speed, what matters most, and the members. */
final class DesignReport {
    /** A chart of lives reaches up to this many powers of ten above the high bound. */
    private static final int HEADROOM = 2;

    private DesignReport() {}

    static void add(Page page, DesignResult design) {
        if (design.influences().get(0).share() == 0) {
            return;
        }
        Chapter chapter = page.chapter(Page.Part.RESPONSE, "What is uncertain");
        String subject = design.life().isPresent() ? "the shortest life" : "the largest RMS curvature";
        chapter.text("The shares are of the variance of the logarithm of " + subject + ". If nothing else were"
                + " uncertain, the 90 % bounds would be the best estimate times and over the factor.");
        chapter.table(new HtmlTable<>(design.influences())
                .text("Uncertainty", row -> row.uncertainty().inWords())
                .formatted("Share", "%", row -> Long.toString(Math.round(100 * row.share())))
                .formatted("Factor", "", row -> Text.rough(row.factor()))
                .emphasise(design.influences().get(0)::equals));
        members(page.chapter(Page.Part.RESPONSE, "The members"), design);
    }

    private static void members(Chapter chapter, DesignResult design) {
        boolean single = design.response().isPresent();
        chapter.text("Each dot is one of the " + design.members().size() + " solves, which members.csv lists. Another"
                + " Strouhal number is shown as another speed."
                + (design.life().isEmpty()
                        ? ""
                        : " A line is one solver's life, averaged over tension, lift and the wander of the Strouhal"
                                + " number. The bar is the design life with its 90 % bounds."));
        if (design.life().isPresent()) {
            chapter.chart(againstSpeed(design, single));
            if (!single) {
                chapter.chart(dots(
                        Chart.of("Life in each member alone", speedAxis(design), lifeAxis(design, true)),
                        design,
                        member -> shown(design, member.lifeYears().orElseThrow())));
            }
        }
        chapter.chart(dots(
                Chart.of("Dominant frequency", speedAxis(design), Axis.of("Frequency (Hz)")),
                design,
                DesignMember::frequency));
        chapter.chart(dots(
                Chart.of("Largest RMS displacement", speedAxis(design), Axis.of("Displacement (m)")),
                design,
                DesignMember::largestRmsDisplacement));
    }

    private static Chart againstSpeed(DesignResult design, boolean single) {
        DesignMember any = design.members().get(0);
        double speed = single ? place(design).applyAsDouble(any) / any.speedFactor() : 1;
        Chart chart = Chart.of(
                        "Life against current speed",
                        single ? speedAxis(design) : Axis.fitted("Factor on every speed"),
                        lifeAxis(design, single))
                .width(single ? Chart.Width.FULL : Chart.Width.HALF);
        for (SpeedCurve curve : design.lifeAgainstSpeed()) {
            chart.line(
                    curve.solver(),
                    Arrays.stream(DesignOutput.numbers(curve.speedFactors()))
                            .map(factor -> factor * speed)
                            .toArray(),
                    DesignOutput.numbers(curve.lifeYears()));
        }
        if (single) {
            dots(chart, design, member -> shown(design, member.lifeYears().orElseThrow()));
        }
        Bounds years = design.lifeYears();
        return chart.boxes(
                "Design life",
                List.of(new Chart.Box(speed, years.low(), years.best(), years.best(), years.best(), high(design))));
    }

    private static Chart dots(Chart chart, DesignResult design, ToDoubleFunction<DesignMember> value) {
        design.members().stream().map(DesignMember::solver).distinct().forEach(solver -> {
            List<DesignMember> own = design.members().stream()
                    .filter(member -> member.solver().equals(solver))
                    .toList();
            chart.points(
                    solver,
                    own.stream().mapToDouble(place(design)).toArray(),
                    own.stream().mapToDouble(value).toArray());
        });
        return chart;
    }

    /** Waves alone give no speed to set the members out by. */
    private static boolean isSlack(DesignResult design) {
        return design.members().stream().allMatch(member -> member.maxSpeed() == 0);
    }

    private static ToDoubleFunction<DesignMember> place(DesignResult design) {
        return isSlack(design) ? DesignMember::speedFactor : DesignMember::maxSpeed;
    }

    private static Axis speedAxis(DesignResult design) {
        return Axis.fitted(isSlack(design) ? "Factor on every speed" : "Highest speed on the riser (m/s)");
    }

    /** Spans the bounds and the shortest lives of the lines, and of the members if they are drawn. */
    private static Axis lifeAxis(DesignResult design, boolean withMembers) {
        double shortest = design.lifeYears().low();
        for (SpeedCurve curve : design.lifeAgainstSpeed()) {
            shortest = curve.lifeYears().stream().reduce(shortest, Math::min);
        }
        if (withMembers) {
            shortest = design.members().stream()
                    .map(member -> member.lifeYears().orElseThrow())
                    .reduce(shortest, Math::min);
        }
        return Axis.log("Life (years)").between(Math.pow(10, Math.floor(Math.log10(shortest))), longest(design));
    }

    /** Under a cut-off in the S-N curve the high bound can be past any chart. */
    private static double high(DesignResult design) {
        return Math.min(design.lifeYears().high(), 1e6 * design.lifeYears().best());
    }

    private static double longest(DesignResult design) {
        return Math.pow(10, Math.floor(Math.log10(high(design))) + HEADROOM);
    }

    /** Dots are not clipped to their chart, so those past its top are left out. */
    private static double shown(DesignResult design, double years) {
        return years <= longest(design) ? years : Double.NaN;
    }
}
