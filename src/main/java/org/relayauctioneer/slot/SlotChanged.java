package org.relayauctioneer.slot;

/** Published inside this replica once a slot's opening or closing is committed. */
public record SlotChanged(Slot slot) {}
