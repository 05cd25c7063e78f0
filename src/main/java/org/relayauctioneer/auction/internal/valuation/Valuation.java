package org.relayauctioneer.auction.internal.valuation;

import java.util.List;
import org.relayauctioneer.auction.internal.prior.VirtualCost;
import org.relayauctioneer.auction.internal.valuation.Verdict.Offer;
import org.relayauctioneer.auction.internal.valuation.Verdict.Refusal;
import org.relayauctioneer.matching.Choices;

/** Weighs the links of one destination. There is a subclass for each mechanism, since that sets the power. */
public abstract sealed class Valuation permits ConstantPower, ConstantRate, UtilityMax {
    final Terms terms;
    final Channel channel;
    private final Weighing.Weight weight;
    private final double revenuePerMbps;

    /** By relay, what its bid counts for; see {@link Terms#costsPerWatt}. */
    private final double[] costsPerWatt;

    Valuation(Terms terms, Channel channel, double[] costsPerWatt) {
        this.terms = terms;
        this.channel = channel;
        this.weight = terms.weighing().weight();
        this.revenuePerMbps = terms.policy().revenuePerMbps();
        this.costsPerWatt = costsPerWatt;
    }

    /** One for each channel, under these bids by relay, with NaN for none. */
    public static List<Valuation> ofAll(Terms terms, List<Channel> channels, double[] alphas) {
        double[] costsPerWatt = terms.costsPerWatt(alphas);
        return channels.stream()
                .map(channel -> of(terms, channel, costsPerWatt))
                .toList();
    }

    private static Valuation of(Terms terms, Channel channel, double[] costsPerWatt) {
        return switch (terms.mechanism()) {
            case CONSTANT_POWER -> new ConstantPower(terms, channel, costsPerWatt);
            case CONSTANT_RATE -> new ConstantRate(terms, channel, costsPerWatt);
            case UTILITY_MAX -> new UtilityMax(terms, channel, costsPerWatt);
        };
    }

    /** The verdict on a link whose relay takes part, were its bid to count for this much. */
    public abstract Verdict verdictAt(int link, double costPerWatt);

    /** A cheap number no higher than what the link's relay would spend, whatever it bid. */
    public abstract double energyWAtLeast(int link);

    /** By link, a cheap number no higher than its weight. It spares most links from being weighed. */
    abstract double[] floors();

    /** The best rate that the destination could get from a relay that takes part. */
    abstract double bestRateMbps();

    /** Whether the destination is well enough off that it hires no relay at any price. */
    public boolean needsNoRelay() {
        return false;
    }

    /** The rate of a link that has an offer. */
    public double rateMbps(int link) {
        return offer(link).rateMbps();
    }

    /** The offer of a link of finite weight. */
    public final Offer offer(int link) {
        return (Offer) verdict(link);
    }

    public final Verdict verdict(int link) {
        if (Double.isNaN(costPerWatt(link))) {
            return Refusal.NO_BID;
        }
        if (channel.isBarred(link)) {
            return Refusal.BARRED;
        }
        return takesPart(link) ? verdictAt(link, costPerWatt(link)) : abovePrior(link);
    }

    public final Choices choices() {
        if (needsNoRelay()) {
            return Choices.of(new int[0], new double[0], 0);
        }
        Choices choices = Choices.bounded(
                channel.links.relays(), floors(), link -> verdict(link).weight(), outsideWeight());
        double[] reliabilities = channel.relays.reliabilities;
        return reliabilities == null ? choices : choices.discounted(reliabilities);
    }

    /** The weight of leaving the destination without a relay. */
    public final double outsideWeight() {
        if (terms.policy().serveAll()) {
            return Double.POSITIVE_INFINITY;
        }
        return switch (terms.weighing().outside()) {
            case RESERVE_PRICE -> terms.policy().effectiveReservePrice();
            case RESERVE_FOR_RATE -> terms.policy().effectiveReservePrice() * bestRateMbps();
            case DIRECT_REVENUE -> -revenuePerMbps * channel.rateToBeatMbps;
            case NOTHING -> 0;
        };
    }

    public final String destinationId() {
        return channel.destination.id();
    }

    public final double directRateMbps() {
        return channel.directRateMbps;
    }

    public final boolean isNew(int link) {
        return channel.isNew(link);
    }

    public final double switchCost(int link) {
        return channel.switchCost(link);
    }

    public final int linkCount() {
        return channel.linkCount();
    }

    /** The link's relay, as a position in the snapshot. */
    public final int relay(int link) {
        return channel.relay(link);
    }

    final double costPerWatt(int link) {
        return costsPerWatt[channel.relay(link)];
    }

    final boolean takesPart(int link) {
        return costPerWatt(link) < Double.POSITIVE_INFINITY && !channel.isBarred(link);
    }

    final Verdict offerWithinCap(int link, double costPerWatt, double powerW, double rateMbps) {
        double interferenceCost = channel.interferenceCost(link, powerW);
        return interferenceCost > terms.cap()
                ? Refusal.OVER_CAP
                : offer(link, costPerWatt, powerW, rateMbps, interferenceCost);
    }

    final Offer offer(int link, double costPerWatt, double powerW, double rateMbps, double interferenceCost) {
        double energyW = channel.energyW(link, powerW);
        return new Offer(
                powerW,
                energyW,
                rateMbps,
                interferenceCost,
                weight.of(
                        costPerWatt * energyW + channel.switchCost(link), interferenceCost, rateMbps, revenuePerMbps));
    }

    /** A floor for a link that needs at least this power and carries at most this rate. */
    final double floor(int link, double powerW, double rateMbps) {
        return weight.of(
                costPerWatt(link) * channel.energyW(link, powerW) + channel.switchCost(link),
                0,
                rateMbps,
                revenuePerMbps);
    }

    final Verdict verdictAtLowestBid(int link) {
        VirtualCost prior = terms.virtualCost();
        return verdictAt(link, prior == null ? Double.MIN_NORMAL : prior.of(0));
    }

    /** Blames the bid only if the link would have been of use at a bid within the prior. */
    private Refusal abovePrior(int link) {
        return verdictAtLowestBid(link) instanceof Refusal otherCause ? otherCause : Refusal.ABOVE_PRIOR;
    }
}
