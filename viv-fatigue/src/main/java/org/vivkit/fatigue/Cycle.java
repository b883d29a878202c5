package org.vivkit.fatigue;

/**
 * One rainflow cycle or half cycle, in the unit of the samples. A reversal that lasts for several equal samples has
 * the index of the last of them, except the record's first, which has 0.
 *
 * @param range from trough to peak, twice the amplitude
 * @param mean midway between trough and peak
 * @param count 1 or 0.5
 * @param start the index of the reversal that opens the range
 * @param end the index of the reversal at its other extreme; under {@code start} if a repeated record wraps round
 */
public record Cycle(double range, double mean, double count, long start, long end) {}
