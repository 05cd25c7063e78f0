package org.relayauctioneer.slot;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;

/**
 * What a controller reports of one assignment.
 *
 * @param deliveredMbps the mean rate that reached the destination through its relay
 * @param offeredMbps the rate that there was for the destination to receive; null if there was enough
 */
public record Delivery(
        String destination, double deliveredMbps, @Nullable Double offeredMbps) {
    public Delivery {
        Quantity.RATE_MBPS.require("deliveredMbps", deliveredMbps);
        // Adding 0 turns −0 into 0, so that a retry which writes either is the same report.
        deliveredMbps += 0.0;
        if (offeredMbps != null) {
            Quantity.RATE_MBPS.require("offeredMbps", offeredMbps);
            offeredMbps += 0.0;
        }
    }

    /** The rate that its relay had to deliver: what it promised, or less if less was offered. */
    public double dueMbps(double promisedMbps) {
        return offeredMbps == null ? promisedMbps : Math.min(promisedMbps, offeredMbps);
    }
}
