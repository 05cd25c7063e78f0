package org.relayauctioneer.auction.internal.valuation;

import java.util.Objects;
import org.relayauctioneer.auction.internal.valuation.Verdict.Refusal;

/** Each relay sends at the least power that reaches the required rate, as in the paper's Fig. 3. */
final class ConstantRate extends Valuation {

    private final double rateMbps;
    private final double sinr;
    private final double[] statedPowers;

    ConstantRate(Terms terms, Channel channel, double[] alphas) {
        super(terms, channel, alphas);
        rateMbps = Objects.requireNonNull(channel.destination.requiredRateMbps());
        sinr = channel.curve.sinrFor(rateMbps);
        statedPowers = channel.links.statedPowersW();
    }

    @Override
    public boolean needsNoRelay() {
        return channel.curve.meets(channel.rateToBeatMbps, rateMbps);
    }

    @Override
    public Verdict verdictAt(int link, double costPerWatt) {
        double powerW = powerW(link);
        if (powerW > terms.policy().maxRelayPowerW()) {
            return Double.isInfinite(powerW) ? Refusal.RATE_OUT_OF_REACH : Refusal.OVER_MAX_POWER;
        }
        return offerWithinCap(link, costPerWatt, powerW, rateMbps);
    }

    @Override
    double[] floors() {
        double[] floors = new double[channel.linkCount()];
        for (int link = 0; link < floors.length; link++) {
            double powerW = takesPart(link) ? powerWAtLeast(link) : Double.POSITIVE_INFINITY;
            boolean possible = powerW <= terms.policy().maxRelayPowerW() && powerW <= channel.powerCeilingW(link);
            floors[link] = possible ? floor(link, powerW, rateMbps) : Double.POSITIVE_INFINITY;
        }
        return floors;
    }

    @Override
    public double energyWAtLeast(int link) {
        return channel.energyW(link, powerWAtLeast(link));
    }

    @Override
    double bestRateMbps() {
        return rateMbps;
    }

    private double powerW(int link) {
        return LinkColumns.has(statedPowers, link)
                ? statedPowers[link]
                : channel.path(link).powerFor(sinr);
    }

    private double powerWAtLeast(int link) {
        return LinkColumns.has(statedPowers, link)
                ? statedPowers[link]
                : channel.upperBoundPath(link).powerFor(sinr);
    }
}
