package org.relayauctioneer.slot;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A bid for every slot of a cell.
 *
 * @param validUntil null if it does not run out
 */
public record StandingBid(SealedBid sealed, @Nullable Instant validUntil) {
    public boolean isInForceAt(Instant time) {
        return validUntil == null || validUntil.isAfter(time);
    }
}
