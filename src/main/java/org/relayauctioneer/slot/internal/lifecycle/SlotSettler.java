package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.SettlementTerms;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotException;
import org.relayauctioneer.slot.SlotException.Kind;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.sql.EventRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Change;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** Pays the winners of a closed slot that has settlement terms: by a report, or in full once the report is overdue. */
@Component
public final class SlotSettler {
    private final Database database;
    private final SlotTransactions transactions;
    private final SlotRows slots;
    private final EventRows events;
    private final Learning learning;
    private final Ledger ledger;
    private final Clock clock;

    SlotSettler(
            Database database,
            SlotTransactions transactions,
            SlotRows slots,
            EventRows events,
            Learning learning,
            Ledger ledger,
            Clock clock) {
        this.database = database;
        this.transactions = transactions;
        this.slots = slots;
        this.events = events;
        this.learning = learning;
        this.ledger = ledger;
        this.clock = clock;
    }

    /** Pays by this report, or finds that the same report has. */
    public Slot report(SlotId id, List<Delivery> report) {
        return transactions
                .commit(id, () -> draftReport(database.read(() -> slots.load(id)), report))
                .value();
    }

    /** Pays in full, unless a report or another replica has come first. */
    void timeOut(SlotId id) {
        transactions.commit(id, () -> {
            Slot slot = database.read(() -> slots.load(id));
            return slot.reportDueAt() == null
                    ? new Draft.AlreadyDone(slot)
                    : draft(slot, Settlements.byTimeOut(requireNonNull(slot.outcome()), Times.now(clock)));
        });
    }

    private Draft draftReport(Slot slot, List<Delivery> report) {
        SettlementTerms terms = slot.settlementTerms();
        if (slot.result() == null) {
            throw new SlotException(Kind.SLOT_OPEN, slot.id() + " is still open; close it first");
        } else if (terms == null) {
            throw new SlotException(
                    Kind.NO_SETTLEMENT,
                    slot.id() + " opened while its cell had no settlement terms, so it paid at its close");
        }
        Outcome outcome = slot.outcome();
        if (outcome == null) {
            return new Draft.AlreadyDone(slot);
        }
        Settlement wanted = Settlements.byReport(outcome, terms, report, Times.now(clock));
        Settlement made = slot.settlement();
        if (made != null && !made.deliveries().equals(wanted.deliveries())) {
            throw new SlotException(
                    Kind.SLOT_SETTLED,
                    slot.id()
                            + (made.reported()
                                    ? " was settled by a different report"
                                    : " got no report in time, and was paid in full"));
        }
        return slot.reportDueAt() == null ? new Draft.AlreadyDone(slot) : draft(slot, wanted);
    }

    private Draft draft(Slot closed, Settlement settlement) {
        Slot settled = new Slot(
                closed.id(),
                closed.policy(),
                closed.openedAt(),
                closed.closesAt(),
                closed.bidCount(),
                closed.result(),
                closed.settlementTerms(),
                settlement);
        return new Draft.Pending(settled, this::change, () -> {});
    }

    /** The slot has no settlement if it fails instead, because the ledger cannot hold its payments. */
    private Change<Slot> change(Slot slot) {
        SlotId id = slot.id();
        Settlement settlement = slot.settlement();
        Batch checks = database.batch();
        Supplier<SlotRows.Status> status = slots.status(checks, id);
        Consumer<Batch> learn = settlement == null
                ? batch -> {}
                : learning.learnFrom(settlement, id.cell(), requireNonNull(slot.settlementTerms()), checks);
        Batch writes = database.batch();
        slots.recordResult(writes, slot);
        events.append(writes, id, SlotEvent.Kind.SETTLED);
        if (settlement != null) {
            ledger.append(writes, id.cell(), id.number(), Settlements.credits(settlement), settlement.settledAt());
        }
        return new Change<>(id.cell(), checks, List.of(() -> status.get().awaitsReport()), batch -> {
            learn.accept(batch);
            batch.then(writes);
            return slot;
        });
    }
}
