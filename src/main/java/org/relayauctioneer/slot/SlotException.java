package org.relayauctioneer.slot;

/** A call that the stored state rules out. */
public final class SlotException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public enum Kind {
        UNKNOWN_CELL,
        UNKNOWN_SLOT,
        UNKNOWN_RELAY,
        SLOT_EXISTS,
        SLOT_CLOSED,
        SLOT_OPEN,
        BID_PLACED_BY_RELAY,
        INPUTS_DROPPED,
        SLOT_SETTLED,
        NO_SETTLEMENT,
        SLOT_DROPPED
    }

    private final Kind kind;

    public SlotException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
