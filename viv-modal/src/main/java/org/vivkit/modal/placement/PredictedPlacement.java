package org.vivkit.modal.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.modal.Mode;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Places sensors before any exist, from predicted responses. Each predicted frequency is taken to excite a cluster of
 * modes round its own, and as well those of frequencies 15 % lower and higher. A layout is as good as the share of
 * that bending which Bayesian least squares would recover from it. Immutable.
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

    /** A predicted frequency, Hz, and its share of the mean square of curvature. */
    private record Tone(double frequency, double share) {}

    /** The readings' covariance K between positions, and B, for which tr(K⁻¹ B) is the share that they recover. */
    private record Kernels(DMatrixRMaj k, DMatrixRMaj b) {}

    private final Riser riser;
    private final Sensor.Kind kind;
    private final List<Tone> tones = new ArrayList<>();
    private final List<Mode> modes;
    private final double[] grid;

    private PredictedPlacement(List<Response> predictions, Sensor.Kind kind) {
        Check.positive("number of predictions", predictions.size(), "");
        this.kind = Objects.requireNonNull(kind, "kind");
        riser = predictions.get(0).riser();
        for (Response prediction : predictions) {
            double length = prediction.riser().length();
            Check.require(length == riser.length(), "length of a prediction's riser", length, "m", "that of the first");
            List<Tone> own = tones(prediction)
                    .filter(tone -> tone.share() > 0)
                    .sorted(Comparator.comparingDouble(tone -> -tone.share()))
                    .limit(MOST_TONES)
                    .toList();
            double total = own.stream().mapToDouble(Tone::share).sum();
            for (double shift : new double[] {1 / DOUBT, 1, DOUBT}) {
                own.forEach(tone -> tones.add(new Tone(shift * tone.frequency(), tone.share() / total)));
            }
        }
        if (tones.isEmpty()) {
            throw new InputException("prediction", "no prediction has any vibration; one must, to place sensors by");
        }
        double highest = Dispersion.halfWaves(
                riser, tones.stream().mapToDouble(Tone::frequency).max().orElseThrow());
        modes = NaturalModes.of(riser, (int) Math.min(Reconstruction.MAX_MODE, 1.3 * highest + 5))
                .modes();
        int count = Math.min(MAX_CANDIDATES, Math.max(2 * MAX_COUNT, 4 * modes.size()));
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
    private static Stream<Tone> tones(Response response) {
        if (response.bending() instanceof Harmonics harmonics) {
            return harmonics.components().stream()
                    .map(part -> new Tone(
                            part.frequency(),
                            part.share() * Math.pow(part.curvatureAmplitude().rms(), 2)));
        }
        return Stream.concat(tones(response.crossFlow(), 3), tones(response.inLine(), 2));
    }

    private static Stream<Tone> tones(Motion motion, int harmonic) {
        double fundamental = Math.pow(motion.rmsCurvatureFundamental().rms(), 2);
        double rest = Math.pow(motion.rmsCurvature().rms(), 2) - fundamental;
        return Stream.of(
                        new Tone(motion.dominantFrequency(), fundamental),
                        new Tone(harmonic * motion.dominantFrequency(), rest))
                .filter(tone -> tone.frequency() > 0);
    }

    private List<Kernels> kernels(double[] z) {
        Arrays.stream(z).forEach(at -> Check.between("sensor z", at, 0, riser.length(), "m"));
        double total = tones.stream().mapToDouble(Tone::share).sum();
        var kernels = new ArrayList<Kernels>();
        for (Tone tone : tones) {
            Check.notInterrupted();
            double centre = Math.max(1, Dispersion.halfWaves(riser, tone.frequency()));
            double width = 0.7 + 0.05 * centre;
            List<Mode> near = modes.stream()
                    .filter(mode -> Math.abs(mode.number() - Math.min(centre, modes.size())) < 4 * width)
                    .toList();
            ToDoubleFunction<Mode> deviation = mode -> 1
                    / ((1 + Math.pow((mode.number() - centre) / width, 2) / 2)
                            * Math.pow(Math.max(centre, mode.number()), 2));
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
            case ACCELERATION -> omega * omega * mode.displacement(z) + Water.GRAVITY * mode.slope(z);
            case ROTATION_RATE -> mode.slope(z);
            case STRAIN -> mode.curvature(z);
        };
    }

    private static DMatrixRMaj matrix(
            double[] z, List<Mode> modes, ToDoubleFunction<Mode> deviation, ToDoubleBiFunction<Mode, Double> value) {
        var matrix = new DMatrixRMaj(z.length, modes.size());
        for (int n = 0; n < modes.size(); n++) {
            for (int i = 0; i < z.length; i++) {
                matrix.set(i, n, deviation.applyAsDouble(modes.get(n)) * value.applyAsDouble(modes.get(n), z[i]));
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
