package org.relayauctioneer.slot;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.Loss;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.lifecycle.BidCount;
import org.relayauctioneer.slot.internal.lifecycle.Results;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.InputRows.Inputs;
import org.relayauctioneer.storage.Database;
import org.springframework.stereotype.Component;

/** Finds one relay's own part in a slot. */
@Component
public final class RelayViews {

    /**
     * A slot, with what belongs to one relay.
     *
     * @param links null once retention has dropped the slot's inputs
     * @param bid the bid that was counted, or that would be if the slot closed now
     * @param loss why the relay was not hired; null if it was, or if the slot has no outcome or no inputs
     * @param reliability what the slot took for the relay; null once retention has dropped the slot's inputs
     */
    public record Part(
            Slot slot,
            @Nullable LinkList links,
            @Nullable SealedBid bid,
            @Nullable Loss loss,
            @Nullable Double reliability) {
        /** A part that gives no reliability. */
        public Part(Slot slot, @Nullable LinkList links, @Nullable SealedBid bid, @Nullable Loss loss) {
            this(slot, links, bid, loss, null);
        }

        /** A part with no loss to explain. */
        public Part(Slot slot, @Nullable LinkList links, @Nullable SealedBid bid) {
            this(slot, links, bid, null);
        }
    }

    private final Database database;
    private final Slots slots;
    private final InputRows inputs;
    private final BidCount bidCount;
    private final MemoryBudget budget;
    private final Clock clock;

    RelayViews(Database database, Slots slots, InputRows inputs, BidCount bidCount, MemoryBudget budget, Clock clock) {
        this.database = database;
        this.slots = slots;
        this.inputs = inputs;
        this.bidCount = bidCount;
        this.budget = budget;
        this.clock = clock;
    }

    public Part of(SlotId id, String relay) {
        Slot seen = slots.get(id);
        // Closing moves a bid from the open bids to the counted ones. Reading the open bids first, and then the slot
        // again, finds it in one of the two whenever the close comes.
        Optional<SealedBid> pending = seen.result() == null
                ? database.read(() -> bidCount.pending(seen, relay, clock.instant()))
                : Optional.empty();
        Slot slot = seen.result() == null ? slots.get(id) : seen;
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            Inputs stored = inputs.load(id, memory).orElse(null);
            if (stored == null) {
                return new Part(slot, null, null);
            }
            Snapshot snapshot = stored.snapshot();
            int position = snapshot.indexOfRelay(relay);
            if (position < 0) {
                throw Refusals.unknownRelay(id, relay);
            }
            List<SealedBid> counted = stored.countedBids();
            Optional<SealedBid> bid = slot.result() == null || counted == null
                    ? pending
                    : counted.stream()
                            .filter(each -> each.relay().equals(relay))
                            .findFirst();
            return new Part(
                    slot,
                    snapshot.listLinks(each -> each == position),
                    bid.orElse(null),
                    loss(slot, stored, relay),
                    snapshot.relays().get(position).effectiveReliability());
        }
    }

    private static @Nullable Loss loss(Slot slot, Inputs stored, String relay) {
        Outcome outcome = slot.outcome();
        List<SealedBid> counted = stored.countedBids();
        if (outcome == null
                || counted == null
                || outcome.assignments().stream().anyMatch(won -> won.relay().equals(relay))) {
            return null;
        }
        return Auction.of(slot.policy(), stored.snapshot()).whyNotHired(relay, Results.bidsOf(counted));
    }
}
