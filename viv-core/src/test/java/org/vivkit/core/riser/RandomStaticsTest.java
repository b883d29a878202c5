package org.vivkit.core.riser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;

/** Catenaries, lazy waves, steep waves and jumpers from 30 to 3,000 m high, with every kind of end, bed and fitting. */
class RandomStaticsTest {
    private static final int RISERS = 500;

    @Test
    void everyRiserFindsItsShapeFromTheDefaultStart() {
        IntStream.range(0, RISERS).parallel().forEach(seed -> {
            var draw = new Draw(seed);
            Riser riser = Check.at(() -> "seed " + seed, draw.riser()::build);
            Statics statics = riser.statics().orElseThrow();
            // Along a bare, hanging stretch T + T² / 2EA + ½ EI κ² − w h is the same everywhere.
            DoubleUnaryOperator invariant = z -> statics.tensionAt(z) * (1 + statics.tensionAt(z) / (2 * draw.axial))
                    + draw.rigidity * Math.pow(statics.curvatureAt(z).length(), 2) / 2
                    - draw.weight * statics.positionAt(z).up();
            double top = riser.length() - 0.12 * draw.height;
            assertThat(invariant.applyAsDouble(top))
                    .as("seed " + seed)
                    .isCloseTo(invariant.applyAsDouble(top - 0.2 * draw.height), within(1e-3 * riser.topTension()));
            if (seed % 5 == 0) {
                dragInto(riser, draw.current());
            }
        });
    }

    /** A current may push the laid part slack. Its tension must then have been on the way to zero. */
    private static void dragInto(Riser riser, Current current) {
        try {
            assertThat(current.deflect(riser).topTension()).isPositive().isNotEqualTo(riser.topTension());
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("too slack in this current");
            double half = current.times(0.5).deflect(riser).tensionAt(0);
            assertThat(riser.tensionAt(0) + 4 * (half - riser.tensionAt(0))).isNegative();
        }
    }

    private static final class Draw {
        private final SplittableRandom random;
        private final int kind;
        private final double height;
        private final double diameter;
        private final double weight;
        private final double layer;
        private final double rigidity;
        private final double axial;

        Draw(int seed) {
            random = new SplittableRandom(seed);
            kind = seed % 4;
            height = wide(30, 3000);
            diameter = wide(0.08, 0.5);
            weight = 7900 * diameter * diameter * even(0.3, 3);
            layer = height * wide(0.0005, 0.06);
            rigidity = weight * Math.pow(layer, 3);
            axial = Math.max(9 * rigidity / (diameter * diameter), weight * height * wide(300, 1e5));
        }

        private double even(double from, double to) {
            return random.nextDouble(from, to);
        }

        private double wide(double from, double to) {
            return Math.exp(even(Math.log(from), Math.log(to)));
        }

        private Section section(double width, double lift) {
            return Section.builder()
                    .diameter(width * diameter)
                    .mass(805 * diameter * diameter + weight / Water.GRAVITY)
                    .submergedWeight(lift * weight)
                    .bendingStiffness(rigidity)
                    .axialStiffness(axial)
                    .build();
        }

        Riser.Builder riser() {
            Riser.Builder riser = Riser.builder();
            double length = 0;
            if (kind == 1 || kind == 2) {
                double lift = kind == 1 ? even(0.3, 1.5) : even(0.8, 2);
                double lower = height * (kind == 1 ? even(0.5, 1.5) : even(0.05, 0.15));
                double buoyant = height * Math.min(even(0.3, 0.7), kind == 1 ? 0.6 / lift : 1);
                riser.section(section(1, 1), lower).section(section(1.8, -lift), buoyant);
                length = lower + buoyant;
            }
            double upper = height * (kind == 1 ? even(0.9, 1.3) : kind == 2 ? even(0.7, 1) : even(1.3, 4));
            length += upper;
            double taut = Math.sqrt(length * length - height * height);
            double slack = kind < 2 ? length - height : kind == 2 ? 0.35 * taut : 0.15 * taut;
            Vector3 span = Vector3.towards(even(-3, 3)).times(slack + even(0.15, 0.95) * (taut - slack));
            riser.section(section(1, 1), upper)
                    .topPosition(span.x(), span.y(), height)
                    .surface(height * even(0.93, 1.1));
            if (kind < 3) {
                riser.seabed(Seabed.of(weight / diameter * wide(3, 1e4)).withFriction(Math.max(0, even(-1, 1))));
            }
            return fitted(riser, length);
        }

        private Riser.Builder fitted(Riser.Builder riser, double length) {
            if (random.nextInt(3) == 0) {
                riser.top(
                        random.nextBoolean()
                                ? End.FIXED
                                : End.rotationalSpring(rigidity / layer * wide(0.01, 100))
                                        .withDirection(even(0, 0.6)));
            }
            if (random.nextInt(4) == 0) {
                riser.bottom(kind == 2 ? End.FIXED.withDirection(even(0, 0.3)) : End.FIXED);
            }
            if (random.nextInt(4) == 0) {
                riser.pointMass(
                        length - height * even(0.4, 0.65), weight * height / 100, weight * height * even(-0.03, 0.05));
            }
            if (random.nextInt(5) == 0) {
                riser.flexJoint(length - height * even(0.01, 0.1), rigidity / layer * wide(0.01, 10));
            }
            return random.nextInt(3) == 0
                    ? riser.offset(height * even(-0.02, 0.02), height * even(-0.02, 0.02))
                    : riser;
        }

        /** Returns a current that turns with depth, whose drag is up to a quarter of the weight. */
        Current current() {
            double speed = Math.min(2, Math.sqrt(even(0.01, 0.25) * weight / (615 * diameter)));
            double direction = even(-3, 3);
            return Current.byDepth(
                    new double[] {0, height / 3, 4 * height},
                    new double[] {speed, speed * even(0.2, 1), speed / 10},
                    new double[] {direction, direction + even(-1, 1), direction});
        }
    }
}
