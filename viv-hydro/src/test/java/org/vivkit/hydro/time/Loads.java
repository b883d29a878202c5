package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/** Force models with known answers. */
final class Loads {
    private Loads() {}

    /** Returns a model without a frequency of its own. */
    static ForceModel of(Function<Strips, ForceModel.Forces> start) {
        return new ForceModel() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public double frequency(Section section, Water water, double speed) {
                return 0;
            }

            @Override
            public Forces start(Strips strips) {
                return start.apply(strips);
            }
        };
    }

    /** Returns a cross-flow force per metre that is a function of z and time. */
    static ForceModel across(DoubleBinaryOperator load) {
        return of(strips ->
                time -> Arrays.setAll(strips.crossFlow().force(), i -> load.applyAsDouble(strips.z(i), time)));
    }

    /** Returns the codes of a response's warnings. */
    static List<String> codes(Response response) {
        return response.warnings().stream().map(Warning::code).toList();
    }
}
