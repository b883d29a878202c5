package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Segment;

/** Holds a reconstructed motion to the size of VIV. It is the only check on a unit that all the sensors share. */
final class MotionSize {
    /** An RMS displacement over this share of the length is no motion of a riser. */
    private static final double LONGEST = 0.05;

    /** VIV limits itself to an RMS of about one diameter. This many is not VIV, in modes from 2. */
    private static final double LARGEST = 2;

    /** The same with mode 1, which a changing drag and the vessel also move. */
    private static final double LARGEST_WITH_SWAY = 5;

    /** Bare pipe that vibrates at all reaches this RMS somewhere, in diameters. A record in g gives less. */
    private static final double SMALLEST = 0.09;

    private MotionSize() {}

    /** Warns from each plane's RMS displacement and the participation of its modes. */
    static void check(Riser riser, List<Profile> displacements, List<Participation> modes, Notes notes) {
        double largest = displacements.stream().mapToDouble(Profile::max).max().orElseThrow();
        double widest = riser.segments().stream()
                .mapToDouble(segment -> segment.section().diameter())
                .max()
                .orElseThrow();
        double vibration = weight(modes, 1);
        if (largest > LONGEST * riser.length()) {
            notes.warn(
                    "implausible-motion",
                    "The RMS displacement reaches " + Text.of(largest)
                            + " m. Check the channels' units, and raise the lower end of the band if "
                            + "the sensors drift.");
        } else if (weight(modes, 2) > LARGEST * widest || vibration > LARGEST_WITH_SWAY * widest) {
            notes.warn(
                    "implausible-motion",
                    "The riser vibrates by " + Text.of(vibration / widest) + " diameters RMS, and VIV stops at about"
                            + " one. Unless the vessel or waves drive it, check the channels' units and gains.");
        }
        double reach = displacements.stream()
                .flatMapToDouble(plane -> Arrays.stream(plane.z())
                        .map(z -> plane.at(z) / riser.sectionAt(z).diameter()))
                .max()
                .orElseThrow();
        double seen = Math.min(reach, vibration / narrowest(riser));
        boolean fits =
                notes.warnings.stream().noneMatch(warning -> warning.code().equals("poor-fit"));
        if (fits && largest > 0 && seen < SMALLEST * bareShare(riser)) {
            notes.warn(
                    "faint-motion",
                    "The riser vibrates by only " + Text.of(seen) + " diameters RMS, where VIV reaches 0.1 to 1. Either"
                            + " there was none, or all the channels read too little: accelerations in g,"
                            + " taken for m/s²,"
                            + " make the life 1,000 times too long or more.");
        }
    }

    /** Tells whether accelerometers with some gains show too little motion for VIV, gravity aside. */
    static boolean isFaint(Riser riser, List<Slice> slices, Belief belief) {
        return IntStream.range(0, slices.get(0).rows.size()).allMatch(i -> {
            double square = slices.stream()
                    .mapToDouble(slice -> 2
                            * Grid.power(slice.rows.get(i).spectrum, slice.from, slice.to)
                            / Math.pow(2 * Math.PI * slice.frequency(), 4))
                    .sum();
            double diameter =
                    riser.sectionAt(belief.stations.sensors.get(i).z()).diameter();
            return Math.sqrt(square) / belief.mount(i).gain() < SMALLEST * bareShare(riser) * diameter;
        });
    }

    /** Returns the RMS of the weights from some mode on, in the plane where that is larger, m. */
    private static double weight(List<Participation> planes, int first) {
        return planes.stream()
                .map(Participation::byShape)
                .mapToDouble(rms -> Math.sqrt(IntStream.range(first, rms.length)
                        .mapToDouble(n -> rms[n] * rms[n])
                        .sum()))
                .max()
                .orElseThrow();
    }

    private static double narrowest(Riser riser) {
        return riser.segments().stream()
                .mapToDouble(segment -> segment.section().diameter())
                .min()
                .orElseThrow();
    }

    /** Returns the share of a bare riser's vibration that its strakes leave. */
    private static double bareShare(Riser riser) {
        double sum = 0;
        for (Segment segment : riser.segments()) {
            sum += segment.length() * (1 - segment.section().hydrodynamics().suppression());
        }
        return sum / riser.length();
    }
}
