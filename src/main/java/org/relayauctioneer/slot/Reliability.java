package org.relayauctioneer.slot;

import java.time.Instant;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.storage.Times;

/** What a cell has learnt of a relay by some time: the share of its promised work that it is expected to deliver. */
public record Reliability(String relay, double value, Instant at) {
    /** That of a relay which has never been reported. */
    public static Reliability initial(String relay, Instant now) {
        return new Reliability(relay, 1, now);
    }

    /** Returns this reliability at a later time. Its shortfall from 1 halves in every {@code forgivenessS}. */
    public Reliability recoveredBy(Instant time, SettlementTerms terms) {
        // Another replica's clock may be a little ahead of this one.
        double seconds = Math.max(0, Times.micros(time) - Times.micros(at)) / 1e6;
        return new Reliability(
                relay, Math.max(value, 1 - (1 - value) * Math.pow(2, -seconds / terms.forgivenessS())), time);
    }

    /** Returns the mean of this reliability and the share of its pay that the relay earned, but at least 0.01. */
    public Reliability afterEarning(double share) {
        return new Reliability(relay, Math.max(Quantity.RELIABILITY.min(), (value + share) / 2), at);
    }
}
