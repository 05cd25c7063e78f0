package org.relayauctioneer.slot;

import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.ledger.LedgerOverflowException;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Database.Lock;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Opens and closes slots. Each step is one transaction, and is safe to repeat from any replica. */
@Component
public final class Slots {

    /** Works out a slot's result. */
    private interface Judge {
        Result resultOf(Auction auction, List<SealedBid> counted, Instant now);
    }

    private final Database database;
    private final Cells cells;
    private final SlotRows slots;
    private final InputRows inputs;
    private final BidRows bids;
    private final EventLog events;
    private final Ledger ledger;
    private final Auctioneer auctioneer;
    private final MemoryBudget budget;
    private final Clock clock;
    private final ApplicationEventPublisher listeners;

    Slots(
            Database database,
            Cells cells,
            SlotRows slots,
            InputRows inputs,
            BidRows bids,
            EventLog events,
            Ledger ledger,
            Auctioneer auctioneer,
            MemoryBudget budget,
            Clock clock,
            ApplicationEventPublisher listeners) {
        this.database = database;
        this.cells = cells;
        this.slots = slots;
        this.inputs = inputs;
        this.bids = bids;
        this.events = events;
        this.ledger = ledger;
        this.auctioneer = auctioneer;
        this.budget = budget;
        this.clock = clock;
        this.listeners = listeners;
    }

    /** Opens a slot under the cell's present policy, or finds it already opened by the same request. */
    public Saved<Slot> open(SlotId id, Opening opening) {
        byte[] storedSnapshot = SnapshotFormat.write(opening.snapshot());
        byte[] digest = opening.digest(storedSnapshot);
        return change(id, judge -> {
            SlotRows.Prospect prospect = slots.prospect(id);
            if (prospect.digest() != null) {
                if (!MessageDigest.isEqual(prospect.digest(), digest)) {
                    throw new SlotException(SlotException.Kind.SLOT_EXISTS, id + " was opened with a different body");
                }
                return new Saved<>(slots.load(id), false);
            }
            Auction auction = Auction.of(prospect.cellPolicy(), opening.snapshot());
            auction.check(opening.bids());
            Instant now = Times.now(clock);
            List<SealedBid> placed = Seals.forSlot(id, opening.bids(), Placer.CONTROLLER, now);
            List<SealedBid> counted =
                    opening.close() ? withStanding(auction, placed, () -> bids.standing(id.cell(), now)) : placed;
            Result result = opening.close() ? judge.resultOf(auction, counted, now) : null;
            Slot slot = new Slot(id, auction.policy(), now, opening.closesAt(), counted.size(), result);
            slots.save(slot, digest);
            inputs.insert(slot, opening.snapshot(), storedSnapshot, counted);
            if (result == null) {
                events.append(id, SlotEvent.Kind.OPENED);
                bids.place(id, placed);
            } else {
                events.append(id, SlotEvent.Kind.OPENED, SlotEvent.Kind.CLOSED);
                pay(id, result);
            }
            return new Saved<>(slot, true);
        });
    }

    /** Clears a slot and pays its winners, or finds that done. */
    public Slot close(SlotId id) {
        Slot seen = get(id);
        if (seen.result() != null) {
            return seen;
        }
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            // A snapshot never changes, so it is loaded before the lock. It is gone only if the slot has closed.
            Optional<Auction> prepared =
                    inputs.load(id, memory).map(stored -> Auction.of(seen.policy(), stored.snapshot()));
            return change(id, judge -> {
                        Slot current = slots.load(id);
                        return current.result() == null
                                ? new Saved<>(closeNow(current, prepared.orElseThrow(), judge), true)
                                : new Saved<>(current, false);
                    })
                    .value();
        }
    }

    public Slot get(SlotId id) {
        return database.read(() -> slots.load(id));
    }

    /** A cell's slots in order of number. */
    public Page<Slot, Long> page(String cell, long after, int limit) {
        return database.read(() -> slots.page(cells.load(cell).id(), after, limit));
    }

    /** How many slots are open, in all cells. */
    public long countOpen() {
        return database.read(slots::countOpen);
    }

    private Slot closeNow(Slot open, Auction auction, Judge judge) {
        SlotId id = open.id();
        Instant now = Times.now(clock);
        List<SealedBid> counted = withStanding(auction, bids.take(id), () -> standingFor(open, now));
        Result result = judge.resultOf(auction, counted, now);
        Slot closed = new Slot(id, open.policy(), open.openedAt(), open.closesAt(), counted.size(), result);
        slots.save(closed, new byte[0]);
        inputs.recordCounted(id, counted, now);
        events.append(id, SlotEvent.Kind.CLOSED);
        pay(id, result);
        return closed;
    }

    /** A close that runs late, as after a restart, judges standing bids as of the deadline. */
    private List<SealedBid> standingFor(Slot open, Instant now) {
        Instant deadline = open.closesAt();
        if (deadline == null || deadline.isAfter(now)) {
            return bids.standing(open.id().cell(), now);
        }
        // A deadline set in the past must not revive bids that had run out when the slot opened.
        Instant cutOff = deadline.isAfter(open.openedAt()) ? deadline : open.openedAt();
        return bids.standing(open.id().cell(), cutOff).stream()
                .filter(bid -> !bid.placedAt().isAfter(cutOff))
                .toList();
    }

    private static List<SealedBid> withStanding(
            Auction auction, List<SealedBid> placed, Supplier<List<SealedBid>> standingBids) {
        if (placed.size() == auction.snapshot().relays().size()) {
            return placed;
        }
        Map<String, SealedBid> byRelay = new TreeMap<>();
        for (SealedBid standing : standingBids.get()) {
            if (auction.snapshot().indexOfRelay(standing.relay()) >= 0) {
                byRelay.put(standing.relay(), standing);
            }
        }
        placed.forEach(bid -> byRelay.put(bid.relay(), bid));
        return List.copyOf(byRelay.values());
    }

    /** The last step of a close, because readers of the ledger wait from here to the commit. */
    private void pay(SlotId id, Result result) {
        ledger.append(id.cell(), id.number(), Settlement.credits(result.outcome()), result.closedAt());
    }

    /** Runs a step under the cell's lock. If the ledger cannot hold its payments, it runs again to fail the slot. */
    private Saved<Slot> change(SlotId id, Function<Judge, Saved<Slot>> step) {
        Saved<Slot> saved;
        try {
            saved = locked(id, step, (auction, counted, now) -> Settlement.clear(auctioneer, auction, counted, now));
        } catch (LedgerOverflowException e) {
            saved = locked(
                    id, step, (auction, counted, now) -> Settlement.failed(Failure.Kind.LEDGER_OVERFLOW, e, now));
        }
        if (saved.created()) {
            listeners.publishEvent(new SlotChanged(saved.value()));
        }
        return saved;
    }

    private Saved<Slot> locked(SlotId id, Function<Judge, Saved<Slot>> step, Judge judge) {
        return database.write(() -> {
            database.lock(Lock.CELL, id.cell());
            return step.apply(judge);
        });
    }
}
