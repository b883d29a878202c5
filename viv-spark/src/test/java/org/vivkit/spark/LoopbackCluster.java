package org.vivkit.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.launcher.JavaModuleOptions;

/** A driver in this process and two executors in their own, all on 127.0.0.1. An executor ends if its driver does. */
final class LoopbackCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    final JavaSparkContext context;
    final Map<String, Process> executors = new LinkedHashMap<>();
    private final Path folder;

    LoopbackCluster(Path folder) {
        this.folder = folder;
        context = new JavaSparkContext(new SparkConf(false)
                .setMaster(LoopbackManager.URL)
                .setAppName("test")
                .set("spark.driver.host", HOST)
                .set("spark.driver.bindAddress", HOST)
                .set("spark.ui.enabled", "false")
                .set("spark.local.dir", folder.toString()));
    }

    void startExecutors() throws IOException, InterruptedException {
        for (String id : List.of("1", "2")) {
            var command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx512m",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.io.tmpdir=" + folder));
            command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
            command.addAll(List.of(
                    "org.apache.spark.executor.CoarseGrainedExecutorBackend",
                    "--driver-url",
                    "spark://CoarseGrainedScheduler@" + HOST + ":"
                            + context.getConf().get("spark.driver.port"),
                    "--executor-id",
                    id,
                    "--bind-address",
                    HOST,
                    "--hostname",
                    HOST,
                    "--cores",
                    "1",
                    "--app-id",
                    context.sc().applicationId()));
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log(id).toFile());
            builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            executors.put(id, builder.start());
        }
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (context.sc().getExecutorMemoryStatus().size() <= executors.size()) {
            for (Map.Entry<String, Process> executor : executors.entrySet()) {
                if (executor.getValue().waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                    throw new IllegalStateException(
                            "an executor did not start:\n" + Files.readString(log(executor.getKey())));
                }
            }
        }
    }

    private Path log(String id) {
        return folder.resolve("executor-" + id + ".log");
    }

    @Override
    public void close() {
        try {
            context.close();
        } finally {
            executors
                    .values()
                    .forEach(process -> process.destroyForcibly().onExit().join());
        }
    }
}
