package org.vivkit.examples;

import org.vivkit.core.current.Current;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignResult;

/** The analysis of examples/drilling-riser.yaml in Java: a full-scale drilling riser in a sheared current. */
public final class DrillingRiser {
    private DrillingRiser() {}

    /** Runs the program. */
    public static void main(String[] args) {
        DesignResult design = design();
        System.out.println(design);
        design.influences().forEach(System.out::println);
        design.warnings().forEach(System.out::println);
    }

    static DesignResult design() {
        Current current =
                Current.byDepth(new double[] {0, 100, 400, 800, 1713}, new double[] {0.8, 0.7, 0.35, 0.15, 0.1});
        Fatigue fatigue =
                Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection()).withScf(1.3);
        return DesignLife.of(fatigue).assess(PublishedRisers.gulfOfMexico(), current);
    }
}
