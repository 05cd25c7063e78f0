package org.relayauctioneer.storage;

import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Remembers a failed write for health, whose own empty write passes on a full disk or with replication stalled. */
final class RecentWrites {

    /** A replica that is reported down may get no more writes to redeem it, so a failure is forgotten in time. */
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
