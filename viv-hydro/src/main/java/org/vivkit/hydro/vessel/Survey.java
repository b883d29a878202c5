package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.internal.PeakFrequency;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.filter.Butterworth;
import org.vivkit.signal.filter.Calculus;
import org.vivkit.signal.quality.Quality;
import org.vivkit.signal.spectrum.Peak;

/** Turns loggers' accelerations into a forced motion: Joseph (2017), sections 5.3 and 5.4. */
final class Survey {
    /** A channel with one of these faults is left out. */
    private static final Set<String> POOR = Set.of("gaps", "dead-channel", "repeated-samples", "stuck");

    /** White noise hardly ever reaches this many times the lower quartile of its amplitude spectrum. */
    private static final double ABOVE_NOISE = 10;

    /** Gravity's share of a reading past which the displacement is worth a warning. */
    private static final double GRAVITY_SHARE = 0.1;

    /** A high-pass filter needs this many periods of its corner in the record. */
    private static final double FILTER_PERIODS = 5;

    private static final int POSITIONS = 200;

    /** From the bottom up; the last is the vessel's. */
    final List<Logger> loggers;

    final double frequency;
    final double low;
    final double high;

    private final Riser riser;
    private final Recording recording;
    private final List<Warning> warnings = new ArrayList<>();

    Survey(Riser riser, Recording recording, List<Sensor> sensors, double low, double high) {
        this.riser = riser;
        this.recording = recording;
        this.low = low;
        this.high = high;
        loggers = sensors.stream()
                .filter(this::isUsable)
                .collect(Collectors.groupingBy(Sensor::z, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.stream().anyMatch(sensor -> sensor.kind() == Sensor.Kind.ACCELERATION))
                .map(group -> Logger.of(group, recording))
                .toList();
        if (loggers.size() < 2 || vessel().z() < riser.length() * (1 - 1e-9)) {
            throw new InputException(
                    "channels",
                    "the method needs a good accelerometer on the vessel, at z = " + Text.exact(riser.length())
                            + " m, and at least one on the riser under it"
                            + warnings.stream()
                                    .map(warning -> "; " + warning.message())
                                    .collect(Collectors.joining()));
        }
        frequency = vesselFrequency();
    }

    private Logger vessel() {
        return loggers.get(loggers.size() - 1);
    }

    private boolean isUsable(Sensor sensor) {
        Check.between("z of the sensor of \"" + sensor.channel() + "\"", sensor.z(), 0, riser.length(), "m");
        if (sensor.kind() == Sensor.Kind.STRAIN) {
            warnings.add(new Warning(
                    "channel-left-out", "\"" + sensor.channel() + "\" is left out: the method has no use for strain."));
            return false;
        }
        boolean usable = true;
        for (Warning fault : Quality.of(recording.channel(sensor.channel())).warnings()) {
            boolean poor = POOR.contains(fault.code());
            warnings.add(poor ? new Warning("channel-left-out", fault.message() + ". It is left out.") : fault);
            usable &= !poor;
        }
        return usable;
    }

    /** Returns the peak of the displacement spectrum, among those of the acceleration that stand out of its noise. */
    private double vesselFrequency() {
        double noise = Math.max(noise(vessel().x()), noise(vessel().y()));
        List<Peak> all = vessel().peaks(low, high);
        double peak = PeakFrequency.of(all.stream()
                .filter(each -> each.height() > ABOVE_NOISE * noise)
                .map(each -> new Peak(each.frequency(), each.height() / (each.frequency() * each.frequency())))
                .toList());
        if (peak > 0) {
            return peak;
        }
        warnings.add(new Warning(
                "vessel-still",
                "Nothing in the vessel's record stands out of its noise, so its frequency, KC and N mean little."));
        return all.isEmpty() ? Math.sqrt(low * high) : PeakFrequency.of(all);
    }

    private double noise(TimeSeries series) {
        double[] amplitudes = Logger.spectrum(series).amplitudes();
        int bins = Math.min(amplitudes.length, (int) (high * series.duration()) + 1);
        Arrays.sort(amplitudes, 0, bins);
        return amplitudes[bins / 4];
    }

    ForcedMotion forcedMotion() {
        var notes = new ArrayList<>(warnings);
        var heights = new ArrayList<Double>();
        var displacements = new ArrayList<TimeSeries>();
        for (Logger logger : loggers) {
            // Loggers' axes need not be aligned, so each has its own principal direction.
            TimeSeries x = displacement(logger.x());
            TimeSeries y = displacement(logger.y());
            heights.add(logger.z());
            displacements.add(Drive.along(Drive.principalDirection(x, y), x, y));
        }
        if (!riser.bottom().isFree() && heights.get(0) > 0) {
            heights.add(0, 0.0);
            displacements.add(0, displacements.get(0).map(value -> 0));
        }
        double[] z = heights.stream().mapToDouble(Double::doubleValue).toArray();
        List<TimeSeries> speeds = displacements.stream().map(this::velocity).toList();
        var velocities = new Velocities(z, Velocities.scattered(0, speeds.get(0).size() - 1));
        for (int i = 0; i < speeds.get(0).size(); i++) {
            int sample = i;
            velocities.add(
                    i, speeds.stream().mapToDouble(speed -> speed.value(sample)).toArray());
        }
        double[] grid = Mesh.even(riser, POSITIONS + riser.breaks().length).positions();
        double[] positions = DoubleStream.concat(Arrays.stream(grid), Arrays.stream(z))
                .sorted()
                .distinct()
                .toArray();
        Function<ToDoubleFunction<TimeSeries>, Profile> along = statistic -> Profiles.at(
                positions,
                Profile.of(z, displacements.stream().mapToDouble(statistic).toArray()));
        Profile zero = along.apply(series -> 0);
        var motion = new Motion(
                zero,
                along.apply(TimeSeries::rms),
                along.apply(series -> Math.max(series.max() - series.mean(), series.mean() - series.min())),
                zero,
                zero,
                frequency,
                0);
        Drive drive =
                Drive.of(velocity(displacement(vessel().x())), velocity(displacement(vessel().y())), frequency, notes);
        TimeSeries top = speeds.get(speeds.size() - 1);
        notes.addAll(Doubts.onRecord(frequency, velocity(top).rms() / (2 * Math.PI * top.rms()), recording.duration()));
        notes.addAll(onGravity());
        notes.addAll(riser.warnings());
        String assumption = "The riser's motion is that of " + loggers.size()
                + " loggers, each along its own principal direction, from " + Text.of(low) + " to " + Text.of(high)
                + " Hz, and is linear between them. The top one gives the vessel's frequency, " + Text.of(frequency)
                + " Hz.";
        return new ForcedMotion(riser, drive, motion, velocities, new ForcedMotion.Notes(notes, List.of(assumption)));
    }

    private TimeSeries displacement(TimeSeries acceleration) {
        TimeSeries displacement = Logger.displacement(acceleration, frequency);
        double corner = Math.max(low, frequency / 3);
        if (corner * recording.duration() >= FILTER_PERIODS) {
            displacement = Butterworth.highPass(4, corner).apply(displacement);
        }
        return Butterworth.lowPass(8, high).apply(displacement);
    }

    private TimeSeries velocity(TimeSeries displacement) {
        return Calculus.differentiate(displacement, high);
    }

    /**
     * A tilt of k x adds g k x to a reading of ω² x. The slope k is that of a wave, or at least of a straight
     * riser.
     */
    private List<Warning> onGravity() {
        double share = loggers.subList(0, loggers.size() - 1).stream()
                .filter(logger -> !logger.levelled())
                .mapToDouble(logger -> Math.max(
                        1 / riser.length(),
                        Dispersion.at(riser, logger.z(), frequency).travelling()))
                .map(slope -> Water.GRAVITY * slope / Math.pow(2 * Math.PI * frequency, 2))
                .max()
                .orElse(0);
        if (share <= GRAVITY_SHARE) {
            return List.of();
        }
        return List.of(new Warning(
                "gravity",
                "At " + Text.of(frequency) + " Hz, gravity on a tilted logger can read " + Text.of(share)
                        + " times its true acceleration, and the riser's speeds and KC are "
                        + "wrong by as much. Give each logger's rotation rates, which take it " + "out."));
    }
}
