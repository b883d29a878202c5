package org.vivkit.studies.campaign;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Bytes;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;

/**
 * A digest of values that is the same in every process. vivkit's own values are taken field by field, so that no
 * setting can be forgotten. What users may implement is taken by its values at many points.
 */
final class Fingerprint {
    /** org.vivkit and a dot, or whatever a shaded jar has made of it. */
    private static final String ROOT = Progress.class.getPackageName().replaceFirst("core$", "");

    private static final int CURVE_POINTS = 4000;
    private static final int SHAPE_POINTS = 211;

    private final MessageDigest digest;
    private final double length;

    private Fingerprint(double length) {
        this.length = length;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the digest of values that belong to a riser of a length in m. */
    static String of(double length, Object... values) {
        var print = new Fingerprint(length);
        print.add(List.of(values));
        return HexFormat.of().formatHex(print.digest.digest());
    }

    /** Returns the fields of one of vivkit's objects that are not null, in order of name. */
    static Map<String, Object> fields(Object value) {
        var fields = new TreeMap<String, Object>();
        for (Class<?> type = value.getClass(); isOurs(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())) {
                    field.setAccessible(true);
                    try {
                        Optional.ofNullable(field.get(value)).ifPresent(held -> fields.put(field.getName(), held));
                    } catch (IllegalAccessException e) {
                        throw new IllegalStateException(e);
                    }
                }
            }
        }
        return fields;
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith(ROOT);
    }

    private void add(Object value) {
        if (value instanceof double[] numbers) {
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (numbers.length + 1));
            bytes.putLong(numbers.length);
            for (double number : numbers) {
                // To twelve digits, for powers and sines may differ in their last one between machines.
                bytes.putLong((Double.doubleToLongBits(number + 0.0) + 0x800) >> 12);
            }
            digest.update(bytes.array());
        } else if (value instanceof Double number) {
            add(new double[] {number});
        } else if (value instanceof Set<?> set) {
            add(set.stream().map(item -> of(length, item)).sorted().toList());
        } else if (value instanceof Collection<?> items) {
            add(items.size());
            items.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            add(Set.copyOf(map.entrySet().stream()
                    .map(entry -> List.of(entry.getKey(), entry.getValue()))
                    .toList()));
        } else if (value instanceof Optional<?> optional) {
            add(optional.stream().toList());
        } else if (value instanceof Object[] items) {
            add(Arrays.asList(items));
        } else if (value instanceof int[] numbers) {
            add(Arrays.toString(numbers));
        } else if (!(value instanceof Progress || value instanceof Excitation)) {
            addObject(value);
        }
    }

    private void addObject(Object value) {
        if (value instanceof SnCurve curve && !(curve instanceof PowerLawCurve)) {
            add(sample(curve::cyclesToFailure, 1e4, 1e10));
            add(sample(curve::thicknessFactor, 1e-3, 1));
        } else if (value instanceof Strouhal strouhal) {
            add(sample(strouhal::at, 10, 1e8));
        } else if (value instanceof ModeBasis basis) {
            basis.modes().forEach(this::addMode);
        } else if (isOurs(value.getClass()) && !(value instanceof Enum<?>)) {
            Map<String, Object> fields = fields(value);
            add(List.copyOf(fields.keySet()));
            add(fields.values());
        } else {
            byte[] text = Bytes.of(value.toString());
            digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(text.length).array());
            digest.update(text);
        }
    }

    private void addMode(Mode mode) {
        add(mode.frequency());
        for (DoubleUnaryOperator shape :
                List.<DoubleUnaryOperator>of(mode::displacement, mode::slope, mode::curvature)) {
            add(IntStream.range(0, SHAPE_POINTS)
                    .mapToDouble(i -> shape.applyAsDouble(length * (i + 0.5) / SHAPE_POINTS))
                    .toArray());
        }
    }

    /** At points that are evenly spaced in the logarithm. A table may refuse those beyond its ends. */
    private static double[] sample(DoubleUnaryOperator function, double from, double to) {
        double ratio = StrictMath.pow(to / from, 1.0 / CURVE_POINTS);
        double[] values = new double[CURVE_POINTS];
        double at = from;
        for (int i = 0; i < CURVE_POINTS; i++, at *= ratio) {
            try {
                values[i] = function.applyAsDouble(at);
            } catch (RuntimeException refused) {
                values[i] = Double.NaN;
            }
        }
        return values;
    }
}
