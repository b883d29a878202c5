package org.vivkit.io.internal.arrays;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.vivkit.io.internal.arrays.Attributes.Value;

/**
 * Reads the attributes of an HDF5 object. jhdf's own list fails on an object with two of over 4 kB, such as a published
 * file's history and licence.
 */
final class HdfAttributes {
    private static final int HUGE = 0x10;

    private HdfAttributes() {}

    static Attributes of(HdfBackingStorage file, long address) {
        ObjectHeader header = ObjectHeader.readObjectHeader(file, address);
        var messages = new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
        for (AttributeInfoMessage dense : header.getMessagesOfType(AttributeInfoMessage.class)) {
            long heapAddress = dense.getFractalHeapAddress();
            if (heapAddress != Constants.UNDEFINED_ADDRESS) {
                var heap = new FractalHeap(file, heapAddress);
                for (var entry : new BTreeV2<AttributeNameForIndexedAttributesRecord>(
                                file, dense.getAttributeNameBTreeAddress())
                        .getRecords()) {
                    ByteBuffer id = entry.getHeapId().slice().order(ByteOrder.LITTLE_ENDIAN);
                    ByteBuffer stored = id.get(0) == HUGE ? huge(file, heapAddress, id) : heap.getId(id);
                    messages.add(new AttributeMessage(stored, file, entry.getFlags()));
                }
            }
        }
        var values = new TreeMap<String, Value>();
        messages.forEach(message -> values.put(message.getName(), value(file, message)));
        return new Attributes(values);
    }

    /** A heap's header points at a tree of its huge objects, after 14 bytes and a length. */
    private static ByteBuffer huge(HdfBackingStorage file, long heap, ByteBuffer id) {
        int bytes = file.getSizeOfOffsets();
        long tree = Utils.readBytesAsUnsignedLong(file.map(heap + 14 + file.getSizeOfLengths(), bytes), bytes);
        long key = Integer.toUnsignedLong(id.getInt(1));
        return new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(file, tree)
                .getRecords().stream()
                        .filter(object -> object.getId() == key)
                        .map(object -> file.map(object.getAddress(), object.getLength()))
                        .findFirst()
                        .orElseThrow();
    }

    private static Value value(HdfBackingStorage file, AttributeMessage attribute) {
        Optional<Element> known = Element.of(file, attribute.getDataType(), 0);
        if (known.isEmpty() || attribute.getDataBuffer() == null) {
            return Value.of(List.of());
        }
        Element element = known.get();
        ByteBuffer stored = attribute.getDataBuffer().slice().order(element.order());
        int size = attribute.getDataType().getSize();
        long count = attribute.getDataSpace().getTotalLength();
        if (count > stored.remaining() / size) {
            throw Refusal.damaged("the attribute " + attribute.getName() + " is larger than its room");
        }
        double[] numbers = new double[(int) count];
        Arrays.setAll(numbers, i -> element.read(stored, i * size));
        if (element.encoding == Encoding.LETTER) {
            return Value.of(Arrays.stream(numbers)
                    .mapToObj(code -> Character.toString((int) code).trim())
                    .toList());
        }
        return element.encoding == Encoding.TEXT ? Value.of(element.words) : Value.of(element.encoding, numbers);
    }
}
