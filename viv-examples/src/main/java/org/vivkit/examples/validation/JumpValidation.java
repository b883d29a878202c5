package org.vivkit.examples.validation;

import java.util.stream.Stream;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Solver;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.TimeDomain;

/**
 * Sweeps full-scale risers in 2 % steps of speed, and prints how often the life jumps and whether a warning says so.
 */
public final class JumpValidation {
    /** A step that changes the life more than this many times is a jump. */
    static final double JUMP = 3;

    /** A warning is a false alarm if neither step beside it changes the life this many times. */
    private static final double CALM = 2;

    private JumpValidation() {}

    /** Runs the program, for a few minutes. With the argument {@code time-domain} it sums up that solver's sweeps. */
    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("time-domain")) {
            System.out.println(FullScaleRisers.all().parallelStream()
                    .map(site -> sweep(TimeDomain.standard().withCycles(100), site))
                    .reduce(Tally.NONE, Tally::plus));
            return;
        }
        System.out.print(ErrorTable.row(
                "`zones` / `modal`",
                Stream.of("Solves", "Jumps", "Jumps with a side unwarned", "Solves that warn", "False alarms")));
        System.out.println("|---".repeat(6) + "|");
        Tally zones = Tally.NONE;
        Tally modal = Tally.NONE;
        for (Site site : FullScaleRisers.all()) {
            Tally byZones = sweep(FrequencyDomain.zones(), site);
            Tally byModal = sweep(FrequencyDomain.modal(), site);
            System.out.print(row(site.name(), byZones, byModal));
            zones = zones.plus(byZones);
            modal = modal.plus(byModal);
        }
        System.out.print(row("All", zones, modal));
    }

    static String row(String name, Tally zones, Tally modal) {
        return ErrorTable.row(
                name,
                Stream.of(
                        zones.solves(),
                        zones.jumps() + " / " + modal.jumps(),
                        zones.unwarned() + " / " + modal.unwarned(),
                        zones.warned() + " / " + modal.warned(),
                        zones.falseAlarms() + " / " + modal.falseAlarms()));
    }

    static Tally sweep(Solver method, Site site) {
        double[] speeds = site.speeds();
        Point before = Point.of(method, site, speeds[0] / 1.02);
        Point here = Point.of(method, site, speeds[0]);
        Tally tally = Tally.NONE;
        for (double speed : speeds) {
            Point after = Point.of(method, site, speed * 1.02);
            boolean jump = here.change(after) > JUMP;
            boolean calm = here.change(before) < CALM && here.change(after) < CALM;
            tally = tally.plus(new Tally(
                    1,
                    jump ? 1 : 0,
                    jump && !(here.warned() && after.warned()) ? 1 : 0,
                    here.warned() ? 1 : 0,
                    here.warned() && calm ? 1 : 0));
            before = here;
            here = after;
        }
        return tally;
    }

    private record Point(double life, boolean warned) {
        static Point of(Solver method, Site site, double speed) {
            Response response = method.solve(site.riser(), site.current(speed));
            return new Point(
                    FullScaleRisers.FATIGUE.assess(response).shortestLifeYears(),
                    response.warnings().stream()
                            .anyMatch(warning -> warning.code().equals("close-rival")));
        }

        double change(Point other) {
            return life == other.life ? 1 : Math.max(life / other.life, other.life / life);
        }
    }

    record Tally(int solves, int jumps, int unwarned, int warned, int falseAlarms) {
        static final Tally NONE = new Tally(0, 0, 0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(
                    solves + other.solves,
                    jumps + other.jumps,
                    unwarned + other.unwarned,
                    warned + other.warned,
                    falseAlarms + other.falseAlarms);
        }
    }
}
