package org.relayauctioneer.slot;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;

/**
 * One auction in a cell's sequence.
 *
 * @param policy the cell's policy when the slot opened, resolved for its snapshot
 * @param bidCount while open, the bids placed for it; then, the bids counted, standing ones included
 * @param result null while it is open
 */
public record Slot(
        SlotId id,
        Policy policy,
        Instant openedAt,
        @Nullable Instant closesAt,
        int bidCount,
        @Nullable Result result) {

    public enum State {
        OPEN,
        CLOSED,
        FAILED
    }

    /** How a slot ended: with an outcome or with a failure, never both. */
    public record Result(
            Instant closedAt,
            int engineVersion,
            @Nullable Outcome outcome,
            @Nullable Failure failure) {}

    /** Why a slot has no outcome and pays nobody. */
    public record Failure(Kind kind, String detail) {

        /** Stored by name. */
        public enum Kind {
            CANNOT_SERVE_ALL,
            IRREPLACEABLE_RELAY,
            LEDGER_OVERFLOW,
            /** The engine threw, or what was stored for the slot is damaged. */
            INTERNAL_ERROR
        }
    }

    public State state() {
        if (result == null) {
            return State.OPEN;
        }
        return result.outcome() != null ? State.CLOSED : State.FAILED;
    }

    public @Nullable Outcome outcome() {
        return result == null ? null : result.outcome();
    }
}
