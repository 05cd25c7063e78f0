package org.relayauctioneer.auction;

import java.util.Objects;
import org.relayauctioneer.auction.Verdict.Offer;
import org.relayauctioneer.auction.Verdict.Refusal;
import org.relayauctioneer.radio.Shannon;

/**
 * Each relay sends at the least power that reaches the required rate. A link weighs its cost.
 *
 * <p>The paper's Fig. 3 divides that by the rate. A higher bid can then win a relay more work, which no payment rule
 * can make truthful, so only {@link Rules#PUBLISHED} keeps the divisor.
 */
final class ConstantRate extends Valuation {

    private final double rateMbps;
    private final double sinr;
    private final boolean perMbps;
    private final double[] statedPowers;

    ConstantRate(Terms terms, Channel channel, double[] alphas) {
        super(terms, channel, alphas);
        rateMbps = Objects.requireNonNull(channel.destination.requiredRateMbps());
        sinr = Shannon.sinrFor(terms.bandwidthMhz(), rateMbps);
        perMbps = terms.paysThresholds();
        statedPowers = channel.links.column(LinkValue.POWER_W);
    }

    @Override
    boolean needsNoRelay() {
        return channel.directRateMbps >= rateMbps;
    }

    @Override
    Verdict judge(int link, double alpha) {
        double powerW = powerW(link);
        if (powerW > terms.stated().maxRelayPowerW()) {
            return Double.isInfinite(powerW) ? Refusal.RATE_OUT_OF_REACH : Refusal.OVER_MAX_POWER;
        }
        double interferenceCost = channel.interferenceCost(link, powerW);
        if (interferenceCost > terms.cap()) {
            return Refusal.OVER_CAP;
        }
        return new Offer(powerW, rateMbps, interferenceCost, weight(link, powerW));
    }

    @Override
    double[] floors() {
        double[] floors = new double[channel.links.size()];
        for (int link = 0; link < floors.length; link++) {
            double powerW = takesPart(link) ? powerWAtLeast(link) : Double.POSITIVE_INFINITY;
            boolean possible = powerW <= terms.stated().maxRelayPowerW() && powerW <= channel.powerCeilingW(link);
            floors[link] = possible ? weight(link, powerW) : Double.POSITIVE_INFINITY;
        }
        return floors;
    }

    @Override
    double outsideWeight() {
        return perMbps ? terms.reservePricePerMbps() : terms.reservePricePerMbps() * rateMbps;
    }

    private double powerW(int link) {
        return Links.has(statedPowers, link)
                ? statedPowers[link]
                : channel.path(link).powerFor(sinr);
    }

    private double powerWAtLeast(int link) {
        return Links.has(statedPowers, link)
                ? statedPowers[link]
                : channel.hopefulPath(link).powerFor(sinr);
    }

    private double weight(int link, double powerW) {
        return perMbps ? declaredCost(link, powerW) / rateMbps : declaredCost(link, powerW);
    }
}
