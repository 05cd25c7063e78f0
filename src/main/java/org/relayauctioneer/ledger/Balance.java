package org.relayauctioneer.ledger;

/** All that a relay has earned. */
public record Balance(String relay, long earnedMicros, long slotsWon) {}
