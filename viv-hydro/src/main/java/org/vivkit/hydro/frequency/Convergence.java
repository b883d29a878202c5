package org.vivkit.hydro.frequency;

/**
 * How the iteration at one frequency ended.
 *
 * @param converged whether it met its tolerance; if not, the response also carries a warning
 * @param iterations the number of steps taken; 0 for a frequency that was not solved
 * @param residual the relative change of the shape in the last step ({@code zones}), or the relative misfit of
 *     q = F / (ω R) ({@code modal})
 */
public record Convergence(boolean converged, int iterations, double residual) {
    static final Convergence NOT_SOLVED = new Convergence(true, 0, 0);
}
