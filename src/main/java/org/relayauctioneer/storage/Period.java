package org.relayauctioneer.storage;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time. Periods that meet have no moment in common.
 *
 * @param from included; null for no start
 * @param to excluded; null for no end
 */
public record Period(@Nullable Instant from, @Nullable Instant to) {
    public static final Period ALWAYS = new Period(null, null);

    /** Whether it has a start or an end. */
    public boolean isBounded() {
        return from != null || to != null;
    }

    /** The first stored time in it. */
    public long fromMicros() {
        return from == null ? Long.MIN_VALUE : roundedUp(from);
    }

    /** The first stored time after it. */
    public long toMicros() {
        return to == null ? Long.MAX_VALUE : roundedUp(to);
    }

    private static long roundedUp(Instant time) {
        return Times.micros(time.plusNanos(999));
    }
}
