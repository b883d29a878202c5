package org.vivkit.io.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;

/** The static shape of a curved riser, in numbers. */
public final class StaticsOutput {
    private StaticsOutput() {}

    /** Adds {@code statics} and statics.csv at these z, and the report's chapter on the shape. */
    static void add(Output output, Riser riser, Statics statics, double[] z) {
        double tightest = statics.zOfLargestCurvature();
        Vector3 force = statics.topForce();
        Json json = output.json()
                .object("statics")
                .put("in_current", statics.isInFlow())
                .put("offset", level(statics.offset()))
                .put("top_tension", statics.topTension())
                .put("top_angle", Math.toDegrees(statics.topAngle()))
                .put("top_force", level(force).put("up", force.up()))
                .put("touchdown_z", statics.touchdownZ())
                .put("sag_z", statics.sags())
                .put("hog_z", statics.hogs())
                .put("largest_curvature", statics.curvatureAt(tightest).length())
                .put("largest_curvature_z", tightest);
        CsvTable table = output.table("statics").column("z", z);
        BiConsumer<String, DoubleUnaryOperator> along = (key, quantity) -> {
            double[] values = Arrays.stream(z).map(quantity).toArray();
            json.put(key, values);
            table.column(key, values);
        };
        along.accept("x", at -> statics.positionAt(at).x());
        along.accept("y", at -> statics.positionAt(at).y());
        along.accept("height", at -> statics.positionAt(at).up());
        along.accept("curvature", at -> statics.curvatureAt(at).length());
        table.column(
                "effective_tension", Arrays.stream(z).map(statics::tensionAt).toArray());
        output.report(page -> ShapeReport.add(page, riser, output.life(), travel(output)));
    }

    private static Optional<Stretch> travel(Output output) {
        return output.response()
                .flatMap(response -> response instanceof TimeDomainResponse run
                        ? run.envelopes().touchdown()
                        : Optional.empty());
    }

    /** Says which shape is shown where the solves behind a result had many. */
    public static void ofManyShapes(Output output, Riser riser) {
        if (riser.isCurved()) {
            String note = "The shape, the tension and touchdown are shown without drag. Each current is solved on a"
                    + " shape of its own, so its touchdown lies elsewhere.";
            output.assume(List.of(note));
            output.report(page -> ShapeReport.chapter(page).text(note));
        }
    }

    /** Adds the headline figures of a shape. */
    public static void figures(Output output, Statics statics) {
        double tightest = statics.zOfLargestCurvature();
        output.figure(
                "Top tension",
                Text.of(statics.topTension() / 1e3) + " kN",
                Text.of(Math.toDegrees(statics.topAngle())) + "° from the vertical");
        statics.touchdownZ().ifPresent(z -> output.figure("Touchdown", "z = " + Text.of(z) + " m", ""));
        output.figure(
                "Largest curvature",
                Text.of(statics.curvatureAt(tightest).length()) + " /m",
                "at z = " + Text.of(tightest) + " m");
    }

    /** Returns the level part of a vector as {@code {x, y}}. */
    public static Json level(Vector3 vector) {
        return new Json().put("x", vector.x()).put("y", vector.y());
    }
}
