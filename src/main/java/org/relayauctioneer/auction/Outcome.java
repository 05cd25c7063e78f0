package org.relayauctioneer.auction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of an auction. It holds no bid. Lists follow the snapshot's order of destinations.
 *
 * @param policy the policy with every value as it was resolved
 * @param truthful whether an honest bid was every relay's best strategy under that policy
 */
public record Outcome(
        Policy policy, boolean truthful, List<Assignment> assignments, List<Unassigned> unassigned, Totals totals) {

    public Outcome {
        assignments = List.copyOf(assignments);
        unassigned = List.copyOf(unassigned);
    }

    /**
     * A relay hired for a destination.
     *
     * @param bsUtility the base station's revenue from the rate, less the payment, the interference cost and any
     *     switch cost
     * @param newLink whether the relay is another than the destination's current one
     * @param directRateMbps what the destination would get without a relay; null in a slot that was stored without it
     */
    public record Assignment(
            String destination,
            String relay,
            double powerW,
            double rateMbps,
            double interferenceCost,
            double payment,
            double bsUtility,
            boolean newLink,
            @Nullable Double directRateMbps) {
        /** An assignment that gives no direct rate. */
        public Assignment(
                String destination,
                String relay,
                double powerW,
                double rateMbps,
                double interferenceCost,
                double payment,
                double bsUtility,
                boolean newLink) {
            this(destination, relay, powerW, rateMbps, interferenceCost, payment, bsUtility, newLink, null);
        }

        /** An assignment to a destination that had no current relay. */
        public Assignment(
                String destination,
                String relay,
                double powerW,
                double rateMbps,
                double interferenceCost,
                double payment,
                double bsUtility) {
            this(destination, relay, powerW, rateMbps, interferenceCost, payment, bsUtility, true);
        }
    }

    /**
     * A destination left without a relay.
     *
     * @param directRateMbps what it gets instead; null in a slot that was stored without it
     */
    public record Unassigned(
            String destination,
            Reason reason,
            String detail,
            @Nullable Double directRateMbps) {
        /** One that gives no direct rate. */
        public Unassigned(String destination, Reason reason, String detail) {
            this(destination, reason, detail, null);
        }
    }

    /** Why a destination has no relay. */
    public enum Reason {
        /** Its direct link is good enough, or no relay improves on it. */
        DIRECT_LINK,
        /** No relay can serve it within the limits. */
        NO_USABLE_LINK,
        /** Its usable relays are too dear, or better used elsewhere. */
        PRICED_OUT
    }

    /** Sums over the assignments. */
    public record Totals(
            double rateMbps,
            double interferenceCost,
            double payment,
            double bsUtility,
            int newLinks,
            double switchCost) {
        /** Totals that count no new links. */
        public Totals(double rateMbps, double interferenceCost, double payment, double bsUtility) {
            this(rateMbps, interferenceCost, payment, bsUtility, 0, 0);
        }
    }
}
