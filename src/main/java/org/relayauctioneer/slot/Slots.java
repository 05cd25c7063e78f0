package org.relayauctioneer.slot;

import java.util.List;
import java.util.Optional;
import org.relayauctioneer.slot.internal.format.RequestDigest;
import org.relayauctioneer.slot.internal.format.StoredSnapshot;
import org.relayauctioneer.slot.internal.lifecycle.SlotCloser;
import org.relayauctioneer.slot.internal.lifecycle.SlotOpener;
import org.relayauctioneer.slot.internal.lifecycle.SlotSettler;
import org.relayauctioneer.slot.internal.sql.CellRows;
import org.relayauctioneer.slot.internal.sql.SlotRows;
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

    Slots(
            SlotOpener opener,
            SlotCloser closer,
            SlotSettler settler,
            Database database,
            CellRows cells,
            SlotRows slots) {
        this.opener = opener;
        this.closer = closer;
        this.settler = settler;
        this.database = database;
        this.cells = cells;
        this.slots = slots;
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

    /** Pays a closed slot's winners for what they delivered, or finds that the same report has. */
    public Slot report(SlotId id, List<Delivery> deliveries) {
        return settler.report(id, deliveries);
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
}
