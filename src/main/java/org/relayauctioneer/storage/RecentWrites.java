package org.relayauctioneer.storage;

import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Remembers a failed write for the health check. That check's own empty write would pass even on a full disk. */
final class RecentWrites {

    /** A load balancer sends no writes to a replica that is down, so a failure must also be forgotten without a success. */
    private static final Duration MEMORY = Duration.ofSeconds(10);

    private volatile long failedUntilNanos = System.nanoTime();

    <T> T note(Supplier<T> write, Predicate<T> wrote) {
        try {
            T result = write.get();
            if (wrote.test(result)) {
                failedUntilNanos = System.nanoTime();
            }
            return result;
        } catch (DatabaseAwayException e) {
            failedUntilNanos = System.nanoTime() + MEMORY.toNanos();
            throw e;
        }
    }

    boolean haveFailed() {
        return failedUntilNanos - System.nanoTime() > 0;
    }
}
