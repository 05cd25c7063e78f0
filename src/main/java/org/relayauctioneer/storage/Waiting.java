package org.relayauctioneer.storage;

import java.time.Duration;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.dao.CannotAcquireLockException;

/**
 * Waits for another transaction without holding a connection, by trying again after ever longer pauses. An attempt asks
 * for that by throwing {@link CannotAcquireLockException}. After five seconds, the database counts as away.
 */
final class Waiting {
    /** An attempt can hold a connection for 50 ms, so the pauses soon grow much longer than that. */
    static final Waiting FOR_A_LOCK = new Waiting(Duration.ofMillis(20), Duration.ofSeconds(1));
    /** An attempt is one quick query, and a commit usually takes a few milliseconds. */
    static final Waiting FOR_COMMITS = new Waiting(Duration.ofMillis(1), Duration.ofMillis(100));

    private static final Logger LOG = LoggerFactory.getLogger(Waiting.class);

    private final RetryTemplate retries;

    private Waiting(Duration firstPause, Duration longestPause) {
        retries = new RetryTemplate(RetryPolicy.builder()
                .includes(CannotAcquireLockException.class)
                .delay(firstPause)
                .multiplier(3)
                .maxDelay(longestPause)
                .maxRetries(Long.MAX_VALUE)
                .timeout(Duration.ofSeconds(5))
                .build());
    }

    <T> T until(Supplier<T> attempt) {
        try {
            return retries.invoke(attempt);
        } catch (CannotAcquireLockException e) {
            LOG.warn("A call gave up waiting: {}", e.getMessage());
            throw new DatabaseAwayException();
        }
    }
}
