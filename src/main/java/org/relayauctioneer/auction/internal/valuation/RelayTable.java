package org.relayauctioneer.auction.internal.valuation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.radio.Units;

/** What all destinations share, in linear units: the noise, the modem, and each relay's standing with the base station. */
public final class RelayTable {

    final Terms terms;
    final double noiseW;

    final RateCurve curve;

    /** By relay; 0 where no formula in use needs it and the snapshot does not say. */
    final double[] firstHopSinr;

    /** By relay: its power at the base station over the noise, for each watt that it sends. */
    final double[] inrPerWatt;

    private final double[] processingW;
    final double[] interferencePrice;

    /** By relay: whether the scheme shuts it out. */
    final boolean[] barred;
    /** By relay; null if all are 1. */
    final double @Nullable [] reliabilities;

    public RelayTable(Terms terms, List<Relay> relays) {
        Policy policy = terms.policy();
        this.terms = terms;
        noiseW = Units.watts(policy.noiseDbmPerHz()) * policy.bandwidthHz();
        curve = RateCurve.of(terms);
        firstHopSinr = new double[relays.size()];
        inrPerWatt = new double[relays.size()];
        processingW = new double[relays.size()];
        interferencePrice = new double[relays.size()];
        barred = new boolean[relays.size()];
        reliabilities = relays.stream().anyMatch(relay -> relay.effectiveReliability() < 1)
                ? relays.stream().mapToDouble(Relay::effectiveReliability).toArray()
                : null;
        double thresholdSinr = Units.linear(policy.selectionThresholdDb());
        for (int at = 0; at < relays.size(); at++) {
            Relay relay = relays.get(at);
            interferencePrice[at] = Objects.requireNonNullElse(
                    relay.interferencePrice(), policy.interference().price());
            Double bsGainDb = relay.bsGainDb();
            if (bsGainDb != null) {
                double gain = Units.linear(bsGainDb);
                firstHopSinr[at] = sinrFromBs(gain, relay.bsInterferenceDbm());
                inrPerWatt[at] = gain / noiseW;
                barred[at] = !policy.scheme().admits(firstHopSinr[at], thresholdSinr);
            }
            if (policy.processingWPerMbps() > 0) {
                processingW[at] = policy.processingWPerMbps() * curve.rateMbps(firstHopSinr[at]);
            }
        }
    }

    /** All that the relay at this position spends when it sends at this power. */
    public double energyW(int relay, double powerW) {
        return powerW + processingW[relay];
    }

    double sinrFromBs(double gain, @Nullable Double interferenceDbm) {
        return terms.policy().bsPowerW() * gain / noisePlus(interferenceDbm);
    }

    double noisePlus(@Nullable Double interferenceDbm) {
        return interferenceDbm == null ? noiseW : noiseW + Units.watts(interferenceDbm);
    }
}
