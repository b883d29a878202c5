package org.vivkit.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
    @Test
    void resultsComeInOrderThoughALaterOneIsDoneFirst() {
        var secondDone = new CountDownLatch(1);
        var results = new ArrayList<Integer>();
        try (var numbers = new InOrder<>(200, 2, i -> {
            if (i == 0) {
                await(secondDone);
            }
            secondDone.countDown();
            return i;
        })) {
            numbers.forEachRemaining(results::add);
        }
        assertThat(results).isEqualTo(IntStream.range(0, 200).boxed().toList());
    }

    @Test
    void workDoesNotRunFarAheadOfItsUse() {
        var started = new AtomicInteger();
        try (var numbers = new InOrder<>(100_000, 2, i -> started.incrementAndGet())) {
            for (int used = 0; used < 1000; used++) {
                numbers.next();
                assertThat(started.get()).isLessThanOrEqualTo(used + 64);
            }
        }
    }

    @Test
    void interruptionCancelsTheWorkers() throws InterruptedException {
        Thread caller = Thread.currentThread();
        var stopped = new CountDownLatch(1);
        try (var numbers = new InOrder<>(1, 1, i -> {
            caller.interrupt();
            await(new CountDownLatch(1));
            stopped.countDown();
            return i;
        })) {
            assertThatThrownBy(numbers::next).isInstanceOf(CancellationException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped.await(20, TimeUnit.SECONDS)).isTrue();
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
