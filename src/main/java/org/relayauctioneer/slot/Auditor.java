package org.relayauctioneer.slot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.ledger.LedgerOverflowException;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.slot.SlotException.Kind;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.Seals;
import org.relayauctioneer.slot.internal.format.UnreadableDataException;
import org.relayauctioneer.slot.internal.lifecycle.LedgerCheck;
import org.relayauctioneer.slot.internal.lifecycle.OutcomeComparison;
import org.relayauctioneer.slot.internal.lifecycle.Results;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.InputRows.Inputs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs a closed slot again from its stored inputs, and checks the outcome, the receipts and the ledger against it. */
@Component
public final class Auditor {

    private static final Logger LOG = LoggerFactory.getLogger(Auditor.class);

    private final Slots slots;
    private final InputRows inputs;
    private final Ledger ledger;
    private final LedgerCheck ledgerCheck;
    private final MemoryBudget budget;

    Auditor(Slots slots, InputRows inputs, Ledger ledger, LedgerCheck ledgerCheck, MemoryBudget budget) {
        this.slots = slots;
        this.inputs = inputs;
        this.ledger = ledger;
        this.ledgerCheck = ledgerCheck;
        this.budget = budget;
    }

    public Audit audit(SlotId id) {
        return audit(id, Auction::clear);
    }

    /** A fault in the engine is passed on, since it says nothing about the stored slot. */
    Audit audit(SlotId id, Auctioneer engine) {
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            Slot slot = slots.get(id);
            Result stored = slot.result();
            if (stored == null) {
                throw new SlotException(Kind.SLOT_OPEN, id + " is still open");
            }
            if (kindOf(stored) == Failure.Kind.INTERNAL_ERROR) {
                List<String> unchecked =
                        List.of("the slot failed because it could not be cleared, so it cannot be checked");
                return new Audit(stored.engineVersion(), unchecked, unchecked, ledgerCheck.findings(slot));
            }
            if (kindOf(stored) == Failure.Kind.CANCELLED) {
                return new Audit(stored.engineVersion(), List.of(), List.of(), ledgerCheck.findings(slot));
            }
            Inputs from = inputs.load(id, memory).orElseThrow(() -> Refusals.inputsDropped(id));
            List<SealedBid> counted = Objects.requireNonNullElse(from.countedBids(), List.of());
            Result rerun = Results.clear(engine, auctionOf(slot, from, counted), counted, stored.closedAt());
            return new Audit(
                    stored.engineVersion(),
                    checkResult(id, stored, rerun),
                    checkReceipts(slot, counted),
                    ledgerCheck.findings(slot));
        } catch (UnreadableDataException e) {
            LOG.warn("The audit of {} found damage: {}", id, e.getMessage());
            List<String> unreadable = List.of("the stored slot is damaged and cannot be read");
            return new Audit(null, unreadable, unreadable, unreadable);
        }
    }

    /** The policy, the snapshot and the bids fitted together when they were stored. */
    private static Auction auctionOf(Slot slot, Inputs from, List<SealedBid> counted) {
        try {
            Auction auction = Auction.of(slot.policy(), from.snapshot());
            auction.check(Results.bidsOf(counted));
            return auction;
        } catch (InvalidInputException e) {
            throw new UnreadableDataException("the stored policy, snapshot and bids do not fit together");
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
            return Results.credits(outcome).stream().anyMatch(credit -> ledger.wouldOverflow(id.cell(), credit));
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
}
