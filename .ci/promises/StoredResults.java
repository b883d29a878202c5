import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vivkit.io.SavedResults;

/**
 * Takes the folder that a release wrote for its cases, and the one that today's code wrote for the same. Fails unless
 * every file, column and key is still written, and today's SavedResults gives back every value that the release stored.
 */
public final class StoredResults {
    private static final Set<String> FAULTS = new TreeSet<>();

    public static void main(String[] arguments) throws IOException {
        Path released = Path.of(arguments[0]);
        List<Path> files;
        try (var all = Files.walk(released)) {
            // Hidden files are a run's own bookkeeping.
            files = all.filter(Files::isRegularFile)
                    .map(released::relativize)
                    .filter(file -> !file.toString().contains("/."))
                    .toList();
        }
        int results = 0;
        for (Path file : files) {
            Path then = released.resolve(file);
            Path now = Path.of(arguments[1]).resolve(file);
            if (!Files.exists(now)) {
                FAULTS.add(file + " is no longer written");
            } else if (file.toString().endsWith(".csv")) {
                requireAll(file + " has lost the column ", columns(then), columns(now));
            } else if (file.endsWith("result.json")) {
                compare(file, then, now);
                results++;
            }
        }
        if (results == 0) {
            FAULTS.add("the release wrote no result");
        }
        if (!FAULTS.isEmpty()) {
            FAULTS.forEach(System.err::println);
            System.exit(1);
        }
        System.out.println(results + " results open whole, and all " + files.size() + " files are still written");
    }

    private static void compare(Path name, Path then, Path now) throws IOException {
        Map<String, Object> stored = values(then);
        Map<String, Object> written = values(now);
        requireAll(name + " has lost the key ", keys(stored), keys(written));
        if (written.containsValue("ignored-key") && !stored.containsValue("ignored-key")) {
            FAULTS.add(name + ": a key of the case is now ignored");
        }
        SavedResults saved = SavedResults.read(then);
        stored.forEach((key, value) -> {
            Object read = value instanceof Double
                    ? (Object) saved.number(key)
                    : value instanceof Boolean ? (Object) saved.flag(key) : saved.text(key);
            if (!read.equals(value)) {
                FAULTS.add(name + " stores " + value + " under " + key + ", which is read as " + read);
            }
        });
    }

    private static void requireAll(String fault, Set<String> then, Set<String> now) {
        then.stream().filter(name -> !now.contains(name)).forEach(name -> FAULTS.add(fault + name));
    }

    private static Set<String> columns(Path table) throws IOException {
        try (var reader = CsvReader.builder().ofCsvRecord(table)) {
            return Set.copyOf(reader.iterator().next().getFields());
        }
    }

    /** Returns each key with its kind of value. Lists may change in length, and the warnings' may become empty. */
    private static Set<String> keys(Map<String, Object> values) {
        var keys = new TreeSet<String>();
        values.forEach((key, value) -> keys.add(
                key.replaceAll("\\.\\d+(?=\\.|$)", "[]") + " (" + value.getClass().getSimpleName() + ")"));
        keys.removeIf(key -> key.matches("(.*\\.)?warning(s|_codes)\\[.*"));
        return keys;
    }

    /** Returns every value of a result by its dotted key, read without vivkit. */
    private static Map<String, Object> values(Path result) throws IOException {
        var values = new LinkedHashMap<String, Object>();
        try (JsonParser parser = new JsonFactory().createParser(result.toFile())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String pointer = parser.getParsingContext().pathAsPointer().toString();
                    values.put(pointer.substring(1).replace('/', '.'), switch (token) {
                        case VALUE_STRING -> parser.getText();
                        case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                        case VALUE_NULL -> Double.POSITIVE_INFINITY;
                        default -> parser.getDoubleValue();
                    });
                }
            }
        }
        return values;
    }
}
