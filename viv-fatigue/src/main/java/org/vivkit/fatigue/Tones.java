package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Sharing;

/** Turns the amplitudes of a few frequencies at one point of the pipe into damage. */
final class Tones {
    private final CycleModel model;
    private final boolean concurrent;
    private final double[] frequencies;
    private final double[] shares;

    Tones(Harmonics harmonics, CycleModel model) {
        this.model = model;
        List<Harmonic> tones = harmonics.components();
        concurrent = harmonics.sharing() == Sharing.SPACE;
        frequencies = tones.stream().mapToDouble(Harmonic::frequency).toArray();
        shares = tones.stream().mapToDouble(Harmonic::share).toArray();
        if (concurrent) {
            for (double share : shares) {
                Check.require(share == 1, "time share", share, "", "1 under space sharing");
            }
        } else {
            double total = Arrays.stream(shares).sum();
            int zones = harmonics.timeSharingZones();
            Check.require(total <= zones + 1e-6, "sum of the time shares", total, "", "at most " + zones);
        }
    }

    /** Returns the damage per second, for amplitudes of curvature in 1/m. */
    double damageRate(double[] amplitudes, double stressPerCurvature, Miner miner) {
        if (concurrent) {
            return together(amplitudes, stressPerCurvature, miner);
        }
        double rate = 0;
        for (int k = 0; k < frequencies.length; k++) {
            double amplitude = stressPerCurvature * amplitudes[k];
            double damage = model == CycleModel.RAYLEIGH
                    ? miner.rayleigh(amplitude / Math.sqrt(2))
                    : miner.cycle(2 * amplitude);
            rate += shares[k] * frequencies[k] * damage;
        }
        return rate;
    }

    /** One cycle for each up-crossing of the mean, with the envelope of the summed tones as its amplitude. */
    private double together(double[] amplitudes, double stressPerCurvature, Miner miner) {
        double squares = 0;
        double speeds = 0;
        for (int k = 0; k < frequencies.length; k++) {
            double square = amplitudes[k] * amplitudes[k];
            squares += square;
            speeds += square * frequencies[k] * frequencies[k];
        }
        if (squares == 0) {
            return 0;
        }
        double amplitude = stressPerCurvature * Math.sqrt(squares);
        double damage = model == CycleModel.RAYLEIGH
                ? miner.rayleigh(amplitude / Math.sqrt(2))
                : beating(amplitudes, squares, 2 * amplitude, miner);
        return Math.sqrt(speeds / squares) * damage;
    }

    /**
     * Averages damage over the envelope of sines with independent phases. With p the tones' fractions of the variance,
     * the squared envelope over its mean has the variance 1 − Σp² and the third central moment 2 − 6Σp² + 4Σp³. The
     * two-point Gauss rule for those moments is exact for the slopes 2, 4 and 6.
     */
    private double beating(double[] amplitudes, double squares, double range, Miner miner) {
        double second = 0;
        double third = 0;
        for (double tone : amplitudes) {
            double fraction = tone * tone / squares;
            second += fraction * fraction;
            third += fraction * fraction * fraction;
        }
        double variance = 1 - second;
        if (variance < 1e-9) {
            return miner.cycle(range);
        }
        double centre = (1 - 3 * second + 2 * third) / variance;
        double spread = Math.sqrt(centre * centre + variance);
        double weight = (spread - centre) / (2 * spread);
        return weight * miner.cycle(range * Math.sqrt(1 + centre + spread))
                + (1 - weight) * miner.cycle(range * Math.sqrt(1 + centre - spread));
    }

    double rms(double[] amplitudes) {
        double variance = 0;
        for (int k = 0; k < shares.length; k++) {
            variance += shares[k] * amplitudes[k] * amplitudes[k] / 2;
        }
        return Math.sqrt(variance);
    }

    List<String> assumptions(String first) {
        var sentences = new ArrayList<String>();
        sentences.add(first);
        sentences.add(
                model == CycleModel.RAYLEIGH
                        ? "Stress ranges follow a Rayleigh distribution with the response's RMS."
                        : "Each frequency is a sine of constant amplitude.");
        if (frequencies.length > 1) {
            sentences.add(
                    concurrent
                            ? "The frequencies act at once: their summed stress cycles at its up-crossing rate."
                            : "The frequencies act in turn: their damages are added by their shares of the time.");
        }
        return sentences;
    }
}
