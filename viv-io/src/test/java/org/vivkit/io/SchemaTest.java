package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;
import org.yaml.snakeyaml.Yaml;

/**
 * Holds case.schema.json to the reader. A wrong key or word is put at each place of some cases, and the choices
 * that the
 * reader's errors list must be the schema's. After adding a key, add it to the schema; after adding a set of keys or of
 * words, use it in schema-cases.yaml too.
 */
class SchemaTest {
    private static final String WRONG = "qqqqqqqqqq";
    private static final Pattern CHOICES = Pattern.compile(WRONG + ".*the choices are (.*?)( and (\\d+) more)?$");

    private final ObjectMapper json = new ObjectMapper();
    private final Map<String, Set<String>> accepted = new TreeMap<>();
    private JsonNode schema = json.nullNode();
    private ObjectNode sample = json.createObjectNode();

    @TempDir
    Path folder;

    @Test
    void theSchemaHasTheKeysAndWordsThatTheReaderTakes() throws IOException {
        schema = json.readTree(HostileFilesTest.resource("case.schema.json"));
        Files.writeString(folder.resolve("meter.csv"), "depth,speed,direction\n0,1,0\n30,0.5,10\n");
        Files.writeString(
                folder.resolve("stack.csv"), "length,OD,wall,mass,wet weight,EI,E\n620,0.5,0.03,300,0,1e8,2e11\n");
        Files.writeString(folder.resolve("record.csv"), "time,a\n0,1e-6\n1,2e-6\n2,1e-6\n");
        Files.writeString(folder.resolve("riser.mds"), "1 3\n1 0.3\n1 1 0 0 0\n1 2 1 0 -2.5e-5\n1 3 0 0 0\n");
        ObjectNode base = json.valueToTree(new Yaml().load(text("every-key.yaml")));
        check(base.deepCopy());
        for (Object changes : new Yaml().loadAll(text("schema-cases.yaml"))) {
            check(base.deepCopy().setAll(json.<ObjectNode>valueToTree(changes)));
        }
        var listed = new TreeMap<String, Set<String>>();
        gather("", listed);
        assertThat(accepted.keySet()).as("the places that the cases reach").isEqualTo(listed.keySet());
        listed.forEach(
                (place, words) -> assertThat(accepted.get(place)).as(place).containsExactlyInAnyOrderElementsOf(words));
    }

    private static String text(String name) throws IOException {
        return new String(HostileFilesTest.resource(name), StandardCharsets.UTF_8);
    }

    private void check(ObjectNode whole) {
        sample = whole;
        assertThat(error()).isEmpty();
        visit(sample, "", value -> {});
    }

    /** Probes a value, whose schema is at a JSON pointer, and all below it. */
    private void visit(JsonNode value, String pointer, Consumer<JsonNode> replace) {
        String place = branch(pointer, value);
        if (value instanceof ObjectNode keys) {
            List<String> names =
                    keys.properties().stream().map(Map.Entry::getKey).toList();
            note(
                    place,
                    withKey(keys, WRONG),
                    key -> keys.has(key) || !withKey(keys, key).contains("unknown key"));
            names.forEach(name -> visit(keys.get(name), place + "/properties/" + name, other -> keys.set(name, other)));
        } else if (value instanceof ArrayNode items) {
            IntStream.range(0, items.size())
                    .forEach(i -> visit(items.get(i), place + "/items", other -> items.set(i, other)));
        } else if (schema.at(place).has("enum")) {
            replace.accept(new TextNode(WRONG));
            note(place, error(), word -> false);
            replace.accept(value);
        }
    }

    /** Returns the place of the schema that fits the kind of a value. */
    private String branch(String place, JsonNode value) {
        JsonNode part = schema.at(place);
        assertThat(part.isMissingNode()).as("the schema lacks " + place).isFalse();
        if (part.has("$ref")) {
            return branch(part.get("$ref").asText().substring(1), value);
        }
        for (int i = 0; i < part.path("anyOf").size(); i++) {
            if (fits(part.get("anyOf").get(i), value)) {
                return branch(place + "/anyOf/" + i, value);
            }
        }
        assertThat(!part.has("anyOf") && fits(part, value))
                .as(place + " takes " + value)
                .isTrue();
        return place;
    }

    private static boolean fits(JsonNode part, JsonNode value) {
        String type = part.path("type").asText();
        return type.equals("object") == value.isObject() && type.equals("array") == value.isArray();
    }

    /** An error lists only the first of very many choices, so the schema's others are tried one by one. */
    private void note(String place, String error, Predicate<String> isAccepted) {
        Matcher choices = CHOICES.matcher(error);
        if (choices.find()) {
            var words = new TreeSet<>(List.of(choices.group(1).split(", ", -1)));
            if (choices.group(3) != null && !accepted.containsKey(place)) {
                int count = words.size() + Integer.parseInt(choices.group(3));
                words(schema.at(place)).stream().filter(isAccepted).forEach(words::add);
                assertThat(words)
                        .as("the reader takes " + count + " keys at " + place)
                        .hasSize(count);
            }
            words.forEach(word ->
                    accepted.computeIfAbsent(place, absent -> new TreeSet<>()).add(word.toLowerCase(Locale.ROOT)));
        }
    }

    private String withKey(ObjectNode keys, String key) {
        keys.put(key, 1);
        String error = error();
        keys.remove(key);
        return error;
    }

    private String error() {
        try {
            Cases.read(folder, sample.toString());
            return "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void gather(String place, Map<String, Set<String>> listed) {
        JsonNode part = schema.at(place);
        if (!words(part).isEmpty()) {
            listed.put(place, words(part));
        }
        part.fieldNames().forEachRemaining(name -> gather(place + "/" + name, listed));
        IntStream.range(0, part.isArray() ? part.size() : 0).forEach(i -> gather(place + "/" + i, listed));
    }

    private static Set<String> words(JsonNode part) {
        var words = new TreeSet<String>();
        part.path("properties").fieldNames().forEachRemaining(words::add);
        part.path("enum").forEach(word -> words.add(word.asText().toLowerCase(Locale.ROOT)));
        return words;
    }
}
