package org.relayauctioneer.auction;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Shannon;
import org.relayauctioneer.radio.Units;

/** What all destinations share, in linear units: the noise, and each relay's standing with the base station. */
final class Cell {

    final Terms terms;
    final double noiseW;

    /** By relay; 0 where no formula in use needs it and the snapshot does not say. */
    final double[] firstHopSinr;

    /** By relay: its power at the base station over the noise, for each watt that it sends. */
    final double[] inrPerWatt;

    final double[] processingW;
    final double[] interferencePrice;

    /** By relay: whether selection relaying shuts it out. */
    final boolean[] barred;

    Cell(Terms terms, List<Relay> relays) {
        Policy policy = terms.stated();
        this.terms = terms;
        noiseW = Units.watts(policy.noiseDbmPerHz()) * policy.bandwidthHz();
        firstHopSinr = new double[relays.size()];
        inrPerWatt = new double[relays.size()];
        processingW = new double[relays.size()];
        interferencePrice = new double[relays.size()];
        barred = new boolean[relays.size()];
        // A relay exactly on the threshold is not barred, however its decibels round.
        double leastSinr = Units.linear(policy.selectionThresholdDb()) * (1 - 1e-12);
        for (int at = 0; at < relays.size(); at++) {
            Relay relay = relays.get(at);
            interferencePrice[at] = Objects.requireNonNullElse(
                    relay.interferencePrice(), policy.interference().price());
            Double bsGainDb = relay.bsGainDb();
            if (bsGainDb != null) {
                double gain = Units.linear(bsGainDb);
                firstHopSinr[at] = sinrFromBs(gain, relay.bsInterferenceDbm());
                inrPerWatt[at] = gain / noiseW;
                barred[at] = policy.scheme() == Scheme.SELECTION && firstHopSinr[at] < leastSinr;
            }
            if (policy.processingWPerMbps() > 0) {
                processingW[at] =
                        policy.processingWPerMbps() * Shannon.halfSlotMbps(terms.bandwidthMhz(), firstHopSinr[at]);
            }
        }
    }

    double sinrFromBs(double gain, @Nullable Double interferenceDbm) {
        return terms.stated().bsPowerW() * gain / noisePlus(interferenceDbm);
    }

    double noisePlus(@Nullable Double interferenceDbm) {
        return interferenceDbm == null ? noiseW : noiseW + Units.watts(interferenceDbm);
    }
}
