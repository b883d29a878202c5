package org.vivkit.io.internal.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.io.internal.analysis.longterm.LongTermJob;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ClimateKeys;

/** An analysis that predicts the response to a current, and so can also be run for each of many currents. */
public interface CurrentAnalysis extends Analysis {
    /** Reads the solver's own keys, and returns it for the case's riser. */
    Function<Current, ? extends Response> solver(CaseInput input);

    @Override
    default Job read(CaseInput input) {
        Function<Current, ? extends Response> solver = solver(input);
        if (ClimateKeys.isGiven(input)) {
            return new LongTermJob(input, solver);
        }
        Current current = input.current();
        Optional<Function<Response, FatigueLife>> fatigue = input.assessment();
        double[] stations = input.stations();
        return output -> {
            Response response = solver.apply(current);
            fatigue.ifPresent(assessment -> FatigueOutput.add(output, response.riser(), assessment.apply(response)));
            describe(response, output);
            StationOutput.add(output, stations);
        };
    }
}
