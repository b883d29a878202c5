package org.vivkit.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.modes.ModesFormat;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.TabulatedModes;

/**
 * The SHEAR7 modes file (.mds) that OrcaFlex and Flexcom export. Its first line has the numbers of modes and
 * of nodes. A line for each mode gives its number and its frequency in rad/s, and then a line for each mode and node
 * gives mode, node, shape, slope, curvature and, for mode 1 at least if the nodes are uneven, x/L.
 *
 * <pre>{@code
 * FrequencyDomain.modal().withModes(ModesFile.read(Path.of("catenary.mds"), riser)).solve(riser, current);
 * }</pre>
 */
public final class ModesFile {
    private ModesFile() {}

    /**
     * Reads a riser's modes from a file in metres. The file's first node is at z = 0, and its last at the riser's
     * length.
     *
     * @throws InputException if the file cannot be read or is wrong; the message gives the line and the cause
     */
    public static TabulatedModes read(Path file, Riser riser) {
        return ModesFormat.read(file, riser.length(), 1);
    }

    /**
     * Reads a riser's modes from a file whose slopes are per foot and whose curvatures are per square foot.
     *
     * @throws InputException if the file cannot be read or is wrong; the message gives the line and the cause
     * @since 0.2.0
     */
    public static TabulatedModes readInFeet(Path file, Riser riser) {
        return ModesFormat.read(file, riser.length(), ModesFormat.FOOT);
    }

    /**
     * Writes modes at the nodes of their mesh. The file appears whole or not at all.
     *
     * @throws InputException if the riser is curved, for a file holds the modes of one plane
     * @throws UncheckedIOException if it cannot be written
     */
    public static void write(Path file, NaturalModes modes) {
        Straight.require(modes.riser(), "a modes file without a plane", "name the plane of the modes to write");
        write(file, modes, modes.z());
    }

    /**
     * Writes those of a curved riser's modes that move in one plane, numbered from 1.
     *
     * @throws InputException if there is none, or the plane is {@link ModePlane#MIXED}
     * @throws UncheckedIOException if it cannot be written
     * @since 0.2.0
     */
    public static void write(Path file, NaturalModes modes, ModePlane plane) {
        if (plane == ModePlane.MIXED) {
            throw new InputException("plane of the modes", "a modes file cannot hold modes that move in both planes");
        }
        write(file, modes.family(plane), modes.z());
    }

    private static void write(Path file, ModeBasis modes, double[] z) {
        try {
            OutputFolder.write(file, writer -> ModesFormat.write(modes.modes(), z, writer));
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
    }
}
