package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;

/** The samples of a sensor that works. */
final class Signal {
    /** Gaps of this many samples are bridged, if they make up no more than a twentieth of the channel. */
    private static final int LONGEST_GAP = 3;

    /** A run of equal samples this long, and a tenth of the record, is a sensor that died. */
    private static final int SHORTEST_STUCK = 100;

    /** Past yield in any riser, and far under any vibration that is given in microstrain. */
    private static final double LARGEST_STRAIN = 0.05;

    private static final double LARGEST_SAMPLE = 1e30;

    private final Sensor sensor;
    private final double[] values;
    private final double mean;
    private final double rms;

    private Signal(Sensor sensor, double[] values) {
        this.sensor = sensor;
        this.values = values;
        double sum = 0;
        double squares = 0;
        for (double value : values) {
            double deviation = value - values[0];
            sum += deviation;
            squares += deviation * deviation;
        }
        double offset = sum / values.length;
        mean = values.length == 0 ? 0 : values[0] + offset;
        rms = Math.sqrt(Math.max(0, squares / values.length - offset * offset));
    }

    /** Returns the signals of the sensors that work, and warns of the others. */
    static List<Signal> working(List<Sensor> sensors, Recording recording, Notes notes) {
        var names = new HashSet<>(recording.names());
        var signals = new ArrayList<Signal>();
        var absent = new ArrayList<Sensor>();
        var dead = new ArrayList<Sensor>();
        var broken = new ArrayList<Sensor>();
        var bridged = new ArrayList<Sensor>();
        for (Sensor sensor : sensors) {
            if (!names.contains(sensor.channel())) {
                absent.add(sensor);
                continue;
            }
            Channel channel = recording.channel(sensor.channel());
            var signal = new Signal(sensor, channel.values());
            int missing = Double.isNaN(signal.mean) ? channel.missing() : 0;
            if (missing > 0 && missing <= channel.size() / 20) {
                signal = new Signal(sensor, bridge(channel));
            }
            if (missing == channel.size() || signal.isStuck()) {
                dead.add(sensor);
            } else if (missing > 0 && Double.isNaN(signal.mean)) {
                broken.add(sensor);
            } else {
                signals.add(signal.checked());
                if (missing > 0) {
                    bridged.add(sensor);
                }
            }
        }
        notes.leaveOut("missing-channel", "because the record has no such channel", absent);
        notes.leaveOut("dead-channel", "as dead for all or part of the record", dead);
        notes.leaveOut("gaps", "for gaps of over " + LONGEST_GAP + " samples, or over 5 % in all", broken);
        if (!bridged.isEmpty()) {
            notes.warn("gaps-bridged", "Short gaps are bridged by straight lines in " + Notes.names(bridged) + ".");
        }
        if (signals.isEmpty()) {
            throw new InputException(
                    "sensors",
                    "no sensor works; at least one must. "
                            + notes.warnings.stream().map(Warning::message).collect(Collectors.joining(" ")));
        }
        return signals;
    }

    /** Fills short gaps, those at the ends with the nearest sample. */
    private static double[] bridge(Channel channel) {
        double[] values =
                channel.withGapsFilled(LONGEST_GAP / channel.sampleRate()).values();
        for (int i = Math.min(LONGEST_GAP, values.length - 1); i > 0; i--) {
            int mirror = values.length - i;
            values[i - 1] = Double.isNaN(values[i - 1]) ? values[i] : values[i - 1];
            values[mirror] = Double.isNaN(values[mirror]) ? values[mirror - 1] : values[mirror];
        }
        return values;
    }

    /** Any run of the limiting length covers one of the samples that are looked at. */
    private boolean isStuck() {
        int limit = Math.min(values.length, Math.max(SHORTEST_STUCK, values.length / 10));
        for (int i = 0; i < values.length; i += limit) {
            int from = i;
            int to = i + 1;
            while (from > 0 && values[from - 1] == values[i]) {
                from--;
            }
            while (to < values.length && values[to] == values[i]) {
                to++;
            }
            if (to - from >= limit) {
                return true;
            }
        }
        return false;
    }

    private Signal checked() {
        String quantity = "RMS of channel '" + sensor.channel() + "'";
        if (sensor.kind() == Sensor.Kind.STRAIN) {
            Check.require(
                    rms <= LARGEST_STRAIN, quantity, rms, "", "a strain in m/m, at most 0.05; is it in microstrain?");
        }
        Check.between(quantity, rms, 0, LARGEST_SAMPLE, "");
        return this;
    }

    /** Returns the signals with their faults corrected, and without those that cannot be. */
    static List<Signal> mended(List<Signal> signals, List<SensorFault> faults) {
        var mended = new ArrayList<Signal>();
        for (Signal signal : signals) {
            Optional<SensorFault> fault = faults.stream()
                    .filter(each -> each.channel().equals(signal.sensor.channel()))
                    .findFirst();
            if (fault.isEmpty()) {
                mended.add(signal);
            } else if (fault.get().corrected()) {
                mended.add(new Signal(signal.sensor.corrected(fault.get()), signal.values));
            }
        }
        Check.require(!mended.isEmpty(), "number of sensors without a fault", 0, "", "at least 1");
        return mended;
    }

    Signal slice(int from, int to) {
        return to - from == values.length ? this : new Signal(sensor, Arrays.copyOfRange(values, from, to));
    }

    Sensor sensor() {
        return sensor;
    }

    /** Returns the samples themselves, which must not be changed. */
    double[] values() {
        return values;
    }

    /** Writes the samples, less their mean, at the start of an array. */
    void centre(double[] into) {
        for (int i = 0; i < values.length; i++) {
            into[i] = values[i] - mean;
        }
    }

    /** Returns a sample less the mean, over the RMS. */
    double standardised(int index) {
        return (values[index] - mean) * inverseRms();
    }

    /** Returns one over the RMS, or 0 if the signal is flat. */
    double inverseRms() {
        return rms == 0 ? 0 : 1 / rms;
    }
}
