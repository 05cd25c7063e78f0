package org.relayauctioneer.storage;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.dao.CannotAcquireLockException;

/**
 * Retries the writes that find their cell busy, a few at a time for each cell. However many callers a stalled cell has, they
 * then take few of the replica's connections and request threads.
 */
final class BusyCells {
    private static final int MOST_RETRYING = 4;
    private static final int MOST_QUEUED = 32;
    private static final Duration LONGEST_IN_QUEUE = Duration.ofSeconds(2);

    /** A cell has an entry only while a caller uses it. */
    private final LoadingCache<String, Semaphore> turns =
            Caffeine.newBuilder().weakValues().build(cell -> new Semaphore(MOST_RETRYING, true));

    /** An attempt says that the cell is busy by throwing {@link CannotAcquireLockException}. */
    <T> T write(String cell, Supplier<T> attempt) {
        try {
            return attempt.get();
        } catch (CannotAcquireLockException busy) {
            Semaphore turn = turns.get(cell);
            await(turn);
            try {
                return Waiting.FOR_A_LOCK.until(attempt);
            } finally {
                turn.release();
            }
        }
    }

    private static void await(Semaphore turn) {
        try {
            if (turn.getQueueLength() < MOST_QUEUED
                    && turn.tryAcquire(LONGEST_IN_QUEUE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new DatabaseAwayException();
    }
}
