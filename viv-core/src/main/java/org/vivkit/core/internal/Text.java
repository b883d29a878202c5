package org.vivkit.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in messages, the same in every locale. */
public final class Text {
    private Text() {}

    /** Returns a number to four significant digits, without trailing zeros. */
    public static String of(double value) {
        return rounded(value, 4);
    }

    /** Returns a number to two significant digits, for an estimate that deserves no more. */
    public static String rough(double value) {
        return value == Double.POSITIVE_INFINITY ? "infinite" : rounded(value, 2);
    }

    /** Returns a number as a user would have typed it: twelve significant digits, without trailing zeros. */
    public static String exact(double value) {
        return rounded(value, 12);
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < 8
                ? number.toPlainString()
                : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
