package org.vivkit.io;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.LongTermLife;
import org.vivkit.hydro.calibration.Fit;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.analysis.calibration.CalibrationOutput;
import org.vivkit.io.internal.analysis.design.DesignOutput;
import org.vivkit.io.internal.analysis.longterm.LongTermOutput;
import org.vivkit.io.internal.analysis.modes.ModesAnalysis;
import org.vivkit.io.internal.any.AnyOutput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.modal.NaturalModes;
import org.vivkit.studies.design.DesignResult;

/**
 * The results of a {@link Case}, or of an analysis made in Java, ready to be written. docs/results.md describes the
 * files. Each appears whole or not at all; one that cannot be written gives an {@link UncheckedIOException}.
 *
 * <pre>{@code
 * Results.of("Base case", response, life).writeReport(Path.of("report.html"));
 * }</pre>
 */
public final class Results {
    private final Output output;

    Results(Output output) {
        this.output = output;
    }

    /** Returns the results of any solver or estimator, under a name for the report's title. */
    public static Results of(String name, Response response) {
        return new Results(Analyses.describe(name, response, null));
    }

    /** Returns the results of a response and of the life that was assessed from it. */
    public static Results of(String name, Response response, FatigueLife life) {
        return new Results(Analyses.describe(name, response, Objects.requireNonNull(life, "life")));
    }

    /** Returns the results of a riser's long-term sum. */
    public static Results of(String name, Riser riser, LongTermLife life) {
        var output = new Output(name, "long-term", "");
        LongTermOutput.add(output, riser, life);
        return new Results(output);
    }

    /**
     * Returns the results of a design life.
     *
     * @since 0.2.0
     */
    public static Results of(String name, DesignResult design) {
        var output = new Output(name, "design", "");
        DesignOutput.add(output, design);
        return new Results(output);
    }

    /** Returns the results of a calibration. */
    public static Results of(String name, Fit fit) {
        var output = new Output(name, "calibration", "");
        CalibrationOutput.add(output, fit);
        return new Results(output);
    }

    /** Returns the results of a modal analysis. */
    public static Results of(String name, NaturalModes modes) {
        var output = new Output(name, "modes", "");
        ModesAnalysis.describe(modes, output);
        return new Results(output);
    }

    /**
     * Returns the results of whatever is given, for one report.
     *
     * <p>At most one may describe a whole analysis: a {@link Response}, with or without its {@link FatigueLife}; a
     * {@link LongTermLife} with its {@link Riser}; a {@link DesignResult}; {@link NaturalModes}; or a
     * {@code Recording}. The rest become charts and tables, and those of one kind share a chart: {@code Profile},
     * {@code TimeSeries}, {@code Channel},
     * {@code Psd}, {@code AmplitudeSpectrum}, {@code CrossSpectrum}, {@code Scalogram}, {@code Cycles}, and a fatigue
     * life by itself. The {@code Results} of a case, given alone, are returned as they are.
     *
     * @throws org.vivkit.core.InputException if there is nothing to show, or something that cannot be shown
     */
    public static Results ofAny(String name, Object... results) {
        if (results.length == 1 && results[0] instanceof Results whole) {
            return whole;
        }
        return new Results(AnyOutput.describe(name, results));
    }

    /** Returns the response, if the analysis gives one. */
    public Optional<Response> response() {
        return output.response();
    }

    /** Returns the fatigue life, if it was assessed. */
    public Optional<FatigueLife> life() {
        return output.life();
    }

    /**
     * Returns the design life with its bounds and members, if that was the analysis.
     *
     * @since 0.2.0
     */
    public Optional<DesignResult> design() {
        return output.design();
    }

    /** Returns every warning: about the input, the analysis and the fatigue assessment. */
    public List<Warning> warnings() {
        return output.warnings();
    }

    /**
     * Writes result.json, the CSV tables and report.html into a folder, in place of any results written there
     * before.
     */
    public void write(Path folder) {
        output.write(folder, true);
    }

    /** Writes result.json and the CSV tables into a folder, in place of any results written there before. */
    public void writeWithoutReport(Path folder) {
        output.write(folder, false);
    }

    /** Writes the report alone, as one HTML file that works offline. */
    public void writeReport(Path file) {
        output.writeReport(file);
    }

    /** Returns the name, the headline figures and the warnings, a line each. */
    @Override
    public String toString() {
        return output.summary();
    }
}
