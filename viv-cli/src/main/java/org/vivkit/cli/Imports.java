package org.vivkit.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The imports of the shell: JShell's usual ones, and every public package of vivkit that is on the class path. */
final class Imports {
    private static final List<String> JAVA = List.of(
            "java.io",
            "java.math",
            "java.nio.file",
            "java.time",
            "java.util",
            "java.util.concurrent",
            "java.util.function",
            "java.util.regex",
            "java.util.stream");
    private static final Pattern TOP_LEVEL = Pattern.compile("org/vivkit/([a-z0-9]+/)+[A-Z]\\w*\\.class");
    private static final Pattern HIDDEN = Pattern.compile("/internal/|^org/vivkit/(cli|examples|benchmarks)/");

    private Imports() {}

    /** Returns the import statements. Where a type of vivkit has the name of one of Java's, it is vivkit's. */
    static List<String> of(String classPath) {
        List<String> types = Stream.of(classPath.split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> files(Path.of(entry)).stream())
                .filter(file -> TOP_LEVEL.matcher(file).matches()
                        && !HIDDEN.matcher(file).find())
                .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
                .sorted()
                .toList();
        Stream<String> packages = Stream.concat(
                JAVA.stream(),
                types.stream()
                        .map(type -> type.substring(0, type.lastIndexOf('.')))
                        .distinct());
        Stream<String> clashing = types.stream().filter(type -> clashes(type) && isPublic(type));
        return Stream.concat(packages.map(name -> name + ".*"), clashing)
                .map(name -> "import " + name + ";")
                .toList();
    }

    private static boolean clashes(String type) {
        String simple = type.substring(type.lastIndexOf('.'));
        return Stream.concat(Stream.of("java.lang"), JAVA.stream())
                .anyMatch(name -> Class.forName(Object.class.getModule(), name + simple) != null);
    }

    private static boolean isPublic(String type) {
        Class<?> found = Class.forName(Imports.class.getModule(), type);
        return found != null && Modifier.isPublic(found.getModifiers());
    }

    private static List<String> files(Path entry) {
        try {
            if (Files.isDirectory(entry.resolve("org/vivkit"))) {
                try (Stream<Path> files = Files.walk(entry.resolve("org/vivkit"))) {
                    return files.map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/'))
                            .toList();
                }
            }
            if (!Files.isRegularFile(entry)) {
                return List.of();
            }
            try (var jar = new ZipFile(entry.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(entry + " on the class path cannot be read: " + e.getMessage(), e);
        }
    }
}
