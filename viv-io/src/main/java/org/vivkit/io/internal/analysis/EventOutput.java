package org.vivkit.io.internal.analysis;

import java.util.List;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.EventDamage;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.internal.Verdict;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;

/** The damage of one event of stated duration. */
public final class EventOutput {
    /** What every figure of damage means. */
    public static final String MEANING =
            "Damage is Miner's sum times the design fatigue factor, so 1 is the whole allowance.";

    private EventOutput() {}

    /** Adds {@code fatigue.event}, its columns in fatigue.csv, a headline and a chart. */
    static void add(Output output, Riser riser, EventDamage event) {
        output.json()
                .object("fatigue")
                .put("event", describe(output, riser, "Damage in " + duration(event.duration()), event));
        output.assume(List.of("The event's response is steady for " + duration(event.duration()) + "."));
        CsvTable table = output.table("fatigue").column("event_damage", event.damage());
        event.interval()
                .ifPresent(bounds -> table.column("event_damage_lower", bounds.lower())
                        .column("event_damage_upper", bounds.upper()));
    }

    /** Adds an event's headline and chart under a title, and returns its object for result.json. */
    public static Json describe(Output output, Riser riser, String title, EventDamage event) {
        Profile damage = event.damage();
        Json json = json(damage).put("duration", event.duration());
        event.interval()
                .ifPresent(bounds -> json.put("damage_lower", bounds.lower()).put("damage_upper", bounds.upper()));
        String range = event.interval()
                .map(bounds -> ", 90 % bounds " + Text.rough(bounds.lower().max()) + " to "
                        + Text.rough(bounds.upper().max()))
                .orElse("");
        figure(output, title, damage, event.cannotTell(), range);
        if (damage.max() > 0) {
            output.report(page -> {
                Chart chart = Chart.alongRiser(title, Axis.of("Damage"), riser).width(Chart.Width.TWO_THIRDS);
                event.interval()
                        .ifPresent(bounds -> chart.band(
                                "90 % bounds",
                                damage.z(),
                                bounds.lower().values(),
                                bounds.upper().values()));
                page.chapter(Page.Part.FATIGUE, title).text(MEANING).chart(chart.line("Damage", damage));
            });
        }
        return json;
    }

    /** Returns a damage along the riser with its largest value and the place of that. */
    public static Json json(Profile damage) {
        return new Json()
                .put("largest_damage", damage.max())
                .put("worst_z", damage.zOfMax())
                .put("damage", damage);
    }

    /** Adds the largest damage as a headline, and after its place any bounds in words. */
    public static void figure(Output output, String label, Profile damage, boolean cannotTell, String bounds) {
        if (damage.max() > 0) {
            String place = "at z = " + Text.of(damage.zOfMax()) + " m" + bounds;
            output.figure(
                    label,
                    bounds.isEmpty() ? Text.of(damage.max()) : Text.rough(damage.max()),
                    Verdict.of(true, cannotTell, place));
        } else {
            output.figure(label, cannotTell ? Verdict.CANNOT_TELL : "0", cannotTell ? "see the warnings" : "no damage");
        }
    }

    /** Returns a duration in s in the unit that suits it. */
    public static String duration(double seconds) {
        if (seconds >= Fatigue.SECONDS_PER_YEAR) {
            return count(seconds / Fatigue.SECONDS_PER_YEAR, "year");
        }
        if (seconds >= 86_400) {
            return count(seconds / 86_400, "day");
        }
        return seconds >= 3600 ? count(seconds / 3600, "hour") : Text.of(seconds) + " s";
    }

    private static String count(double number, String unit) {
        return Text.of(number) + " " + unit + (number == 1 ? "" : "s");
    }
}
