package org.vivkit.io;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.DividedJob;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.shear7.Shear7Run;

/**
 * A case file that has been read and checked. docs/case-files.md gives its keys. It may be run on any thread.
 *
 * <pre>{@code
 * Case.read(Path.of("examples/drilling-riser.yaml")).run().write(Path.of("out/drilling-riser"));
 * }</pre>
 */
public final class Case {
    private final CaseInput input;
    private final String type;
    private final Analysis.Job job;
    private final List<Warning> warnings;

    private Case(CaseInput input, UnaryOperator<Analysis.Job> extension) {
        this.input = input;
        Analysis analysis = Analyses.named(input);
        type = analysis.type();
        job = extension.apply(input.analysis().check(() -> analysis.read(input)));
        warnings = input.finish();
    }

    /**
     * Reads a case file, or a {@linkplain Shear7File SHEAR7 input file} whose name ends in .dat.
     *
     * @throws InputException if it cannot be read or is wrong; the message gives the file, line, key and cause
     */
    public static Case read(Path file) {
        return Shear7Run.ifAny(file).map(Case::of).orElseGet(() -> new Case(Analyses.open(file), job -> job));
    }

    static Case of(Shear7Run run) {
        return new Case(run.open(), job -> output -> {
            job.run(output);
            run.addPlot(output);
        });
    }

    /** Returns the case's name, which is safe as the name of a folder. */
    public String name() {
        return input.name();
    }

    /** Returns the riser, to analyse in other ways from Java. */
    public Riser riser() {
        return input.riser();
    }

    /**
     * Runs the analysis. Nothing is written.
     *
     * @throws InputException if the analysis finds the input wrong, as when the riser buckles
     */
    public Results run() {
        return run(Progress.NONE);
    }

    /** Runs the analysis, and reports the progress of a long one, such as a time-domain run. */
    public Results run(Progress progress) {
        return run(new Output(name(), type, input.description()), progress, job);
    }

    /**
     * Runs the analysis so that it can be resumed. A campaign keeps each event's result in a folder as it goes, and
     * takes up those of an earlier run for which neither the case nor the event has changed. Other analyses keep
     * nothing. The results may then be written to the same folder.
     *
     * @throws InputException if the analysis finds the input wrong
     * @throws java.io.UncheckedIOException if the folder cannot be written, or another run is using it
     */
    public Results run(Path folder, Progress progress) {
        return run(outputIn(folder), progress, job);
    }

    /**
     * Runs the analysis as {@link #run(Path, Progress)} does, but has a design life's members, a long-term sum's
     * currents or a campaign's events worked out elsewhere, as on a cluster. Any other analysis runs here.
     *
     * @param workers given the numbers of some parts, returns what {@link #part} gives for each, in their order
     */
    public Results run(Path folder, Progress progress, Function<int[], Iterator<byte[]>> workers) {
        return run(
                outputIn(folder),
                progress,
                job instanceof DividedJob divided ? output -> divided.run(output, workers::apply) : job);
    }

    /**
     * Works out one member, current or event for another process that runs the same case with the same version of
     * vivkit. It writes nothing, so it may be done twice.
     *
     * @throws IllegalStateException if the case is no design life, long-term sum or campaign
     */
    public byte[] part(int number) {
        if (!(job instanceof DividedJob divided)) {
            throw new IllegalStateException(this + " has no parts");
        }
        return located(() -> divided.part(number));
    }

    private Output outputIn(Path folder) {
        var output = new Output(name(), type, input.description());
        output.keepProgressIn(folder);
        return output;
    }

    private Results run(Output output, Progress progress, Analysis.Job work) {
        output.listen(progress);
        output.warn(warnings);
        input.eventDuration().ifPresent(output::askForEvent);
        return located(() -> {
            work.run(output);
            return new Results(output);
        });
    }

    private <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            synchronized (input) {
                throw input.locate(e);
            }
        } catch (ConvergenceException e) {
            synchronized (input) {
                throw input.locate(e);
            }
        }
    }

    @Override
    public String toString() {
        return "Case[" + name() + ", " + type + "]";
    }
}
