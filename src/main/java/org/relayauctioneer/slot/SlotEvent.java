package org.relayauctioneer.slot;

/**
 * A slot's opening, closing or settlement.
 *
 * @param id counts up from 1 in each cell
 * @param slot the slot as it is now, which may be later than the event
 */
public record SlotEvent(long id, Kind kind, Slot slot) {

    /** Stored by name. */
    public enum Kind {
        OPENED,
        CLOSED,
        SETTLED
    }
}
