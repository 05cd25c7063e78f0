package org.relayauctioneer.replay.internal.lanes;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.replay.internal.trace.Timing;

/**
 * What all the lanes of a replay have in common.
 *
 * @param policy its rules are ignored, since each lane has its own
 * @param requiredRateMbps what every destination requires, or null for no requirement
 * @param batteryWh what every relay's battery holds when it is full, or null for batteries that never drain
 */
public record Settings(
        Policy policy,
        @Nullable Double requiredRateMbps,
        RelayBids bids,
        @Nullable Double batteryWh,
        Timing timing) {
    public Settings {
        if (policy.mechanism() == Mechanism.CONSTANT_RATE && requiredRateMbps == null) {
            throw new InvalidInputException("--required-rate", "is needed by the policy's CONSTANT_RATE mechanism");
        }
        if (policy.mechanism() != null && policy.mechanism() != Mechanism.CONSTANT_RATE && requiredRateMbps != null) {
            throw new InvalidInputException(
                    "--required-rate",
                    "would have no effect, as the policy names the " + policy.mechanism() + " mechanism");
        }
        if (batteryWh != null && bids.distinct().get(0) < 1) {
            throw new InvalidInputException(
                    "--battery-wh", "starts each relay at a level of 1 over its bid, so no bid may be below 1");
        }
        // These rules apply to every mechanism, so that the policy's own cannot rule one out.
        policy = policy.toBuilder().rules(Rules.TRUTHFUL).build();
    }
}
