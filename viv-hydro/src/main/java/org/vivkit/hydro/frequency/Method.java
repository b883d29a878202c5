package org.vivkit.hydro.frequency;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.vivkit.core.Progress;
import org.vivkit.core.riser.Riser;

/** The steps in which one method differs from the other, for one current. */
record Method(
        String name,
        BiFunction<Riser, Settings, Problem> pose,
        BiFunction<Problem, Progress, Outcome> settle,
        Function<Problem, List<String>> assumptions) {}
