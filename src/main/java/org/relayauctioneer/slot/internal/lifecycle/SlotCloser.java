package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.SlotException;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.StandingBid;
import org.relayauctioneer.slot.internal.format.UnreadableDataException;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Change;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.DatabaseAwayException;
import org.relayauctioneer.storage.Times;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Closes or cancels slots that are open. */
@Component
public final class SlotCloser {
    private final Database database;
    private final SlotTransactions transactions;
    private final Clearer clearer;
    private final SlotRows slots;
    private final InputRows inputs;
    private final BidRows bids;
    private final MemoryBudget budget;
    private final Clock clock;

    SlotCloser(
            Database database,
            SlotTransactions transactions,
            Clearer clearer,
            SlotRows slots,
            InputRows inputs,
            BidRows bids,
            MemoryBudget budget,
            Clock clock) {
        this.database = database;
        this.transactions = transactions;
        this.clearer = clearer;
        this.slots = slots;
        this.inputs = inputs;
        this.bids = bids;
        this.budget = budget;
        this.clock = clock;
    }

    /** Clears a slot and pays its winners, or finds that done. */
    public Slot close(SlotId id) {
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            // A snapshot never changes, so all the drafts use the one that the first loads.
            Supplier<Snapshot> snapshot = SingletonSupplier.of(() -> inputs.load(id, memory)
                    .orElseThrow(() -> new UnreadableDataException("the stored snapshot is missing"))
                    .snapshot());
            return transactions.commit(id, () -> draftOrFail(id, snapshot)).value();
        }
    }

    /** Ends an open slot as failed, or finds that it has failed already. */
    public Slot cancel(SlotId id) {
        return transactions
                .commit(id, () -> {
                    Slot slot = database.read(() -> slots.load(id));
                    return switch (slot.state()) {
                        case OPEN ->
                            draftWithoutClearing(
                                    slot,
                                    Results.failed(
                                            Failure.Kind.CANCELLED,
                                            "a controller cancelled the slot",
                                            Times.now(clock)));
                        case FAILED -> new Draft.AlreadyDone(slot);
                        case CLOSED ->
                            throw new SlotException(
                                    SlotException.Kind.SLOT_CLOSED, id + " has closed, so it is too late to cancel it");
                    };
                })
                .value();
    }

    private Draft draftOrFail(SlotId id, Supplier<Snapshot> snapshot) {
        try {
            return draft(id, snapshot);
        } catch (SlotException | DatabaseAwayException | DataAccessException | OverloadedException e) {
            // These failures do not mean that the slot is damaged, so it stays open for another try.
            throw e;
        } catch (RuntimeException e) {
            return draftFailure(id, e);
        }
    }

    private Draft draft(SlotId id, Supplier<Snapshot> snapshot) {
        Batch reads = database.batch();
        Supplier<Slot> slot = slots.load(reads, id);
        Supplier<List<SealedBid>> placed = bids.placed(reads, id);
        database.fetch(reads);
        Slot open = slot.get();
        if (open.result() != null) {
            return new Draft.AlreadyDone(open);
        }
        List<String> others = BidCount.relaysWithout(Results.bidsOf(placed.get()), snapshot.get());
        Batch moreReads = database.batch();
        Supplier<List<StandingBid>> standing = bids.standing(moreReads, id.cell(), others);
        database.fetch(moreReads);

        Batch checks = database.batch();
        List<BooleanSupplier> premises = List.of(
                isStillOpen(checks, id),
                bids.areStillPlaced(checks, id, placed.get()),
                bids.areStillStanding(checks, id.cell(), others, standing.get()));
        Instant now = Times.now(clock);
        List<SealedBid> counted = BidCount.counted(open, placed.get(), standing.get(), now);
        return clearer.clear(
                open,
                Auction.of(open.policy(), snapshot.get()),
                counted,
                now,
                closed -> change(closed, counted, checks, premises));
    }

    /** Ends a slot whose stored policy, snapshot or bids are damaged. */
    private Draft draftFailure(SlotId id, RuntimeException damage) {
        Slot open = database.read(() -> slots.loadWithoutPolicy(id));
        return open.result() != null
                ? new Draft.AlreadyDone(open)
                : draftWithoutClearing(open, clearer.fault(id, damage, Times.now(clock)));
    }

    /** No bid counts in such a slot. */
    private Draft draftWithoutClearing(Slot open, Slot.Result failure) {
        Batch checks = database.batch();
        List<BooleanSupplier> premises = List.of(isStillOpen(checks, open.id()));
        Slot failed = Results.ended(open, 0, failure);
        return new Draft.Pending(failed, closed -> change(closed, List.of(), checks, premises), () -> {});
    }

    private BooleanSupplier isStillOpen(Batch checks, SlotId id) {
        Supplier<SlotRows.Status> status = slots.status(checks, id);
        return () -> status.get().open();
    }

    private Change<Slot> change(Slot closed, List<SealedBid> counted, Batch checks, List<BooleanSupplier> premises) {
        Batch writes = database.batch();
        slots.recordResult(writes, closed);
        inputs.recordCounted(
                writes, closed.id(), counted, requireNonNull(closed.result()).closedAt());
        bids.removeAll(writes, closed.id());
        clearer.announceAndPay(writes, closed);
        return new Change<>(closed.id().cell(), checks, premises, batch -> {
            batch.then(writes);
            return closed;
        });
    }
}
