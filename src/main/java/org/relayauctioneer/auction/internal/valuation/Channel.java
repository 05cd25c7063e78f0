package org.relayauctioneer.auction.internal.valuation;

import java.util.Objects;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.RelayPath;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Units;

/** One destination's channel: what each of its links would carry and cost, with stated values replacing formulas. */
public final class Channel {

    /** The share by which a bound is loosened, so that rounding cannot put it on the wrong side. */
    static final double MARGIN = 1e-9;

    public final Destination destination;
    final LinkColumns links;

    /** The rate that a relay has to improve on; 0 under {@code serveAll}. */
    final double rateToBeatMbps;
    /** What the destination gets without a relay. */
    public final double directRateMbps;

    final RateCurve curve;

    final RelayTable relays;
    private final int currentRelay;
    private final double switchCost;
    private final Scheme scheme;
    private final double bandwidthMhz;
    private final double directSinr;
    private final double sinrPerWattReceived;
    private final double uplinkSnr;
    private final boolean linear;
    private final double[] gainsDb;
    private final double[] statedCosts;
    private final double policyPrice;

    /** At the policy's price, the watts (linear model) or interference-to-noise ratio that just exceed the cap. */
    private final double overCap;

    /** Takes the current relay as a position in the snapshot, or −1. */
    public Channel(RelayTable relays, Destination destination, LinkColumns links, int currentRelay) {
        Terms terms = relays.terms;
        this.relays = relays;
        this.destination = destination;
        this.links = links;
        this.currentRelay = currentRelay;
        switchCost = terms.policy().switchCost();
        scheme = terms.policy().scheme();
        bandwidthMhz = terms.bandwidthMhz();
        Double bsGainDb = destination.bsGainDb();
        directSinr = bsGainDb == null ? 0 : relays.sinrFromBs(Units.linear(bsGainDb), destination.bsInterferenceDbm());
        curve = relays.curve;
        directRateMbps = Objects.requireNonNullElse(
                destination.directRateMbps(), 2 * terms.policy().directShare() * curve.rateMbps(directSinr));
        rateToBeatMbps = terms.policy().serveAll() ? 0 : directRateMbps;
        sinrPerWattReceived = 1 / relays.noisePlus(destination.interferenceDbm());
        Double uplinkRxDbm = destination.uplinkRxDbm();
        uplinkSnr = uplinkRxDbm == null ? 0 : Units.watts(uplinkRxDbm) / relays.noiseW;
        linear = terms.policy().interference().model() == InterferenceModel.LINEAR;
        gainsDb = links.gainsDb();
        statedCosts = links.statedCosts();
        policyPrice = terms.policy().interference().price();
        overCap = interference(policyPrice, 1).powerAt(terms.cap() * (1 + MARGIN) + Double.MIN_NORMAL);
    }

    /** Whether a relayed rate is higher than the one to beat, by more than the modem's rounding. */
    boolean improvesOnDirect(double rateMbps) {
        return !curve.meets(rateToBeatMbps, rateMbps);
    }

    int linkCount() {
        return links.relays().length;
    }

    /** The link's relay, as a position in the snapshot. */
    int relay(int link) {
        return links.relays()[link];
    }

    boolean isNew(int link) {
        return relay(link) != currentRelay;
    }

    double switchCost(int link) {
        return isNew(link) ? switchCost : 0;
    }

    boolean isBarred(int link) {
        return relays.barred[relay(link)];
    }

    /** All that the relay spends when it sends at this power. */
    double energyW(int link, double powerW) {
        return relays.energyW(relay(link), powerW);
    }

    RelayPath path(int link) {
        return path(link, Units.linear(gainsDb[link]));
    }

    /** The link with a slightly better gain that is quicker to work out, for bounds. */
    RelayPath upperBoundPath(int link) {
        return path(link, Units.linearAtMost(gainsDb[link]));
    }

    private RelayPath path(int link, double gain) {
        return curve.path(scheme, relays.firstHopSinr[relay(link)], directSinr, gain * sinrPerWattReceived);
    }

    InterferenceCost interference(int link) {
        int relay = relay(link);
        return interference(relays.interferencePrice[relay], relays.inrPerWatt[relay]);
    }

    double interferenceCost(int link, double powerW) {
        return LinkColumns.has(statedCosts, link)
                ? statedCosts[link]
                : interference(link).at(powerW);
    }

    /** A power above which the link surely breaks the cap, found without a logarithm; +∞ where that takes more. */
    double powerCeilingW(int link) {
        int relay = relay(link);
        if (LinkColumns.has(statedCosts, link) || relays.interferencePrice[relay] < policyPrice) {
            return Double.POSITIVE_INFINITY;
        }
        return linear ? overCap : overCap / relays.inrPerWatt[relay];
    }

    private InterferenceCost interference(double price, double inrPerWatt) {
        return linear
                ? InterferenceCost.linear(price)
                : InterferenceCost.uplinkRateLoss(price, bandwidthMhz, uplinkSnr, inrPerWatt);
    }
}
