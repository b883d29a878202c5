package org.vivkit.hydro.time;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.Water;
import org.vivkit.signal.spectrum.Psd;

/**
 * Long-crested linear waves, regular or random, in the riser's depth of water. Over the riser's top the surface stands
 * at Σ a cos(ω t + phase) above its mean. A current adds to their velocity and does not change them. Immutable.
 *
 * <pre>{@code
 * TimeDomain.standard().withWaves(Waves.jonswap(4, 10, 0)).solve(riser, current);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Waves {
    /** The sines in a random sea. */
    private static final int COMPONENTS = 200;

    /** The height over the deep-water length at which a regular wave breaks. */
    private static final double BREAKING = 1 / 7.0;

    /** One sine, of an amplitude in m, a frequency in rad/s and a phase in rad. */
    record Component(double amplitude, double omega, double phase) {
        /** Returns the wavenumber k, rad/m, that solves ω² = g k tanh k d in a depth in m. */
        double wavenumber(double depth) {
            double deep = omega * omega / Water.GRAVITY;
            return new BrentSolver(1e-14, 0)
                    .solve(200, k -> k * Math.tanh(k * depth) - deep, deep / 2, 2 * deep / Math.tanh(deep * depth));
        }
    }

    private final double height;
    private final double period;
    private final double direction;

    /** γ; 0 for a regular wave. */
    private final double peakEnhancement;

    private final long seed;
    private final List<Component> components;

    private Waves(double height, double period, double direction, double peakEnhancement, long seed) {
        this.period = Check.between("wave period", period, 0.1, 100, "s");
        double steepest = BREAKING * Water.GRAVITY * period * period / (2 * Math.PI);
        this.height = Check.require(
                Check.nonNegative("wave height", height, "m") <= steepest,
                "wave height",
                height,
                "m",
                "at most " + Text.of(steepest) + " m, at which a wave of " + Text.exact(period) + " s breaks");
        this.direction = Usual.angle("wave direction", direction);
        this.peakEnhancement = peakEnhancement;
        this.seed = seed;
        components = peakEnhancement == 0 ? List.of(new Component(height / 2, 2 * Math.PI / period, 0)) : draw();
    }

    /** Returns one wave of a height from crest to trough in m and a period in s, towards a direction in rad from x. */
    public static Waves regular(double height, double period, double direction) {
        return new Waves(height, period, direction, 0, 1);
    }

    /**
     * Returns a random sea with the JONSWAP spectrum, γ = 3.3, from half to three times its peak frequency.
     *
     * @param significantHeight four times the RMS of the surface, m
     * @param peakPeriod s
     * @param direction towards which it runs, rad anticlockwise from x
     */
    public static Waves jonswap(double significantHeight, double peakPeriod, double direction) {
        return new Waves(significantHeight, peakPeriod, direction, RandomMotion.PEAK_ENHANCEMENT, 1);
    }

    /** Returns this random sea with another γ, from 1 (Pierson and Moskowitz) to 10. */
    public Waves withPeakEnhancement(double gamma) {
        return new Waves(height, period, direction, Check.between("peak enhancement", random(gamma), 1, 10, ""), seed);
    }

    /** Returns another draw of this random sea. The default seed is 1. */
    public Waves withSeed(long seed) {
        return new Waves(height, period, direction, random(peakEnhancement), seed);
    }

    /** Returns the wavenumber, rad/m, of a period in s in a depth in m. */
    static double wavenumber(double period, double depth) {
        return new Component(0, 2 * Math.PI / period, 0).wavenumber(depth);
    }

    private double random(double value) {
        if (isRegular()) {
            throw new InputException("waves", "a regular wave has neither a spectrum nor a seed");
        }
        return value;
    }

    /**
     * The bands are narrow near the peak, and each sine lies at a random place in its own, so the sea never repeats.
     */
    private List<Component> draw() {
        if (height == 0) {
            return List.of(new Component(0, 2 * Math.PI / period, 0));
        }
        Psd spectrum = RandomMotion.jonswap(height / 4, period, peakEnhancement);
        var random = new SplittableRandom(seed);
        IntToDoubleFunction edge = k -> (1 + 0.1 * Math.sinh(-2.3124 + 6.0019 * k / COMPONENTS)) / period;
        return IntStream.range(0, COMPONENTS)
                .mapToObj(k -> new Component(
                        Math.sqrt(2 * spectrum.bandPower(edge.applyAsDouble(k), edge.applyAsDouble(k + 1))),
                        2 * Math.PI * random.nextDouble(edge.applyAsDouble(k), edge.applyAsDouble(k + 1)),
                        random.nextDouble(2 * Math.PI)))
                .toList();
    }

    /** Returns the height of a regular wave, or the significant height, m. */
    public double height() {
        return height;
    }

    /** Returns the period of a regular wave, or the peak period, s. */
    public double period() {
        return period;
    }

    /** Returns the direction towards which they run, rad anticlockwise from x. */
    public double direction() {
        return direction;
    }

    /** Returns whether this is one regular wave. */
    public boolean isRegular() {
        return peakEnhancement == 0;
    }

    /** Returns the surface over the riser's top, m above its mean, at a time in s. */
    public double elevation(double time) {
        Check.finite("time", time, "s");
        return components.stream()
                .mapToDouble(each -> each.amplitude() * Math.cos(each.omega() * time + each.phase()))
                .sum();
    }

    /** Returns the share of the variance at the periods that pass a test. */
    double share(DoublePredicate counted) {
        ToDoubleFunction<Component> variance = each -> each.amplitude() * each.amplitude();
        return height == 0
                ? 0
                : components.stream()
                                .filter(each -> counted.test(2 * Math.PI / each.omega()))
                                .mapToDouble(variance)
                                .sum()
                        / components.stream().mapToDouble(variance).sum();
    }

    List<Component> components() {
        return components;
    }

    @Override
    public String toString() {
        return (isRegular()
                        ? "a regular wave of " + Text.of(height) + " m and " + Text.of(period) + " s"
                        : "a JONSWAP sea with Hs " + Text.of(height) + " m, Tp " + Text.of(period) + " s, γ "
                                + Text.of(peakEnhancement) + " and seed " + seed)
                + ", towards " + Text.of(Math.toDegrees(direction)) + "°";
    }
}
