package org.relayauctioneer.auction.internal.valuation;

import java.util.List;
import java.util.Objects;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.RelayPath;
import org.relayauctioneer.radio.Scheme;

/** How the policy's modem turns an SINR into a rate. Every rate here is that of a hop with half of the slot. */
sealed interface RateCurve permits SmoothCurve, SteppedCurve {
    static RateCurve of(Terms terms) {
        Policy.Modem modem = Objects.requireNonNullElse(terms.policy().modem(), Policy.Modem.IDEAL);
        List<Policy.Modem.Step> steps = modem.steps();
        return steps == null
                ? new SmoothCurve(terms.bandwidthMhz(), modem)
                : new SteppedCurve(terms.policy().bandwidthHz(), steps);
    }

    /** A path for the methods below. */
    RelayPath path(Scheme scheme, double firstHopSinr, double directSinr, double sinrPerWatt);

    double rateMbps(double sinr);

    double rateMbps(RelayPath path, double powerW);

    /** A quick bound on {@link #rateMbps(RelayPath, double)}. */
    double rateMbpsAtMost(RelayPath path, double powerW);

    /** Whether a rate is enough for a destination that requires this much. */
    boolean meets(double rateMbps, double requiredMbps);

    /** The least SINR that carries this rate, or +∞ if none does. */
    double sinrFor(double requiredMbps);

    /** The power up to {@code limitW} that maximises revenue·Γ(P) − α·P − C(P); the lowest, if several do. */
    double bestPowerW(
            RelayPath path, InterferenceCost interference, double revenuePerMbps, double alpha, double limitW);
}
