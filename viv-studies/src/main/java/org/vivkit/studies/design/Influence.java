package org.vivkit.studies.design;

import org.vivkit.core.internal.Text;

/**
 * How much one uncertainty matters: to the shortest life or, without fatigue, to the largest RMS curvature.
 *
 * @param uncertainty which one
 * @param share its fraction of the variance of the logarithm
 * @param factor the 90 % bounds would be the best estimate times and over this, if nothing else were uncertain
 * @since 0.2.0
 */
public record Influence(Uncertainty uncertainty, double share, double factor) {
    @Override
    public String toString() {
        return uncertainty.inWords() + ": " + Math.round(100 * share) + " % of the variance, a factor of "
                + Text.rough(factor);
    }
}
