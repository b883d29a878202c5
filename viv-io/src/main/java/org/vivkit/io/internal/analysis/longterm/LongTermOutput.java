package org.vivkit.io.internal.analysis.longterm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Contribution;
import org.vivkit.fatigue.LongTermLife;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StaticsOutput;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The long-term life, and which currents do the damage. */
public final class LongTermOutput {
    private static final String HEADING = "Which currents do the damage";
    private static final int LISTED = 20;
    private static final int DRAWN = 5;

    private LongTermOutput() {}

    /** Adds the riser, {@code fatigue}, {@code long_term}, currents.csv and the report's chapters. */
    public static void add(Output output, Riser riser, LongTermLife sum) {
        List<Contribution> ranked = sum.contributions();
        RiserOutput.add(output, riser, sum.life().z());
        FatigueOutput.add(output, riser, sum.life());
        StaticsOutput.ofManyShapes(output, riser);
        boolean damaged = Double.isFinite(sum.life().shortestLifeYears());
        double unassigned = ranked.stream().allMatch(row -> row.share().isPresent())
                ? 0
                : Math.max(
                        0,
                        1 - ranked.stream().mapToDouble(LongTermOutput::share).sum());
        List<Contribution> listed = ranked.subList(0, Math.min(LISTED, ranked.size()));
        output.json()
                .object("long_term")
                .put("currents", ranked.size())
                .put("unassigned_share", unassigned)
                .objects(
                        "most_damaging",
                        listed.stream()
                                .filter(row -> share(row) > 0)
                                .map(LongTermOutput::json)
                                .toList());
        csv(
                output,
                riser,
                ranked.stream()
                        .sorted(Comparator.comparingInt(Contribution::index))
                        .toList());
        double time = ranked.stream().mapToDouble(Contribution::probability).sum();
        output.figure("Currents", Integer.toString(ranked.size()), "for " + percent(time) + " of the time");
        if (!damaged) {
            return;
        }
        profiles(output, riser, sum);
        Contribution first = ranked.get(0);
        output.figure(
                "Most damaging current",
                first.name(),
                percent(share(first)) + " of the damage in " + percent(first.probability()) + " of the time");
        output.report(page -> page.chapter(Page.Part.FATIGUE, HEADING)
                .text(inWords(sum, unassigned))
                .chart(alongRiser(riser, sum))
                .chart(bySpeed(ranked))
                .table(table(riser, listed)));
    }

    private static void profiles(Output output, Riser riser, LongTermLife sum) {
        output.report(page -> {
            Chart chart = Chart.alongRiser("The most damaging currents", RiserOutput.speedAxis(riser), riser);
            for (Contribution row : drawn(sum)) {
                CurrentProfile current = row.current().along(row.current().move(riser));
                chart.line(
                        label(row),
                        current.z(),
                        Arrays.stream(current.z()).map(current::speedAt).toArray());
            }
            page.chapter(Page.Part.INPUT, "Riser").chart(chart);
        });
    }

    private static List<Contribution> drawn(LongTermLife sum) {
        return sum.contributions().stream()
                .limit(DRAWN)
                .filter(row -> share(row) > 0)
                .toList();
    }

    private static Json json(Contribution row) {
        Json json = new Json()
                .put("number", row.index() + 1)
                .put("name", row.name())
                .put("probability", row.probability())
                .put("share", share(row))
                .life("life_alone_years", row.lifeAloneYears());
        row.current().offset().ifPresent(offset -> json.put("offset", StaticsOutput.level(offset)));
        return json;
    }

    private static void csv(Output output, Riser riser, List<Contribution> rows) {
        CsvTable table = output.table("currents")
                .column("number", rows, row -> row.index() + 1)
                .text("name", rows, Contribution::name)
                .column("probability", rows, Contribution::probability)
                .optional("share", rows, Contribution::share)
                .column("life_alone_years", rows, Contribution::lifeAloneYears)
                .column("worst_z", rows, Contribution::worstZ)
                .column("max_speed", rows, Contribution::maxSpeed)
                .column("direction", rows, row -> Math.toDegrees(row.direction()))
                .column("dominant_frequency", rows, Contribution::dominantFrequency)
                .column("dominant_mode", rows, Contribution::dominantMode)
                .column("max_rms_displacement", rows, Contribution::maxRmsDisplacement)
                .text("warning_codes", rows, row -> String.join(" ", row.warningCodes()));
        if (riser.isCurved()) {
            table.column("offset_x", rows, row -> offset(riser, row).x())
                    .column("offset_y", rows, row -> offset(riser, row).y());
        }
    }

    /** A current without an offset of its own has the riser's. */
    private static Vector3 offset(Riser riser, Contribution row) {
        return row.current().offset().orElse(riser.statics().orElseThrow().offset());
    }

    private static String inWords(LongTermLife sum, double unassigned) {
        int count = 0;
        double damage = 0;
        double time = 0;
        for (Contribution row : sum.contributions()) {
            if (damage < 0.5 && share(row) > 0) {
                count++;
                damage += share(row);
                time += row.probability();
            }
        }
        return "Shares are of the damage at the worst point, z = "
                + Text.of(sum.life().worstZ()) + " m. There "
                + percent(damage) + " of it comes from " + count + " of the "
                + sum.contributions().size() + " currents, in "
                + percent(time) + " of the time. currents.csv lists them all."
                + (unassigned > 0
                        ? " The least damaging have no share of their own, and do " + percent(unassigned) + " together."
                        : "");
    }

    private static Chart alongRiser(Riser riser, LongTermLife sum) {
        Chart chart = Chart.alongRiser("Damage by current", Axis.of("Damage per year"), riser);
        drawn(sum).forEach(row -> sum.damageOf(row).ifPresent(damage -> chart.line(label(row), damage)));
        return chart.dashed("All", sum.life().z(), sum.life().damagePerYear().values());
    }

    private static Chart bySpeed(List<Contribution> rows) {
        double fastest = rows.stream().mapToDouble(Contribution::maxSpeed).max().orElseThrow();
        double width = DoubleStream.of(0.02, 0.05, 0.1, 0.2, 0.5)
                .filter(step -> fastest < 15 * step)
                .findFirst()
                .orElse(2);
        DoubleUnaryOperator floor = speed -> Math.floor(speed / width + 1e-9);
        double[] time = new double[(int) floor.applyAsDouble(fastest) + 1];
        double[] damage = new double[time.length];
        for (Contribution row : rows) {
            int bin = (int) floor.applyAsDouble(row.maxSpeed());
            time[bin] += 100 * row.probability();
            damage[bin] += 100 * share(row);
        }
        List<String> names = IntStream.range(0, time.length)
                .mapToObj(i -> Text.of(i * width) + "–" + Text.of((i + 1) * width))
                .toList();
        double[] places = IntStream.range(0, time.length).asDoubleStream().toArray();
        return Chart.of(
                        "Time and damage by speed",
                        Axis.names("Highest speed on the riser (m/s)", names),
                        Axis.of("Share (%)"))
                .width(Chart.Width.TWO_THIRDS)
                .bars("Time", places, time)
                .bars("Damage", places, damage);
    }

    private static HtmlTable<Contribution> table(Riser riser, List<Contribution> rows) {
        HtmlTable<Contribution> table = new HtmlTable<>(rows)
                .text("Current", Contribution::name)
                .number("Time", "%", row -> 100 * row.probability())
                .number("Damage", "%", row -> 100 * row.share().orElse(Double.NaN))
                .number("Highest speed", "m/s", Contribution::maxSpeed);
        if (riser.isCurved()) {
            table.number("Towards", "°", row -> Math.rint(Math.toDegrees(row.direction())))
                    .number("Offset x", "m", row -> offset(riser, row).x())
                    .number("Offset y", "m", row -> offset(riser, row).y());
        }
        return table.number("Mode", "", Contribution::dominantMode)
                .number("Frequency", "Hz", Contribution::dominantFrequency)
                .number("Largest RMS", "m", Contribution::maxRmsDisplacement)
                .number("Life in it alone", "years", Contribution::lifeAloneYears)
                .number("Its worst z", "m", Contribution::worstZ);
    }

    private static String label(Contribution row) {
        return row.name().equals(Integer.toString(row.index() + 1)) ? "Current " + row.name() : row.name();
    }

    private static double share(Contribution row) {
        return row.share().orElse(0);
    }

    private static String percent(double fraction) {
        return Text.of(100 * fraction) + " %";
    }
}
