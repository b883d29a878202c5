package org.vivkit.hydro.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.Rigs;

class LostLoadTest {
    private static final String CODE = "peak-in-start-up";
    private static final Riser RISER = Rigs.string(Rigs.STRING, 50, 0.5).build();
    private static final TimeDomain SOLVER =
            TimeDomain.standard().withElements(20).withStartUp(15);

    @Test
    void warnsOfAStrongCurrentThatTheStartUpSwallows() {
        assertThat(inCurrents(0.9, 0.4, 0.4)).contains(CODE);
        assertThat(inCurrents(0.4, 0.4, 0.9)).doesNotContain(CODE);
        assertThat(inCurrents(0.9, 0.4, 0.9)).doesNotContain(CODE);
    }

    @Test
    void warnsOfALargeTopMotionThatTheStartUpSwallows() {
        assertThat(underTop(time -> 0.4 - time / 125)).contains(CODE);
        assertThat(underTop(time -> 0.4)).doesNotContain(CODE);
    }

    private static List<String> inCurrents(double... speeds) {
        List<Current> currents =
                DoubleStream.of(speeds).mapToObj(Current::uniform).toList();
        return codes(SOLVER.solve(RISER, CurrentHistory.of(new double[] {0, 10, 40}, currents)));
    }

    private static List<String> underTop(DoubleUnaryOperator amplitude) {
        TimeSeries surge = TimeSeries.sample(time -> amplitude.applyAsDouble(time) * Math.sin(time), 200, 5);
        return codes(SOLVER.withTopMotion(TopMotion.of(surge)).solve(RISER, Current.uniform(0)));
    }

    private static List<String> codes(Response response) {
        return response.warnings().stream().map(Warning::code).toList();
    }
}
