package org.vivkit.hydro.vessel;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;

/**
 * The ratio N of the response frequency to the frequency of the motion, by the Keulegan-Carpenter number (Williamson
 * 1985, as in Joseph 2017, tables 3.1 and 3.2). N is 1 under KC 7, 2 up to 15, 3 up to 24, and then one more for each
 * 8. So 7 has N = 2, and every other boundary belongs to the range below it.
 */
public final class FrequencyRatio {
    /** The highest KC accepted. */
    public static final double MAX_KC = 1e6;

    /** A KC is near a boundary if it is within this of it. */
    private static final double MARGIN = 1;

    private FrequencyRatio() {}

    /** Returns N for a KC number. */
    public static int of(double kc) {
        if (Check.between("KC number", kc, 0, MAX_KC, "") < 7) {
            return 1;
        }
        return kc <= 15 ? 2 : Math.max(3, (int) Math.ceil(kc / 8));
    }

    /** Returns N on the other side of a boundary, if KC is within 1 of one. */
    public static OptionalInt neighbour(double kc) {
        int own = of(kc);
        return IntStream.of(of(Math.max(0, kc - MARGIN)), of(Math.min(MAX_KC, kc + MARGIN)))
                .filter(other -> other != own)
                .findFirst();
    }
}
