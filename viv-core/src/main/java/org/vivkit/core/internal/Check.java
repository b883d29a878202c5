package org.vivkit.core.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;

/** Guards on input. Each returns its value, and none lets NaN or an infinity through. */
public final class Check {
    private Check() {}

    /** Requires a finite number. */
    public static double finite(String quantity, double value, String unit) {
        return require(Double.isFinite(value), quantity, value, unit, "a finite number");
    }

    /** Requires a finite number above zero. */
    public static double positive(String quantity, double value, String unit) {
        return require(value > 0 && Double.isFinite(value), quantity, value, unit, "finite and above zero");
    }

    /** Requires a finite number, zero or more. */
    public static double nonNegative(String quantity, double value, String unit) {
        return require(value >= 0 && Double.isFinite(value), quantity, value, unit, "finite and not negative");
    }

    /** Requires {@code min <= value <= max}. */
    public static double between(String quantity, double value, double min, double max, String unit) {
        if (value >= min && value <= max) {
            return value;
        }
        throw invalid(quantity, value, unit, "from " + Text.exact(min) + " to " + withUnit(max, unit));
    }

    /** Requires a number no larger, of either sign, than a limit far past any real riser. */
    public static double plausible(String quantity, double value, double limit, String unit) {
        if (Math.abs(finite(quantity, value, unit)) > limit) {
            throw invalid(quantity, value, unit, "within the limit of " + withUnit(limit, unit));
        }
        return value;
    }

    /** Requires a count with {@code min <= value <= max}. */
    public static int count(String quantity, int value, int min, int max) {
        return (int) between(quantity, value, min, max, "");
    }

    /** Returns a copy of values that must all be finite. The error gives the index of the first that is not. */
    public static double[] finiteCopy(String quantity, double[] values) {
        return allFinite(quantity, values.clone());
    }

    /** Requires all values to be finite, without copying them. The error gives the index of the first that is not. */
    public static double[] allFinite(String quantity, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InputException(
                        quantity, quantity + " at index " + i + " is " + values[i] + "; it must be a finite number");
            }
        }
        return values;
    }

    /** Returns a copy of values that must be finite and each above the one before. */
    public static double[] risingCopy(String quantity, double[] values, String unit) {
        double[] copy = finiteCopy(quantity, values);
        for (int i = 1; i < copy.length; i++) {
            if (copy[i] <= copy[i - 1]) {
                throw invalid(quantity, copy[i], unit, "above the one before it, " + withUnit(copy[i - 1], unit));
            }
        }
        return copy;
    }

    /** Requires an array to have the length of the one that it runs along. */
    public static void length(String quantity, int length, int expected) {
        if (length != expected) {
            throw new InputException(quantity, quantity + " has " + length + " values; it must have " + expected);
        }
    }

    /** Requires a condition, and otherwise says "quantity is value unit; it must be requirement". */
    public static double require(boolean holds, String quantity, double value, String unit, String requirement) {
        if (!holds) {
            throw invalid(quantity, value, unit, requirement);
        }
        return value;
    }

    /** Returns the error "quantity is value unit; it must be requirement". */
    public static InputException invalid(String quantity, double value, String unit, String requirement) {
        return new InputException(quantity, quantity + " is " + withUnit(value, unit) + "; it must be " + requirement);
    }

    /** Does some work. If its input is bad or it does not converge, the place is put in front of the error. */
    public static <T> T at(Supplier<String> place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(place.get());
        } catch (ConvergenceException e) {
            var named = new ConvergenceException(place.get() + ": " + e.getMessage());
            named.initCause(e);
            throw named;
        }
    }

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves the flag set. */
    public static void notInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the analysis was interrupted");
        }
    }

    private static String withUnit(double value, String unit) {
        return unit.isEmpty() || !Double.isFinite(value) ? Text.exact(value) : Text.exact(value) + " " + unit;
    }
}
