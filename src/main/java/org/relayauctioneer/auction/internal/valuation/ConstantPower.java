package org.relayauctioneer.auction.internal.valuation;

import org.relayauctioneer.auction.internal.valuation.Verdict.Refusal;

/** Every relay sends at one power, as in the paper's Fig. 2. */
final class ConstantPower extends Valuation {

    /** Below this a rate counts as none: dividing a cost by it could overflow. */
    private static final double LEAST_RATE_MBPS = 1e-150;

    private final double powerW;
    private final double[] statedRates;

    ConstantPower(Terms terms, Channel channel, double[] alphas) {
        super(terms, channel, alphas);
        powerW = terms.relayPowerW();
        statedRates = channel.links.statedRatesMbps();
    }

    @Override
    public Verdict verdictAt(int link, double costPerWatt) {
        double rateMbps = beatsDirect(rateMbpsAtMost(link)) ? rateMbps(link) : 0;
        if (!beatsDirect(rateMbps)) {
            return channel.rateToBeatMbps > 0 ? Refusal.NO_BETTER_THAN_DIRECT : Refusal.NO_RATE;
        }
        return offerWithinCap(link, costPerWatt, powerW, rateMbps);
    }

    @Override
    double[] floors() {
        double[] floors = new double[channel.linkCount()];
        for (int link = 0; link < floors.length; link++) {
            double rateMbps = takesPart(link) && powerW <= channel.powerCeilingW(link) ? rateMbpsAtMost(link) : 0;
            floors[link] = beatsDirect(rateMbps) ? floor(link, powerW, rateMbps) : Double.POSITIVE_INFINITY;
        }
        return floors;
    }

    @Override
    public double energyWAtLeast(int link) {
        return channel.energyW(link, powerW);
    }

    @Override
    double bestRateMbps() {
        double bestRateMbps = 0;
        for (int link = 0; link < channel.linkCount(); link++) {
            if (takesPart(link)
                    && rateMbpsAtMost(link) > bestRateMbps
                    && channel.interferenceCost(link, powerW) <= terms.cap()) {
                bestRateMbps = Math.max(bestRateMbps, rateMbps(link));
            }
        }
        return bestRateMbps;
    }

    @Override
    public double rateMbps(int link) {
        return LinkColumns.has(statedRates, link)
                ? statedRates[link]
                : channel.curve.rateMbps(channel.path(link), powerW);
    }

    private double rateMbpsAtMost(int link) {
        return LinkColumns.has(statedRates, link)
                ? statedRates[link]
                : channel.curve.rateMbpsAtMost(channel.upperBoundPath(link), powerW);
    }

    private boolean beatsDirect(double rateMbps) {
        return channel.improvesOnDirect(rateMbps) && rateMbps > LEAST_RATE_MBPS;
    }
}
