package org.relayauctioneer.web.slot;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;

/**
 * Refuses a time that the client never set. Go, .NET and C write such a time as the year 1 or 1970, and the service
 * would otherwise take it for a real time in the past.
 */
final class UnsetTimes {
    private static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");

    private UnsetTimes() {}

    static void refuse(String field, @Nullable Instant time) {
        if (time != null && time.isBefore(EARLIEST)) {
            throw new InvalidInputException(
                    field,
                    "is before the year 2000, so it looks like a time that was never set; for none, use null or leave it out");
        }
    }
}
