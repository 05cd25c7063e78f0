package org.relayauctioneer.slot;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;

/**
 * One auction in a cell's sequence.
 *
 * @param policy the cell's policy when the slot opened, resolved for its snapshot
 * @param bidCount while open, the bids placed for it; then, the bids counted, standing ones included
 * @param result null while it is open
 * @param settlementTerms the cell's when the slot opened; null if it pays at the close
 * @param settlement null until a report or the time-out has paid its winners, and in a slot that needs neither
 */
public record Slot(
        SlotId id,
        Policy policy,
        Instant openedAt,
        @Nullable Instant closesAt,
        int bidCount,
        @Nullable Result result,
        @Nullable SettlementTerms settlementTerms,
        @Nullable Settlement settlement) {

    /** A slot that pays at the close. */
    public Slot(
            SlotId id,
            Policy policy,
            Instant openedAt,
            @Nullable Instant closesAt,
            int bidCount,
            @Nullable Result result) {
        this(id, policy, openedAt, closesAt, bidCount, result, null, null);
    }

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
            INTERNAL_ERROR,
            CANCELLED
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

    /** When the time-out will pay its winners; null unless they are waiting for a report. */
    public @Nullable Instant reportDueAt() {
        Outcome outcome = outcome();
        if (settlementTerms == null
                || settlement != null
                || outcome == null
                || outcome.assignments().isEmpty()) {
            return null;
        }
        return Objects.requireNonNull(result)
                .closedAt()
                .plus(Math.round(settlementTerms.reportWithinS() * 1e6), ChronoUnit.MICROS);
    }
}
