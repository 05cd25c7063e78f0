package org.relayauctioneer.auction;

import org.jspecify.annotations.Nullable;

/**
 * A phone that could forward for another.
 *
 * @param bsGainDb gain between it and the base station
 * @param bsInterferenceDbm interference it hears while the base station sends
 * @param interferencePrice replaces the policy's price for this relay
 * @param reliability the share of its promised work that it is expected to deliver; by default 1
 */
public record Relay(
        String id,
        @Nullable Double bsGainDb,
        @Nullable Double bsInterferenceDbm,
        @Nullable Double interferencePrice,
        @Nullable Double reliability) {

    public Relay {
        Ids.require("id", id);
        Quantity.GAIN_DB.require("bsGainDb", bsGainDb);
        Quantity.RECEIVED_DBM.require("bsInterferenceDbm", bsInterferenceDbm);
        Quantity.MONEY.require("interferencePrice", interferencePrice);
        Quantity.RELIABILITY.require("reliability", reliability);
    }

    /** A relay that states no reliability. */
    public Relay(
            String id,
            @Nullable Double bsGainDb,
            @Nullable Double bsInterferenceDbm,
            @Nullable Double interferencePrice) {
        this(id, bsGainDb, bsInterferenceDbm, interferencePrice, null);
    }

    public Relay withReliability(@Nullable Double value) {
        return new Relay(id, bsGainDb, bsInterferenceDbm, interferencePrice, value);
    }

    /** The reliability as stated, or else 1. */
    public double effectiveReliability() {
        return reliability == null ? 1 : reliability;
    }
}
