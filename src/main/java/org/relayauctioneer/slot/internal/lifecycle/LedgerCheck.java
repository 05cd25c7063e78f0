package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.ledger.Entry;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.format.UnreadableDataException;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.storage.Database;
import org.springframework.stereotype.Component;

/** The part of an audit that follows a slot's money: from its outcome, through any report, to the ledger. */
@Component
public final class LedgerCheck {
    private final Database database;
    private final SlotRows slots;
    private final Ledger ledger;

    LedgerCheck(Database database, SlotRows slots, Ledger ledger) {
        this.database = database;
        this.slots = slots;
        this.ledger = ledger;
    }

    /** For a slot that has ended. */
    public List<String> findings(Slot seen) {
        SlotId id = seen.id();
        List<Entry> entries = ledger.entriesOf(id.cell(), id.number());
        // A report may have paid the slot since it was read.
        Slot slot = seen.reportDueAt() != null && !entries.isEmpty() ? database.read(() -> slots.load(id)) : seen;
        Settlement settlement = slot.settlement();
        if (settlement == null) {
            Outcome paid = slot.settlementTerms() == null ? slot.outcome() : null;
            return compare(
                    entries,
                    UnreadableDataException.guard("payment", () -> Results.credits(paid)),
                    requireNonNull(slot.result()).closedAt());
        }
        Settlement rerun = UnreadableDataException.guard("settlement", () -> rerun(slot, settlement));
        List<String> findings = compare(entries, Settlements.credits(rerun), rerun.settledAt());
        if (!rerun.equals(settlement) || !database.read(() -> slots.hasIntactSettlement(id))) {
            findings.add("the stored report or its payments have been altered");
        }
        return findings;
    }

    private static Settlement rerun(Slot slot, Settlement stored) {
        Outcome outcome = requireNonNull(slot.outcome());
        return stored.reported()
                ? Settlements.byReport(
                        outcome, requireNonNull(slot.settlementTerms()), stored.deliveries(), stored.settledAt())
                : Settlements.byTimeOut(outcome, stored.settledAt());
    }

    private static List<String> compare(List<Entry> entries, List<Credit> credits, Instant paidAt) {
        Set<Credit> owed = new HashSet<>(credits);
        List<String> findings = new ArrayList<>();
        for (Entry entry : entries) {
            boolean expected = owed.remove(new Credit(entry.relay(), entry.destination(), entry.amountMicros()));
            if (!expected || !entry.at().equals(paidAt)) {
                findings.add("ledger entry " + entry.id() + " does not match the outcome");
            }
        }
        owed.stream()
                .map(Credit::relay)
                .sorted()
                .forEach(relay -> findings.add("the ledger lacks the right entry for relay " + relay));
        return findings;
    }
}
