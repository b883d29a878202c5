package org.vivkit.core.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/**
 * Works out numbered results on several threads and hands them over in order, so that whatever is made of them does not
 * depend on the number of threads. Only a few results wait at a time. A failure is thrown when its turn comes.
 */
public final class InOrder<T> implements Iterator<T>, AutoCloseable {
    /** The most threads that may be asked for. */
    public static final int MAX_THREADS = 1024;

    /** Each thread may run this far ahead, so that one slow result does not idle the others. */
    private static final int LEAD = 32;

    private final int count;
    private final int window;
    private final IntFunction<T> work;
    private final ExecutorService pool;
    private final Deque<Future<T>> waiting = new ArrayDeque<>();
    private int started;

    /** Prepares the results from 0 to {@code count - 1}. Work begins when the first is asked for. */
    public InOrder(int count, int threads, IntFunction<T> work) {
        this.count = count;
        this.work = work;
        window = LEAD * checkThreads(threads);
        pool = Executors.newFixedThreadPool(threads, task -> {
            var thread = new Thread(task, "vivkit-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Checks a number of threads that a user asks for. */
    public static int checkThreads(int threads) {
        return Check.count("number of threads", threads, 1, MAX_THREADS);
    }

    /** Returns one thread for each core. */
    public static int allCores() {
        return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    }

    @Override
    public boolean hasNext() {
        return started < count || !waiting.isEmpty();
    }

    /** Waits for the next result. Interruption gives a {@link CancellationException}, and leaves the flag set. */
    @Override
    public T next() {
        Check.notInterrupted();
        while (started < count && waiting.size() < window) {
            int index = started++;
            waiting.add(pool.submit(() -> work.apply(index)));
        }
        try {
            return waiting.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the analysis was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Interrupts whatever is still running. */
    @Override
    public void close() {
        pool.shutdownNow();
    }
}
