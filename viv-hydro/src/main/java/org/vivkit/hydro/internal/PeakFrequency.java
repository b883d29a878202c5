package org.vivkit.hydro.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vivkit.signal.spectrum.Peak;

/** The frequency at the peak of a record's spectrum, which is ragged if the record is random. */
public final class PeakFrequency {
    /** Local maxima within this ratio of the highest belong to the same hump. */
    private static final double HUMP = 1.3;

    private PeakFrequency() {}

    /**
     * Returns the mean frequency, Hz, of the amplitude maxima near the highest, weighted by their fourth power. That
     * is exact for a sine and steady for a seaway. It is 0 if there are none.
     */
    public static double of(List<Peak> peaks) {
        Optional<Peak> highest = peaks.stream().max(Comparator.comparingDouble(Peak::height));
        double sum = 0;
        double weights = 0;
        for (Peak peak : peaks) {
            Peak top = highest.orElseThrow();
            if (Math.abs(Math.log(peak.frequency() / top.frequency())) <= Math.log(HUMP)) {
                double weight = Math.pow(peak.height() / top.height(), 4);
                sum += weight * peak.frequency();
                weights += weight;
            }
        }
        return weights > 0 ? sum / weights : 0;
    }
}
