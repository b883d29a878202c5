package org.vivkit.examples;

import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.frequency.FrequencyDomain;

/** The analysis of examples/drilling-riser.yaml in Java: a full-scale drilling riser in a sheared current. */
public final class DrillingRiser {
    private DrillingRiser() {}

    /** Runs the program. */
    public static void main(String[] args) {
        Response response = response();
        System.out.println(response);
        System.out.println(life(response));
        response.warnings().forEach(System.out::println);
    }

    static Response response() {
        Current current =
                Current.byDepth(new double[] {0, 100, 400, 800, 1713}, new double[] {0.8, 0.7, 0.35, 0.15, 0.1});
        return FrequencyDomain.standard().solve(PublishedRisers.gulfOfMexico(), current);
    }

    static FatigueLife life(Response response) {
        return Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection())
                .withScf(1.3)
                .assess(response);
    }
}
