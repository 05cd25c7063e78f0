package org.relayauctioneer.slot;

/** A slot's name: its cell, and its number there. */
public record SlotId(String cell, long number) {

    /** The largest number that every JSON parser reads exactly. */
    public static final long MAX_NUMBER = (1L << 53) - 1;

    @Override
    public String toString() {
        return "slot " + number + " of cell " + cell;
    }
}
