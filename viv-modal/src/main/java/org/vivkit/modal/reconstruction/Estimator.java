package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;

/** A {@link Reconstruction} made ready for one riser and its sensors. Thread-safe; it finds the shapes only once. */
public final class Estimator {
    static final int FEWEST_SAMPLES = 32;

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
     * warning. Means are taken out of the channels, so the result is the motion about the mean.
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
        List<Signal> signals = Signal.working(sensors, recording, notes);
        List<Field> fields = fields(signals, recording.sampleRate(), notes);
        var history = new History(riser(), fields, recording.start(), heading);
        List<Sensor> used = signals.stream()
                .map(Signal::sensor)
                .filter(sensor -> !notes.unused.contains(sensor))
                .toList();
        return new Survey(history, settings, notes).response(recording, used);
    }

    /** Estimates the motion in each segment of the record. */
    List<Field> fields(List<Signal> signals, double rate, Notes notes) {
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
                        signals.stream().map(signal -> signal.slice(from, to)).toList(), rate, notes, progress));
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

    private Field field(List<Signal> signals, double rate, Notes notes, Progress progress) {
        Check.notInterrupted();
        Band band = Band.of(signals, rate, settings, basis, notes);
        List<Shapes> shapes = basis.reaching(band.high());
        notes.warnings.addAll(shapes.get(0).warnings());
        notes.assumptions.addAll(shapes.get(0).assumptions());
        Measurement measurement = Measurement.of(signals, rate, band, riser());
        Field field = settings.method == Method.SPECTRAL
                ? new SpectralFit(measurement, shapes, settings, notes).field(progress)
                : new ModalFit(measurement, shapes, settings, notes).field();
        Coverage.noteBlindModes(measurement, shapes, riser().length(), rate, notes);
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
