package org.vivkit.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** A JSON object that {@link Json} wrote, read back. Of its arrays, only those of numbers or strings are kept. */
public final class JsonFields {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private final Map<String, Object> values = new HashMap<>();

    private JsonFields() {}

    /** Reads an object, which must be whole. */
    public static JsonFields parse(byte[] text) throws IOException {
        try (JsonParser in = FACTORY.createParser(text)) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                throw new IOException("this is not a JSON object");
            }
            return readObject(in);
        }
    }

    private static JsonFields readObject(JsonParser in) throws IOException {
        var object = new JsonFields();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            object.values.put(
                    key,
                    switch (in.nextToken()) {
                        case START_OBJECT -> readObject(in);
                        case START_ARRAY -> readArray(in);
                        case VALUE_STRING -> in.getText();
                        default -> in.getDoubleValue();
                    });
        }
        return object;
    }

    private static Object readArray(JsonParser in) throws IOException {
        var strings = new ArrayList<String>();
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            if (in.currentToken() == JsonToken.VALUE_STRING) {
                strings.add(in.getText());
            } else if (in.currentToken() == JsonToken.START_OBJECT) {
                in.skipChildren();
            } else {
                numbers.add(in.getDoubleValue());
            }
        }
        return strings.isEmpty() ? numbers.build().toArray() : strings.toArray(String[]::new);
    }

    /** Returns whether there is such a key. */
    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Returns a number. */
    public double number(String key) {
        return (Double) get(key);
    }

    /** Returns a string. */
    public String text(String key) {
        return (String) get(key);
    }

    /** Returns an array of numbers, not a copy. */
    public double[] numbers(String key) {
        return (double[]) get(key);
    }

    /** Returns an array of strings. */
    public List<String> strings(String key) {
        return get(key) instanceof String[] strings ? List.of(strings) : List.of();
    }

    /** Returns an object. */
    public JsonFields object(String key) {
        return (JsonFields) get(key);
    }

    private Object get(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }
}
