package org.vivkit.io.internal.analysis.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.History;
import org.vivkit.hydro.time.Snapshot;
import org.vivkit.hydro.time.Spectra;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;
import org.vivkit.signal.spectrum.Psd;

/** The charts of a time-domain response: spectra, modal weights, waves, orbits and histories. */
final class TimeReport {
    /** The most positions in a space-time picture. */
    private static final int POSITIONS = 200;

    /** A logarithmic spectrum is cut off this far under its peak. */
    private static final double DEPTH = 1e-6;

    private static final int MAX_HISTORIES = 6;

    private TimeReport() {}

    static void add(Page page, TimeDomainResponse response, double worstZ) {
        if (response.crossFlow().dominantMode() > 0 || response.inLine().dominantMode() > 0) {
            spectra(page.chapter(Page.Part.RESPONSE, "Spectra"), response, worstZ);
            waves(page.chapter(Page.Part.RESPONSE, "Waves and orbits"), response);
        }
        if (!response.histories().isEmpty()) {
            histories(page.chapter(Page.Part.RESPONSE, "Histories"), response);
        }
    }

    private static void spectra(Chapter chapter, TimeDomainResponse response, double worstZ) {
        Spectra across = response.crossFlowSpectra();
        Spectra along = response.inLineSpectra();
        double[] modes = IntStream.rangeClosed(1, across.modalWeights().length)
                .asDoubleStream()
                .toArray();
        chapter.text("Statistics are of the time from " + Text.of(response.startUp()) + " to "
                        + Text.of(response.duration()) + " s. From its first half to its second, the RMS curvature"
                        + " changes by up to " + Text.of(Math.rint(100 * response.drift()))
                        + " % of its largest value.")
                .chart(spectrum(
                        "Displacement, mean over the length", "m²/Hz", across.displacement(), along.displacement()))
                .chart(spectrum(
                        "Curvature at the worst point, z = " + Text.of(worstZ) + " m",
                        "1/m²/Hz",
                        across.curvatureAt(worstZ),
                        along.curvatureAt(worstZ)))
                .chart(Chart.of("Modal weights", Axis.whole("Mode").between(0, modes.length + 1), Axis.of("RMS (m)"))
                        .width(Chart.Width.FULL)
                        .bars("Cross-flow", modes, across.modalWeights())
                        .bars("In-line", modes, along.modalWeights()));
    }

    private static Chart spectrum(String title, String unit, Psd crossFlow, Psd inLine) {
        double floor = DEPTH
                * DoubleStream.concat(Arrays.stream(crossFlow.density()), Arrays.stream(inLine.density()))
                        .max()
                        .orElseThrow();
        Function<Psd, double[]> shown = psd -> Arrays.stream(psd.density())
                .map(value -> value > floor ? value : Double.NaN)
                .toArray();
        return Chart.of(title, Axis.of("Frequency (Hz)"), Axis.log("Density (" + unit + ")"))
                .line("Cross-flow", crossFlow.frequencies(), shown.apply(crossFlow))
                .line("In-line", inLine.frequencies(), shown.apply(inLine));
    }

    private static void waves(Chapter chapter, TimeDomainResponse response) {
        chapter.text("The last cycles of the run, about their own mean. Slanted stripes are travelling waves, and a"
                + " chequered pattern is a standing wave. The orbits are seen "
                + (response.riser().isCurved() ? "along the axis" : "from above") + ", with in-line to the right.");
        List<Snapshot> shots = response.snapshots();
        if (response.crossFlow().dominantMode() > 0) {
            chapter.chart(spaceTime("Cross-flow", response.riser(), shots, Snapshot::crossFlow));
        }
        if (response.inLine().dominantMode() > 0) {
            chapter.chart(spaceTime("In-line", response.riser(), shots, Snapshot::inLine));
        }
        Motion main = response.crossFlow().dominantMode() > 0 ? response.crossFlow() : response.inLine();
        for (int third = 0; third < 3; third++) {
            double z = liveliest(main.rmsDisplacement(), response.riser().length(), third);
            chapter.chart(Chart.orbit("Orbit at z = " + Text.of(z) + " m", "In-line (m)", "Cross-flow (m)")
                    .path("Orbit", swing(shots, Snapshot::inLine, z), swing(shots, Snapshot::crossFlow, z)));
        }
    }

    /** Returns where the RMS displacement is largest in one third of the length. */
    private static double liveliest(Profile rms, double length, int third) {
        return IntStream.range(0, POSITIONS)
                .mapToObj(k -> length * (third + (k + 0.5) / POSITIONS) / 3)
                .max(Comparator.comparingDouble(rms::at))
                .orElseThrow();
    }

    private static Chart spaceTime(String plane, Riser riser, List<Snapshot> shots, Function<Snapshot, Profile> shape) {
        double[] times = shots.stream().mapToDouble(Snapshot::time).toArray();
        double[] z = IntStream.range(0, POSITIONS)
                .mapToDouble(k -> riser.length() * (k + 0.5) / POSITIONS)
                .toArray();
        double[][] cells = new double[times.length][POSITIONS];
        for (int k = 0; k < POSITIONS; k++) {
            double[] column = swing(shots, shape, z[k]);
            for (int t = 0; t < times.length; t++) {
                cells[t][k] = column[t];
            }
        }
        return Chart.alongRiser(
                        plane + " displacement in space and time",
                        Axis.fitted("Time (s)").between(times[0], times[times.length - 1]),
                        riser)
                .width(Chart.Width.HALF)
                .heatMap("Displacement (m)", z, times, cells);
    }

    /** Returns the displacement at z in each snapshot, less its mean. */
    private static double[] swing(List<Snapshot> shots, Function<Snapshot, Profile> shape, double z) {
        double[] values =
                shots.stream().mapToDouble(shot -> shape.apply(shot).at(z)).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static void histories(Chapter chapter, TimeDomainResponse response) {
        List<History> all = response.histories();
        if (response.riser().isCurved()) {
            chapter.text("Both directions are normal to the axis at the station, and are not x and y.");
        }
        if (all.size() > MAX_HISTORIES) {
            chapter.text("The first " + MAX_HISTORIES + " stations. series.csv has all " + all.size() + ".");
        }
        all.stream().limit(MAX_HISTORIES).forEach(history -> {
            TimeSeries crossFlow = history.crossFlow().displacement();
            double[] times = IntStream.range(0, crossFlow.size())
                    .mapToDouble(crossFlow::time)
                    .toArray();
            chapter.chart(Chart.of(
                            "z = " + Text.of(history.z()) + " m", Axis.of("Time (s)"), Axis.of("Displacement (m)"))
                    .line("Cross-flow", times, crossFlow.values())
                    .line("In-line", times, history.inLine().displacement().values())
                    .markPlace("start-up ends", response.startUp()));
        });
    }
}
