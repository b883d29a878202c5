package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
import org.vivkit.studies.campaign.SensorHistory;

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

    /** The sum and the spectrogram of the events so far. */
    private final class Totals {
        final CampaignSum sum = source.campaign.sum();
        final Spectrogram spectrogram = new Spectrogram(source.schedule);

        /** Kept while there is room, in case some events have to be revised and all summed again. */
        final List<SoftReference<EventResult>> recent = new ArrayList<>();

        void add(EventResult result) {
            sum.add(result);
            spectrogram.add(result);
            recent.add(new SoftReference<>(result));
        }
    }

    private void runWith(Output output, Function<int[], Iterator<EventResult>> workers) {
        Optional<Path> folder = output.progressFolder();
        Totals totals;
        try (EventStore store = folder.isPresent() ? new EventStore(folder.get()) : null) {
            totals = revised(analysed(output, workers, store), store);
            if (store != null) {
                store.retain(events);
            }
        } catch (IOException e) {
            Check.notInterrupted();
            throw OutputFolder.failure(folder.orElse(Path.of("")), e);
        }
        new CampaignOutput(source, totals.sum.result(), totals.spectrogram).add(output);
    }

    private Totals analysed(Output output, Function<int[], Iterator<EventResult>> workers, @Nullable EventStore store)
            throws IOException {
        var totals = new Totals();
        int[] wanted = IntStream.range(0, events.size())
                .filter(i -> store == null || !isStored(events.get(i), store))
                .toArray();
        Iterator<EventResult> fresh = workers.apply(wanted);
        try {
            for (int i = 0; i < events.size(); i++) {
                Check.notInterrupted();
                Event event = events.get(i);
                totals.add(
                        store == null || Arrays.binarySearch(wanted, i) >= 0
                                ? keep(event, fresh.next(), store)
                                : store.get(event)
                                        .orElseThrow(() -> new IOException(
                                                "the result of " + event.name() + " has gone; run the case again")));
                output.progress().report((i + 1.0) / events.size());
            }
        } finally {
            if (fresh instanceof InOrder<?> threads) {
                threads.close();
            }
        }
        if (wanted.length < events.size()) {
            output.tell(
                    "Resumed",
                    (events.size() - wanted.length) + " of " + events.size()
                            + " events were unchanged since an earlier run");
        }
        return totals;
    }

    /** Sums again if the whole campaign overrules what some events found in their sensors. That is done here. */
    private Totals revised(Totals first, @Nullable EventStore store) throws IOException {
        SensorHistory history = first.sum.sensorHistory();
        if (history.isSettled()) {
            return first;
        }
        var totals = new Totals();
        try (var results = new InOrder<>(events.size(), InOrder.allCores(), i -> {
            EventResult before = Optional.ofNullable(first.recent.get(i).get())
                    .or(() -> store == null ? Optional.empty() : store.get(events.get(i)))
                    .orElseGet(() -> analyse(i));
            return history.agrees(before)
                    ? Map.entry(before, false)
                    : Map.entry(source.campaign.revise(before, source.open(events.get(i)), history), true);
        })) {
            for (Event event : events) {
                Map.Entry<EventResult, Boolean> next = results.next();
                totals.add(next.getValue() ? keep(event, next.getKey(), store) : next.getKey());
            }
        }
        return totals;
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
