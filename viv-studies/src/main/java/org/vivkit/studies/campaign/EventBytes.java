package org.vivkit.studies.campaign;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Bytes;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.modal.internal.monitoring.Signature;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.SensorFault;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** An event's result as bytes: a checksum, and then blocks of text and numbers. */
final class EventBytes {
    /** To be changed with the order or meaning of the blocks. */
    private static final String FORM = "vivkit event 1";

    private EventBytes() {}

    static byte[] write(EventResult result) {
        var out = new Writer();
        out.text(FORM);
        out.result(result);
        byte[] body = Bytes.join(out.blocks.stream());
        return ByteBuffer.allocate(Integer.BYTES + body.length)
                .putInt(checksum(body, 0))
                .put(body)
                .array();
    }

    static Optional<EventResult> read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        byte[] form = Bytes.join(Stream.of(Bytes.of(FORM)));
        int body = Integer.BYTES + form.length;
        if (bytes.length <= body
                || !Arrays.equals(bytes, Integer.BYTES, body, form, 0, form.length)
                || in.getInt() != checksum(bytes, Integer.BYTES)) {
            return Optional.empty();
        }
        return Optional.of(new Reader(in.position(body)).result());
    }

    private static int checksum(byte[] bytes, int from) {
        var sum = new CRC32C();
        sum.update(bytes, from, bytes.length - from);
        return (int) sum.getValue();
    }

    private static final class Writer {
        final List<byte[]> blocks = new ArrayList<>();

        void result(EventResult result) {
            text(result.name());
            text(result.start().toString());
            text(result.origin().campaign());
            text(result.fingerprint());
            list(result.current().keySet().stream().sorted().toList(), figure -> {
                text(figure.name());
                numbers(result.current().getOrDefault(figure, Double.NaN));
            });
            list(result.channels(), channel -> {
                text(channel.name());
                numbers(channel.rms());
                numbers(channel.kurtosis());
                list(channel.faults(), this::warning);
            });
            list(result.warnings(), this::warning);
            list(result.findings().found(), this::fault);
            numbers(result.findings().telling() ? 1 : 0);
            optional(result.findings().imposed(), faults -> list(faults, this::fault));
            optional(result.skipped(), this::text);
            optional(result.motion(), this::motion);
            optional(result.life(), this::life);
            list(result.assumptions(), this::text);
        }

        void motion(EventMotion motion) {
            numbers(motion.rmsVibration(Plane.CROSS_FLOW).z());
            numbers(motion.duration());
            list(motion.channelsUsed(), this::text);
            for (Plane plane : List.of(Plane.CROSS_FLOW, Plane.IN_LINE)) {
                numbers(motion.dominantFrequency(plane));
                numbers(motion.dominantMode(plane));
                numbers(motion.rmsVibration(plane).values());
                numbers(motion.rmsCurvature(plane).values());
            }
            numbers(motion.participation());
            optional(motion.signature(), signature -> {
                numbers(signature.kurtosis());
                numbers(signature.lockInShare());
                numbers(signature.rmsAcceleration());
                numbers(signature.spectrum().frequencies()[1]);
                numbers(signature.spectrum().density());
            });
        }

        void life(FatigueLife life) {
            numbers(life.z());
            numbers(life.damagePerYear().values());
            optional(life.damageInterval(), bounds -> {
                numbers(bounds.lower().values());
                numbers(bounds.upper().values());
            });
            numbers(life.rmsStress().values());
            list(life.assumptions(), this::text);
            list(life.warnings(), this::warning);
        }

        void fault(SensorFault fault) {
            text(fault.channel());
            text(fault.kind().name());
            numbers(fault.angle());
            numbers(fault.gain());
            numbers(fault.z());
            numbers(fault.corrected() ? 1 : 0);
        }

        void warning(Warning warning) {
            text(warning.code());
            text(warning.message());
        }

        <T> void optional(Optional<T> item, Consumer<T> write) {
            list(item.stream().toList(), write);
        }

        <T> void list(Collection<T> items, Consumer<T> write) {
            numbers(items.size());
            items.forEach(write);
        }

        void text(String text) {
            blocks.add(Bytes.of(text));
        }

        void numbers(double... numbers) {
            ByteBuffer block = ByteBuffer.allocate(Double.BYTES * numbers.length);
            block.asDoubleBuffer().put(numbers);
            blocks.add(block.array());
        }
    }

    /** Reads in the writer's order, which is that in which Java evaluates arguments. */
    private record Reader(ByteBuffer in) {
        EventResult result() {
            var origin = new EventResult.Origin(text(), Instant.parse(text()), text(), text());
            var current = new EnumMap<Figure, Double>(Figure.class);
            for (int left = (int) number(); left > 0; left--) {
                current.put(Figure.valueOf(text()), number());
            }
            return new EventResult(
                    origin,
                    current,
                    list(() -> new ChannelFinding(text(), number(), number(), list(this::warning))),
                    list(this::warning),
                    new Findings(list(this::fault), number() > 0, optional(() -> list(this::fault))),
                    new EventResult.Outcome(
                            optional(this::text), optional(this::motion), optional(this::life), list(this::text)));
        }

        EventMotion motion() {
            double[] z = numbers();
            Supplier<EventMotion.InPlane> plane =
                    () -> new EventMotion.InPlane(number(), (int) number(), profile(z), profile(z));
            return new EventMotion(
                    number(),
                    list(this::text),
                    plane.get(),
                    plane.get(),
                    numbers(),
                    optional(() -> new Signature(number(), number(), number(), Psd.ofBins(number(), numbers()))));
        }

        FatigueLife life() {
            double[] z = numbers();
            return FatigueLife.of(
                    profile(z),
                    optional(() -> new Interval(profile(z), profile(z))),
                    profile(z),
                    list(this::text),
                    list(this::warning));
        }

        Profile profile(double[] z) {
            return Profile.of(z, numbers());
        }

        SensorFault fault() {
            return SensorFault.of(text(), SensorFault.Kind.valueOf(text()), number(), number(), number(), number() > 0);
        }

        Warning warning() {
            return new Warning(text(), text());
        }

        <T> Optional<T> optional(Supplier<T> read) {
            return list(read).stream().findAny();
        }

        <T> List<T> list(Supplier<T> read) {
            var items = new ArrayList<T>();
            for (int left = (int) number(); left > 0; left--) {
                items.add(read.get());
            }
            return List.copyOf(items);
        }

        String text() {
            return Bytes.text(in);
        }

        double number() {
            return numbers()[0];
        }

        double[] numbers() {
            byte[] block = Bytes.block(in);
            double[] numbers = new double[block.length / Double.BYTES];
            ByteBuffer.wrap(block).asDoubleBuffer().get(numbers);
            return numbers;
        }
    }
}
