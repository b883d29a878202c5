package org.vivkit.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vivkit.core.response.Profile;

/** A JSON object that keeps its keys in order, and refuses any number that is not finite. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Numbers that are written as null where they are not finite. */
    private static final class WithNulls {
        private final double[] numbers;

        WithNulls(double[] numbers) {
            this.numbers = numbers;
        }
    }

    /** Sets a whole number. */
    public Json put(String key, long value) {
        return set(key, value);
    }

    /** Sets a finite number. */
    public Json put(String key, double value) {
        return set(key, finite(key, value));
    }

    /** Sets a flag. */
    public Json put(String key, boolean value) {
        return set(key, value);
    }

    /** Sets a string. */
    public Json put(String key, String value) {
        return set(key, value);
    }

    /** Sets an array of finite numbers. */
    public Json put(String key, double[] numbers) {
        return set(
                key, Arrays.stream(numbers).map(number -> finite(key, number)).toArray());
    }

    /** Sets the values of a profile. */
    public Json put(String key, Profile profile) {
        return set(key, profile.values());
    }

    /** Sets an object. */
    public Json put(String key, Json object) {
        return set(key, object);
    }

    /** Sets an array of objects. */
    public Json objects(String key, List<Json> objects) {
        return set(key, List.copyOf(objects));
    }

    /** Adds an object to the array under a key, which is made if it is not there yet. */
    public Json append(String key, Json object) {
        List<?> before = (List<?>) values.getOrDefault(key, List.of());
        return set(key, Stream.concat(before.stream(), Stream.of(object)).toList());
    }

    /** Sets an array of strings. */
    public Json strings(String key, Collection<String> strings) {
        return set(key, List.copyOf(strings));
    }

    /** Sets a life, which is null if it is infinite. */
    public Json life(String key, double years) {
        return years == Double.POSITIVE_INFINITY ? set(key, Optional.empty()) : put(key, years);
    }

    /** Sets a finite number, or null if there is none. */
    public Json put(String key, OptionalDouble value) {
        return value.isPresent() ? put(key, value.getAsDouble()) : set(key, Optional.empty());
    }

    /** Sets an array that has null in place of each number that is not finite. */
    public Json withNulls(String key, double[] numbers) {
        return set(key, new WithNulls(numbers.clone()));
    }

    /** Returns the object under a key, which is made if it is not there yet. */
    public Json object(String key) {
        return (Json) values.computeIfAbsent(key, absent -> new Json());
    }

    /** Sets every key of another object. */
    public Json putAll(Json other) {
        values.putAll(other.values);
        return this;
    }

    /** Writes the object with a key on each line, and ends the line. */
    public void write(Writer writer) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator out = FACTORY.createGenerator(writer)) {
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(out, this);
        }
        writer.write('\n');
    }

    /** Returns the object on one line. */
    @Override
    public String toString() {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json json) {
            out.writeStartObject();
            for (Map.Entry<String, Object> entry : json.values.entrySet()) {
                out.writeFieldName(entry.getKey());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof double[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof WithNulls array) {
            write(
                    out,
                    Arrays.stream(array.numbers)
                            .<Object>mapToObj(number -> Double.isFinite(number) ? number : Optional.empty())
                            .toList());
        } else if (value instanceof Optional<?>) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }

    private Json set(String key, Object value) {
        values.put(key, value);
        return this;
    }

    private static double finite(String key, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("the result " + key + " is " + value);
        }
        return value + 0.0;
    }
}
