package org.vivkit.signal.vibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;

/**
 * Lock-in found from the kurtosis of consecutive blocks, which falls from about 3 to 1.5 when one frequency of steady
 * amplitude takes over (Vandiver, 2000). The paper sets no threshold; it calls 1.6 lock-in and 2.1 two frequencies.
 * Here a block is locked in from 1.25 to 1.75. That admits a second sine of 0.32 times the amplitude, and shuts out a
 * drift (1.8) and a signal clipped to a square wave (1). It is immutable.
 */
public final class LockIn {
    private static final double LEAST = 1.25;
    private static final int SHORTEST_BLOCK = 16;

    /**
     * One block.
     *
     * @param start s
     * @param end s
     * @param rms about the block's mean
     * @param kurtosis empty for a flat block
     */
    public record Block(double start, double end, double rms, OptionalDouble kurtosis) {}

    /**
     * Consecutive blocks of lock-in.
     *
     * @param start s
     * @param end s
     */
    public record Event(double start, double end) {}

    private final List<Block> blocks;
    private final double threshold;

    private LockIn(List<Block> blocks, double threshold) {
        this.blocks = List.copyOf(blocks);
        this.threshold = Check.between("kurtosis threshold", threshold, 1.5, 3, "");
    }

    /**
     * Cuts a series into blocks of a duration in s, rounded to whole samples. Make it twenty periods or more: over a
     * few periods any narrow-band signal looks like a sine. Samples after the last whole block are left out.
     */
    public static LockIn of(TimeSeries series, double blockDuration) {
        Signals.requireSize(series, SHORTEST_BLOCK, "for a block");
        double rate = series.sampleRate();
        double samples = Math.rint(blockDuration * rate);
        String limits = "from " + Text.exact(SHORTEST_BLOCK / rate) + " to " + Text.exact(series.duration()) + " s";
        Check.require(
                samples >= SHORTEST_BLOCK && samples <= series.size(), "block duration", blockDuration, "s", limits);
        int size = (int) samples;
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from <= series.size() - size; from += size) {
            TimeSeries block = series.slice(from, from + size);
            double rms = block.rms();
            var kurtosis = rms == 0 ? OptionalDouble.empty() : OptionalDouble.of(Kurtosis.of(block));
            blocks.add(new Block(block.start(), series.start() + (from + size) / rate, rms, kurtosis));
        }
        return new LockIn(blocks, 1.75);
    }

    /** Returns the same blocks judged by another highest kurtosis, from 1.5 to 3. */
    public LockIn withThreshold(double threshold) {
        return new LockIn(blocks, threshold);
    }

    /** Returns the blocks, in order. */
    public List<Block> blocks() {
        return blocks;
    }

    /** Returns the times of lock-in, in order. */
    public List<Event> events() {
        return Spans.where(blocks.size(), i -> isLockedIn(blocks.get(i))).stream()
                .map(run -> new Event(
                        blocks.get(run.from()).start(), blocks.get(run.to() - 1).end()))
                .toList();
    }

    /** Returns the share of the blocks that are locked in, from 0 to 1. */
    public double share() {
        return (double) blocks.stream().filter(this::isLockedIn).count() / blocks.size();
    }

    private boolean isLockedIn(Block block) {
        return block.kurtosis().stream().anyMatch(kurtosis -> kurtosis >= LEAST && kurtosis <= threshold);
    }

    @Override
    public String toString() {
        return "lock-in in " + Text.of(100 * share()) + " % of " + blocks.size() + " blocks";
    }
}
