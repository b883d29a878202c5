package org.vivkit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.vivkit.core.internal.Text;

/** Runs one {@link Suite} with its SciPy baseline, and prints the times and the targets as Markdown tables. */
public final class Harness {
    private Harness() {}

    /** Takes the folder of the SciPy scripts, the suite's name, and any options for JMH. */
    public static void main(String[] args)
            throws IOException, InterruptedException, ReflectiveOperationException, RunnerException,
                    CommandLineOptionException {
        String name = args[1];
        Suite suite = Class.forName(Suite.class.getPackageName() + "." + className(name))
                .asSubclass(Suite.class)
                .getConstructor()
                .newInstance();
        System.out.println("Suite " + name + ", Java " + Runtime.version());
        var results = new Results(new LinkedHashMap<>(), new LinkedHashMap<>());
        Path script = Path.of(args[0], name.replace('-', '_') + "_suite.py");
        if (Files.exists(script)) {
            results.times().putAll(Scipy.time(script, suite.arrays()));
        }
        runJmh(suite, new CommandLineOptions(Arrays.copyOfRange(args, 2, args.length)), results);

        List<List<String>> times = new ArrayList<>();
        results.times().forEach((benchmark, seconds) -> {
            Double bytes = results.allocations().get(benchmark);
            times.add(List.of(benchmark, Text.of(1e3 * seconds), bytes == null ? "" : Text.of(bytes / 1e6)));
        });
        print(List.of("Benchmark", "Time, ms", "Allocated, MB"), times);
        print(
                List.of("Figure", "Measured", "Target", "Verdict"),
                suite.targets().stream().map(target -> target.row(results)).toList());
    }

    private static String className(String suite) {
        return Pattern.compile("(?:^|-)(.)")
                        .matcher(suite)
                        .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT)) + "Suite";
    }

    private static void runJmh(Suite suite, CommandLineOptions given, Results results) throws RunnerException {
        var options = new OptionsBuilder()
                .parent(given)
                .include(Pattern.quote(suite.getClass().getName() + "."))
                .timeUnit(TimeUnit.SECONDS)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(given.verbosity().orElse(VerboseMode.SILENT))
                .build();
        for (RunResult run : new Runner(options).run()) {
            String name = name(run.getParams());
            results.times().put(name, run.getPrimaryResult().getStatistics().getPercentile(50));
            var allocation = run.getSecondaryResults().get("gc.alloc.rate.norm");
            if (allocation != null) {
                results.allocations().put(name, allocation.getScore());
            }
        }
    }

    private static String name(BenchmarkParams params) {
        var values = new StringJoiner(",", "[", "]").setEmptyValue("");
        params.getParamsKeys().stream().sorted().forEach(key -> values.add(params.getParam(key)));
        return params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1) + values;
    }

    private static void print(List<String> header, List<List<String>> body) {
        List<List<String>> rows = new ArrayList<>(List.of(header, Collections.nCopies(header.size(), "---")));
        rows.addAll(body);
        int[] widths = new int[header.size()];
        Arrays.setAll(
                widths,
                c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElseThrow());
        System.out.println();
        for (List<String> row : rows) {
            System.out.println(IntStream.range(0, widths.length)
                    .mapToObj(
                            c -> row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
                    .collect(Collectors.joining(" | ", "| ", " |")));
        }
    }
}
