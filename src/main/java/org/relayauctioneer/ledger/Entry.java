package org.relayauctioneer.ledger;

import java.time.Instant;

/** One payment owed. Ids rise, with gaps. */
public record Entry(long id, String cell, long slot, String relay, String destination, long amountMicros, Instant at) {}
