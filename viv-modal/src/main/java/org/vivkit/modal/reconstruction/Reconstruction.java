package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.NaturalModes;

/**
 * A method of finding a riser's whole motion from a few sensors, with its settings. Immutable and thread-safe; it
 * stops with a {@link CancellationException} if its thread is interrupted.
 *
 * <pre>{@code
 * Estimator estimator = Reconstruction.standard().prepare(riser, sensors);
 * ReconstructedResponse response = estimator.reconstruct(recording, current);
 * }</pre>
 *
 * <p>Every method needs the sensors' clocks to agree to a small part of the shortest period, unless {@link
 * #withUnsynchronisedClocks()} is set.
 */
public final class Reconstruction {
    /** The highest mode that any method uses. */
    public static final int MAX_MODE = 512;

    /** The most sensors in one reconstruction. */
    public static final int MAX_SENSORS = 500;

    private static final int MAX_SEGMENTS = 1000;
    private static final int MAX_POSITIONS = 20_000;

    private final Settings settings;

    private Reconstruction(Settings settings) {
        this.settings = settings;
    }

    /** Returns the most accurate method, which is {@link #spectral()}. */
    public static Reconstruction standard() {
        return spectral();
    }

    /**
     * Returns Bayesian least squares at each frequency, for any mix of sensors. Its prior, a band of travelling and
     * standing waves, is learnt from the record. It needs no choice of modes, and gives 90 % bounds.
     */
    public static Reconstruction spectral() {
        return new Reconstruction(new Settings(Method.SPECTRAL));
    }

    /**
     * Returns the weighted least squares of Kaasen et al. (2000), equations 12 to 18, which takes gravity out of the
     * accelerations. It is the quickest method, and exact when the motion lies in the chosen modes.
     */
    public static Reconstruction gravityCorrected() {
        return new Reconstruction(new Settings(Method.GRAVITY_CORRECTED));
    }

    /** Returns the weighted waveform analysis of Shi et al. (2010), equations 2 to 6, on sines chosen by energy. */
    public static Reconstruction wwa() {
        return new Reconstruction(new Settings(Method.WWA));
    }

    /** Returns {@link #wwa()} with a cosine beside each sine, so that waves can travel. */
    public static Reconstruction modifiedWwa() {
        return new Reconstruction(new Settings(Method.MODIFIED_WWA));
    }

    /**
     * Returns a copy that fits these modes in both planes. Mode 0 is the straight line from the lower end to the
     * vessel, or the whole riser moving with the vessel if it hangs free. {@code spectral} warns that it needs none.
     * A curved riser's modes are numbered as in {@link NaturalModes}, and each is fitted in its own plane.
     */
    public Reconstruction withModes(int... numbers) {
        Check.positive("number of modes", numbers.length, "");
        var sorted = new TreeSet<Integer>();
        for (int number : numbers) {
            Check.require(
                    sorted.add(Check.count("mode number", number, 0, MAX_MODE)),
                    "mode number",
                    number,
                    "",
                    "given once");
        }
        return with(copy -> {
            copy.modes = List.copyOf(sorted);
            copy.modeCount = 0;
        });
    }

    /** Returns a copy that chooses up to this many modes in each plane, of those that the sensors can tell apart. */
    public Reconstruction withModeCount(int count) {
        return with(copy -> {
            copy.modeCount = Check.count("number of modes", count, 1, MAX_MODE);
            copy.modes = List.of();
        });
    }

    /** Returns a copy that keeps only the frequencies between two in Hz. Otherwise the record decides the band. */
    public Reconstruction withBand(double low, double high) {
        Check.nonNegative("lower end of the band", low, "Hz");
        boolean above = high > low && Double.isFinite(high);
        Check.require(above, "upper end of the band", high, "Hz", "above the lower, " + Text.exact(low) + " Hz");
        return with(copy -> {
            copy.low = low;
            copy.high = high;
        });
    }

    /** Returns a copy whose shapes are sin(n π z / L), as they are for WWA unless set. */
    public Reconstruction withSineShapes() {
        return withShapes(true, null);
    }

    /** Returns a copy whose shapes are the riser's {@link NaturalModes}, as they are unless the method is WWA. */
    public Reconstruction withNaturalShapes() {
        return withShapes(false, null);
    }

    /** Returns a copy that takes its shapes and natural frequencies from a basis, such as another program's. */
    public Reconstruction withShapes(ModeBasis basis) {
        return withShapes(false, Objects.requireNonNull(basis, "basis"));
    }

    private Reconstruction withShapes(boolean sines, @Nullable ModeBasis basis) {
        if (!sines && settings.method == Method.MODIFIED_WWA) {
            throw new InputException(
                    "shapes", "modified-wwa is defined on sines and cosines; it takes no other shapes");
        }
        return with(copy -> {
            copy.sines = sines;
            copy.basis = basis;
        });
    }

    /**
     * Returns a copy that cuts the record into equal segments, chooses modes or learns its prior again in each, and
     * sums their cycles (Shi et al., equation 9).
     */
    public Reconstruction withSegments(int count) {
        return with(copy -> {
            copy.segments = Check.count("number of segments", count, 1, MAX_SEGMENTS);
            copy.cuts = new double[0];
        });
    }

    /** Returns a copy that cuts the record into segments at these rising times, s after its first sample. */
    public Reconstruction withSegmentsAt(double... times) {
        return with(copy -> {
            copy.segments = Check.count("number of segments", times.length + 1, 1, MAX_SEGMENTS);
            copy.cuts = Check.risingCopy("time between segments", times, "s");
        });
    }

    /** Returns a copy whose responses also have these positions, m, so that nothing is interpolated there. */
    public Reconstruction withStations(double... z) {
        Check.count("number of stations", z.length, 0, MAX_POSITIONS);
        return with(copy -> copy.stations = Check.finiteCopy("station z", z));
    }

    /**
     * Returns a copy whose responses have this many intervals between their positions, stations aside, whatever the
     * record. Otherwise there are about twelve to the shortest half wave that matters. The shapes do not change.
     */
    public Reconstruction withElements(int elements) {
        return with(copy -> copy.elements = Check.count("number of elements", elements, 2, MAX_POSITIONS));
    }

    /**
     * Returns a copy for stand-alone loggers. The sensors at one z share a clock, whose offset is estimated from the
     * record; it must be steady, and under a twentieth of the record's length. Times are those of the lowest logger.
     *
     * @throws InputException unless the method is {@code spectral}
     */
    public Reconstruction withUnsynchronisedClocks() {
        if (settings.method != Method.SPECTRAL) {
            throw new InputException(
                    "clocks", settings.method + " needs synchronised clocks; only spectral does without");
        }
        return with(copy -> copy.synchronised = false);
    }

    /**
     * Returns a copy that takes every working sensor to be as it was given. Otherwise each is checked against the
     * others, and corrected or left out if it has a {@link SensorFault}.
     *
     * @since 0.2.0
     */
    public Reconstruction withoutSensorChecks() {
        return with(copy -> copy.faults = List.of());
    }

    /** Returns a copy that tells a listener how far each reconstruction has come. */
    public Reconstruction withProgress(Progress progress) {
        return with(copy -> copy.progress = Objects.requireNonNull(progress, "progress"));
    }

    /**
     * Returns the upper end of the band that was given, Hz.
     *
     * @since 0.2.0
     */
    public OptionalDouble highestFrequency() {
        return settings.high > 0 ? OptionalDouble.of(settings.high) : OptionalDouble.empty();
    }

    /**
     * Returns the number of segments that a record is cut into.
     *
     * @since 0.2.0
     */
    public int segments() {
        return settings.segments;
    }

    /**
     * Returns the number of intervals between a response's positions, if that was given.
     *
     * @since 0.2.0
     */
    public OptionalInt elements() {
        return settings.elements > 0 ? OptionalInt.of(settings.elements) : OptionalInt.empty();
    }

    /**
     * Returns the stations that were given, m.
     *
     * @since 0.2.0
     */
    public double[] stations() {
        return settings.stations.clone();
    }

    /** Returns the method's name, as in a case file. */
    public String name() {
        return settings.method.toString();
    }

    /**
     * Returns this method made ready for a riser and its sensors, to serve any number of records.
     *
     * @throws InputException if there is no sensor, two share a channel, or a sensor or station is off the riser; or
     *     if the riser is curved, and the shapes are not its natural ones or it is far from planar
     */
    public Estimator prepare(Riser riser, List<Sensor> sensors) {
        return new Estimator(settings, new Basis(riser, settings), sensors);
    }

    private Reconstruction with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Reconstruction(copy);
    }

    @Override
    public String toString() {
        return "Reconstruction[" + name() + (settings.modes.isEmpty() ? "" : ", modes " + settings.modes)
                + (settings.modeCount == 0 ? "" : ", up to " + settings.modeCount + " modes")
                + (settings.high == 0 ? "" : ", " + Text.of(settings.low) + " to " + Text.of(settings.high) + " Hz")
                + (settings.segments == 1 ? "" : ", " + settings.segments + " segments") + "]";
    }
}
