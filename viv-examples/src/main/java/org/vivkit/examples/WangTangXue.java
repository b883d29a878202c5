package org.vivkit.examples;

import java.util.List;
import java.util.Locale;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.examples.validation.DelftCase;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.TimeDomain;

/** Cases A to D of Wang, Tang and Xue: the Delta Flume riser in a stepped current, by both force models. */
public final class WangTangXue {
    /** The paper's cases, which are numbers 1, 2, 7 and 8 of the tests. */
    static final List<DelftCase> CASES =
            DelftCase.ALL.stream().filter(test -> test.number() != 5).toList();

    private WangTangXue() {}

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.println("Case  Source               Mode  Largest y/D  Curvature x D  Mean x/D");
        char letter = 'A';
        for (DelftCase test : CASES) {
            print(letter, "measured", test.mode(), test.crossFlowMax(), test.crossFlowCurvature(), test.inLineMean());
            print(letter, TimeDomain.of(ForcedOscillation.standard()).solve(paperRiser(test), test.current()));
            print(letter, TimeDomain.standard().solve(test.riser(), test.current()));
            letter++;
        }
    }

    /** Returns the riser with the drag coefficient that the paper takes. */
    static Riser paperRiser(DelftCase test) {
        Riser riser = test.riser();
        Section section = riser.sectionAt(0).toBuilder()
                .hydrodynamics(Hydrodynamics.bare().withDrag(1.33))
                .build();
        return Riser.builder()
                .water(riser.water())
                .section(section, riser.length())
                .topTension(riser.topTension())
                .dampingRatio(riser.dampingRatio())
                .build();
    }

    private static void print(char letter, Response response) {
        print(
                letter,
                response.method(),
                response.crossFlow().dominantMode(),
                response.crossFlow().maxDisplacement().max() / DelftCase.DIAMETER,
                response.crossFlow().rmsCurvature().rms() * DelftCase.DIAMETER,
                response.inLine().meanDisplacement().max() / DelftCase.DIAMETER);
    }

    private static void print(char letter, String source, int mode, double largest, double curvature, double mean) {
        System.out.printf(
                Locale.ROOT, "%c     %-20s %4d %12.2f %14.2e %9.2f%n", letter, source, mode, largest, curvature, mean);
    }
}
