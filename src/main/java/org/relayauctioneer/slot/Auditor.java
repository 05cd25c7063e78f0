package org.relayauctioneer.slot;

import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.ledger.Entry;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.ledger.LedgerOverflowException;
import org.relayauctioneer.slot.InputRows.Inputs;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.slot.SlotException.Kind;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** Runs a closed slot again from its stored inputs, and checks the outcome, the receipts and the ledger against it. */
@Component
public final class Auditor {

    private final Slots slots;
    private final InputRows inputs;
    private final Ledger ledger;
    private final MemoryBudget budget;

    Auditor(Slots slots, InputRows inputs, Ledger ledger, MemoryBudget budget) {
        this.slots = slots;
        this.inputs = inputs;
        this.ledger = ledger;
        this.budget = budget;
    }

    public Audit audit(SlotId id) {
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            Slot slot = slots.get(id);
            Result stored = slot.result();
            if (stored == null) {
                throw new SlotException(Kind.SLOT_OPEN, id + " is still open");
            }
            Inputs from = inputs.load(id, memory)
                    .orElseThrow(() -> new SlotException(
                            Kind.INPUTS_DROPPED, "the snapshot and bids of " + id + " are no longer kept"));
            List<SealedBid> counted = Objects.requireNonNullElse(from.countedBids(), List.of());
            Result rerun = Settlement.clear(
                    Auction::clear, Auction.of(slot.policy(), from.snapshot()), counted, stored.closedAt());
            return new Audit(
                    stored.engineVersion(),
                    checkResult(id, stored, rerun),
                    checkReceipts(slot, counted),
                    checkLedger(id, stored));
        } catch (JacksonException
                | InvalidInputException
                | LedgerOverflowException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | NegativeArraySizeException
                | IllegalArgumentException
                | IllegalStateException e) {
            // Their messages could quote the damaged data, so none is passed on.
            List<String> unreadable = List.of("the stored slot is damaged and cannot be read");
            return new Audit(null, unreadable, unreadable, unreadable);
        }
    }

    private List<String> checkResult(SlotId id, Result stored, Result rerun) {
        Outcome outcome = rerun.outcome();
        if (outcome != null && stored.outcome() != null) {
            return OutcomeComparison.differences(stored.outcome(), outcome);
        }
        Failure.Kind expected =
                outcome != null && overflows(id, outcome) ? Failure.Kind.LEDGER_OVERFLOW : kindOf(rerun);
        return expected != null && expected == kindOf(stored) && stored.outcome() == null
                ? List.of()
                : List.of("a re-run does not agree on whether, or why, the slot failed");
    }

    /** Balances only grow, so payments that overflowed them at closing still would. */
    private boolean overflows(SlotId id, Outcome outcome) {
        try {
            return Settlement.credits(outcome).stream().anyMatch(credit -> ledger.wouldOverflow(id.cell(), credit));
        } catch (LedgerOverflowException e) {
            return true;
        }
    }

    private static Failure.@Nullable Kind kindOf(Result result) {
        return result.failure() == null ? null : result.failure().kind();
    }

    private static List<String> checkReceipts(Slot slot, List<SealedBid> counted) {
        List<String> findings = new ArrayList<>();
        if (counted.size() != slot.bidCount()) {
            findings.add(slot.bidCount() + " bids were counted, but " + counted.size() + " are stored");
        }
        counted.stream()
                .filter(bid -> !Seals.isIntact(slot.id(), bid))
                .forEach(bid -> findings.add("the bid of relay " + bid.relay() + " does not match its commitment"));
        return findings;
    }

    private List<String> checkLedger(SlotId id, Result stored) {
        Set<Credit> owed = new HashSet<>(Settlement.credits(stored.outcome()));
        List<String> findings = new ArrayList<>();
        for (Entry entry : ledger.entriesOf(id.cell(), id.number())) {
            boolean expected = owed.remove(new Credit(entry.relay(), entry.destination(), entry.amountMicros()));
            if (!expected || !entry.at().equals(stored.closedAt())) {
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
