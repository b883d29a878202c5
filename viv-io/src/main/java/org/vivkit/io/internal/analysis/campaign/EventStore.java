package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.studies.campaign.EventResult;

/** The folder of each event's result. A file there is whole or absent, so a run may be killed at any moment. */
final class EventStore implements AutoCloseable {
    private static final int LONGEST_NAME = 200;

    private final Path folder;
    private final FileChannel lock;

    /** Opens the store in a case's folder of results, which no other run may be using. */
    EventStore(Path results) throws IOException {
        folder = Files.createDirectories(results.resolve("event-results"));
        lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isTaken(lock)) {
            lock.close();
            throw new IOException("another run of the campaign is writing there");
        }
        OutputFolder.clearDrafts(results);
        OutputFolder.clearDrafts(folder);
    }

    private static boolean isTaken(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some network file systems have no locks. Each file is whole without one.
            return false;
        }
    }

    /** Returns an event's stored result; none if it is absent or damaged. */
    Optional<EventResult> get(Event event) {
        return read(file(event)).flatMap(EventFile::result);
    }

    void put(Event event, Json result) throws IOException {
        OutputFolder.write(file(event), writer -> writer.write(result + "\n"));
    }

    /** Deletes the results of events that have left the campaign, and no other file. */
    void retain(List<Event> events) throws IOException {
        Set<Path> wanted = events.stream().map(this::file).collect(Collectors.toSet());
        for (Path file : Event.list(folder)) {
            if (!wanted.contains(file)
                    && read(file)
                            .filter(result -> file.equals(file(result.name())))
                            .isPresent()) {
                Files.delete(file);
            }
        }
    }

    private static Optional<EventFile> read(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(EventFile.parse(Files.readAllBytes(file)))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Path file(Event event) {
        return file(event.name());
    }

    private Path file(String name) {
        return folder.resolve(
                (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME ? Event.digest(name) : name) + ".json");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
