package org.vivkit.io.internal.modes;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.io.internal.text.TextFile;

/** A line of one of SHEAR7's files: it opens with its numbers, and the rest is a comment. */
public final class NumberLine {
    /** No line has more numbers than this, so no more are read. */
    private static final int MOST = 8;

    private static final int LONGEST = 100;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h,;!#%]++|[!#%]");
    private static final Pattern NUMERIC = Pattern.compile("[+-]?\\.?\\d");

    private NumberLine() {}

    /** Returns the numbers that open a line; none if it is blank or a comment. */
    public static double[] numbers(String text) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        Matcher words = WORD.matcher(text);
        for (int found = 0; found < MOST && words.find(); found++) {
            String word = words.group().replace('−', '-');
            if (word.length() > LONGEST || !NUMBER.matcher(word).matches()) {
                if (found == 0 && NUMERIC.matcher(word).lookingAt()) {
                    throw new InputException("number", TextFile.quote(word) + " is not a number");
                }
                break;
            }
            double value = Double.parseDouble(word.replace('d', 'e').replace('D', 'e'));
            if (!Double.isFinite(value)) {
                throw Check.invalid("the number " + TextFile.quote(word), value, "", "a finite number");
            }
            numbers.add(value);
        }
        return numbers.build().toArray();
    }

    /** Returns a number that must be whole, and within limits. */
    public static int whole(String quantity, double value, int min, int max) {
        Check.require(value == Math.rint(value), quantity, value, "", "a whole number");
        return (int) Check.between(quantity, value, min, max, "");
    }
}
