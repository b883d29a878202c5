package org.vivkit.studies.campaign;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/**
 * One channel of one event, as it was measured. Immutable.
 *
 * @since 0.2.0
 */
public final class ChannelFinding {
    private final String name;
    private final double rms;
    private final double kurtosis;
    private final List<Warning> faults;

    ChannelFinding(String name, double rms, double kurtosis, List<Warning> faults) {
        this.name = name;
        this.rms = rms;
        this.kurtosis = kurtosis;
        this.faults = List.copyOf(faults);
    }

    /** Returns the channel's name. */
    public String name() {
        return name;
    }

    /** Returns the RMS about the mean of the samples that are present, spikes aside, in the channel's SI unit. */
    public double rms() {
        return rms;
    }

    /** Returns m₄ / m₂² of the same samples, or 0 if they are all equal. */
    public double kurtosis() {
        return kurtosis;
    }

    /** Returns the warnings of {@link org.vivkit.signal.quality.Quality}, such as {@code clipping}. */
    public List<Warning> faults() {
        return faults;
    }

    @Override
    public String toString() {
        return "ChannelFinding[" + name + ", RMS " + Text.of(rms) + ", "
                + faults.stream().map(Warning::code).toList() + "]";
    }
}
