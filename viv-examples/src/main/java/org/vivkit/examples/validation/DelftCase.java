package org.vivkit.examples.validation;

import java.util.List;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/**
 * A stepped-current test in the Delta Flume, measured by Chaplin et al. (2005) and read from their plots by the
 * CableDyn project. Curvatures are the standard deviation in time, then the RMS along the riser, times the diameter.
 *
 * @param number the case
 * @param speed on the lower 5.94 m, m/s
 * @param topTension N
 * @param mode the dominant cross-flow mode
 * @param crossFlowMax largest cross-flow displacement over diameter
 * @param inLineMean largest mean in-line displacement over diameter
 * @param inLineMax largest in-line displacement about the mean, over diameter
 * @param crossFlowCurvature times the diameter
 * @param inLineCurvature times the diameter
 */
public record DelftCase(
        int number,
        double speed,
        double topTension,
        int mode,
        double crossFlowMax,
        double inLineMean,
        double inLineMax,
        double crossFlowCurvature,
        double inLineCurvature) {
    /** The riser's diameter, m. */
    public static final double DIAMETER = 0.028;

    /** The cases. */
    public static final List<DelftCase> ALL = List.of(
            new DelftCase(1, 0.16, 405, 2, 0.757, 1.06, 0.206, 9.27e-05, 5.05e-05),
            new DelftCase(2, 0.21, 407, 3, 0.579, 1.19, 0.0979, 8.86e-05, 3.42e-05),
            new DelftCase(5, 0.54, 598, 6, 0.843, 6.69, 0.187, 0.000481, 0.000231),
            new DelftCase(7, 0.70, 743, 7, 0.777, 8.9, 0.169, 0.000647, 0.000303),
            new DelftCase(8, 0.85, 923, 7, 0.907, 11.2, 0.359, 0.000689, 0.000448));

    /** Returns the riser at a top tension in N. */
    public static Riser riser(double topTension) {
        Section section = Section.builder()
                .diameter(DIAMETER)
                .mass(1.847)
                .submergedWeight(12.1)
                .bendingStiffness(29.9)
                .build();
        return Riser.builder()
                .water(Water.FRESH)
                .section(section, 13.12)
                .topTension(topTension)
                .dampingRatio(0.0033)
                .build();
    }

    /** Returns the riser as it was in this case. */
    public Riser riser() {
        return riser(topTension);
    }

    /** Returns the current. */
    public Current current() {
        return Current.of(new double[] {0, 5.93, 5.95, 13.12}, new double[] {speed, speed, 0, 0});
    }
}
