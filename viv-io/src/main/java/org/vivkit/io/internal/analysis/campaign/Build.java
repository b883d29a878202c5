package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.signal.quality.Quality;

/** Tells one build of vivkit from another, for a checkout keeps its version while its results are corrected. */
final class Build {
    /** Of the classes that an event's result depends on, whether they are in jars or in folders. */
    static final String CHECKSUM = Stream.of(Riser.class, Quality.class, Estimator.class, Fatigue.class, Build.class)
            .map(Build::module)
            .collect(Collectors.joining(" "));

    private Build() {}

    private static String module(Class<?> member) {
        String version = String.valueOf(member.getPackage().getImplementationVersion());
        String folder =
                String.join("/", List.of(member.getPackageName().split("\\.")).subList(0, 3));
        try {
            CodeSource source = member.getProtectionDomain().getCodeSource();
            Path path = Path.of(source.getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(path) ? null : FileSystems.newFileSystem(path)) {
                return checksum(jar == null ? path.resolve(folder) : jar.getPath(folder));
            }
        } catch (IOException | URISyntaxException | RuntimeException e) {
            // A class loader need not say where its classes are.
            return version;
        }
    }

    private static String checksum(Path folder) throws IOException {
        var sum = new CRC32C();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList()) {
                sum.update(Files.readAllBytes(file));
            }
        }
        return Long.toHexString(sum.getValue());
    }
}
