package org.vivkit.modal.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.response.Flexure;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.modal.Mode;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.monitoring.PipeMode;
import org.vivkit.modal.internal.monitoring.PipeModes;
import org.vivkit.modal.internal.monitoring.Planar;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Places sensors before any exist, from predicted responses. Each predicted frequency is taken to excite a cluster of
 * modes round its own, and as well those of frequencies 15 % lower and higher. A layout is as good as the share of
 * that bending which Bayesian least squares would recover from it. On a curved riser each position has a sensor
 * along both of the pipe's axes, and the modes are those of the first prediction's riser, put back in its plane.
 * Immutable.
 *
 * <pre>{@code
 * double[] z = PredictedPlacement.of(List.of(prediction), Sensor.Kind.STRAIN).best(8);
 * }</pre>
 */
public final class PredictedPlacement {
    private static final int MAX_COUNT = 64;
    private static final int MAX_CANDIDATES = 1000;
    private static final int MOST_TONES = 8;
    private static final int MOST_SWEEPS = 10;
    private static final double DOUBT = 1.15;

    /** A sensor's error, as a share of the mean variance of the readings along the riser. */
    private static final double NOISE = 0.03;

    /** A predicted frequency, Hz, its share of the mean square of curvature, and the family of its modes. */
    private record Tone(double frequency, double share, int family) {}

    /** The readings' covariance K between positions, and B, for which tr(K⁻¹ B) is the share that they recover. */
    private record Kernels(DMatrixRMaj k, DMatrixRMaj b) {}

    private final Riser riser;
    private final Sensor.Kind kind;
    private final List<Tone> tones = new ArrayList<>();

    /** The modes of a straight riser; or those of a curved one in its plane, and those out of it. */
    private final List<List<Mode>> families;

    private final double[] grid;

    private PredictedPlacement(List<Response> predictions, Sensor.Kind kind) {
        Check.positive("number of predictions", predictions.size(), "");
        this.kind = Objects.requireNonNull(kind, "kind");
        riser = Planar.of(predictions.get(0).riser(), "sensor placement");
        for (Response prediction : predictions) {
            double length = prediction.riser().length();
            Check.require(length == riser.length(), "length of a prediction's riser", length, "m", "that of the first");
            if (prediction.riser().isCurved() != riser.isCurved()) {
                throw new InputException(
                        "prediction", "the predictions are for both straight and curved risers; give those of one");
            }
            List<Tone> own = tones(prediction)
                    .filter(tone -> tone.share() > 0)
                    .sorted(Comparator.comparingDouble(tone -> -tone.share()))
                    .limit(riser.isCurved() ? 2 * MOST_TONES : MOST_TONES)
                    .toList();
            double total = own.stream().mapToDouble(Tone::share).sum();
            for (double shift : new double[] {1 / DOUBT, 1, DOUBT}) {
                own.forEach(tone -> tones.add(new Tone(shift * tone.frequency(), tone.share() / total, tone.family())));
            }
        }
        if (tones.isEmpty()) {
            throw new InputException("prediction", "no prediction has any vibration; one must, to place sensors by");
        }
        double highest = Dispersion.halfWaves(
                riser, tones.stream().mapToDouble(Tone::frequency).max().orElseThrow());
        int modes = (int) Math.min(Reconstruction.MAX_MODE, 1.3 * highest + (riser.isCurved() ? 10 : 5));
        if (riser.isCurved()) {
            PipeModes both = PipeModes.of(riser, modes);
            families = List.of(both.along(0), both.along(1));
        } else {
            families = List.of(NaturalModes.of(riser, modes).modes());
        }
        int count = Math.min(MAX_CANDIDATES, Math.max(2 * MAX_COUNT, 4 * modes));
        grid = IntStream.range(0, count)
                .mapToDouble(i -> riser.length() * (i + 0.5) / count)
                .toArray();
    }

    /**
     * Returns the choice for one kind of sensor, by predictions for one riser. Each prediction counts the same.
     *
     * @throws InputException if none of them vibrates
     */
    public static PredictedPlacement of(List<? extends Response> predictions, Sensor.Kind kind) {
        return new PredictedPlacement(List.copyOf(predictions), kind);
    }

    /** Returns the share of the mean square of curvature, 0 to 1, that sensors at these z in m would leave unknown. */
    public double unseenShare(double... z) {
        Check.count("number of positions", z.length, 1, MAX_CANDIDATES);
        int[] others = IntStream.range(0, z.length - 1).toArray();
        return unseen(kernels(z), others)[z.length - 1];
    }

    /** Returns the best positions along the riser that a search finds, m, from the bottom up; at most 64. */
    public double[] best(int count) {
        return best(count, grid);
    }

    /** Returns the best that a search finds among up to 1,000 possible positions, such as the joints, m. */
    public double[] best(int count, double[] candidates) {
        double[] z = Arrays.stream(candidates).sorted().distinct().toArray();
        Check.count("number of possible positions", z.length, 1, MAX_CANDIDATES);
        Check.count("number of positions", count, 1, Math.min(MAX_COUNT, z.length));
        List<Kernels> kernels = kernels(z);
        int[] chosen = Exchange.search(z.length, count, MOST_SWEEPS, others -> {
            double[] unseen = unseen(kernels, others);
            return candidate -> unseen[candidate];
        });
        return Arrays.stream(chosen).mapToDouble(i -> z[i]).toArray();
    }

    /**
     * What lies outside a plane's fundamental is put at the harmonic that VIV gives it: the third, or second in
     * line.
     */
    private static Stream<Tone> anyPlane(Response response) {
        if (response.bending() instanceof Harmonics harmonics) {
            return harmonics.components().stream()
                    .map(part -> new Tone(
                            part.frequency(),
                            part.share() * Math.pow(part.curvatureAmplitude().rms(), 2),
                            0));
        }
        return Stream.concat(tones(response.crossFlow(), 3), tones(response.inLine(), 2));
    }

    /** A curved riser's tones are shared between its planes as its flexures say, or else equally. */
    private static Stream<Tone> tones(Response response) {
        if (!response.riser().isCurved()) {
            return anyPlane(response);
        }
        List<Tone> whole = anyPlane(response).toList();
        var parts = new ArrayList<Tone>();
        for (int i = 0; i < whole.size(); i++) {
            Tone tone = whole.get(i);
            double inPlane = response.flexures().isEmpty()
                    ? 0.5
                    : inPlaneShare(response.flexures().get(i));
            parts.add(new Tone(tone.frequency(), inPlane * tone.share(), 0));
            parts.add(new Tone(tone.frequency(), (1 - inPlane) * tone.share(), 1));
        }
        return parts.stream();
    }

    private static double inPlaneShare(Flexure flexure) {
        double angle = Math.atan2(
                flexure.outOfPlane().amplitude().rms(),
                flexure.inPlane().amplitude().rms());
        return Math.pow(Math.cos(angle), 2);
    }

    /** Returns the number in its own family, with a fraction, of the mode that has a tone's frequency. */
    private double centre(Tone tone) {
        if (!riser.isCurved()) {
            return Dispersion.halfWaves(riser, tone.frequency());
        }
        double[] frequencies = families.get(tone.family()).stream()
                .mapToDouble(Mode::frequency)
                .toArray();
        double[] numbers =
                IntStream.rangeClosed(1, frequencies.length).asDoubleStream().toArray();
        return Linear.at(frequencies, numbers, tone.frequency());
    }

    private static Stream<Tone> tones(Motion motion, int harmonic) {
        double fundamental = Math.pow(motion.rmsCurvatureFundamental().rms(), 2);
        double rest = Math.pow(motion.rmsCurvature().rms(), 2) - fundamental;
        return Stream.of(
                        new Tone(motion.dominantFrequency(), fundamental, 0),
                        new Tone(harmonic * motion.dominantFrequency(), rest, 0))
                .filter(tone -> tone.frequency() > 0);
    }

    private List<Kernels> kernels(double[] z) {
        Arrays.stream(z).forEach(at -> Check.between("sensor z", at, 0, riser.length(), "m"));
        double total = tones.stream().mapToDouble(Tone::share).sum();
        var kernels = new ArrayList<Kernels>();
        for (Tone tone : tones) {
            Check.notInterrupted();
            List<Mode> modes = families.get(tone.family());
            double centre = Math.max(1, centre(tone));
            double width = 0.7 + 0.05 * centre;
            int[] numbers = IntStream.rangeClosed(1, modes.size())
                    .filter(n -> Math.abs(n - Math.min(centre, modes.size())) < 4 * width)
                    .toArray();
            List<Mode> near =
                    Arrays.stream(numbers).mapToObj(n -> modes.get(n - 1)).toList();
            double[] deviation = Arrays.stream(numbers)
                    .mapToDouble(n ->
                            1 / ((1 + Math.pow((n - centre) / width, 2) / 2) * Math.pow(Math.max(centre, n), 2)))
                    .toArray();
            double omega = 2 * Math.PI * tone.frequency();
            DMatrixRMaj readings = matrix(z, near, deviation, (mode, at) -> reading(mode, at, omega));
            DMatrixRMaj bending = matrix(grid, near, deviation, Mode::curvature);
            double noise = NOISE
                    * squares(matrix(grid, near, deviation, (mode, at) -> reading(mode, at, omega)))
                    / grid.length;
            DMatrixRMaj k = CommonOps_DDRM.multTransB(readings, readings, null);
            IntStream.range(0, z.length).forEach(i -> k.add(i, i, noise));
            DMatrixRMaj weighted =
                    CommonOps_DDRM.mult(readings, CommonOps_DDRM.multTransA(bending, bending, null), null);
            DMatrixRMaj b = CommonOps_DDRM.multTransB(weighted, readings, null);
            CommonOps_DDRM.scale(tone.share() / total / squares(bending), b);
            kernels.add(new Kernels(k, b));
        }
        return kernels;
    }

    private double reading(Mode mode, double z, double omega) {
        return switch (kind) {
            case ACCELERATION -> omega * omega * mode.displacement(z) + Water.GRAVITY * PipeMode.dip(mode, z);
            case ROTATION_RATE -> mode.slope(z);
            case STRAIN -> mode.curvature(z);
        };
    }

    private static DMatrixRMaj matrix(
            double[] z, List<Mode> modes, double[] deviation, ToDoubleBiFunction<Mode, Double> value) {
        var matrix = new DMatrixRMaj(z.length, modes.size());
        for (int n = 0; n < modes.size(); n++) {
            for (int i = 0; i < z.length; i++) {
                matrix.set(i, n, deviation[n] * value.applyAsDouble(modes.get(n), z[i]));
            }
        }
        return matrix;
    }

    private static double squares(DMatrixRMaj matrix) {
        return CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(matrix, matrix, null));
    }

    /** Returns the share left unknown by some positions together with each further one, by Schur's complement. */
    private static double[] unseen(List<Kernels> kernels, int[] chosen) {
        int size = kernels.get(0).k().numRows;
        int[] all = IntStream.range(0, size).toArray();
        double[] unseen = new double[size];
        Arrays.fill(unseen, 1);
        for (Kernels pair : kernels) {
            DMatrixRMaj inverse = part(pair.k(), chosen, chosen);
            if (chosen.length > 0) {
                CommonOps_DDRM.invertSPD(inverse.copy(), inverse);
            }
            DMatrixRMaj inner = part(pair.b(), chosen, chosen);
            double recovered = CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(inverse, inner, null));
            DMatrixRMaj weights = CommonOps_DDRM.mult(inverse, part(pair.k(), chosen, all), null);
            DMatrixRMaj shared = CommonOps_DDRM.mult(inner, weights, null);
            for (int c = 0; c < size; c++) {
                double gain = pair.b().get(c, c);
                double news = pair.k().get(c, c);
                for (int i = 0; i < chosen.length; i++) {
                    gain += weights.get(i, c) * (shared.get(i, c) - 2 * pair.b().get(chosen[i], c));
                    news -= weights.get(i, c) * pair.k().get(chosen[i], c);
                }
                unseen[c] -= recovered + gain / news;
            }
        }
        return unseen;
    }

    private static DMatrixRMaj part(DMatrixRMaj matrix, int[] rows, int[] columns) {
        return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
    }

    @Override
    public String toString() {
        return "PredictedPlacement[" + kind + ", " + tones.size() + " frequencies]";
    }
}
