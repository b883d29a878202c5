package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.hydro.frequency.FrequencyDomain;

/**
 * Fits the three free numbers of {@link BellExcitation#FLEXIBLE_RISER} by a search over a grid, since the dominant
 * mode moves in steps and leaves no gradient to follow. It then scores each case with the fit made without it.
 */
public final class FrequencyDomainFit {
    private static final double CENTRE = BellExcitation.FLEXIBLE_RISER.centre();

    private FrequencyDomainFit() {}

    /** Runs the program, for about a minute. */
    public static void main(String[] args) {
        Map<BellExcitation, List<LogError>> grid = new LinkedHashMap<>();
        for (double width : new double[] {0.2, 0.3, 0.4, 0.5, 0.6}) {
            for (double peak : new double[] {0.4, 0.6, 0.8, 1}) {
                for (int hundredths = 60; hundredths <= 76; hundredths += 2) {
                    var bell = new BellExcitation(CENTRE, width, peak, hundredths / 100.0);
                    Trial trial = Trial.of(
                            FrequencyDomain.zones().withJumpCheck(false).withExcitation(bell)::solve);
                    grid.put(
                            bell,
                            List.of(
                                    trial.delftCurvature(),
                                    trial.ndpStrain(NdpCase.UNIFORM),
                                    trial.ndpStrain(NdpCase.SHEARED)));
                }
            }
        }
        var everything = best(grid, -1, -1);
        System.out.println("Best: " + everything.getKey());
        List<String> names = List.of("Delft curvature", "NDP uniform strain", "NDP sheared strain");
        for (int set = 0; set < names.size(); set++) {
            var leftOut = new ArrayList<Double>();
            for (int i = 0; i < everything.getValue().get(set).logRatios().size(); i++) {
                leftOut.add(best(grid, set, i).getValue().get(set).logRatios().get(i));
            }
            System.out.println(names.get(set) + ": fitted "
                    + everything.getValue().get(set) + ", left out " + new LogError(leftOut));
        }
    }

    /** Returns the entry whose worst set has the least error, one case of one set aside. */
    private static Map.Entry<BellExcitation, List<LogError>> best(
            Map<BellExcitation, List<LogError>> grid, int withoutSet, int withoutCase) {
        ToDoubleFunction<List<LogError>> cost = errors -> IntStream.range(0, errors.size())
                .mapToDouble(set -> IntStream.range(
                                0, errors.get(set).logRatios().size())
                        .filter(i -> set != withoutSet || i != withoutCase)
                        .mapToDouble(i -> Math.pow(errors.get(set).logRatios().get(i), 2))
                        .average()
                        .orElseThrow())
                .max()
                .orElseThrow();
        return Collections.min(grid.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(cost)));
    }
}
