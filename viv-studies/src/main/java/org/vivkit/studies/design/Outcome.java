package org.vivkit.studies.design;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Bytes;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.fatigue.CurrentDamage;
import org.vivkit.fatigue.Fatigue;

/**
 * What is kept of a member's response.
 *
 * @param damage its damage; the upper end of that life's interval is the damage at the 95 % point of the scatter
 */
record Outcome(Figures figures, Optional<CurrentDamage> damage, List<Warning> warnings, List<String> assumptions) {
    /** The cross-flow response in a few numbers, in m, 1/m and Hz. */
    record Figures(double displacement, double curvature, double spanCurvature, double frequency, int mode) {}

    /** Takes the factor on the stress at the 95 % point of the scatter. */
    static Outcome of(Response response, Current current, Optional<Fatigue> fatigue, double factor) {
        Motion motion = response.crossFlow();
        Optional<CurrentDamage> damage =
                fatigue.map(rule -> CurrentDamage.of(rule, current, bounded(response, factor)));
        return new Outcome(
                new Figures(
                        motion.rmsDisplacement().max(),
                        motion.rmsCurvature().max(),
                        motion.rmsCurvature().rms(),
                        motion.dominantFrequency(),
                        motion.dominantMode()),
                damage,
                Stream.concat(
                                response.warnings().stream(),
                                damage.stream().flatMap(it -> it.life().warnings().stream()))
                        .distinct()
                        .toList(),
                Stream.concat(
                                response.assumptions().stream(),
                                damage.stream().flatMap(it -> it.life().assumptions().stream()))
                        .toList());
    }

    private static Response bounded(Response response, double factor) {
        Profile along = response.crossFlow().rmsCurvature();
        return Response.builder(
                        response.riser(),
                        response.method(),
                        response.inLine(),
                        response.crossFlow(),
                        response.bending())
                .inLineDirection(response.inLineDirection())
                .flexures(response.flexures())
                .bendingFactors(new Interval(along.map(value -> 0), along.map(value -> factor)))
                .build();
    }

    static Outcome fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        var figures = new Figures(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getInt());
        int warnings = in.getInt();
        int assumptions = in.getInt();
        return new Outcome(
                figures,
                Optional.of(Bytes.block(in)).filter(block -> block.length > 0).map(CurrentDamage::fromBytes),
                IntStream.range(0, warnings)
                        .mapToObj(i -> new Warning(Bytes.text(in), Bytes.text(in)))
                        .toList(),
                IntStream.range(0, assumptions).mapToObj(i -> Bytes.text(in)).toList());
    }

    byte[] toBytes() {
        Stream<String> texts = Stream.concat(
                warnings.stream().flatMap(warning -> Stream.of(warning.code(), warning.message())),
                assumptions.stream());
        byte[] blocks = Bytes.join(
                Stream.concat(Stream.of(damage.map(CurrentDamage::toBytes).orElse(new byte[0])), texts.map(Bytes::of)));
        return ByteBuffer.allocate(4 * Double.BYTES + 3 * Integer.BYTES + blocks.length)
                .putDouble(figures.displacement())
                .putDouble(figures.curvature())
                .putDouble(figures.spanCurvature())
                .putDouble(figures.frequency())
                .putInt(figures.mode())
                .putInt(warnings.size())
                .putInt(assumptions.size())
                .put(blocks)
                .array();
    }
}
