package org.relayauctioneer.auction;

import org.relayauctioneer.auction.Verdict.Refusal;
import org.relayauctioneer.matching.Choices;

/** How a mechanism weighs the links of one destination. There is a subclass for each mechanism. */
abstract sealed class Valuation permits ConstantPower, ConstantRate, UtilityMax {

    final Terms terms;
    final Channel channel;

    /** By relay; NaN for one that has not bid. */
    private final double[] alphas;

    Valuation(Terms terms, Channel channel, double[] alphas) {
        this.terms = terms;
        this.channel = channel;
        this.alphas = alphas;
    }

    static Valuation of(Terms terms, Channel channel, double[] alphas) {
        return switch (terms.mechanism()) {
            case CONSTANT_POWER -> new ConstantPower(terms, channel, alphas);
            case CONSTANT_RATE -> new ConstantRate(terms, channel, alphas);
            case UTILITY_MAX -> new UtilityMax(terms, channel, alphas);
        };
    }

    /** Judges a link whose relay takes part. */
    abstract Verdict judge(int link, double alpha);

    /** By link, a cheap number no higher than its weight. It spares most links from being judged. */
    abstract double[] floors();

    /** The weight of leaving the destination without a relay. It must not depend on what any relay bids. */
    abstract double outsideWeight();

    /** Whether the destination is well enough off that it hires no relay at any price. */
    boolean needsNoRelay() {
        return false;
    }

    /** The rate of a link that has an offer. */
    double rateMbps(int link) {
        return ((Verdict.Offer) verdict(link)).rateMbps();
    }

    final Verdict verdict(int link) {
        if (Double.isNaN(alpha(link))) {
            return Refusal.NO_BID;
        }
        return channel.isBarred(link) ? Refusal.BARRED : judge(link, alpha(link));
    }

    final Choices choices() {
        if (needsNoRelay()) {
            return Choices.of(new int[0], new double[0], 0);
        }
        double outside = terms.stated().serveAll() ? Double.POSITIVE_INFINITY : outsideWeight();
        return Choices.bounded(
                channel.links.relays, floors(), link -> verdict(link).weight(), outside);
    }

    final double alpha(int link) {
        return alphas[channel.links.relay(link)];
    }

    final boolean takesPart(int link) {
        return !Double.isNaN(alpha(link)) && !channel.isBarred(link);
    }

    /** What the link's relay declares that sending at this power costs it. */
    final double declaredCost(int link, double powerW) {
        return alpha(link) * channel.energyW(link, powerW);
    }
}
