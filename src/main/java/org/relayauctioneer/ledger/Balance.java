package org.relayauctioneer.ledger;

import java.math.BigInteger;

/** All that a relay has earned. Each cell's part fits 64 bits, but their sum need not. */
public record Balance(String relay, BigInteger earnedMicros, long slotsWon) {

    Balance plus(Balance other) {
        return new Balance(relay, earnedMicros.add(other.earnedMicros), slotsWon + other.slotsWon);
    }
}
