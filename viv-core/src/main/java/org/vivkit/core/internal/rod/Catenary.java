package org.vivkit.core.internal.rod;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.PointMass;

/**
 * The line as a chain of elastic links in a vertical plane, from which the rod's statics start.
 *
 * <p>The level force H is the same all along. The upward force in a link is the weight below it plus a lift, which only
 * the bed changes, and only downwards. So the line is a row of arches that each come back to the bed, found by pooling
 * neighbours until the lifts are in order, and then the span that rises to the top. Every search is of a monotonic
 * function, so there is one answer and it is always found.
 */
final class Catenary {
    private static final int LINKS = 120;

    /** The range of ln(H over the line's weight) that is searched. */
    private static final double SLACKEST = -16;

    /** A span under this part of the length is none. */
    static final double PLUMB = 1e-7;

    private final Line line;
    private final double[] z;

    /** For each link: the weight below its middle, its length over EA, and its lift if it lies in an arch. */
    private final double[] hung;

    private final double[] compliance;
    private final double[] arches;

    /** The size of the forces. */
    private final double scale;

    private double level;
    private double lift;

    private Catenary(Line line, double wetLength) {
        this.line = line;
        double[] breaks = line.breaks();
        DoubleStream.Builder nodes = DoubleStream.builder().add(0);
        for (int i = 1; i < breaks.length; i++) {
            int links = (int) Math.ceil(LINKS * (breaks[i] - breaks[i - 1]) / line.length());
            for (int k = links - 1; k >= 0; k--) {
                nodes.add(breaks[i] - (breaks[i] - breaks[i - 1]) * k / links);
            }
        }
        z = nodes.build().toArray();
        hung = new double[z.length - 1];
        compliance = new double[hung.length];
        arches = new double[hung.length];
        double[] bodies = new double[z.length];
        for (PointMass body : line.masses()) {
            bodies[Arrays.binarySearch(z, body.z())] += line.weight(body, body.z() <= wetLength);
        }
        double sum = 0;
        for (int i = 0; i < hung.length; i++) {
            double middle = (z[i] + z[i + 1]) / 2;
            double wet = Math.max(0, Math.min(length(i), wetLength - z[i]));
            double weight = wet * line.weight(line.sectionAt(middle), true)
                    + (length(i) - wet) * line.weight(line.sectionAt(middle), false);
            hung[i] = sum + bodies[i] + weight / 2;
            sum = hung[i] + weight / 2;
            compliance[i] = length(i) / line.axialStiffness(middle);
        }
        scale = line.force();
    }

    /** Returns the chain from the origin to a top, or hanging from that top if its bottom is free. */
    static Rod to(Line line, Vector3 top) {
        double span = Math.hypot(top.x(), top.y());
        return twice(line, chain -> {
            if (line.bottom().isFree() || span < PLUMB * line.length()) {
                return chain.plumb(top);
            }
            chain.pull(top.up(), level -> chain.sum(0, chain.hung.length, chain::reach) - span, span);
            return chain.rod(new Vector3(top.x(), top.y(), 0).unit(), top);
        });
    }

    /** Returns the chain whose top is at a height and an angle from the vertical, in rad. */
    static Rod atAngle(Line line, double height, double angle) {
        return twice(line, chain -> {
            int last = chain.hung.length - 1;
            chain.pull(height, level -> Math.atan2(level, chain.upward(last)) - angle, 0);
            Vector3 along = Vector3.towards(line.azimuth());
            return chain.rod(
                    along, along.times(chain.sum(0, last + 1, chain::reach)).plus(Vector3.UP.times(height)));
        });
    }

    /** Solves under water, and again with the dry weight of what proved to be in air. */
    private static Rod twice(Line line, Function<Catenary, Rod> solve) {
        Rod wet = solve.apply(new Catenary(line, line.surface() > 0 ? line.length() : 0));
        double wetLength = wet.wetLength();
        return wetLength < line.length() ? solve.apply(new Catenary(line, wetLength)) : wet;
    }

    /** Finds the level force at which a misfit, which rises with it, is zero. */
    private void pull(double height, DoubleUnaryOperator misfit, double span) {
        DoubleUnaryOperator ofLog = log -> {
            hang(scale * Math.exp(log), height);
            return misfit.applyAsDouble(level);
        };
        double excess = ofLog.applyAsDouble(SLACKEST);
        // A loop that is narrower than a link is shaped by its bending, which is for the rod to find.
        if (excess >= 0 && line.seabed().isEmpty() && span > 0 && excess < line.length() / LINKS) {
            hang(scale / LINKS / 4, height);
            return;
        }
        if (excess >= 0) {
            throw tooSlack(span);
        }
        hang(scale * Math.exp(Roots.ofRising(log -> ofLog.applyAsDouble(Math.max(SLACKEST, log)), -2, 1)), height);
    }

    private InputException tooSlack(double span) {
        String reach = Text.of(sum(0, hung.length, this::reach));
        return new InputException(
                "top position",
                "the riser is too slack: with no pull along the level at all, its " + Text.exact(line.length())
                        + " m still reach " + reach + " m from the lower end"
                        + (span > 0 ? ", and the top is only " + Text.of(span) + " m from it" : "")
                        + ". Move the top away, or shorten the riser"
                        + (hung[hung.length - 1] == hung[0] ? "; it also has no weight to shape it" : ""));
    }

    /** Hangs the chain up to a height, under a level force. */
    private void hang(double force, double height) {
        level = force;
        lift = Double.NEGATIVE_INFINITY;
        Arrays.fill(arches, Double.NEGATIVE_INFINITY);
        if (line.seabed().isPresent()) {
            findArches();
        }
        DoubleUnaryOperator misfit = trial -> {
            lift = trial;
            return sum(0, hung.length, i -> rise(i, upward(i))) - height;
        };
        double least = arches[arches.length - 1];
        lift = height <= 0 && Double.isFinite(least) ? least : Roots.ofRising(misfit, 0, scale);
    }

    private void findArches() {
        var starts = new ArrayDeque<Integer>();
        for (int i = 0; i < hung.length; i++) {
            arches[i] = -hung[i];
            int first = i;
            while (first > 0 && arches[first - 1] < arches[first]) {
                double low = arches[first - 1];
                double high = arches[first];
                int from = starts.pop();
                int to = i + 1;
                double pooled = Roots.ofRising(
                        trial -> sum(from, to, k -> rise(k, trial + hung[k])), low, high - low + 1e-12 * scale);
                Arrays.fill(arches, from, to, pooled);
                first = from;
            }
            starts.push(first);
        }
    }

    private double upward(int link) {
        return Math.max(lift, arches[link]) + hung[link];
    }

    private double rise(int link, double upward) {
        return upward * stretchedOverTension(link, upward);
    }

    private double reach(int link) {
        return level * stretchedOverTension(link, upward(link));
    }

    private double stretchedOverTension(int link, double upward) {
        return length(link) / Math.sqrt(level * level + upward * upward) + compliance[link];
    }

    private double length(int link) {
        return z[link + 1] - z[link];
    }

    private double sum(int from, int to, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    /** A vertical line may be in compression, which only the rod can judge. */
    private Rod plumb(Vector3 top) {
        int links = hung.length;
        double bottom = line.bottom().isFree()
                ? 0
                : (top.up() - line.length() - sum(0, links, i -> compliance[i] * hung[i]))
                        / sum(0, links, i -> compliance[i]);
        double[] heights = new double[z.length];
        double[] tensions = new double[z.length];
        heights[links] = top.up();
        for (int i = links - 1; i >= 0; i--) {
            heights[i] = heights[i + 1] - length(i) - compliance[i] * (bottom + hung[i]);
            tensions[i] = bottom + hung[i];
        }
        tensions[links] = tensions[links - 1];
        Vector3 aside = new Vector3(top.x(), top.y(), 0);
        return Rod.along(
                line,
                z,
                at -> aside.times(line.bottom().isFree() ? 1 : at / line.length())
                        .plus(Vector3.UP.times(at == 0 && !line.bottom().isFree() ? 0 : Linear.at(z, heights, at))),
                at -> Vector3.UP,
                at -> Linear.at(z, tensions, at));
    }

    private Rod rod(Vector3 along, Vector3 top) {
        Vector3[] positions = new Vector3[z.length];
        Vector3[] forces = new Vector3[z.length];
        positions[0] = Vector3.ZERO;
        for (int i = 0; i < hung.length; i++) {
            positions[i + 1] = positions[i].plus(along.times(reach(i))).plus(Vector3.UP.times(rise(i, upward(i))));
            forces[i] = along.times(level).plus(Vector3.UP.times((upward(Math.max(0, i - 1)) + upward(i)) / 2));
        }
        positions[hung.length] = top;
        forces[hung.length] = along.times(level).plus(Vector3.UP.times(upward(hung.length - 1)));
        return Rod.along(
                line,
                z,
                at -> positions[Arrays.binarySearch(z, at)],
                at -> forces[Arrays.binarySearch(z, at)].unit(),
                at -> forces[Arrays.binarySearch(z, at)].length());
    }
}
