package org.vivkit.io.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.TextFile;

/** Writes files whole or not at all, and clears away those of an earlier run and no others. */
public final class OutputFolder {
    /** Lists the files of the last run. */
    private static final String MANIFEST = ".vivkit-files";

    private static final int MAX_NAME_BYTES = 200;

    /** What goes in a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes it, and leaves the writer open. */
        void write(Writer writer) throws IOException;
    }

    private OutputFolder() {}

    /** Returns a name that must stand for one file or folder inside another. */
    public static String checkName(String name) {
        if (!isPlain(name)) {
            throw new InputException(
                    "name",
                    TextFile.quote(name) + " cannot name a folder; it must have 1 to " + MAX_NAME_BYTES
                            + " bytes, no slash, and no dot or space at either end");
        }
        return name;
    }

    /** Makes these the folder's own files. None is replaced until all are written, and they appear in this order. */
    public static void replace(Path folder, Map<String, Content> files) throws IOException {
        Files.createDirectories(folder);
        Path manifest = folder.resolve(MANIFEST);
        var owned = new TreeSet<>(files.keySet());
        if (Files.isRegularFile(manifest)) {
            TextFile.read(manifest, 16).lines().filter(OutputFolder::isPlain).forEach(owned::add);
        }
        var drafts = new LinkedHashMap<Path, Path>();
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                Path target = folder.resolve(checkName(file.getKey()));
                drafts.put(target, draft(target, file.getValue()));
            }
            // Old and new are both listed meanwhile, so a run that is killed here leaves nothing unowned.
            write(manifest, lines(owned));
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path draft : drafts.values()) {
                Files.deleteIfExists(draft);
            }
        }
        for (String name : owned) {
            if (!files.containsKey(name) && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        write(manifest, lines(files.keySet()));
    }

    /** Writes one file, and the folders above it. */
    public static void write(Path file, Content content) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = draft(file, content);
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Deletes the drafts that a killed run left in a folder. No other run may be writing there. */
    public static void clearDrafts(Path folder) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".vivkit-*.tmp")) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Says in words why writing failed; the commonest errors give only a path. */
    public static UncheckedIOException failure(Path target, IOException error) {
        String reason = error instanceof AccessDeniedException
                ? "permission is denied"
                : error.getMessage() + (error instanceof FileAlreadyExistsException ? " is a file, not a folder" : "");
        return new UncheckedIOException("cannot write to " + target + ": " + reason, error);
    }

    private static Path draft(Path target, Content content) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(target + " is a folder");
        }
        Path draft = target.resolveSibling(".vivkit-" + UUID.randomUUID() + ".tmp");
        try (Writer writer = new BufferedWriter(new OutputStreamWriter(
                Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), StandardCharsets.UTF_8))) {
            content.write(writer);
        } catch (IOException | RuntimeException | Error e) {
            Files.deleteIfExists(draft);
            throw e;
        }
        return draft;
    }

    private static Content lines(Collection<String> names) {
        return writer -> writer.write(String.join("\n", names) + "\n");
    }

    private static boolean isPlain(String name) {
        try {
            return name.getBytes(StandardCharsets.UTF_8).length <= MAX_NAME_BYTES
                    && name.matches("(?![. ])[^/\\\\\\p{Cc}]+(?<![. ])")
                    && Path.of(name).getRoot() == null;
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
