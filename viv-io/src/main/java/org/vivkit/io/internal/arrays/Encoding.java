package org.vivkit.io.internal.arrays;

import java.nio.ByteBuffer;

/** How a file stores a value. */
enum Encoding {
    BYTE(1, Double.NaN),
    UNSIGNED_BYTE(1, Double.NaN),
    SHORT(2, -32_767),
    UNSIGNED_SHORT(2, 65_535),
    INT(4, -2_147_483_647),
    UNSIGNED_INT(4, 4_294_967_295.0),
    LONG(8, -0x1p63),
    UNSIGNED_LONG(8, 0x1p64),
    HALF(2, Double.NaN),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122),
    /** One byte of a text that runs along an axis. */
    LETTER(1, Double.NaN),
    /** A whole text, which a variable gives as its place in a list of words. */
    TEXT(0, Double.NaN);

    final int bytes;

    /** What NetCDF puts where nothing was written. Every value of a byte may be data. */
    final double unwritten;

    Encoding(int bytes, double unwritten) {
        this.bytes = bytes;
        this.unwritten = unwritten;
    }

    boolean isWhole() {
        return compareTo(UNSIGNED_LONG) <= 0;
    }

    boolean isText() {
        return this == LETTER || this == TEXT;
    }

    double read(ByteBuffer from, int at) {
        return switch (this) {
            case BYTE -> from.get(at);
            case UNSIGNED_BYTE, LETTER -> Byte.toUnsignedInt(from.get(at));
            case SHORT -> from.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(from.getShort(at));
            case INT -> from.getInt(at);
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(from.getInt(at));
            case LONG -> (double) from.getLong(at);
            case UNSIGNED_LONG -> (double) from.getLong(at) + (from.getLong(at) < 0 ? 0x1p64 : 0);
            case HALF -> half(from.getShort(at));
            case FLOAT -> from.getFloat(at);
            case DOUBLE -> from.getDouble(at);
            case TEXT -> throw new IllegalStateException("a text is not a number");
        };
    }

    /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        double size = exponent == 31
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 1024), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }
}
