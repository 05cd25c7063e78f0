package org.relayauctioneer.auction;

import org.relayauctioneer.auction.Verdict.Offer;
import org.relayauctioneer.auction.Verdict.Refusal;

/** Every relay sends at one power. A link weighs its cost per Mbps (the paper's Fig. 2), or under VCG its cost (15). */
final class ConstantPower extends Valuation {

    /** Below this a rate counts as none: dividing a cost by it could overflow. */
    private static final double LEAST_RATE_MBPS = 1e-150;

    private final double powerW;
    private final boolean perMbps;
    private final double[] statedRates;

    ConstantPower(Terms terms, Channel channel, double[] alphas) {
        super(terms, channel, alphas);
        powerW = terms.relayPowerW();
        perMbps = terms.paysThresholds();
        statedRates = channel.links.column(LinkValue.RATE_MBPS);
    }

    @Override
    Verdict judge(int link, double alpha) {
        double rateMbps = beatsDirect(rateMbpsAtMost(link)) ? rateMbps(link) : 0;
        if (!beatsDirect(rateMbps)) {
            return channel.directRateMbps > 0 ? Refusal.NO_BETTER_THAN_DIRECT : Refusal.NO_RATE;
        }
        double interferenceCost = channel.interferenceCost(link, powerW);
        if (interferenceCost > terms.cap()) {
            return Refusal.OVER_CAP;
        }
        return new Offer(powerW, rateMbps, interferenceCost, weight(link, rateMbps));
    }

    @Override
    double[] floors() {
        double[] floors = new double[channel.links.size()];
        for (int link = 0; link < floors.length; link++) {
            double rateMbps = takesPart(link) && powerW <= channel.powerCeilingW(link) ? rateMbpsAtMost(link) : 0;
            floors[link] = beatsDirect(rateMbps) ? weight(link, rateMbps) : Double.POSITIVE_INFINITY;
        }
        return floors;
    }

    @Override
    double outsideWeight() {
        if (perMbps) {
            return terms.reservePricePerMbps();
        }
        double bestRateMbps = 0;
        for (int link = 0; link < channel.links.size(); link++) {
            if (takesPart(link) && rateMbpsAtMost(link) > bestRateMbps) {
                bestRateMbps = Math.max(bestRateMbps, rateMbps(link));
            }
        }
        return terms.reservePricePerMbps() * bestRateMbps;
    }

    @Override
    double rateMbps(int link) {
        return Links.has(statedRates, link)
                ? statedRates[link]
                : channel.path(link).rateMbps(powerW);
    }

    private double rateMbpsAtMost(int link) {
        return Links.has(statedRates, link)
                ? statedRates[link]
                : channel.hopefulPath(link).rateMbpsAtMost(powerW);
    }

    private boolean beatsDirect(double rateMbps) {
        return rateMbps > channel.directRateMbps && rateMbps > LEAST_RATE_MBPS;
    }

    private double weight(int link, double rateMbps) {
        return perMbps ? declaredCost(link, powerW) / rateMbps : declaredCost(link, powerW);
    }
}
