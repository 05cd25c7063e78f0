package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.lifecycle.SlotTransactions.Settled;
import org.relayauctioneer.slot.internal.lifecycle.SlotTransactions.Settler;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.BidRows.HeldBid;
import org.relayauctioneer.slot.internal.sql.EventRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Change;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Closes slots that are open. */
@Component
public final class SlotCloser {
    private static final Supplier<Optional<Snapshot>> WITHOUT_LARGE_SNAPSHOT = Optional::empty;

    private final Database database;
    private final SlotTransactions transactions;
    private final SlotRows slots;
    private final InputRows inputs;
    private final BidRows bids;
    private final EventRows events;
    private final MemoryBudget budget;
    private final Clock clock;

    SlotCloser(
            Database database,
            SlotTransactions transactions,
            SlotRows slots,
            InputRows inputs,
            BidRows bids,
            EventRows events,
            MemoryBudget budget,
            Clock clock) {
        this.database = database;
        this.transactions = transactions;
        this.slots = slots;
        this.inputs = inputs;
        this.bids = bids;
        this.events = events;
        this.budget = budget;
        this.clock = clock;
    }

    /** Clears a slot and pays its winners, or finds that done. */
    public Slot close(SlotId id) {
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            // A snapshot never changes, so a large one is loaded for the first draft alone. It is gone only if the slot
            // has closed.
            Supplier<Optional<Snapshot>> large =
                    SingletonSupplier.of(() -> inputs.load(id, memory).map(InputRows.Inputs::snapshot));
            return transactions
                    .run(id, settler -> draftAlone(id, settler, large))
                    .value();
        }
    }

    /** Closes what it can in one transaction, and returns the rest: slots that are large, busy, or that a bid overtook. */
    List<SlotId> closeTogether(List<SlotId> ids) {
        List<Reading> readings = ids.stream().map(Reading::new).toList();
        database.fetch(readings.stream().map(reading -> reading.queries).toList());
        List<SlotId> left = new ArrayList<>(ids);
        List<Draft.Pending> pending = new ArrayList<>();
        for (Reading reading : readings) {
            Draft draft = reading.draft(transactions.settlerOf(reading.id), WITHOUT_LARGE_SNAPSHOT)
                    .orElse(null);
            if (draft instanceof Draft.Pending close) {
                pending.add(close);
            } else if (draft != null) {
                left.remove(reading.id);
            }
        }
        left.removeAll(pending.isEmpty() ? List.of() : transactions.runTogether(pending));
        return left;
    }

    private Draft draftAlone(SlotId id, Settler settler, Supplier<Optional<Snapshot>> large) {
        Reading reading = new Reading(id);
        database.fetch(reading.queries);
        return reading.draft(settler, large).orElseGet(() -> new Draft.Needless(database.read(() -> slots.load(id))));
    }

    /** What a close rests on, once its queries have been sent. */
    private final class Reading {
        final SlotId id;
        final Batch queries = database.batch();
        private final Supplier<Optional<Snapshot>> small;
        private final Supplier<List<HeldBid>> placed;
        private final Supplier<List<HeldBid>> standing;
        private final Supplier<Slot> slot;

        Reading(SlotId id) {
            this.id = id;
            small = inputs.smallSnapshot(queries, id);
            placed = bids.placed(queries, id);
            standing = bids.standing(queries, id.cell());
            // Read last, so that if it is still open, all of the above is from before any close.
            slot = slots.load(queries, id);
        }

        /** Empty if the snapshot is neither small nor to be had from the supplier. */
        Optional<Draft> draft(Settler settler, Supplier<Optional<Snapshot>> large) {
            if (slot.get().result() != null) {
                return Optional.of(new Draft.Needless(slot.get()));
            }
            Instant now = Times.now(clock);
            Optional<Snapshot> ifSmall = small.get();
            return ifSmall.or(large).map(snapshot -> closing(snapshot, ifSmall.isEmpty(), settler, now));
        }

        private Draft closing(Snapshot snapshot, boolean large, Settler settler, Instant now) {
            Slot open = slot.get();
            List<SealedBid> counted = BidCount.counted(
                    open, snapshot, placed.get().stream().map(HeldBid::sealed).toList(), standing.get(), now);
            Settled settled = settler.settle(Auction.of(open.policy(), snapshot), counted, now);
            Slot closed =
                    new Slot(id, open.policy(), open.openedAt(), open.closesAt(), counted.size(), settled.result());

            Batch checks = database.batch();
            Supplier<SlotRows.Status> status = slots.status(checks, id);
            List<BooleanSupplier> premises = List.of(
                    () -> status.get().open(),
                    bids.areStillPlaced(checks, id, placed.get()),
                    BidCount.isComplete(snapshot, placed.get().size())
                            ? () -> true
                            : bids.areStillStanding(checks, id.cell(), standing.get()));

            Batch writes = database.batch();
            slots.recordResult(writes, closed);
            inputs.recordCounted(writes, id, counted, now);
            bids.removeAll(writes, id);
            events.append(writes, id, SlotEvent.Kind.CLOSED);
            writes.then(settled.payments());
            Function<Batch, Slot> write = batch -> {
                batch.then(writes);
                return closed;
            };
            return new Draft.Pending(new Change<>(id.cell(), large, checks, premises, write), settled.confirm());
        }
    }
}
