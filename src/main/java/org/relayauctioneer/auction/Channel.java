package org.relayauctioneer.auction;

import java.util.Objects;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.RelayPath;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Shannon;
import org.relayauctioneer.radio.Units;

/** One destination's channel: what each of its links would carry and cost, with stated values replacing formulas. */
final class Channel {

    /** The share by which a bound is loosened, so that rounding cannot put it on the wrong side. */
    static final double MARGIN = 1e-9;

    final Destination destination;
    final Links links;

    /** The rate that a relay has to improve on; 0 under {@code serveAll}. */
    final double directRateMbps;

    private final Cell cell;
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

    Channel(Cell cell, Destination destination, Links links) {
        Terms terms = cell.terms;
        this.cell = cell;
        this.destination = destination;
        this.links = links;
        scheme = terms.stated().scheme();
        bandwidthMhz = terms.bandwidthMhz();
        Double bsGainDb = destination.bsGainDb();
        directSinr = bsGainDb == null ? 0 : cell.sinrFromBs(Units.linear(bsGainDb), destination.bsInterferenceDbm());
        directRateMbps = terms.stated().serveAll()
                ? 0
                : Objects.requireNonNullElse(
                        destination.directRateMbps(), Shannon.halfSlotMbps(bandwidthMhz, directSinr));
        sinrPerWattReceived = 1 / cell.noisePlus(destination.interferenceDbm());
        Double uplinkRxDbm = destination.uplinkRxDbm();
        uplinkSnr = uplinkRxDbm == null ? 0 : Units.watts(uplinkRxDbm) / cell.noiseW;
        linear = terms.model() == InterferenceModel.LINEAR;
        gainsDb = links.column(LinkValue.GAIN_DB);
        statedCosts = links.column(LinkValue.INTERFERENCE_COST);
        policyPrice = terms.stated().interference().price();
        overCap = interference(policyPrice, 1).powerAt(terms.cap() * (1 + MARGIN) + Double.MIN_NORMAL);
    }

    boolean isBarred(int link) {
        return cell.barred[links.relay(link)];
    }

    /** All that the relay spends when it sends at this power. */
    double energyW(int link, double powerW) {
        return powerW + cell.processingW[links.relay(link)];
    }

    RelayPath path(int link) {
        return path(link, Units.linear(gainsDb[link]));
    }

    /** The link with a slightly better gain that is quicker to work out, for bounds. */
    RelayPath hopefulPath(int link) {
        return path(link, Units.linearAtMost(gainsDb[link]));
    }

    private RelayPath path(int link, double gain) {
        double sinrPerWatt = gain * sinrPerWattReceived;
        return new RelayPath(scheme, bandwidthMhz, cell.firstHopSinr[links.relay(link)], directSinr, sinrPerWatt);
    }

    InterferenceCost interference(int link) {
        int relay = links.relay(link);
        return interference(cell.interferencePrice[relay], cell.inrPerWatt[relay]);
    }

    double interferenceCost(int link, double powerW) {
        return Links.has(statedCosts, link)
                ? statedCosts[link]
                : interference(link).at(powerW);
    }

    /** A power above which the link surely breaks the cap, found without a logarithm; +∞ where that takes more. */
    double powerCeilingW(int link) {
        int relay = links.relay(link);
        if (Links.has(statedCosts, link) || cell.interferencePrice[relay] < policyPrice) {
            return Double.POSITIVE_INFINITY;
        }
        return linear ? overCap : overCap / cell.inrPerWatt[relay];
    }

    private InterferenceCost interference(double price, double inrPerWatt) {
        return linear
                ? InterferenceCost.linear(price)
                : InterferenceCost.uplinkRateLoss(price, bandwidthMhz, uplinkSnr, inrPerWatt);
    }
}
