package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.sql.EventRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Change;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The part of closing a slot that is the same whether it was open before or closes as it opens. */
@Component
final class Clearer {
    private static final Logger LOG = LoggerFactory.getLogger(Clearer.class);

    private final Auctioneer auctioneer;
    private final Ledger ledger;
    private final EventRows events;

    Clearer(Auctioneer auctioneer, Ledger ledger, EventRows events) {
        this.auctioneer = auctioneer;
        this.ledger = ledger;
        this.events = events;
    }

    /** Clears the auction, and drafts the slot with its result. */
    Draft clear(
            Slot open, Auction auction, List<SealedBid> counted, Instant now, Function<Slot, Change<Slot>> changeTo) {
        Result result;
        try {
            result = Results.clear(auctioneer::clearTentatively, auction, counted, now);
        } catch (RuntimeException e) {
            result = fault(open.id(), e, now);
        }
        Outcome outcome = result.outcome();
        return new Draft.Pending(Results.ended(open, counted.size(), result), changeTo, () -> {
            if (outcome != null) {
                auctioneer.confirm(auction, Results.bidsOf(counted), outcome);
            }
        });
    }

    /** The result of a slot that cannot be cleared. Trying again would meet the same fault, so the slot fails. */
    Result fault(SlotId id, RuntimeException cause, Instant now) {
        LOG.error("Could not clear {}, so it fails and pays nobody", id, cause);
        return Results.failed(
                Failure.Kind.INTERNAL_ERROR, "the slot could not be cleared; the service's log has the cause", now);
    }

    /** Adds the event, and the payments unless they wait for a report. Call it last, since readers of the ledger wait from here to the commit. */
    void announceAndPay(Batch writes, Slot closed) {
        SlotId id = closed.id();
        events.append(writes, id, SlotEvent.Kind.CLOSED);
        // A payment too large for the ledger throws here, so it fails the slot now even if it would be paid later.
        List<Credit> credits = Results.credits(closed.outcome());
        if (closed.settlementTerms() == null) {
            ledger.append(
                    writes,
                    id.cell(),
                    id.number(),
                    credits,
                    requireNonNull(closed.result()).closedAt());
        }
    }
}
