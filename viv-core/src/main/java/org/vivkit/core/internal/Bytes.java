package org.vivkit.core.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Blocks of bytes, each after its length, for results on their way between machines. */
public final class Bytes {
    private Bytes() {}

    /** Returns text as a block. */
    public static byte[] of(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Returns blocks one after another. */
    public static byte[] join(Stream<byte[]> blocks) {
        List<byte[]> all = blocks.toList();
        ByteBuffer out = ByteBuffer.allocate(
                all.stream().mapToInt(block -> Integer.BYTES + block.length).sum());
        all.forEach(block -> out.putInt(block.length).put(block));
        return out.array();
    }

    /** Reads the next block. */
    public static byte[] block(ByteBuffer in) {
        byte[] block = new byte[in.getInt()];
        in.get(block);
        return block;
    }

    /** Reads the next block as text. */
    public static String text(ByteBuffer in) {
        return new String(block(in), StandardCharsets.UTF_8);
    }
}
