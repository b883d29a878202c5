package org.vivkit.io.internal.analysis.campaign;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.studies.campaign.EventMotion;
import org.vivkit.studies.campaign.EventResult;

/** The events' spectra side by side, in a fixed number of columns however many events there are. */
final class Spectrogram {
    private static final int COLUMNS = 240;
    private static final int ROWS = 100;
    private static final int MOST_BINS = 4096;

    /** The chart spans this many powers of ten below its peak. */
    private static final int DECADES = 4;

    private final Schedule schedule;
    private final double width;
    private final double[][] sums;
    private final int[] counts;
    private double spacing;

    Spectrogram(Schedule schedule) {
        this.schedule = schedule;
        double days =
                schedule.day(schedule.events().get(schedule.events().size() - 1).instant());
        double step = schedule.interval() / 86_400;
        width = step * Math.max(1, Math.ceil(days / step / COLUMNS));
        counts = new int[column(days) + 1];
        sums = new double[counts.length][0];
    }

    private int column(double day) {
        return (int) Math.round(day / width);
    }

    void add(EventResult result) {
        result.motion()
                .flatMap(EventMotion::accelerationSpectrum)
                .ifPresent(spectrum -> add(result.start(), spectrum.frequencies()[1], spectrum.density()));
    }

    /** Adds a density whose bins are a spacing in Hz apart. The first sets the spacing of the sum. */
    private void add(Instant start, double ownSpacing, double[] density) {
        spacing = spacing == 0 ? ownSpacing : spacing;
        int column = column(schedule.day(start));
        int bins = (int) Math.min(MOST_BINS, (density.length - 1) * ownSpacing / spacing + 1);
        sums[column] = Arrays.copyOf(sums[column], Math.max(bins, sums[column].length));
        for (int k = 0; k < bins; k++) {
            sums[column][k] += density[(int) Math.round(k * spacing / ownSpacing)];
        }
        counts[column]++;
    }

    Optional<Chart> chart(Axis time) {
        int[] lengths = Stream.of(sums)
                .mapToInt(sum -> sum.length)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        if (lengths.length < 2) {
            return Optional.empty();
        }
        // A few quiet events are all noise, up to any frequency.
        int bins = Math.max(2, lengths[lengths.length * 3 / 4]);
        int group = (bins + ROWS - 1) / ROWS;
        double[][] cells = new double[(bins + group - 1) / group][counts.length];
        double peak = 0;
        for (int column = 0; column < counts.length; column++) {
            for (int k = 0; k < Math.min(bins, sums[column].length); k++) {
                cells[k / group][column] += sums[column][k] / (counts[column] * group);
                peak = Math.max(peak, cells[k / group][column]);
            }
        }
        double floor = peak * Math.pow(10, -DECADES);
        for (double[] row : cells) {
            Arrays.setAll(row, column -> counts[column] == 0 ? Double.NaN : Math.log10(Math.max(floor, row[column])));
        }
        return Optional.of(Chart.of("Spectrum of the cross-flow acceleration", time, Axis.of("Frequency (Hz)"))
                .width(Chart.Width.FULL)
                .heatMap(
                        "log₁₀ density (m²/s⁴/Hz)",
                        IntStream.range(0, counts.length)
                                .mapToDouble(column -> column * width)
                                .toArray(),
                        IntStream.range(0, cells.length)
                                .mapToDouble(row -> (row * group + (group - 1) / 2.0) * spacing)
                                .toArray(),
                        cells));
    }
}
