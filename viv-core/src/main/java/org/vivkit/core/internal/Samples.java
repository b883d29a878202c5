package org.vivkit.core.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import org.vivkit.core.series.TimeSeries;

/**
 * The library's own way in and out of a {@link TimeSeries} without copying. It goes through private handles so that the
 * series has no public member that could break its immutability.
 */
public final class Samples {
    private static final VarHandle VALUES;
    private static final MethodHandle CONSTRUCTOR;

    static {
        try {
            var lookup = MethodHandles.privateLookupIn(TimeSeries.class, MethodHandles.lookup());
            VALUES = lookup.findVarHandle(TimeSeries.class, "values", double[].class);
            CONSTRUCTOR = lookup.findConstructor(
                    TimeSeries.class, MethodType.methodType(void.class, double[].class, double.class, double.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("TimeSeries does not have the members that Samples opens", e);
        }
    }

    private Samples() {}

    /** Returns the series' own array, which the caller must not change or hand out. */
    public static double[] view(TimeSeries series) {
        return (double[]) VALUES.get(series);
    }

    /** Returns a series that owns the array from now on. A value that is not finite is refused under that name. */
    public static TimeSeries adopt(String quantity, double[] values, double sampleRate, double start) {
        Check.allFinite(quantity, values);
        try {
            return (TimeSeries) CONSTRUCTOR.invokeExact(values, sampleRate, start);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("the constructor throws no checked exception", e);
        }
    }

    /** Returns a series that owns the array from now on, with the sample rate and start of another. */
    public static TimeSeries adopt(String quantity, double[] values, TimeSeries like) {
        return adopt(quantity, values, like.sampleRate(), like.start());
    }

    /** Requires a series to have the size of another, and its samples the same times to a hundredth of a step. */
    public static void requireSimultaneous(String name, TimeSeries series, TimeSeries like) {
        Check.length(name, series.size(), like.size());
        double rate = like.sampleRate();
        boolean sameRate = Math.abs(series.sampleRate() / rate - 1) * like.size() <= 0.01;
        Check.require(sameRate, "sample rate of " + name, series.sampleRate(), "Hz", Text.exact(rate) + " Hz");
        boolean sameStart = Math.abs(series.start() - like.start()) * rate <= 0.01;
        Check.require(sameStart, "start time of " + name, series.start(), "s", Text.exact(like.start()) + " s");
    }

    /**
     * Returns the power of two that brings the largest magnitude near 1. Multiplying by it is exact, and keeps squares
     * and fourth powers of very large or very small samples in range.
     */
    public static double scale(double[] values) {
        long bits = 0;
        for (double value : values) {
            bits = Math.max(bits, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return bits == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(Double.longBitsToDouble(bits)));
    }
}
