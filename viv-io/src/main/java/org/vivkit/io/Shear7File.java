package org.vivkit.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.io.internal.shear7.Shear7Run;

/**
 * An input file of SHEAR7 version 4.6, in SI or US units, that has been read and checked. It runs by the {@code modal}
 * method, on the riser's own modes or on those of common.mds beside it. {@link Case#read} takes such a file too.
 *
 * <pre>{@code
 * Shear7File file = Shear7File.read(Path.of("riser.dat"));
 * file.toCase().run().write(Path.of("out/riser"));   // the usual results, and riser.plt
 * file.writeCase(Path.of("riser.yaml"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Shear7File {
    private final Shear7Run run;
    private final Case asCase;

    private Shear7File(Shear7Run run) {
        this.run = run;
        asCase = Case.of(run);
    }

    /**
     * Reads an input file, whatever its name.
     *
     * @throws InputException if it cannot be read, is wrong, or has a version or an option that is not understood; the
     *     message gives the line and the cause
     */
    public static Shear7File read(Path file) {
        return new Shear7File(new Shear7Run(file));
    }

    /** Returns the case, which is named after the file. Its results hold SHEAR7's .plt file, in the input's units. */
    public Case toCase() {
        return asCase;
    }

    /** Returns where the file may have been read otherwise than SHEAR7 reads it. The results repeat these. */
    public List<Warning> warnings() {
        return run.warnings();
    }

    /**
     * Writes a case file that gives the same life, in SI units. It names common.mds where that lies, if it needs it.
     *
     * @throws InputException if the file exists, since it may hold changes of your own
     * @throws UncheckedIOException if it cannot be written
     */
    public void writeCase(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException("file", file + ": this exists already; delete it, or give another name");
        }
        try {
            Path folder = file.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            String text = run.caseFile(folder);
            OutputFolder.write(file, writer -> writer.write(text));
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
    }

    @Override
    public String toString() {
        return "Shear7File[" + asCase.name() + "]";
    }
}
