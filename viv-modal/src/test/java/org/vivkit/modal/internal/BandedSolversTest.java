package org.vivkit.modal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Progress;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Risers;

/** The sweeps against EJML's dense solvers, on textbook element matrices assembled here. */
class BandedSolversTest {
    private static final int ELEMENTS = 12;
    private static final int SIZE = 2 * ELEMENTS;
    private static final double H = 5;
    private static final double EI = 3e6;
    private static final double TENSION = 2e5;
    private static final double MASS = 80;

    private final Beam beam = Beam.of(Mesh.even(
            Riser.builder()
                    .section(Risers.plain(MASS, 0, EI), ELEMENTS * H)
                    .topTension(TENSION)
                    .build(),
            ELEMENTS));
    private final SimpleMatrix mass = assemble(MASS * H / 420, 156, 22, 4, 54, -13, -3);
    private final SimpleMatrix stiffness =
            assemble(EI / (H * H * H), 12, 6, 4, -12, 6, 2).plus(assemble(TENSION / (30 * H), 36, 3, 4, -36, 3, -1));

    /** Assembles an element matrix of the usual symmetry, without the two pinned displacements. */
    private static SimpleMatrix assemble(
            double scale, double ww, double wt, double tt, double wwFar, double wtFar, double ttFar) {
        double[][] element = {
            {ww, wt * H, wwFar, wtFar * H},
            {wt * H, tt * H * H, -wtFar * H, ttFar * H * H},
            {wwFar, -wtFar * H, ww, -wt * H},
            {wtFar * H, ttFar * H * H, -wt * H, tt * H * H}
        };
        double[][] whole = new double[SIZE + 2][SIZE + 2];
        for (int e = 0; e < ELEMENTS; e++) {
            for (int i = 0; i < 16; i++) {
                whole[2 * e + i / 4][2 * e + i % 4] += scale * element[i / 4][i % 4];
            }
        }
        return new SimpleMatrix(
                IntStream.range(0, SIZE).mapToObj(i -> free(whole[unknown(i)])).toArray(double[][]::new));
    }

    private static int unknown(int free) {
        return free == SIZE - 1 ? SIZE + 1 : free + 1;
    }

    private static double[] free(double[] x) {
        return IntStream.range(0, SIZE).mapToDouble(i -> x[unknown(i)]).toArray();
    }

    @Test
    void everyEigenvalue() {
        double[] expected = mass.solve(stiffness).eig().getEigenvalues().stream()
                .mapToDouble(value -> Math.sqrt(value.real) / (2 * Math.PI))
                .sorted()
                .toArray();
        List<Eigenmode> modes = new Eigensolver(beam, beam.mass()).lowest(SIZE, Progress.NONE);
        for (int i = 0; i < SIZE; i++) {
            assertThat(modes.get(i).frequency()).isCloseTo(expected[i], withinPercentage(1e-7));
        }
    }

    @Property(tries = 20, seed = "3")
    void realSolve(@ForAll @DoubleRange(min = -3000, max = 3000) double shift) {
        double[] x = new SplittableRandom(1).doubles(SIZE + 2, -1e3, 1e3).toArray();
        SimpleMatrix expected = stiffness.scale(1.5).plus(shift, mass).solve(new SimpleMatrix(free(x)));
        var solver = new RealSolver(beam);
        solver.factor(1.5, beam.mass(), shift);
        solver.solve(x);
        assertThat(free(x)).containsExactly(expected.getDDRM().data, within(1e-9 * expected.elementMaxAbs()));
    }

    @Property(tries = 20, seed = "4")
    void complexSolve(
            @ForAll @DoubleRange(min = 0.1, max = 60) double omega, @ForAll @DoubleRange(max = 0.2) double loss) {
        double[] re = new SplittableRandom(2).doubles(SIZE + 2, -1e3, 1e3).toArray();
        double[] im = new SplittableRandom(3).doubles(SIZE + 2, -1e3, 1e3).toArray();
        SimpleMatrix real = stiffness.plus(-omega * omega, mass);
        SimpleMatrix imaginary = stiffness.scale(loss).plus(0.3, mass);
        SimpleMatrix doubled = real.concatColumns(imaginary.negative()).concatRows(imaginary.concatColumns(real));
        var expected = new DMatrixRMaj(2 * SIZE, 1);
        CommonOps_DDRM.solve(
                doubled.getDDRM(),
                new SimpleMatrix(free(re))
                        .concatRows(new SimpleMatrix(free(im)))
                        .getDDRM(),
                expected);

        double[] damping = Arrays.stream(beam.mass()).map(value -> 0.3 * value).toArray();
        new ComplexSolver(beam, beam.mass(), omega, loss).solve(damping, re, im);
        double[] actual = DoubleStream.concat(Arrays.stream(free(re)), Arrays.stream(free(im)))
                .toArray();
        assertThat(actual).containsExactly(expected.data, within(1e-9 * CommonOps_DDRM.elementMaxAbs(expected)));
    }
}
