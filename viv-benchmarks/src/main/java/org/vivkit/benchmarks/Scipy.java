package org.vivkit.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Times a suite's SciPy script on the suite's own arrays, which it passes through a temporary folder. */
final class Scipy {
    private Scipy() {}

    /** Returns the seconds per call of each function, under its name with "scipy." in front. */
    static Map<String, Double> time(Path script, Map<String, double[]> arrays)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("viv-benchmarks");
        try {
            for (var array : arrays.entrySet()) {
                var bytes = ByteBuffer.allocate(Double.BYTES * array.getValue().length);
                bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(array.getValue());
                Files.write(folder.resolve(array.getKey() + ".f64"), bytes.array());
            }
            String python = System.getenv().getOrDefault("PYTHON", "python3");
            Path runner = script.resolveSibling("baseline.py");
            var process = new ProcessBuilder(python, "-B", runner.toString(), script.toString(), folder.toString());
            if (process.inheritIO().start().waitFor() != 0) {
                throw new IOException(script + " failed; PYTHON must name an interpreter that has SciPy");
            }
            Map<String, Double> times = new LinkedHashMap<>();
            for (String line : Files.readAllLines(folder.resolve("times.tsv"))) {
                String[] cells = line.split("\t", -1);
                times.put("scipy." + cells[0], Double.valueOf(cells[1]));
            }
            return times;
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
