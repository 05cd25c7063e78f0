package org.relayauctioneer.slot;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Policy;

/**
 * A base station's cell, and the terms under which its next slots will open.
 *
 * @param settlementTerms null if it pays at the close
 */
public record Cell(String id, Policy policy, @Nullable SettlementTerms settlementTerms) {
    public Cell {
        if (settlementTerms != null) {
            policy.objectionToReliability().ifPresent(objection -> {
                throw new InvalidInputException("settlement", "cannot be used with " + objection);
            });
        }
    }

    /** A cell that pays at the close. */
    public Cell(String id, Policy policy) {
        this(id, policy, null);
    }
}
