package org.vivkit.examples.validation;

import java.util.List;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/**
 * A test of the Norwegian Deepwater Programme's 38 m riser, measured at MARINTEK (Trim et al. 2005; strain as plotted
 * by Thorsen et al. 2016) and read from the plots by the CableDyn project. A zero stands for a figure not given.
 *
 * @param sheared whether the current falls linearly to nothing at one end, and is not uniform
 * @param speed the largest, m/s
 * @param tension N, assumed from the published range
 * @param strain largest RMS cross-flow strain within 0.5 to 1.5 times the dominant frequency, microstrain
 * @param totalStrain the same at all frequencies
 * @param crossFlowRms mean along the riser of RMS displacement over diameter
 * @param inLineRms the same in line
 * @param frequency dominant cross-flow, Hz
 */
public record NdpCase(
        boolean sheared,
        double speed,
        double tension,
        double strain,
        double totalStrain,
        double crossFlowRms,
        double inLineRms,
        double frequency) {
    /** The riser's diameter, m. */
    public static final double DIAMETER = 0.027;

    /** The cases in uniform current. */
    public static final List<NdpCase> UNIFORM = List.of(
            new NdpCase(false, 0.3, 4102, 13.1, 16.1, 0.304, 0.097, 1.6),
            new NdpCase(false, 0.5, 4163, 40.3, 50.6, 0.463, 0.133, 0),
            new NdpCase(false, 0.7, 4256, 57.7, 73.8, 0.320, 0.121, 0),
            new NdpCase(false, 0.9, 4379, 79.6, 103.5, 0.454, 0.155, 0),
            new NdpCase(false, 1.1, 4533, 137.2, 154.3, 0.450, 0.142, 0),
            new NdpCase(false, 1.3, 4718, 128.7, 186.6, 0.469, 0.155, 0),
            new NdpCase(false, 1.5, 4933, 180.8, 211.2, 0.476, 0.157, 8.0),
            new NdpCase(false, 1.7, 5180, 210.0, 218.8, 0.417, 0.129, 0),
            new NdpCase(false, 1.9, 5457, 242.0, 286.8, 0.463, 0.155, 0),
            new NdpCase(false, 2.1, 5765, 283.7, 405.1, 0.502, 0.195, 0),
            new NdpCase(false, 2.3, 6104, 277.4, 330.8, 0.490, 0.168, 0));

    /** The cases in sheared current. */
    public static final List<NdpCase> SHEARED = List.of(
            new NdpCase(true, 0.3, 4079, 11.2, 11.5, 0, 0, 0),
            new NdpCase(true, 0.5, 4099, 15.2, 17.0, 0, 0, 0),
            new NdpCase(true, 0.7, 4130, 38.8, 43.4, 0, 0, 0),
            new NdpCase(true, 0.9, 4171, 53.3, 57.7, 0, 0, 0),
            new NdpCase(true, 1.1, 4222, 70.6, 75.1, 0, 0, 0),
            new NdpCase(true, 1.3, 4284, 108.5, 115.7, 0, 0, 0),
            new NdpCase(true, 1.5, 4356, 163.1, 168.0, 0, 0, 0),
            new NdpCase(true, 1.7, 4438, 190.8, 227.2, 0, 0, 0),
            new NdpCase(true, 1.9, 4530, 206.3, 210.0, 0, 0, 0),
            new NdpCase(true, 2.1, 4633, 264.6, 314.1, 0, 0, 0),
            new NdpCase(true, 2.3, 4746, 259.3, 265.0, 0, 0, 0));

    /** Returns the microstrain of a curvature in 1/m. */
    public static double microstrain(double curvature) {
        return curvature * DIAMETER / 2 * 1e6;
    }

    /** Returns the riser. It lay horizontal, so weight does not change its tension. The damping is assumed. */
    public Riser riser() {
        Section section = Section.builder()
                .diameter(DIAMETER)
                .mass(0.933)
                .submergedWeight(0)
                .bendingStiffness(598.8)
                .youngsModulus(3.62e10)
                .build();
        return Riser.builder()
                .water(Water.FRESH)
                .section(section, 38)
                .topTension(tension)
                .dampingRatio(0.003)
                .build();
    }

    /** Returns the current. */
    public Current current() {
        return Current.linear(sheared ? 0 : speed, speed);
    }
}
