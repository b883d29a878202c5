package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Bytes;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.io.internal.analysis.DividedJob;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.studies.campaign.CampaignSum;
import org.vivkit.studies.campaign.EventResult;

/** A campaign from its files, with its store. Its parts are its events in order of time. */
public final class CampaignJob implements DividedJob {
    private final CampaignCase source;
    private final List<Event> events;

    /** Reads the case and lists its events, but opens none of them. */
    public CampaignJob(CaseInput input) {
        source = new CampaignCase(input);
        events = source.schedule.events();
    }

    private EventResult analyse(int number) {
        return source.campaign.analyse(source.open(events.get(number)));
    }

    @Override
    public byte[] part(int number) {
        byte[] revision = Bytes.of(source.revision);
        byte[] result = analyse(number).toBytes();
        return ByteBuffer.allocate(revision.length + result.length)
                .put(revision)
                .put(result)
                .array();
    }

    private EventResult fromPart(byte[] part) {
        byte[] same = Bytes.of(source.revision);
        return Optional.of(part)
                .filter(bytes -> Arrays.equals(Arrays.copyOf(bytes, same.length), same))
                .flatMap(bytes -> EventResult.fromBytes(Arrays.copyOfRange(bytes, same.length, bytes.length)))
                .filter(source.campaign::accepts)
                .orElseThrow(() -> new InputException(
                        "events",
                        "a worker has another build of vivkit, or sees another case or stack-up; all must have the "
                                + "same"));
    }

    @Override
    public void run(Output output) {
        runWith(output, numbers -> new InOrder<>(numbers.length, InOrder.allCores(), i -> analyse(numbers[i])));
    }

    @Override
    public void run(Output output, Workers workers) {
        runWith(output, numbers -> {
            Iterator<byte[]> parts = workers.parts(numbers);
            return Stream.generate(() -> fromPart(parts.next())).iterator();
        });
    }

    private void runWith(Output output, Function<int[], Iterator<EventResult>> workers) {
        CampaignSum sum = source.campaign.sum();
        var spectrogram = new Spectrogram(source.schedule);
        Optional<Path> folder = output.progressFolder();
        Iterator<EventResult> fresh = null;
        try (EventStore store = folder.isPresent() ? new EventStore(folder.get()) : null) {
            int[] wanted = IntStream.range(0, events.size())
                    .filter(i -> store == null || !isStored(events.get(i), store))
                    .toArray();
            fresh = workers.apply(wanted);
            for (int i = 0; i < events.size(); i++) {
                Check.notInterrupted();
                Event event = events.get(i);
                EventResult result = store == null || Arrays.binarySearch(wanted, i) >= 0
                        ? keep(event, fresh.next(), store)
                        : store.get(event)
                                .orElseThrow(() -> new IOException(
                                        "the result of " + event.name() + " has gone; run the case again"));
                sum.add(result);
                spectrogram.add(result);
                output.progress().report((i + 1.0) / events.size());
            }
            if (store != null) {
                store.retain(events);
            }
            if (wanted.length < events.size()) {
                output.tell(
                        "Resumed",
                        (events.size() - wanted.length) + " of " + events.size()
                                + " events were unchanged since an earlier run");
            }
        } catch (IOException e) {
            Check.notInterrupted();
            throw OutputFolder.failure(folder.orElse(Path.of("")), e);
        } finally {
            if (fresh instanceof InOrder<?> threads) {
                threads.close();
            }
        }
        new CampaignOutput(source, sum.result(), spectrogram).add(output);
    }

    private boolean isStored(Event event, EventStore store) {
        Check.notInterrupted();
        return store.get(event)
                .filter(result -> source.campaign.isUpToDate(result, source.open(event)))
                .isPresent();
    }

    private EventResult keep(Event event, EventResult result, @Nullable EventStore store) throws IOException {
        if (!result.name().equals(event.name())) {
            throw new InputException(
                    "events",
                    "a worker found " + result.name() + " in place of " + event.name()
                            + "; all must see the same folder of events");
        }
        if (store != null) {
            store.put(event, EventJson.of(result, source.currents.of(event), source.riser));
        }
        return result;
    }
}
