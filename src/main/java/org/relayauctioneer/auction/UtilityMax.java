package org.relayauctioneer.auction;

import org.relayauctioneer.auction.Verdict.Offer;
import org.relayauctioneer.auction.Verdict.Refusal;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.PowerControl;
import org.relayauctioneer.radio.RelayPath;

/**
 * Each relay sends at the power best for the base station. A link weighs its costs less the revenue it brings.
 *
 * <p>The paper's Fig. 4 picks the power first and drops the link if that breaks the cap, so a relay can overbid its way
 * under the cap. Only {@link Rules#PUBLISHED} does so; otherwise the cap limits the power.
 */
final class UtilityMax extends Valuation {

    private final double revenuePerMbps;
    private final double maxPowerW;
    private final boolean capLimitsPower;

    UtilityMax(Terms terms, Channel channel, double[] alphas) {
        super(terms, channel, alphas);
        revenuePerMbps = terms.stated().revenuePerMbps();
        maxPowerW = terms.stated().maxRelayPowerW();
        capLimitsPower = terms.stated().rules() != Rules.PUBLISHED;
    }

    @Override
    Verdict judge(int link, double alpha) {
        RelayPath path = channel.path(link);
        InterferenceCost interference = channel.interference(link);
        double limitW = capLimitsPower ? interference.highestPowerWithin(terms.cap(), maxPowerW) : maxPowerW;
        double powerW = PowerControl.bestPowerW(path, interference, revenuePerMbps, alpha, limitW);
        double rateMbps = path.rateMbps(powerW);
        if (rateMbps <= channel.directRateMbps && !terms.stated().serveAll()) {
            if (channel.directRateMbps > 0) {
                return Refusal.NO_BETTER_THAN_DIRECT;
            }
            return limitW == 0 ? Refusal.OVER_CAP : Refusal.PRICED_OUT;
        }
        double interferenceCost = interference.at(powerW);
        if (interferenceCost > terms.cap() && !capLimitsPower) {
            return Refusal.OVER_CAP;
        }
        // Within a limit that meets the cap, only rounding in the last digit could exceed it.
        interferenceCost = Math.min(interferenceCost, terms.cap());
        double weight = declaredCost(link, powerW) + interferenceCost - revenuePerMbps * rateMbps;
        return new Offer(powerW, rateMbps, interferenceCost, weight);
    }

    /** No link does better than its rate at the highest power allowed, had that power been free. */
    @Override
    double[] floors() {
        double[] floors = new double[channel.links.size()];
        for (int link = 0; link < floors.length; link++) {
            if (takesPart(link)) {
                double rateMbps =
                        channel.hopefulPath(link).rateMbpsAtMost(Math.min(maxPowerW, channel.powerCeilingW(link)));
                floors[link] =
                        declaredCost(link, 0) * (1 - Channel.MARGIN) - revenuePerMbps * rateMbps * (1 + Channel.MARGIN);
            } else {
                floors[link] = Double.POSITIVE_INFINITY;
            }
        }
        return floors;
    }

    @Override
    double outsideWeight() {
        return -revenuePerMbps * channel.directRateMbps;
    }
}
