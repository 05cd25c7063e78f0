package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.ledger.LedgerOverflowException;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.lifecycle.Draft.Needless;
import org.relayauctioneer.slot.internal.lifecycle.Draft.Pending;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Changes;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Database.Lock;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * Commits drafts, pays for those that close a slot, and announces them.
 *
 * <p>A draft that a bid has overtaken is drawn up again, so a bid that races a close still either counts or finds the
 * slot closed. So that a stream of bids cannot starve it, the second draft is made with this replica's bids held back,
 * and the third under the cell's lock, where no bid can overtake it.
 */
@Component
final class SlotTransactions {
    /** Works out a slot's result from the bids counted. */
    interface Settler {
        Settled settle(Auction auction, List<SealedBid> counted, Instant now);
    }

    /**
     * A result that may yet be thrown away.
     *
     * @param payments the ledger's statements, which go last, since its readers wait from there to the commit
     * @param confirm to be run if the result is kept
     */
    record Settled(Result result, Batch payments, Runnable confirm) {}

    private record Applied(Draft draft, Slot slot) {}

    private final Database database;
    private final Changes changes;
    private final Ledger ledger;
    private final Auctioneer auctioneer;
    private final BidGate gate;
    private final ApplicationEventPublisher listeners;

    SlotTransactions(
            Database database,
            Changes changes,
            Ledger ledger,
            Auctioneer auctioneer,
            BidGate gate,
            ApplicationEventPublisher listeners) {
        this.database = database;
        this.changes = changes;
        this.ledger = ledger;
        this.auctioneer = auctioneer;
        this.gate = gate;
        this.listeners = listeners;
    }

    /** If the ledger cannot hold its payments, the change is drafted again, to fail the slot. */
    Saved<Slot> run(SlotId id, Function<Settler, Draft> drafter) {
        Applied applied;
        try {
            applied = persist(id, () -> drafter.apply(settlerOf(id)));
        } catch (LedgerOverflowException e) {
            Settler failing = (auction, counted, now) ->
                    new Settled(Settlement.failed(Failure.Kind.LEDGER_OVERFLOW, e, now), database.batch(), () -> {});
            applied = persist(id, () -> drafter.apply(failing));
        }
        announce(applied);
        return new Saved<>(applied.slot(), applied.draft() instanceof Pending);
    }

    /** Empty, with nothing written, if the draft is out of date or the ledger cannot hold its payments. */
    Optional<Saved<Slot>> runIfCurrent(Pending draft) {
        try {
            Optional<Applied> applied = attempt(() -> draft);
            applied.ifPresent(this::announce);
            return applied.map(made -> new Saved<>(made.slot(), true));
        } catch (LedgerOverflowException e) {
            return Optional.empty();
        }
    }

    /** Commits drafts in one transaction, and returns the slots of those that were still up to date. */
    List<SlotId> runTogether(List<Pending> drafts) {
        List<Optional<Slot>> slots =
                changes.commitTogether(drafts.stream().map(Pending::change).toList());
        for (int at = 0; at < drafts.size(); at++) {
            Pending draft = drafts.get(at);
            slots.get(at).ifPresent(slot -> announce(new Applied(draft, slot)));
        }
        return slots.stream().flatMap(Optional::stream).map(Slot::id).toList();
    }

    Settler settlerOf(SlotId id) {
        return (auction, counted, now) -> {
            Result result = Settlement.clear(auctioneer::clearTentatively, auction, counted, now);
            Outcome outcome = result.outcome();
            Batch payments = database.batch();
            ledger.append(payments, id.cell(), id.number(), Settlement.credits(outcome), now);
            return new Settled(result, payments, () -> {
                if (outcome != null) {
                    auctioneer.confirm(
                            auction, counted.stream().map(SealedBid::bid).toList(), outcome);
                }
            });
        };
    }

    private Applied persist(SlotId id, Supplier<Draft> drafter) {
        return attempt(drafter)
                .or(() -> attemptWithBidsHeldBack(id, drafter))
                .or(() -> attemptUnderTheLock(id, drafter))
                // Only a new policy, or retention dropping a spent bid, gets past the lock.
                .orElseThrow(() -> new OverloadedException("cell " + id.cell() + " keeps changing"));
    }

    private Optional<Applied> attemptWithBidsHeldBack(SlotId id, Supplier<Draft> drafter) {
        return gate.whileShut(id.cell(), () -> attempt(drafter));
    }

    /** The attempt's own write joins this transaction. */
    private Optional<Applied> attemptUnderTheLock(SlotId id, Supplier<Draft> drafter) {
        return database.write(
                () -> {
                    database.lock(Lock.CELL, id.cell());
                    return attempt(drafter);
                },
                applied ->
                        applied.filter(made -> made.draft() instanceof Pending).isPresent());
    }

    private Optional<Applied> attempt(Supplier<Draft> drafter) {
        Draft draft = drafter.get();
        Optional<Slot> slot = draft instanceof Pending pending
                ? changes.commit(pending.change())
                : Optional.of(((Needless) draft).slot());
        return slot.map(found -> new Applied(draft, found));
    }

    private void announce(Applied applied) {
        if (applied.draft() instanceof Pending pending) {
            pending.afterCommit().run();
            listeners.publishEvent(new SlotChanged(applied.slot()));
        }
    }
}
