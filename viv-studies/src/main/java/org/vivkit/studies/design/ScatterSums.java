package org.vivkit.studies.design;

import java.util.Arrays;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.FatigueLife;

/**
 * What the scatter does to the damage: the same sum at the predicted stress, and at the 95 % point of the scatter. Both
 * go through the S-N curves themselves, so a knee or a cut-off counts where it lies.
 */
final class ScatterSums {
    private final Study study;
    private final double[] z;

    /** At the predicted stress and at the raised one: the damage of the currents so far. */
    private final double[][] damage;

    /** The same for the current under way, as the mean of its members' roots. */
    private final double[][] roots;

    private int current;

    ScatterSums(Study study, double[] z) {
        this.study = study;
        this.z = z;
        damage = new double[2][z.length];
        roots = new double[2][z.length];
    }

    /** Takes members one current after another. */
    void add(Trial trial, FatigueLife life) {
        if (trial.current() != current) {
            for (int side = 0; side < 2; side++) {
                for (int i = 0; i < z.length; i++) {
                    damage[side][i] = total(side, i);
                }
                Arrays.fill(roots[side], 0);
            }
            current = trial.current();
        }
        double weight = study.family(trial).weight() * trial.weight();
        Profile raised = life.damageInterval().orElseThrow().upper();
        for (int i = 0; i < z.length; i++) {
            roots[0][i] += weight * StrictMath.cbrt(life.damagePerYear().at(z[i]));
            roots[1][i] += weight * StrictMath.cbrt(raised.at(z[i]));
        }
    }

    /** Returns the standard deviation that the scatter brings to ln damage at a position. */
    double sigma(int i) {
        return total(0, i) > 0 ? Math.max(0, Math.log(total(1, i)) - Math.log(total(0, i))) / Spread.Z95 : 0;
    }

    /**
     * Returns the least that the upper bound may be at a position. It matters only under a cut-off, where the raised
     * stress does damage and the predicted one next to none.
     */
    double leastUpperBound(int i) {
        // These sums add each current's worst point, which overstates a climate by up to about three times.
        return total(1, i) / (study.single ? 1 : 3);
    }

    private double total(int side, int i) {
        return damage[side][i] + study.climate.probability(current) * Math.pow(roots[side][i], 3);
    }
}
