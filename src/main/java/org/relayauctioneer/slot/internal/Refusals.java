package org.relayauctioneer.slot.internal;

import org.relayauctioneer.slot.SlotException;
import org.relayauctioneer.slot.SlotException.Kind;
import org.relayauctioneer.slot.SlotId;

/** The refusals that more than one place makes. */
public final class Refusals {
    private Refusals() {}

    public static SlotException unknownCell(String cell) {
        return new SlotException(Kind.UNKNOWN_CELL, "there is no cell " + cell + "; create it first");
    }

    public static SlotException unknownSlot(SlotId id) {
        return new SlotException(Kind.UNKNOWN_SLOT, "there is no " + id);
    }

    public static SlotException droppedSlot(SlotId id) {
        return new SlotException(
                Kind.SLOT_DROPPED,
                "retention has dropped " + id + "; its ledger entries remain, and its number cannot be used again");
    }

    public static SlotException inputsDropped(SlotId id) {
        return new SlotException(Kind.INPUTS_DROPPED, "the snapshot and bids of " + id + " are no longer kept");
    }

    public static SlotException unknownRelay(SlotId id, String relay) {
        return new SlotException(Kind.UNKNOWN_RELAY, "relay " + relay + " is not in the snapshot of " + id);
    }
}
