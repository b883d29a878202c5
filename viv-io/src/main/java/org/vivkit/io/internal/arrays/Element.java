package org.vivkit.io.internal.arrays;

import io.jhdf.GlobalHeap;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one value of an HDF5 type: a number, a text, or a reference, which is read as its object's address. */
final class Element {
    final Encoding encoding;
    final List<String> words = new ArrayList<>();

    private final HdfBackingStorage file;
    private final DataType type;
    private final int offset;
    private final Map<Long, GlobalHeap> heaps = new HashMap<>();

    private Element(HdfBackingStorage file, DataType type, int offset, Encoding encoding) {
        this.file = file;
        this.type = type;
        this.offset = offset;
        this.encoding = encoding;
    }

    /** Takes where the value lies within a compound one. Returns nothing for a type that is not read. */
    static Optional<Element> of(HdfBackingStorage file, DataType given, int offset) {
        DataType type = given instanceof EnumDataType named ? named.getBaseType() : given;
        return Optional.ofNullable(encoding(type)).map(encoding -> new Element(file, type, offset, encoding));
    }

    ByteOrder order() {
        return type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    }

    double read(ByteBuffer from, int start) {
        int at = start + offset;
        if (encoding == Encoding.TEXT) {
            ByteBuffer stored = type instanceof VariableLength ? inHeap(from, at) : from.slice(at, type.getSize());
            byte[] text = new byte[stored.remaining()];
            stored.get(text);
            words.add(Contents.text(text));
            return words.size() - 1;
        }
        if (type instanceof VariableLength) {
            ByteBuffer references = inHeap(from, at);
            return references.hasRemaining() ? encoding.read(references, 0) : Double.NaN;
        }
        return encoding.read(from, at);
    }

    /** A value of varying length is stored as its length, the address of a heap, and its index there. */
    private ByteBuffer inHeap(ByteBuffer from, int at) {
        int index = from.getInt(at + Integer.BYTES + file.getSizeOfOffsets());
        if (index == 0 || from.getInt(at) == 0) {
            return ByteBuffer.allocate(0);
        }
        long address = file.getSizeOfOffsets() == Long.BYTES
                ? from.getLong(at + Integer.BYTES)
                : from.getInt(at + Integer.BYTES);
        return heaps.computeIfAbsent(address, absent -> new GlobalHeap(file, absent))
                .getObjectData(index)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static @Nullable Encoding encoding(DataType type) {
        if (type instanceof FixedPoint whole) {
            return whole.getBitOffset() == 0 && whole.getBitPrecision() == 8 * type.getSize()
                    ? whole(type.getSize(), whole.isSigned())
                    : null;
        }
        if (type instanceof FloatingPoint real) {
            return real(real);
        }
        if (type instanceof StringData) {
            return type.getSize() == 1 ? Encoding.LETTER : Encoding.TEXT;
        }
        if (type instanceof VariableLength varying) {
            if (varying.isVariableLengthString()) {
                return Encoding.TEXT;
            }
            return varying.getParent() instanceof Reference ? encoding(varying.getParent()) : null;
        }
        return type instanceof Reference || type instanceof BitField ? whole(type.getSize(), false) : null;
    }

    private static @Nullable Encoding whole(int bytes, boolean signed) {
        return switch (bytes) {
            case 1 -> signed ? Encoding.BYTE : Encoding.UNSIGNED_BYTE;
            case 2 -> signed ? Encoding.SHORT : Encoding.UNSIGNED_SHORT;
            case 4 -> signed ? Encoding.INT : Encoding.UNSIGNED_INT;
            case 8 -> signed ? Encoding.LONG : Encoding.UNSIGNED_LONG;
            default -> null;
        };
    }

    /** Only IEEE 754's layouts. */
    private static @Nullable Encoding real(FloatingPoint type) {
        return switch (type.getSize() + " " + type.getMantissaSize() + " " + type.getExponentBias()) {
            case "2 10 15" -> Encoding.HALF;
            case "4 23 127" -> Encoding.FLOAT;
            case "8 52 1023" -> Encoding.DOUBLE;
            default -> null;
        };
    }
}
