package org.relayauctioneer.slot.internal.lifecycle;

import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotException;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.StandingBid;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.Seals;
import org.relayauctioneer.slot.internal.format.RequestDigest;
import org.relayauctioneer.slot.internal.format.StoredJson;
import org.relayauctioneer.slot.internal.format.StoredJson.PolicyAndTerms;
import org.relayauctioneer.slot.internal.format.StoredSnapshot;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.EventRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.slot.internal.sql.SlotRows.BeforeOpening;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Change;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** Opens slots, and closes at once those that ask for it. */
@Component
public final class SlotOpener {
    private final Database database;
    private final SlotTransactions transactions;
    private final Clearer clearer;
    private final Learning learning;
    private final SlotRows slots;
    private final InputRows inputs;
    private final BidRows bids;
    private final EventRows events;
    private final Clock clock;

    SlotOpener(
            Database database,
            SlotTransactions transactions,
            Clearer clearer,
            Learning learning,
            SlotRows slots,
            InputRows inputs,
            BidRows bids,
            EventRows events,
            Clock clock) {
        this.database = database;
        this.transactions = transactions;
        this.clearer = clearer;
        this.learning = learning;
        this.slots = slots;
        this.inputs = inputs;
        this.bids = bids;
        this.events = events;
        this.clock = clock;
    }

    public Saved<Slot> open(SlotId id, Opening opening) {
        return transactions.commit(id, new Request(id, opening)::draft);
    }

    /** One call, with what all its drafts have in common. */
    private final class Request {
        private final SlotId id;
        private final Opening opening;
        private final StoredSnapshot stored;
        private final byte[] digest;
        /** The relays whose standing bids count now. There are none if the slot stays open. */
        private final List<String> others;

        Request(SlotId id, Opening opening) {
            this.id = id;
            this.opening = opening;
            this.stored = new StoredSnapshot(opening.snapshot());
            this.digest = RequestDigest.of(opening, stored);
            this.others = opening.close() ? BidCount.relaysWithout(opening.bids(), opening.snapshot()) : List.of();
        }

        Draft draft() {
            Batch reads = database.batch();
            Supplier<BeforeOpening> before = slots.beforeOpening(reads, id);
            Supplier<List<StandingBid>> standing = bids.standing(reads, id.cell(), others);
            database.fetch(reads);
            if (before.get().dropped()) {
                throw Refusals.droppedSlot(id);
            }
            if (before.get().digest() != null) {
                if (!MessageDigest.isEqual(before.get().digest(), digest)) {
                    throw new SlotException(SlotException.Kind.SLOT_EXISTS, id + " was opened with a different body");
                }
                return new Draft.AlreadyDone(database.read(() -> slots.load(id)));
            }
            String storedPolicy = before.get().storedPolicy();
            PolicyAndTerms cell = StoredJson.readPolicy(storedPolicy);
            Instant now = Times.now(clock);
            Snapshot snapshot = cell.terms() == null
                    ? opening.snapshot()
                    : learning.applyTo(opening.snapshot(), id.cell(), cell.terms(), now);
            Auction auction = Auction.of(cell.policy(), snapshot);
            auction.check(opening.bids());
            Slot open = new Slot(
                    id,
                    auction.policy(),
                    now,
                    opening.closesAt(),
                    opening.bids().size(),
                    null,
                    cell.terms(),
                    null);
            List<SealedBid> placed = Seals.forSlot(id, opening.bids(), Placer.CONTROLLER, now);

            Batch checks = database.batch();
            Supplier<BeforeOpening> again = slots.beforeOpening(checks, id);
            List<BooleanSupplier> premises = List.of(
                    () -> again.get().isUnused(),
                    () -> again.get().storedPolicy().equals(storedPolicy),
                    bids.areStillStanding(checks, id.cell(), others, standing.get()));
            if (!opening.close()) {
                return new Draft.Pending(
                        open,
                        slot -> new Change<>(id.cell(), checks, premises, leaveOpen(slot, snapshot, placed)),
                        () -> {});
            }
            List<SealedBid> counted = BidCount.counted(open, placed, standing.get(), now);
            return clearer.clear(
                    open,
                    auction,
                    counted,
                    now,
                    closed -> new Change<>(id.cell(), checks, premises, closeAtOnce(closed, snapshot, counted)));
        }

        private Function<Batch, Slot> leaveOpen(Slot drafted, Snapshot snapshot, List<SealedBid> placed) {
            Batch writes = database.batch();
            storeInputsAndAnnounce(writes, drafted, snapshot, placed);
            bids.place(writes, id, placed);
            return batch -> {
                // The time is taken under the lock, so that no standing bid placed before the slot existed seems late.
                Slot slot = new Slot(
                        id,
                        drafted.policy(),
                        Times.now(clock),
                        drafted.closesAt(),
                        drafted.bidCount(),
                        null,
                        drafted.settlementTerms(),
                        null);
                slots.insert(batch, slot, digest);
                batch.then(writes);
                return slot;
            };
        }

        private Function<Batch, Slot> closeAtOnce(Slot closed, Snapshot snapshot, List<SealedBid> counted) {
            Batch writes = database.batch();
            slots.insert(writes, closed, digest);
            storeInputsAndAnnounce(writes, closed, snapshot, counted);
            clearer.announceAndPay(writes, closed);
            return batch -> {
                batch.then(writes);
                return closed;
            };
        }

        private void storeInputsAndAnnounce(Batch writes, Slot slot, Snapshot snapshot, List<SealedBid> sealed) {
            inputs.insert(
                    writes, slot, snapshot, stored.withReliabilitiesOf(snapshot).bytes(), sealed);
            events.append(writes, id, SlotEvent.Kind.OPENED);
        }
    }
}
