package org.relayauctioneer.auction.internal.valuation;

import org.relayauctioneer.auction.internal.Rounding;
import org.relayauctioneer.auction.internal.valuation.Verdict.Refusal;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.RelayPath;

/** Each relay sends at the power that is best for the base station, as in the paper's Fig. 4. */
final class UtilityMax extends Valuation {

    private final double revenuePerMbps;
    private final double maxPowerW;
    private final boolean capLimitsPower;

    UtilityMax(Terms terms, Channel channel, double[] alphas) {
        super(terms, channel, alphas);
        revenuePerMbps = terms.policy().revenuePerMbps();
        maxPowerW = terms.policy().maxRelayPowerW();
        capLimitsPower = terms.weighing().cap() == Weighing.Cap.LIMITS_POWER;
    }

    @Override
    public Verdict verdictAt(int link, double costPerWatt) {
        RelayPath path = channel.path(link);
        InterferenceCost interference = channel.interference(link);
        double limitW = capLimitsPower ? interference.highestPowerWithin(terms.cap(), maxPowerW) : maxPowerW;
        double powerW = channel.curve.bestPowerW(path, interference, revenuePerMbps, costPerWatt, limitW);
        double rateMbps = channel.curve.rateMbps(path, powerW);
        if (!channel.improvesOnDirect(rateMbps) && !terms.policy().serveAll()) {
            if (channel.rateToBeatMbps > 0) {
                return Refusal.NO_BETTER_THAN_DIRECT;
            }
            if (channel.curve.rateMbps(path, limitW) > 0) {
                return Refusal.PRICED_OUT;
            }
            return channel.curve.rateMbps(path, maxPowerW) > 0 ? Refusal.OVER_CAP : Refusal.NO_RATE;
        }
        double interferenceCost = interference.at(powerW);
        if (capLimitsPower) {
            interferenceCost =
                    Rounding.atMost(terms.cap(), interferenceCost, terms.cap(), "a limited power breaks the cap");
        } else if (interferenceCost > terms.cap()) {
            return Refusal.OVER_CAP;
        }
        return offer(link, costPerWatt, powerW, rateMbps, interferenceCost);
    }

    /** No link does better than its rate at the highest power allowed, had that power been free. */
    @Override
    double[] floors() {
        double[] floors = new double[channel.linkCount()];
        for (int link = 0; link < floors.length; link++) {
            if (takesPart(link)) {
                double rateMbps = channel.curve.rateMbpsAtMost(
                        channel.upperBoundPath(link), Math.min(maxPowerW, channel.powerCeilingW(link)));
                floors[link] = floor(link, 0, rateMbps * (1 + Channel.MARGIN));
            } else {
                floors[link] = Double.POSITIVE_INFINITY;
            }
        }
        return floors;
    }

    @Override
    public double energyWAtLeast(int link) {
        return channel.energyW(link, 0);
    }

    @Override
    double bestRateMbps() {
        throw new UnsupportedOperationException("these rates follow from bids, so no outside weight may use them");
    }
}
