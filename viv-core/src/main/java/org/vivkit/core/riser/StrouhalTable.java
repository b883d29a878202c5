package org.vivkit.core.riser;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** Strouhal numbers by Reynolds number; one row makes a constant. */
final class StrouhalTable implements Strouhal {
    private final double[] logReynolds;
    private final double[] numbers;

    StrouhalTable(double[] reynolds, double[] numbers) {
        Check.require(reynolds.length > 0, "number of Strouhal table rows", 0, "", "at least 1");
        Check.length("Strouhal number", numbers.length, reynolds.length);
        this.logReynolds = Arrays.stream(Check.risingCopy("Reynolds number", reynolds, ""))
                .map(value -> Math.log(Check.positive("Reynolds number", value, "")))
                .toArray();
        this.numbers = Arrays.stream(numbers)
                .map(value -> Usual.STROUHAL.guard(value, () -> Check.between("Strouhal number", value, 0.01, 1, "")))
                .toArray();
    }

    DoubleStream numbers() {
        return Arrays.stream(numbers);
    }

    @Override
    public double at(double reynolds) {
        Check.nonNegative("Reynolds number", reynolds, "");
        return numbers.length == 1 ? numbers[0] : Linear.at(logReynolds, numbers, Math.log(reynolds));
    }

    @Override
    public String toString() {
        if (numbers.length == 1) {
            return Text.of(numbers[0]);
        }
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> Text.of(numbers[i]) + " at Re " + Text.of(Math.exp(logReynolds[i])))
                .collect(Collectors.joining(", "));
    }
}
