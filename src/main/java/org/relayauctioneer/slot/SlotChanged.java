package org.relayauctioneer.slot;

/** Published inside this replica once a slot's opening, closing or settlement is committed. */
public record SlotChanged(Slot slot) {}
