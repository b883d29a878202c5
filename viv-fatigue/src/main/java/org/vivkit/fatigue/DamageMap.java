package org.vivkit.fatigue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One response's damage per year along the riser, round its circumference, and on both sides of each boundary. */
final class DamageMap {
    private final double direction;

    /** A boundary comes twice: first for the section under it. */
    private final double[] z;

    private final double[] damage;
    private final double[] rmsStress;

    /** The damage round the pipe from the in-line point, over that at the worst point. Equal neighbours are shared. */
    private final float[][] shapes;

    /** One side of one position. */
    @SuppressWarnings("ArrayRecordComponent") // Rows only pass through, and are never compared.
    record Row(double z, double damage, double rmsStress, float[] shape) {}

    /** Takes the in-line direction, rad anticlockwise from x, and the rows from the bottom up. */
    DamageMap(double direction, List<Row> rows) {
        this.direction = direction;
        z = rows.stream().mapToDouble(Row::z).toArray();
        damage = rows.stream().mapToDouble(Row::damage).toArray();
        rmsStress = rows.stream().mapToDouble(Row::rmsStress).toArray();
        shapes = rows.stream().map(Row::shape).toArray(float[][]::new);
        for (int i = 1; i < shapes.length; i++) {
            if (Arrays.equals(shapes[i], shapes[i - 1])) {
                shapes[i] = shapes[i - 1];
            }
        }
    }

    /** Returns a ring of damages as fractions of its peak. */
    static float[] shape(double[] ring) {
        double peak = Ring.peak(ring);
        float[] shape = new float[ring.length];
        for (int k = 0; k < shape.length; k++) {
            shape[k] = peak > 0 ? (float) (ring[k] / peak) : 1;
        }
        return shape;
    }

    boolean isDamaged() {
        return Arrays.stream(damage).anyMatch(value -> value > 0);
    }

    /** Returns the map in which every point of the circumference is as bad as the worst. */
    DamageMap allRound() {
        float[] even = shape(new double[points()]);
        return new DamageMap(
                direction,
                IntStream.range(0, z.length)
                        .mapToObj(i -> new Row(z[i], damage[i], rmsStress[i], even))
                        .toList());
    }

    /** Returns the points of each ring. */
    int points() {
        return shapes[0].length;
    }

    private int rowBytes() {
        return 3 * Double.BYTES + points() * Float.BYTES;
    }

    double direction() {
        return direction;
    }

    /**
     * Returns what a sum adds: for each side of each position, the damages that the rule follows and then the variance
     * of stress. The rings begin at an origin, rad anticlockwise from x.
     */
    SidedCurves curves(Circumference rule, double origin) {
        double[][] rows = new double[z.length][];
        double[] ring = {1};
        for (int i = 0; i < z.length; i++) {
            if (rule == Circumference.EACH_POINT && isNewShape(i)) {
                ring = Ring.turned(shapes[i], direction - origin);
            }
            rows[i] = new double[ring.length + 1];
            for (int k = 0; k < ring.length; k++) {
                rows[i][k] = damage[i] * ring[k];
            }
            rows[i][ring.length] = rmsStress[i] * rmsStress[i];
        }
        double[] nodes = new double[z.length];
        double[][][] sides = new double[z.length][][];
        int count = 0;
        int first = 0;
        while (first < z.length) {
            int last = first;
            int worse = first;
            while (last + 1 < z.length && z[last + 1] == z[first]) {
                last++;
                worse = Assessment.isWorse(damage[last], rmsStress[last], damage[worse], rmsStress[worse])
                        ? last
                        : worse;
            }
            nodes[count] = z[first];
            sides[count++] = first == last
                    ? new double[][] {rows[first]}
                    : new double[][] {rows[first], rows[rule == Circumference.WORST_POINT ? worse : first], rows[last]};
            first = last + 1;
        }
        return new SidedCurves(Arrays.copyOf(nodes, count), Arrays.copyOf(sides, count));
    }

    /** Returns about how much memory this holds. */
    long bytes() {
        long bytes = 0;
        for (int i = 0; i < z.length; i++) {
            bytes += isNewShape(i) ? rowBytes() + 20 : 3 * Double.BYTES + 4;
        }
        return bytes;
    }

    private boolean isNewShape(int i) {
        return i == 0 || shapes[i] != shapes[i - 1];
    }

    byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(Double.BYTES + Integer.BYTES + z.length * (rowBytes() + 1));
        out.putDouble(direction).putInt(points());
        for (int i = 0; i < z.length; i++) {
            out.putDouble(z[i]).putDouble(damage[i]).putDouble(rmsStress[i]);
            out.put((byte) (isNewShape(i) ? 1 : 0));
            for (int k = 0; isNewShape(i) && k < points(); k++) {
                out.putFloat(shapes[i][k]);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Reads all that is left of a buffer. */
    static DamageMap read(ByteBuffer in) {
        double direction = in.getDouble();
        int points = in.getInt();
        var rows = new ArrayList<Row>();
        float[] shape = {};
        while (in.hasRemaining()) {
            double z = in.getDouble();
            double damage = in.getDouble();
            double rmsStress = in.getDouble();
            if (in.get() == 1) {
                shape = new float[points];
                for (int k = 0; k < shape.length; k++) {
                    shape[k] = in.getFloat();
                }
            }
            rows.add(new Row(z, damage, rmsStress, shape));
        }
        return new DamageMap(direction, rows);
    }
}
