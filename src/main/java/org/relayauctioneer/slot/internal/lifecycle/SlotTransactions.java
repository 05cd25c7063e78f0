package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.ledger.LedgerOverflowException;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.storage.Changes;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The one way in which a slot changes: draft without the lock, commit if the draft is still current, or draft again. */
@Component
final class SlotTransactions {
    /** If another replica closed the slot first, the second draft sees that, so the gate need not shut for it. */
    private static final int ATTEMPTS_WITH_THE_GATE_OPEN = 2;

    private static final int MOST_ATTEMPTS = 6;

    private final Changes changes;
    private final BidGate gate;
    private final ApplicationEventPublisher listeners;
    private final Clock clock;

    SlotTransactions(Changes changes, BidGate gate, ApplicationEventPublisher listeners, Clock clock) {
        this.changes = changes;
        this.gate = gate;
        this.listeners = listeners;
        this.clock = clock;
    }

    Saved<Slot> commit(SlotId id, Supplier<Draft> drafter) {
        boolean gateIsShut = false;
        try {
            for (int attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
                if (attempt > ATTEMPTS_WITH_THE_GATE_OPEN) {
                    gate.shut(id.cell());
                    gateIsShut = true;
                }
                Instant staleAt = clock.instant().plus(Ledger.LONGEST_DELAY);
                Draft draft = drafter.get();
                if (draft instanceof Draft.AlreadyDone done) {
                    return new Saved<>(done.slot(), false);
                }
                Optional<Slot> stored = storeIfCurrent((Draft.Pending) draft, staleAt);
                if (stored.isPresent()) {
                    listeners.publishEvent(new SlotChanged(stored.get()));
                    return new Saved<>(stored.get(), true);
                }
            }
            throw new OverloadedException("cell " + id.cell() + " keeps changing");
        } finally {
            if (gateIsShut) {
                gate.open(id.cell());
            }
        }
    }

    /** If the ledger cannot hold the payments, the slot fails instead, but only if the same premises still hold. */
    private Optional<Slot> storeIfCurrent(Draft.Pending draft, Instant staleAt) {
        BooleanSupplier isFresh = () -> clock.instant().isBefore(staleAt);
        Slot slot = draft.slot();
        try {
            Optional<Slot> stored = changes.commit(draft.changeTo().apply(slot).requiring(isFresh));
            stored.ifPresent(kept -> draft.afterCommit().run());
            return stored;
        } catch (LedgerOverflowException e) {
            Result failure = Results.failed(
                    Failure.Kind.LEDGER_OVERFLOW,
                    String.valueOf(e.getMessage()),
                    requireNonNull(slot.result()).closedAt());
            return changes.commit(draft.changeTo()
                    .apply(Results.ended(slot, slot.bidCount(), failure))
                    .requiring(isFresh));
        }
    }
}
