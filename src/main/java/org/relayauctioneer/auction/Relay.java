package org.relayauctioneer.auction;

import org.jspecify.annotations.Nullable;

/**
 * A phone that could forward for another.
 *
 * @param bsGainDb gain between it and the base station
 * @param bsInterferenceDbm interference it hears while the base station sends
 * @param interferencePrice replaces the policy's price for this relay
 */
public record Relay(
        String id,
        @Nullable Double bsGainDb,
        @Nullable Double bsInterferenceDbm,
        @Nullable Double interferencePrice) {

    public Relay {
        Ids.require("id", id);
        Quantity.GAIN_DB.require("bsGainDb", bsGainDb);
        Quantity.RECEIVED_DBM.require("bsInterferenceDbm", bsInterferenceDbm);
        Quantity.MONEY.require("interferencePrice", interferencePrice);
    }
}
