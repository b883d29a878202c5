package org.vivkit.examples.validation;

import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;

/**
 * The cross-flow strain on {@link CurvedRisers#model()} in a current of 0.2 m/s in its plane. It was measured by Wang,
 * Fu, Baarholm, Wu and Larsen (2014), plotted by Thorsen, Sævik and Larsen (2017), and read from the plots by the
 * CableDyn project.
 */
public final class ModelCatenary {
    /** The current. */
    public static final Current CURRENT = Current.uniform(0.2);

    /** The measured frequency, Hz. */
    public static final double FREQUENCY = 1.0;

    /** The gauges that lie on the seabed, which are the first. */
    public static final int LAID = 2;

    private static final double[] Z = {
        1.044, 1.943, 2.842, 3.749, 4.648, 5.547, 6.445, 7.344, 8.243, 9.142, 10.049, 10.948, 11.847, 12.745, 13.644,
        14.543, 15.442, 16.349, 17.248, 18.147, 19.046, 19.944, 20.843, 21.742, 22.650
    };

    /** RMS, in microstrain. */
    private static final double[] STRAIN = {
        45.87, 35.72, 39.65, 53.85, 45.68, 25.86, 29.98, 47.14, 51.27, 39.20, 29.08, 40.14, 48.16, 45.61, 33.65, 33.62,
        40.44, 42.57, 39.01, 25.71, 28.37, 37.18, 33.65, 28.11, 22.22
    };

    private ModelCatenary() {}

    /** Returns the error of a response at the gauges from one on, counted from 0. */
    public static LogError error(Response response, int first) {
        double radius = response.riser().sectionAt(0).diameter() / 2;
        return new LogError(IntStream.range(first, Z.length)
                .mapToObj(i -> Math.log(
                        1e6 * radius * response.crossFlow().rmsCurvature().at(Z[i]) / STRAIN[i]))
                .toList());
    }
}
