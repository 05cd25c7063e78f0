package org.relayauctioneer.slot;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A slot's opening, closing or settlement.
 *
 * @param id counts up from 1 in each cell
 * @param slot the slot as it is now, which may be later than the event
 * @param relays those in its snapshot; null except for an opening, and once retention has dropped the snapshot
 */
public record SlotEvent(
        long id, Kind kind, Slot slot, @Nullable Set<String> relays) {
    /** An event that names no relays. */
    public SlotEvent(long id, Kind kind, Slot slot) {
        this(id, kind, slot, null);
    }

    /** Stored by name. */
    public enum Kind {
        OPENED,
        CLOSED,
        SETTLED
    }
}
