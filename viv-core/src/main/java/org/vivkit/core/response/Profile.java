package org.vivkit.core.response;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/** A finite quantity along the riser, linear between its positions. */
public final class Profile {
    private final double[] z;
    private final double[] values;

    private Profile(double[] z, double[] values) {
        this.z = z;
        this.values = values;
    }

    /** Returns the profile with these values at these rising positions in m, of which there are at least two. */
    public static Profile of(double[] z, double[] values) {
        Check.require(z.length >= 2, "number of positions", z.length, "", "at least 2");
        Check.length("profile", values.length, z.length);
        return new Profile(Check.risingCopy("z", z, "m"), Check.finiteCopy("profile", values));
    }

    /** Returns the positions, m. */
    public double[] z() {
        return z.clone();
    }

    /** Returns the value at each position. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the value at z in m, which must lie within the positions. */
    public double at(double z) {
        return Linear.at(this.z, values, Check.between("z", z, this.z[0], this.z[this.z.length - 1], "m"));
    }

    /** Returns the largest value. */
    public double max() {
        return values[indexOfMax()];
    }

    /** Returns the position of the largest value, m; the lowest if there are several. */
    public double zOfMax() {
        return z[indexOfMax()];
    }

    /** Returns the mean over the length, by the trapezoidal rule. */
    public double mean() {
        double sum = 0;
        for (int i = 1; i < z.length; i++) {
            sum += (values[i - 1] + values[i]) / 2 * (z[i] - z[i - 1]);
        }
        return sum / (z[z.length - 1] - z[0]);
    }

    /** Returns the root of the mean square over the length. */
    public double rms() {
        return Math.sqrt(map(value -> value * value).mean());
    }

    /** Returns the profile of a function of each value, such as a change of unit. */
    public Profile map(DoubleUnaryOperator function) {
        return new Profile(
                z,
                Check.finiteCopy("profile", Arrays.stream(values).map(function).toArray()));
    }

    private int indexOfMax() {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    @Override
    public String toString() {
        return "Profile[" + z.length + " points, largest " + Text.of(max()) + " at z = " + Text.of(zOfMax()) + " m]";
    }
}
