package org.vivkit.fatigue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Bytes;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Statics;

/**
 * What one current does to a riser, along it and round its circumference: a term of a {@link DamageSum}, or of
 * {@link LongTerm#sum}. Immutable.
 */
public final class CurrentDamage {
    /** Its place in a long-term sum, and that sum's rule. */
    final int index;

    final Circumference rule;
    final Summary summary;
    final DamageMap map;
    private final FatigueLife life;

    /** The figures that are kept for every current. */
    record Summary(double speed, double direction, double frequency, int mode, double rms, boolean driven) {}

    private CurrentDamage(int index, Circumference rule, Summary summary, FatigueLife life, DamageMap map) {
        this.index = index;
        this.rule = rule;
        this.summary = summary;
        this.life = life;
        this.map = map;
    }

    /**
     * Returns the damage of the response to a current, if it goes on all year. It lies round the pipe as the response's
     * {@link Response#inLineDirection} says.
     *
     * @since 0.2.0
     */
    public static CurrentDamage of(Fatigue fatigue, Current current, Response response) {
        CurrentProfile profile = current.along(response.riser());
        if (current.offset().isPresent()
                && !current.offset().equals(response.riser().statics().map(Statics::offset))) {
            throw new InputException(
                    "vessel offset",
                    "the current has a vessel offset of " + current.offset().get()
                            + " m, which the solver did not apply; solve current.deflect(riser)");
        }
        Motion motion = response.crossFlow();
        Assessment assessment = fatigue.assessment(response);
        FatigueLife life = assessment.run();
        return new CurrentDamage(
                0,
                Circumference.EACH_POINT,
                new Summary(
                        profile.maxSpeed(),
                        profile.principalDirection(),
                        motion.dominantFrequency(),
                        motion.dominantMode(),
                        motion.rmsDisplacement().max(),
                        response.isDriven()),
                new FatigueLife(
                        life.damagePerYear(),
                        life.damageInterval(),
                        life.rmsStress(),
                        Stream.concat(response.assumptions().stream(), life.assumptions().stream())
                                .toList(),
                        Stream.concat(response.warnings().stream(), life.warnings().stream())
                                .distinct()
                                .toList()),
                assessment.map());
    }

    /** Returns this as a term of a long-term sum. */
    CurrentDamage asTerm(int index, Circumference rule) {
        return new CurrentDamage(index, rule, summary, life, map);
    }

    /**
     * Returns the life if this current flowed all the time, with the response's warnings and assumptions too.
     *
     * @since 0.2.0
     */
    public FatigueLife life() {
        return life;
    }

    /** Reads what {@link #toBytes} wrote, in the same version of vivkit. */
    public static CurrentDamage fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int index = in.getInt();
        Circumference rule = in.getInt() == 0 ? Circumference.EACH_POINT : Circumference.WORST_POINT;
        var summary = new Summary(
                in.getDouble(), in.getDouble(), in.getDouble(), in.getInt(), in.getDouble(), in.getInt() == 1);
        double[][] curves = new double[in.getInt()][in.getInt()];
        int sentences = in.getInt();
        int warnings = in.getInt();
        for (double[] curve : curves) {
            Arrays.setAll(curve, i -> in.getDouble());
        }
        List<Profile> profiles = Arrays.stream(curves, 1, curves.length)
                .map(values -> Profile.of(curves[0], values))
                .toList();
        var life = new FatigueLife(
                profiles.get(0),
                profiles.size() > 2 ? Optional.of(new Interval(profiles.get(2), profiles.get(3))) : Optional.empty(),
                profiles.get(1),
                IntStream.range(0, sentences).mapToObj(i -> Bytes.text(in)).toList(),
                IntStream.range(0, warnings)
                        .mapToObj(i -> new Warning(Bytes.text(in), Bytes.text(in)))
                        .toList());
        return new CurrentDamage(index, rule, summary, life, DamageMap.read(in));
    }

    /** Returns this without loss, to send to another machine. It is no format for storage. */
    public byte[] toBytes() {
        byte[] texts = Bytes.join(Stream.concat(
                        life.assumptions().stream(),
                        life.warnings().stream().flatMap(warning -> Stream.of(warning.code(), warning.message())))
                .map(Bytes::of));
        double[] z = life.z();
        Stream<Profile> profiles = Stream.concat(
                Stream.of(life.damagePerYear(), life.rmsStress()),
                life.damageInterval().stream().flatMap(bounds -> Stream.of(bounds.lower(), bounds.upper())));
        List<double[]> curves =
                Stream.concat(Stream.of(z), profiles.map(Profile::values)).toList();
        byte[] round = map.toBytes();
        ByteBuffer out = ByteBuffer.allocate(
                8 * Integer.BYTES + (4 + curves.size() * z.length) * Double.BYTES + texts.length + round.length);
        out.putInt(index).putInt(rule == Circumference.EACH_POINT ? 0 : 1);
        out.putDouble(summary.speed()).putDouble(summary.direction()).putDouble(summary.frequency());
        out.putInt(summary.mode()).putDouble(summary.rms()).putInt(summary.driven() ? 1 : 0);
        out.putInt(curves.size()).putInt(z.length);
        out.putInt(life.assumptions().size()).putInt(life.warnings().size());
        curves.stream().flatMapToDouble(Arrays::stream).forEachOrdered(out::putDouble);
        return out.put(texts).put(round).array();
    }

    @Override
    public String toString() {
        return "CurrentDamage[index " + index + ", " + life + "]";
    }
}
