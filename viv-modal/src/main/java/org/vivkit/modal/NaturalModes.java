package org.vivkit.modal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.internal.BeamNotes;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Families;
import org.vivkit.modal.internal.Mesh;

/**
 * A riser's natural modes in still water, from cubic beam elements: (EI φ'')'' − (T φ')' = ω² (m + mₐ) φ. Time and
 * memory are linear in the number of elements and in the number of modes. A curved riser's are those about its static
 * shape, in its plane and out of it, and each is a {@link SpatialMode}.
 *
 * <pre>{@code
 * NaturalModes modes = NaturalModes.of(riser, 20);
 * double curvature = modes.mode(6).curvature(35.0);
 * }</pre>
 */
public final class NaturalModes implements ModeBasis {
    private final Mesh mesh;
    private final List<Mode> modes;

    private NaturalModes(Riser riser, int count, OptionalInt elements) {
        Check.count("number of modes", count, 1, Eigensolver.MAX_MODES);
        mesh = Mesh.of(riser, elements, Dispersion.frequencyAbove(riser, count));
        modes = List.copyOf(Families.lowest(mesh, count));
    }

    /**
     * Returns the lowest modes, on a mesh chosen so that the curvature of the highest is within about 0.5 %.
     *
     * @param count the number of modes, up to 2,000
     * @throws InputException if the riser buckles, or modes times elements would pass 20 million
     */
    public static NaturalModes of(Riser riser, int count) {
        return new NaturalModes(riser, count, OptionalInt.empty());
    }

    /**
     * Returns the lowest modes on a given number of elements, as even in length as the riser's breaks allow.
     *
     * @param count the number of modes, up to 2,000
     * @param elements up to 200,000; too few for the highest mode's curvature gives a warning
     * @throws InputException if the riser buckles, or modes times elements would pass 20 million
     */
    public static NaturalModes of(Riser riser, int count, int elements) {
        return new NaturalModes(riser, count, OptionalInt.of(elements));
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    /**
     * Returns the modes of a curved riser with their three dimensions; none for a straight one.
     *
     * @since 0.2.0
     */
    public List<SpatialMode> spatial() {
        return modes.stream()
                .filter(SpatialMode.class::isInstance)
                .map(SpatialMode.class::cast)
                .toList();
    }

    /**
     * Returns those of a curved riser's modes that move in one plane, numbered from 1, as a modes file holds them.
     *
     * @throws InputException if there is none
     * @since 0.2.0
     */
    public ModeBasis family(ModePlane plane) {
        List<Mode> family = List.copyOf(Families.numbered(
                spatial().stream().filter(mode -> mode.plane() == plane).toList()));
        if (family.isEmpty()) {
            throw new InputException(
                    "plane of the modes",
                    riser().isCurved()
                            ? "none of the " + modes.size() + " modes is " + plane + "; ask for more"
                            : "a straight riser's modes are the same in every plane");
        }
        return () -> family;
    }

    /** Returns the riser. */
    public Riser riser() {
        return mesh.riser();
    }

    /** Returns the positions of the mesh's nodes, m. */
    public double[] z() {
        return mesh.positions();
    }

    /** Returns what to know before trusting these modes. */
    public List<Warning> warnings() {
        return Stream.concat(
                        mesh.riser().warnings().stream(),
                        BeamNotes.onBeam(mesh, mode(modes.size()).frequency()).stream())
                .toList();
    }

    /** Returns every setting and default behind these modes, a sentence each. */
    public List<String> assumptions() {
        return List.copyOf(BeamNotes.assumptions(mesh));
    }

    @Override
    public String toString() {
        return "NaturalModes[" + modes.size() + " from " + Text.of(mode(1).frequency()) + " to "
                + Text.of(mode(modes.size()).frequency()) + " Hz]";
    }
}
