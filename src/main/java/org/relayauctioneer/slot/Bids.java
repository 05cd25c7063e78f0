package org.relayauctioneer.slot;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.SlotException.Kind;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.Seals;
import org.relayauctioneer.slot.internal.lifecycle.BidGate;
import org.relayauctioneer.slot.internal.lifecycle.SlotCloser;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.CellRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** Takes sealed bids. One that is acknowledged is on disk, and no close that follows can miss it. */
@Component
public final class Bids {

    /** What came of an attempt to change a standing bid: its result, or else the slots that must close first. */
    private record StandingChange<T>(@Nullable T changed, List<SlotId> overdue) {}

    private final Database database;
    private final BidGate gate;
    private final SlotCloser closer;
    private final CellRows cells;
    private final SlotRows slots;
    private final InputRows inputs;
    private final BidRows bids;
    private final Clock clock;

    Bids(
            Database database,
            BidGate gate,
            SlotCloser closer,
            CellRows cells,
            SlotRows slots,
            InputRows inputs,
            BidRows bids,
            Clock clock) {
        this.database = database;
        this.gate = gate;
        this.closer = closer;
        this.cells = cells;
        this.slots = slots;
        this.inputs = inputs;
        this.bids = bids;
        this.clock = clock;
    }

    /** Places or replaces a bid for one slot. */
    public SealedBid place(SlotId id, Bid bid, Placer placer) {
        List<SealedBid> sealed = Seals.forSlot(id, List.of(bid), placer, Times.now(clock));
        Batch checks = gate.enter(id.cell());
        Supplier<SlotRows.Status> status = slots.status(checks, id);
        BooleanSupplier isInSnapshot = inputs.hasRelay(checks, id, bid.relay());
        Batch writes = database.batch();
        BooleanSupplier placed = bids.place(writes, id, sealed);
        return database.writeInCell(
                id.cell(),
                () -> {
                    checks.send();
                    requireBidding(id, status.get());
                    if (!isInSnapshot.getAsBoolean()) {
                        throw Refusals.unknownRelay(id, bid.relay());
                    }
                    writes.send();
                    if (!placed.getAsBoolean()) {
                        throw placedByRelay(bid);
                    }
                    return sealed.get(0);
                },
                any -> true);
    }

    /** Withdraws a relay's bid for one slot, if it has one. Its standing bid then counts there. */
    public void withdraw(SlotId id, String relay) {
        Batch checks = gate.enter(id.cell());
        Supplier<SlotRows.Status> status = slots.status(checks, id);
        database.writeInCell(
                id.cell(),
                () -> {
                    checks.send();
                    requireBidding(id, status.get());
                    return bids.withdraw(id, relay);
                },
                withdrawn -> withdrawn > 0);
    }

    /** A relay's standing bid, unless it has run out. Only that relay may be shown it. */
    public Optional<StandingBid> standing(String cell, String relay) {
        Batch reads = database.batch();
        cells.requireExisting(reads, cell);
        Supplier<List<StandingBid>> found = bids.standing(reads, cell, List.of(relay));
        database.fetch(reads);
        return found.get().stream()
                .filter(bid -> bid.isInForceAt(clock.instant()))
                .findFirst();
    }

    /** Places or replaces the bid that counts in every slot of the cell where the relay has no other. */
    public SealedBid placeStanding(String cell, Bid bid, @Nullable Instant validUntil, Placer placer) {
        // The hash is worked out before the lock, but the time must be read under it.
        SealedBid undated = Seals.standing(cell, bid, placer, Instant.EPOCH);
        return changeStanding(cell, bid.relay(), any -> true, now -> {
            SealedBid sealed = new SealedBid(bid, true, placer, now, undated.salt(), undated.commitment());
            if (!bids.placeStanding(cell, sealed, validUntil)) {
                throw placedByRelay(bid);
            }
            return sealed;
        });
    }

    /** Withdraws a standing bid, if there is one. */
    public void withdrawStanding(String cell, String relay) {
        changeStanding(cell, relay, withdrawn -> withdrawn > 0, now -> bids.withdrawStanding(cell, relay));
    }

    /** The bid in force at a deadline must count, so slots that are past theirs close before it changes. */
    private <T> T changeStanding(String cell, String relay, Predicate<T> wrote, Function<Instant, T> change) {
        while (true) {
            StandingChange<T> attempt = database.writeInCell(
                    cell,
                    () -> changeUnlessOverdue(cell, relay, change),
                    made -> made.changed() != null && wrote.test(made.changed()));
            if (attempt.changed() != null) {
                return attempt.changed();
            }
            attempt.overdue().forEach(closer::close);
        }
    }

    private <T> StandingChange<T> changeUnlessOverdue(String cell, String relay, Function<Instant, T> change) {
        Batch entry = gate.enter(cell);
        cells.requireExisting(entry, cell);
        entry.send();
        Instant now = Times.now(clock);
        List<SlotId> overdue = bids.overdueSlotsCountingOn(cell, relay, now);
        return new StandingChange<>(overdue.isEmpty() ? change.apply(now) : null, overdue);
    }

    private void requireBidding(SlotId id, SlotRows.Status status) {
        if (!status.takesBidsAt(clock.instant())) {
            throw new SlotException(Kind.SLOT_CLOSED, id + " takes no more bids");
        }
    }

    private static SlotException placedByRelay(Bid bid) {
        return new SlotException(
                Kind.BID_PLACED_BY_RELAY, "relay " + bid.relay() + " placed its own bid, which only it can replace");
    }
}
