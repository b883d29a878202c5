package org.vivkit.fatigue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;

/** What one current does to a riser, on its way from {@link LongTerm#damage} to {@link LongTerm#sum}. */
public final class CurrentDamage {
    final int index;
    final Summary summary;
    final FatigueLife life;

    /** The figures that are kept for every current. */
    record Summary(double speed, double direction, double frequency, int mode, double rms) {}

    private CurrentDamage(int index, Summary summary, FatigueLife life) {
        this.index = index;
        this.summary = summary;
        this.life = life;
    }

    static CurrentDamage of(int index, CurrentProfile current, Response response, FatigueLife life) {
        Motion motion = response.crossFlow();
        return new CurrentDamage(
                index,
                new Summary(
                        current.maxSpeed(),
                        current.principalDirection(),
                        motion.dominantFrequency(),
                        motion.dominantMode(),
                        motion.rmsDisplacement().max()),
                new FatigueLife(
                        life.damagePerYear(),
                        life.rmsStress(),
                        Stream.concat(response.assumptions().stream(), life.assumptions().stream())
                                .toList(),
                        Stream.concat(response.warnings().stream(), life.warnings().stream())
                                .toList()));
    }

    /** Reads what {@link #toBytes} wrote, in the same version of vivkit. */
    public static CurrentDamage fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int index = in.getInt();
        var summary = new Summary(in.getDouble(), in.getDouble(), in.getDouble(), in.getInt(), in.getDouble());
        int positions = in.getInt();
        int sentences = in.getInt();
        double[][] curves = new double[3][positions];
        for (double[] curve : curves) {
            Arrays.setAll(curve, i -> in.getDouble());
        }
        var texts = new ArrayList<String>();
        while (in.hasRemaining()) {
            byte[] text = new byte[in.getInt()];
            in.get(text);
            texts.add(new String(text, StandardCharsets.UTF_8));
        }
        var warnings = new ArrayList<Warning>();
        for (int i = sentences; i < texts.size(); i += 2) {
            warnings.add(new Warning(texts.get(i), texts.get(i + 1)));
        }
        return new CurrentDamage(
                index,
                summary,
                new FatigueLife(
                        Profile.of(curves[0], curves[1]),
                        Profile.of(curves[0], curves[2]),
                        texts.subList(0, sentences),
                        warnings));
    }

    /** Returns this without loss, to send to another machine. It is no format for storage. */
    public byte[] toBytes() {
        List<byte[]> texts = Stream.concat(
                        life.assumptions().stream(),
                        life.warnings().stream().flatMap(warning -> Stream.of(warning.code(), warning.message())))
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
        double[] z = life.z();
        ByteBuffer out = ByteBuffer.allocate(4 * Integer.BYTES
                + (4 + 3 * z.length) * Double.BYTES
                + texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
        out.putInt(index)
                .putDouble(summary.speed())
                .putDouble(summary.direction())
                .putDouble(summary.frequency());
        out.putInt(summary.mode())
                .putDouble(summary.rms())
                .putInt(z.length)
                .putInt(life.assumptions().size());
        Stream.of(z, life.damagePerYear().values(), life.rmsStress().values())
                .flatMapToDouble(Arrays::stream)
                .forEachOrdered(out::putDouble);
        texts.forEach(text -> out.putInt(text.length).put(text));
        return out.array();
    }

    @Override
    public String toString() {
        return "CurrentDamage[index " + index + ", " + life + "]";
    }
}
