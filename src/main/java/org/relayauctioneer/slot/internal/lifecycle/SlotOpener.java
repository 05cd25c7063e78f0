package org.relayauctioneer.slot.internal.lifecycle;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotException;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.Seals;
import org.relayauctioneer.slot.internal.format.RequestDigest;
import org.relayauctioneer.slot.internal.format.StoredJson;
import org.relayauctioneer.slot.internal.format.StoredSnapshot;
import org.relayauctioneer.slot.internal.lifecycle.SlotTransactions.Settled;
import org.relayauctioneer.slot.internal.lifecycle.SlotTransactions.Settler;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.BidRows.HeldBid;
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
    private static final int MOST_CELLS_REMEMBERED = 10_000;

    /** The highest slot that this replica has opened in a cell, and the policy that it last saw there. */
    private record Latest(long number, String storedPolicy) {
        Latest then(Latest next) {
            return new Latest(Math.max(number, next.number), next.storedPolicy);
        }
    }

    private final Cache<String, Latest> latest = Caffeine.newBuilder()
            .maximumSize(MOST_CELLS_REMEMBERED)
            .executor(Runnable::run)
            .build();
    private final Database database;
    private final SlotTransactions transactions;
    private final SlotRows slots;
    private final InputRows inputs;
    private final BidRows bids;
    private final EventRows events;
    private final Clock clock;

    SlotOpener(
            Database database,
            SlotTransactions transactions,
            SlotRows slots,
            InputRows inputs,
            BidRows bids,
            EventRows events,
            Clock clock) {
        this.database = database;
        this.transactions = transactions;
        this.slots = slots;
        this.inputs = inputs;
        this.bids = bids;
        this.events = events;
        this.clock = clock;
    }

    public Saved<Slot> open(SlotId id, Opening opening) {
        Request request = new Request(id, opening);
        return request.guess()
                .flatMap(transactions::runIfCurrent)
                .orElseGet(() -> transactions.run(id, request::draft));
    }

    /** One call, with what all its drafts share. */
    private final class Request {
        private final SlotId id;
        private final Opening opening;
        private final StoredSnapshot stored;
        private final byte[] digest;
        private final boolean needsStanding;
        private final boolean large;

        Request(SlotId id, Opening opening) {
            this.id = id;
            this.opening = opening;
            this.stored = new StoredSnapshot(opening.snapshot());
            this.digest = RequestDigest.of(opening, stored);
            this.needsStanding = opening.close()
                    && !BidCount.isComplete(opening.snapshot(), opening.bids().size());
            this.large = !InputRows.isSmall(stored.length());
        }

        /** Spares a read by assuming that the slot is new and the policy as it last was. The commit checks both. */
        Optional<Draft.Pending> guess() {
            Latest last = latest.getIfPresent(id.cell());
            if (last == null || id.number() <= last.number() || needsStanding || large) {
                return Optional.empty();
            }
            try {
                return Optional.of(draftUnder(last.storedPolicy(), List.of(), transactions.settlerOf(id)));
            } catch (RuntimeException e) {
                // A refusal must rest on what is stored.
                return Optional.empty();
            }
        }

        Draft draft(Settler settler) {
            Batch reads = database.batch();
            Supplier<BeforeOpening> before = slots.beforeOpening(reads, id);
            Supplier<List<HeldBid>> standing = needsStanding ? bids.standing(reads, id.cell()) : List::of;
            database.fetch(reads);
            if (before.get().digest() != null) {
                if (!MessageDigest.isEqual(before.get().digest(), digest)) {
                    throw new SlotException(SlotException.Kind.SLOT_EXISTS, id + " was opened with a different body");
                }
                return new Draft.Needless(database.read(() -> slots.load(id)));
            }
            return draftUnder(before.get().storedPolicy(), standing.get(), settler);
        }

        private Draft.Pending draftUnder(String storedPolicy, List<HeldBid> standing, Settler settler) {
            Auction auction = Auction.of(StoredJson.readPolicy(storedPolicy), opening.snapshot());
            auction.check(opening.bids());
            Slot open = new Slot(
                    id,
                    auction.policy(),
                    Times.now(clock),
                    opening.closesAt(),
                    opening.bids().size(),
                    null);
            List<SealedBid> placed = Seals.forSlot(id, opening.bids(), Placer.CONTROLLER, open.openedAt());

            Batch checks = database.batch();
            Supplier<BeforeOpening> again = slots.beforeOpening(checks, id);
            List<BooleanSupplier> premises = List.of(
                    () -> again.get().digest() == null
                            && again.get().storedPolicy().equals(storedPolicy),
                    needsStanding ? bids.areStillStanding(checks, id.cell(), standing) : () -> true);
            Runnable remember =
                    () -> latest.asMap().merge(id.cell(), new Latest(id.number(), storedPolicy), Latest::then);
            if (!opening.close()) {
                return new Draft.Pending(
                        new Change<>(id.cell(), large, checks, premises, leaveOpen(open, placed)), remember);
            }
            List<SealedBid> counted = BidCount.counted(open, opening.snapshot(), placed, standing, open.openedAt());
            Settled settled = settler.settle(auction, counted, open.openedAt());
            return new Draft.Pending(
                    new Change<>(id.cell(), large, checks, premises, closeAtOnce(open, counted, settled)), () -> {
                        remember.run();
                        settled.confirm().run();
                    });
        }

        private Function<Batch, Slot> leaveOpen(Slot drafted, List<SealedBid> placed) {
            Batch writes = database.batch();
            inputs.insert(writes, drafted, opening.snapshot(), stored.bytes(), placed);
            events.append(writes, id, SlotEvent.Kind.OPENED);
            bids.place(writes, id, placed);
            return batch -> {
                // The time is taken under the lock, so that no standing bid placed before the slot existed seems late.
                Slot slot =
                        new Slot(id, drafted.policy(), Times.now(clock), drafted.closesAt(), drafted.bidCount(), null);
                slots.insert(batch, slot, digest);
                batch.then(writes);
                return slot;
            };
        }

        private Function<Batch, Slot> closeAtOnce(Slot open, List<SealedBid> counted, Settled settled) {
            Slot closed =
                    new Slot(id, open.policy(), open.openedAt(), open.closesAt(), counted.size(), settled.result());
            Batch writes = database.batch();
            slots.insert(writes, closed, digest);
            inputs.insert(writes, closed, opening.snapshot(), stored.bytes(), counted);
            events.append(writes, id, SlotEvent.Kind.OPENED, SlotEvent.Kind.CLOSED);
            writes.then(settled.payments());
            return batch -> {
                batch.then(writes);
                return closed;
            };
        }
    }
}
