package org.vivkit.core.riser;

/** The Strouhal number St = f D / U as a function of the Reynolds number. */
@FunctionalInterface
public interface Strouhal {
    /** Returns the Strouhal number at a Reynolds number, which may be zero. */
    double at(double reynolds);

    /** Returns one Strouhal number, from 0.01 to 1, for every Reynolds number. */
    static Strouhal of(double number) {
        return new StrouhalTable(new double[] {1}, new double[] {number});
    }

    /** Returns a table that is linear in the logarithm of the Reynolds number. Its end values hold beyond it. */
    static Strouhal table(double[] reynolds, double[] numbers) {
        return new StrouhalTable(reynolds, numbers);
    }
}
