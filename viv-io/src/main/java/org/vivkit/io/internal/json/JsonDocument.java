package org.vivkit.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** A user's JSON file, whose values are found by keys such as {@code stations.0.z}. Errors name file and key. */
public final class JsonDocument {
    private static final int MAX_MEGABYTES = 64;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_TOKENS = 4_000_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxTokenCount(MAX_TOKENS)
                    .build())
            .build();

    private final Path file;
    private final Object root;

    /** An object, or an array with its indices for keys. */
    private interface Branch {
        List<String> keys();

        @Nullable
        Object get(String key);
    }

    private record Fields(Map<String, Object> values) implements Branch {
        @Override
        public List<String> keys() {
            return List.copyOf(values.keySet());
        }

        @Override
        public @Nullable Object get(String key) {
            return values.get(key);
        }
    }

    private record Items(List<Object> values) implements Branch {
        @Override
        public List<String> keys() {
            return IntStream.range(0, values.size()).mapToObj(Integer::toString).toList();
        }

        @Override
        public @Nullable Object get(String key) {
            int index = key.matches("[0-9]{1,9}") ? Integer.parseInt(key) : values.size();
            return index < values.size() ? values.get(index) : null;
        }
    }

    /** Reads a file that holds one object. A null is read as an infinite number. */
    public JsonDocument(Path file) {
        this.file = file;
        try (JsonParser in = FACTORY.createParser(TextFile.read(file, MAX_MEGABYTES))) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException("file", file + ": the file does not hold a JSON object");
            }
            root = value(in);
            if (in.nextToken() != null) {
                throw error(in, "there is more after the end of the JSON object");
            }
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "file",
                    file + ": the file is past the limits of " + MAX_DEPTH + " levels and " + MAX_TOKENS
                            + " values, or one value is too long");
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            String cause = String.valueOf(e.getOriginalMessage()).split(": | \\(", 2)[0];
            throw new InputException("file", file + line + ": this is not valid JSON: " + TextFile.oneLine(cause));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Object value(JsonParser in) throws IOException {
        JsonToken token = in.currentToken();
        if (token == JsonToken.START_OBJECT) {
            var values = new LinkedHashMap<String, Object>();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                values.put(key, value(in));
            }
            return new Fields(values);
        }
        if (token == JsonToken.START_ARRAY) {
            var values = new ArrayList<Object>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                values.add(value(in));
            }
            return new Items(values);
        }
        if (token.isNumeric()) {
            if (!Double.isFinite(in.getDoubleValue())) {
                throw error(in, "the number " + TextFile.quote(in.getText()) + " is too large");
            }
            return in.getDoubleValue();
        }
        if (token.isBoolean()) {
            return in.getBooleanValue();
        }
        return token == JsonToken.VALUE_NULL ? (Object) Double.POSITIVE_INFINITY : in.getText();
    }

    /** Returns whether there is a value under a key. */
    public boolean has(String key) {
        return find(key) != null;
    }

    /** Returns the keys just below an object or array; the empty key is the whole file. */
    public List<String> keys(String key) {
        return get(key, Branch.class, "an object or a list").keys();
    }

    /** Returns the value under a key, which must be of a type that the words describe. */
    public <T> T get(String key, Class<T> type, String words) {
        Object value = find(key);
        if (value == null) {
            throw missing(key);
        }
        if (!type.isInstance(value)) {
            throw error(key, "this is not " + words);
        }
        return type.cast(value);
    }

    /** Returns the items of the array under a key, which must all be of a type that the words describe. */
    public <T> List<T> list(String key, Class<T> type, String words) {
        List<Object> items = get(key, Items.class, "a list of " + words).values();
        if (!items.stream().allMatch(type::isInstance)) {
            throw error(key, "this is not a list of " + words);
        }
        return items.stream().map(type::cast).toList();
    }

    /** Returns what is made from the values under a key, and says where they are if they are refused. */
    public <T> T check(String key, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (InputException e) {
            throw e.at(file + ": " + TextFile.oneLine(key));
        }
    }

    /** Returns an error about the value under a key. */
    public InputException error(String key, String cause) {
        return new InputException(key, file + ": " + TextFile.oneLine(key + ": " + cause));
    }

    private InputException error(JsonParser in, String cause) {
        return new InputException("file", file + ":" + in.currentLocation().getLineNr() + ": " + cause);
    }

    private InputException missing(String key) {
        int dot = key.lastIndexOf('.');
        String above = key.substring(0, Math.max(0, dot));
        Object parent = find(above);
        if (parent == null) {
            return missing(above);
        }
        if (parent instanceof Items items) {
            return error(
                    key, "there is no such item; the list has " + items.values().size() + ", numbered from 0");
        }
        Optional<String> near = parent instanceof Fields fields
                ? Spelling.nearest(key.substring(dot + 1), fields.keys())
                : Optional.empty();
        return error(
                key,
                "there is no such key"
                        + near.map(word -> "; the nearest is " + TextFile.quote(word))
                                .orElse(""));
    }

    private @Nullable Object find(String key) {
        Object value = root;
        for (String step : key.isEmpty() ? new String[0] : key.split("\\.", -1)) {
            value = value instanceof Branch branch ? branch.get(step) : null;
        }
        return value;
    }
}
