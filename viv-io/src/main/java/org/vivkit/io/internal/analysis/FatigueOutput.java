package org.vivkit.io.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Segment;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.internal.Verdict;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** Stress, damage and life along the riser. */
public final class FatigueOutput {
    /** The life chart spans this many powers of ten above the shortest life. */
    private static final int DECADES = 5;

    private FatigueOutput() {}

    /** Adds {@code fatigue}, {@code rms_stress}, fatigue.csv, the headline life, any event and the report's chapter. */
    public static void add(Output output, Riser riser, FatigueLife life) {
        headline(output, life);
        describe(output, riser, life, Text::of);
    }

    /** Adds the same for a life that deserves two digits, and has its own headline. */
    public static void addEstimate(Output output, Riser riser, FatigueLife life) {
        describe(output, riser, life, Text::rough);
    }

    private static void describe(Output output, Riser riser, FatigueLife life, DoubleFunction<String> digits) {
        output.keep(life);
        output.warn(life.warnings());
        output.assume(life.assumptions());
        double shortest = life.shortestLifeYears();
        output.json()
                .object("fatigue")
                .life("shortest_life_years", shortest)
                .put("cannot_tell", life.cannotTell())
                .put("worst_z", life.worstZ())
                .put("damage_per_year", life.damagePerYear());
        output.table("fatigue")
                .column("z", life.z())
                .column("rms_stress", life.rmsStress())
                .column("damage_per_year", life.damagePerYear())
                .column("life_years", life.lifeYears());
        life.damageInterval()
                .ifPresent(interval -> bounds(
                        output.json().object("fatigue"), output.table("fatigue"), "", "damage_per_year", interval));
        boolean damaged = Double.isFinite(shortest);
        output.eventDuration().ifPresent(duration -> EventOutput.add(output, riser, life.damageIn(duration)));
        stress(output, riser, life.rmsStress(), digits);
        output.report(page -> {
            if (damaged) {
                chapter(page).chart(lifeChart(riser, life));
                page.chapter(Page.Part.FATIGUE, "Fatigue by section")
                        .text("Damage and life include the design fatigue factor. Where two "
                                + "sections meet, both show the worse side.")
                        .table(table(riser, life, digits));
            } else {
                chapter(page)
                        .text(
                                life.cannotTell()
                                        ? "The method finds no fatigue damage,"
                                                + " but cannot tell that there is none. See the warnings."
                                        : "There is no fatigue damage, so the life is infinite.");
            }
        });
    }

    private static void headline(Output output, FatigueLife life) {
        String label = "Shortest fatigue life";
        if (Double.isFinite(life.shortestLifeYears())) {
            String place = "at z = " + Text.of(life.worstZ()) + " m";
            output.figure(
                    label, Text.of(life.shortestLifeYears()) + " years", Verdict.of(true, life.cannotTell(), place));
        } else {
            undamaged(output, label, life);
        }
    }

    /** Adds the headline of a life without damage. */
    public static void undamaged(Output output, String label, FatigueLife life) {
        if (life.cannotTell()) {
            output.figure(label, Verdict.CANNOT_TELL, "see the warnings");
        } else {
            output.figure(label, "infinite", "no damage");
        }
    }

    /** Adds bounds as {@code key_lower} and {@code key_upper}; the table's columns have a prefix too. */
    public static void bounds(Json json, CsvTable table, String prefix, String key, Interval interval) {
        json.put(key + "_lower", interval.lower()).put(key + "_upper", interval.upper());
        table.column(prefix + key + "_lower", interval.lower()).column(prefix + key + "_upper", interval.upper());
    }

    /** Returns the report's chapter on stress and fatigue. */
    public static Chapter chapter(Page page) {
        return page.chapter(Page.Part.FATIGUE, "Stress and fatigue");
    }

    static void stress(Output output, Riser riser, Profile stress, DoubleFunction<String> digits) {
        output.json().put("rms_stress", stress);
        if (stress.max() > 0) {
            output.figure(
                    "Largest RMS stress",
                    digits.apply(stress.max() / 1e6) + " MPa",
                    "at z = " + Text.of(stress.zOfMax()) + " m");
            output.report(page -> chapter(page)
                    .chart(Chart.alongRiser(
                                    riser.isCurved() ? "RMS stress, nominal" : "RMS bending stress, nominal",
                                    Axis.of("Stress (MPa)"),
                                    riser)
                            .line("Stress", stress.map(value -> value / 1e6))));
        }
    }

    private static Chart lifeChart(Riser riser, FatigueLife life) {
        Profile most = life.damageInterval().map(Interval::upper).orElse(life.damagePerYear());
        double floor = Math.pow(10, Math.floor(-Math.log10(most.max())));
        double top =
                Math.min(Double.MAX_VALUE, Math.pow(10, Math.floor(Math.log10(life.shortestLifeYears())) + DECADES));
        Chart chart = Chart.alongRiser("Fatigue life", Axis.log("Life (years)").between(floor, top), riser);
        life.damageInterval()
                .ifPresent(bounds ->
                        chart.band("90 % bounds", life.z(), years(bounds.upper(), top), years(bounds.lower(), top)));
        return chart.line("Life", life.z(), life.lifeYears())
                .points("Shortest", new double[] {life.worstZ()}, new double[] {life.shortestLifeYears()});
    }

    /** A band needs both its edges, so one past the chart's top is drawn along that. */
    private static double[] years(Profile damage, double top) {
        return damage.map(value -> Math.min(top, 1 / value)).values();
    }

    private record Worst(Segment segment, double z, double stress, double years) {}

    private static HtmlTable<Worst> table(Riser riser, FatigueLife life, DoubleFunction<String> digits) {
        double[] z = life.z();
        double[] years = life.lifeYears();
        double[] stress = life.rmsStress().values();
        var rows = new ArrayList<Worst>();
        for (Segment segment : riser.segments()) {
            rows.add(IntStream.range(0, z.length)
                    .filter(i -> segment.section().fatigueDetail().isAssessed()
                            && z[i] >= segment.bottom()
                            && z[i] <= segment.top())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> years[i]))
                    .map(i -> new Worst(segment, z[i], stress[i], years[i]))
                    .orElse(new Worst(segment, Double.NaN, Double.NaN, Double.NaN)));
        }
        Collections.reverse(rows);
        HtmlTable<Worst> table = new HtmlTable<>(rows)
                .text("Section", row -> RiserOutput.name(riser, row.segment()))
                .text("Detail", row -> row.segment().section().fatigueDetail().toString())
                .number("Worst z", "m", Worst::z)
                .number("RMS stress there", "MPa", row -> row.stress() / 1e6, digits)
                .number("Damage", "per year", row -> 1 / row.years(), digits)
                .number("Life", "years", Worst::years, digits)
                .emphasise(row -> row.years() == life.shortestLifeYears());
        life.damageInterval()
                .ifPresent(bounds -> table.number("Low bound", "years", row -> shortest(row, bounds.upper()), digits)
                        .number("High bound", "years", row -> shortest(row, bounds.lower()), digits));
        return table;
    }

    /** Returns the shortest life in a row's section by another damage; NaN if it is not assessed. */
    private static double shortest(Worst row, Profile damage) {
        return Double.isNaN(row.z())
                ? Double.NaN
                : 1
                        / Arrays.stream(damage.z())
                                .filter(z -> z >= row.segment().bottom()
                                        && z <= row.segment().top())
                                .map(damage::at)
                                .max()
                                .orElseThrow();
    }
}
