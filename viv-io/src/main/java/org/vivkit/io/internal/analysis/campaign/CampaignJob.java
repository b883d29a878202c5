package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.io.internal.analysis.DividedJob;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.output.OutputFolder;

/** A campaign. Its parts are its events in order of time, and each part's bytes are an {@link EventResult}. */
public final class CampaignJob implements DividedJob {
    private final Schedule schedule;
    private final EventAnalysis analysis;
    private final CampaignSum.Setting setting;

    /** Reads the case and lists its events, but opens none of them. */
    public CampaignJob(CaseInput input) {
        schedule = Schedule.read(input);
        var currents = new EventCurrents(input, schedule.dated());
        analysis = new EventAnalysis(input, currents);
        setting = CampaignSum.Setting.read(input, analysis, currents);
    }

    /** Returns the number of events. */
    public int size() {
        return schedule.events().size();
    }

    @Override
    public byte[] part(int number) {
        return analysis.analyse(schedule.events().get(number));
    }

    @Override
    public void run(Output output) {
        runShowing(output, result -> {});
    }

    /** Runs the job on all cores, and shows each event's result in turn to a reader such as a calibration. */
    public void runShowing(Output output, Consumer<EventResult> reader) {
        var pools = new ArrayList<InOrder<byte[]>>();
        try {
            run(
                    output,
                    numbers -> {
                        pools.add(new InOrder<>(numbers.length, InOrder.allCores(), i -> part(numbers[i])));
                        return pools.get(pools.size() - 1);
                    },
                    reader);
        } finally {
            pools.forEach(InOrder::close);
        }
    }

    @Override
    public void run(Output output, Workers workers) {
        run(output, workers, result -> {});
    }

    private void run(Output output, Workers workers, Consumer<EventResult> reader) {
        var sum = new CampaignSum(setting, schedule);
        Optional<Path> folder = output.progressFolder();
        try (EventStore store = folder.isPresent() ? new EventStore(folder.get()) : null) {
            List<Event> events = schedule.events();
            int[] wanted = IntStream.range(0, size())
                    .filter(i -> store == null || !isStored(events.get(i), store))
                    .toArray();
            Iterator<byte[]> parts = workers.parts(wanted);
            for (int i = 0; i < size(); i++) {
                Check.notInterrupted();
                Event event = events.get(i);
                EventResult result = store == null || Arrays.binarySearch(wanted, i) >= 0
                        ? keep(event, parts.next(), store)
                        : store.get(event)
                                .orElseThrow(() -> new IOException(
                                        "the result of " + event.name() + " has gone; run the case again"));
                sum.add(event, result);
                reader.accept(result);
                output.progress().report((i + 1.0) / size());
            }
            if (store != null) {
                store.retain(events);
            }
            if (wanted.length < size()) {
                output.tell(
                        "Resumed",
                        (size() - wanted.length) + " of " + size() + " events were unchanged since an earlier run");
            }
        } catch (IOException e) {
            Check.notInterrupted();
            throw OutputFolder.failure(folder.orElse(Path.of("")), e);
        }
        new CampaignOutput(sum).add(output);
    }

    /** A skipped event has no fingerprint, and is tried again: what stopped it may have passed. */
    private boolean isStored(Event event, EventStore store) {
        Check.notInterrupted();
        Optional<EventResult> stored =
                store.get(event).filter(result -> result.skipped().isEmpty());
        try {
            return stored.isPresent()
                    && stored.get().fields().text("fingerprint").equals(analysis.fingerprint(event));
        } catch (IOException e) {
            return false;
        }
    }

    private static EventResult keep(Event event, byte[] json, @Nullable EventStore store) throws IOException {
        EventResult result = EventResult.parse(json);
        if (!result.name().equals(event.name())) {
            throw new InputException(
                    "events",
                    "a worker found " + result.name() + " in place of " + event.name()
                            + "; all must see the same folder of events");
        }
        if (store != null) {
            store.put(event, json);
        }
        return result;
    }
}
