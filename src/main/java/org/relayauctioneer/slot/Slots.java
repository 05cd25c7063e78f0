package org.relayauctioneer.slot;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.format.RequestDigest;
import org.relayauctioneer.slot.internal.format.StoredSnapshot;
import org.relayauctioneer.slot.internal.lifecycle.SlotCloser;
import org.relayauctioneer.slot.internal.lifecycle.SlotOpener;
import org.relayauctioneer.slot.internal.lifecycle.SlotSettler;
import org.relayauctioneer.slot.internal.sql.CellRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.slot.internal.sql.SlotSearchRows;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.springframework.stereotype.Component;

/** Opens, closes, settles and finds slots. Each change is one transaction, and is safe to repeat from any replica. */
@Component
public final class Slots {
    private final SlotOpener opener;
    private final SlotCloser closer;
    private final SlotSettler settler;
    private final Database database;
    private final CellRows cells;
    private final SlotRows slots;
    private final SlotSearchRows search;
    private final InputRows inputs;
    private final MemoryBudget budget;

    Slots(
            SlotOpener opener,
            SlotCloser closer,
            SlotSettler settler,
            Database database,
            CellRows cells,
            SlotRows slots,
            SlotSearchRows search,
            InputRows inputs,
            MemoryBudget budget) {
        this.opener = opener;
        this.closer = closer;
        this.settler = settler;
        this.database = database;
        this.cells = cells;
        this.slots = slots;
        this.search = search;
        this.inputs = inputs;
        this.budget = budget;
    }

    /** Opens a slot under the cell's present policy, or finds it already opened by the same request. */
    public Saved<Slot> open(SlotId id, Opening opening) {
        return opener.open(id, opening);
    }

    /** The slot, if this very request has opened it. */
    public Optional<Slot> findOpenedBy(SlotId id, Opening opening) {
        byte[] digest = RequestDigest.of(opening, new StoredSnapshot(opening.snapshot()));
        return database.read(() -> slots.wasOpenedBy(id, digest) ? Optional.of(slots.load(id)) : Optional.empty());
    }

    /** Clears a slot, or finds that done. It pays the winners too, unless the slot has settlement terms. */
    public Slot close(SlotId id) {
        return closer.close(id);
    }

    /** Ends an open slot as failed, so that it pays nobody. */
    public Slot cancel(SlotId id) {
        return closer.cancel(id);
    }

    /** Pays a closed slot's winners for what they delivered, or finds that the same report has. */
    public Slot report(SlotId id, List<Delivery> deliveries) {
        return settler.report(id, deliveries);
    }

    public Slot get(SlotId id) {
        return database.read(() -> slots.load(id));
    }

    /** A cell's slots in order of number. */
    public Page<Slot, Long> page(String cell, long after, int limit) {
        return page(cell, SlotQuery.ALL, after, limit);
    }

    /** The slots that match, after the one with this number; null starts at the first. */
    public Page<Slot, Long> page(String cell, SlotQuery query, @Nullable Long after, int limit) {
        return database.read(() -> search.page(cells.load(cell).id(), query, after, limit));
    }

    /** Hands a slot's stored snapshot to a reader, with memory reserved for it until the reader returns. */
    public void readSnapshot(SlotId id, Consumer<Snapshot> reader) {
        get(id);
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            reader.accept(inputs.load(id, memory)
                    .orElseThrow(() -> Refusals.inputsDropped(id))
                    .snapshot());
        }
    }

    /** The earliest deadline, of a close or of a report, that has not been met although it has come by this time. */
    public Optional<Instant> overdueSince(Instant now) {
        return database.read(() -> search.dueBy(now, List.of(), 1)).stream()
                .map(SlotSearchRows.Deadline::time)
                .min(Comparator.naturalOrder());
    }

    /** How many slots are open, in all cells. */
    public long countOpen() {
        return database.read(search::countOpen);
    }
}
