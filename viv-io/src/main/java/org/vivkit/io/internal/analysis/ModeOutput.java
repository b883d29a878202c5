package org.vivkit.io.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.SpatialMode;

/** Natural frequencies and mode shapes. */
public final class ModeOutput {
    private static final String HEADING = "Natural modes in still water";
    private static final int MOST_SHAPES = 12;

    private ModeOutput() {}

    /** Adds {@code natural_frequencies}, modes.csv and their chart. */
    public static void frequencies(Output output, double[] frequencies) {
        output.json().put("natural_frequencies", frequencies);
        if (frequencies.length == 0) {
            return;
        }
        double[] numbers =
                IntStream.rangeClosed(1, frequencies.length).asDoubleStream().toArray();
        output.table("modes")
                .column("mode", numbers)
                .column("frequency", frequencies)
                .column("period", Arrays.stream(frequencies).map(f -> 1 / f).toArray());
        output.report(page -> chapter(page)
                .chart(Chart.of(
                                "Natural frequencies",
                                Axis.whole("Mode").between(0, numbers.length + 1),
                                Axis.of("Frequency (Hz)"))
                        .width(Chart.Width.THIRD)
                        .points("Frequency", numbers, frequencies)));
    }

    /** Adds {@code mode_planes} if the modes are a curved riser's own. Call it after {@link #frequencies}. */
    public static void planes(Output output, ModeBasis basis) {
        List<String> planes =
                basis.modes().stream().flatMap(mode -> plane(mode).stream()).toList();
        if (!planes.isEmpty()) {
            output.json().strings("mode_planes", planes);
            output.table("modes").text("plane", planes, plane -> plane);
        }
    }

    /** Returns the word for the plane of a curved riser's mode. */
    public static Optional<String> plane(Mode mode) {
        return mode instanceof SpatialMode spatial ? Optional.of(word(spatial.plane())) : Optional.empty();
    }

    /** Returns {@code in-plane}, {@code out-of-plane} or {@code mixed}. */
    public static String word(ModePlane plane) {
        return plane.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Draws a dozen shapes side by side at these z: the first, or those round the dominant mode unless that is 0. */
    public static void shapes(Output output, Riser riser, ModeBasis basis, double[] z, int dominant) {
        int count = basis.modes().size();
        int first = Math.max(1, Math.min(dominant - MOST_SHAPES / 2, count - MOST_SHAPES + 1));
        int last = Math.min(count, first + MOST_SHAPES - 1);
        output.report(page -> {
            Chart chart = Chart.alongRiser("Mode shapes", Axis.whole("Mode").between(first - 0.6, last + 0.6), riser)
                    .width(Chart.Width.TWO_THIRDS);
            for (Mode mode : basis.modes().subList(first - 1, last)) {
                double[] shape = Arrays.stream(z)
                        .map(at -> mode.number() + 0.42 * mode.displacement(at))
                        .toArray();
                chart.outline(
                        mode.number() == dominant
                                ? "Dominant mode"
                                : plane(mode).orElse("Mode shape"),
                        z,
                        shape);
            }
            chapter(page).chart(chart);
        });
    }

    /** Returns the report's chapter on modes. */
    public static Chapter chapter(Page page) {
        return page.chapter(Page.Part.MODES, HEADING);
    }
}
