package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.signal.internal.NarrowBand;

/** A {@link Reconstruction} made ready for one riser and its sensors. Thread-safe; it finds the shapes only once. */
public final class Estimator {
    static final int FEWEST_SAMPLES = 32;

    /** The signals that passed the check, and their spectra if the check's own serve the fit too. */
    private record Checked(List<Signal> signals, Optional<Spectra> spectra) {}

    private final Settings settings;
    private final Basis basis;
    private final List<Sensor> sensors;

    Estimator(Settings settings, Basis basis, List<Sensor> sensors) {
        this.settings = settings;
        this.basis = basis;
        this.sensors = List.copyOf(sensors);
        Check.count("number of sensors", sensors.size(), 1, Reconstruction.MAX_SENSORS);
        var names = new HashSet<String>();
        for (Sensor sensor : this.sensors) {
            String name = "sensor '" + sensor.channel() + "'";
            Check.between("z of " + name, sensor.z(), 0, riser().length(), "m");
            if (!names.add(sensor.channel())) {
                throw new InputException("sensors", name + " appears twice; each must have its own channel");
            }
            if (sensor.noise().isPresent() != this.sensors.get(0).noise().isPresent()) {
                throw new InputException(
                        "noise",
                        "the noise is given for only one of " + name + " and sensor '"
                                + this.sensors.get(0).channel() + "'; give it for every sensor or for none");
            }
        }
        for (double z : settings.stations) {
            Check.between("station z", z, 0, riser().length(), "m");
        }
    }

    /** Returns the riser. A curved one that has left its plane is put back in it, with a warning in each result. */
    public Riser riser() {
        return basis.riser();
    }

    /** Returns the sensors. */
    public List<Sensor> sensors() {
        return sensors;
    }

    /**
     * Returns a copy that corrects or leaves out the channels with these faults, and looks for no others. They may be
     * those that other records of the same sensors showed.
     *
     * @throws InputException if a fault is of no sensor's channel, is given twice, or lies off the riser
     * @since 0.2.0
     */
    public Estimator withFaults(List<SensorFault> faults) {
        var left = new HashSet<>(sensors.stream().map(Sensor::channel).toList());
        for (SensorFault fault : faults) {
            String name = "channel '" + fault.channel() + "'";
            if (!left.remove(fault.channel())) {
                throw new InputException("faults", name + " has two faults, or no sensor; each may have one fault");
            }
            Check.between("z of the fault of " + name, fault.z(), 0, riser().length(), "m");
        }
        Settings copy = settings.copy();
        copy.faults = List.copyOf(faults);
        return new Estimator(copy, basis, sensors);
    }

    /**
     * Reconstructs a record with x, or a curved riser's plane, as in-line; see {@link #reconstruct(Recording, double)}.
     */
    public ReconstructedResponse reconstruct(Recording recording) {
        return reconstruct(recording, Heading.still(riser()), new Notes());
    }

    /**
     * Reconstructs a record with the current's principal direction, or on a curved riser the local flow, as in-line.
     * The riser keeps its shape; for that under the current, prepare on {@link Current#deflect}.
     */
    public ReconstructedResponse reconstruct(Recording recording, Current current) {
        CurrentProfile profile = current.along(riser());
        var notes = new Notes();
        notes.warnings.addAll(profile.warnings());
        if (riser().isCurved() && basis.warnings().isEmpty()) {
            CurvedNotes.noteShape(riser(), current, notes);
        }
        return reconstruct(recording, Heading.of(riser(), profile), notes);
    }

    /**
     * Reconstructs a record. A sensor whose channel is absent, dead, stuck or broken by gaps is left out with a
     * warning. One that the others show to have a {@link SensorFault} is corrected or left out, also with a warning.
     * Means are taken out of the channels, so the result is the motion about the mean.
     *
     * @param inLineDirection rad anticlockwise from x; on a curved riser, in-line is its part normal to the pipe
     * @throws InputException if no sensor works, the band holds nothing, or the sensors cannot tell the modes apart
     */
    public ReconstructedResponse reconstruct(Recording recording, double inLineDirection) {
        Check.finite("in-line direction", inLineDirection, "rad");
        return reconstruct(recording, Heading.towards(riser(), inLineDirection), new Notes());
    }

    private ReconstructedResponse reconstruct(Recording recording, Heading heading, Notes notes) {
        var slips = new Slips();
        slips.check(Usual.ANGLE, "in-line direction", heading.direction());
        sensors.forEach(sensor -> slips.check(Usual.ANGLE, "sensor '" + sensor.channel() + "'", sensor.angle()));
        notes.warnings.addAll(riser().warnings());
        notes.warnings.addAll(slips.warnings());
        notes.warnings.addAll(basis.warnings());
        double rate = recording.sampleRate();
        Checked checked = check(Signal.working(sensors, recording, notes), rate, notes);
        List<Signal> signals = checked.signals();
        List<Field> fields = fields(signals, checked.spectra(), rate, notes);
        if (settings.high > 0) {
            NarrowBand.warning(
                            signals.stream()
                                    .map(signal ->
                                            recording.channel(signal.sensor().channel()))
                                    .toList(),
                            settings.high)
                    .ifPresent(notes.warnings::add);
        }
        var history = new History(riser(), fields, recording.start(), heading);
        List<Sensor> used = signals.stream()
                .map(Signal::sensor)
                .filter(sensor -> !notes.unused.contains(sensor))
                .toList();
        return new Survey(history, settings, notes).response(recording, used);
    }

    /** Corrects the faults that are known of some signals, or leaves them out. */
    List<Signal> mended(List<Signal> signals, Notes notes) {
        List<SensorFault> known = Objects.requireNonNullElse(settings.faults, List.of());
        FaultNotes.known(known, signals.stream().map(Signal::sensor).toList(), notes);
        return Signal.mended(signals, known);
    }

    /** Does the same, after looking for the faults if they are not known. */
    private Checked check(List<Signal> signals, double rate, Notes notes) {
        if (settings.faults != null) {
            return new Checked(mended(signals, notes), Optional.empty());
        }
        if (signals.get(0).values().length < FEWEST_SAMPLES) {
            return new Checked(signals, Optional.empty());
        }
        Spectra whole = Spectra.of(signals, rate, settings, basis);
        notes.faults.addAll(SensorCheck.faults(riser(), whole, settings.synchronised, notes));
        return new Checked(
                Signal.mended(signals, notes.faults),
                Optional.of(whole).filter(spectra -> notes.faults.isEmpty() && settings.segments == 1));
    }

    /** Estimates the motion in each segment of the record, from its spectra if those are at hand. */
    List<Field> fields(List<Signal> signals, Optional<Spectra> spectra, double rate, Notes notes) {
        int[] edges = edges(signals.get(0).values().length, rate);
        var fields = new ArrayList<Field>();
        for (int s = 1; s < edges.length; s++) {
            int from = edges[s - 1];
            int to = edges[s];
            double done = s - 1;
            Progress progress = part -> settings.progress.report(0.5 * (done + part) / settings.segments);
            try {
                Check.require(
                        to - from >= FEWEST_SAMPLES, "number of samples", to - from, "", "at least " + FEWEST_SAMPLES);
                fields.add(field(
                        spectra.orElseGet(() -> Spectra.of(
                                signals.stream()
                                        .map(signal -> signal.slice(from, to))
                                        .toList(),
                                rate,
                                settings,
                                basis)),
                        notes,
                        progress));
            } catch (InputException e) {
                throw settings.segments == 1 ? e : e.at("segment " + s);
            }
        }
        notes.assume("The motion is reconstructed by the " + settings.method + " method"
                + (settings.segments == 1 ? "" : " in " + settings.segments + " segments")
                + ", about its mean, which is given as zero.");
        if (settings.synchronised) {
            notes.assume("The sensors' clocks are taken to be synchronised.");
        }
        return fields;
    }

    private Field field(Spectra spectra, Notes notes, Progress progress) {
        notes.add(spectra.notes());
        List<Shapes> shapes = spectra.shapes();
        Measurement measurement = spectra.measurement();
        Field field = settings.method == Method.SPECTRAL
                ? new SpectralFit(measurement, shapes, settings, notes).field(riser(), progress)
                : new ModalFit(measurement, shapes, settings, notes).field();
        Coverage.noteBlindModes(measurement, shapes, riser().length(), measurement.grid().rate, notes);
        return field;
    }

    private int[] edges(int samples, double rate) {
        int[] edges = new int[settings.segments + 1];
        for (int s = 1; s < settings.segments; s++) {
            edges[s] = settings.cuts.length == 0
                    ? (int) ((long) samples * s / settings.segments)
                    : (int) Math.round(rate
                            * Check.between("time between segments", settings.cuts[s - 1], 0, samples / rate, "s"));
        }
        edges[settings.segments] = samples;
        return edges;
    }

    @Override
    public String toString() {
        return "Estimator[" + settings.method + ", " + sensors.size() + " sensors]";
    }
}
