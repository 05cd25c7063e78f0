package org.relayauctioneer.support;

import java.time.Instant;
import java.util.List;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.SettlementTerms;

/** Values in which every field is in use, so that a round trip shows any that gets lost. */
public final class Samples {
    public static final Policy POLICY = Policy.builder()
            .mechanism(Mechanism.CONSTANT_POWER)
            .rules(Rules.VCG)
            .scheme(Scheme.SELECTION)
            .bandwidthHz(2e7)
            .noiseDbmPerHz(-170)
            .bsPowerW(5)
            .relayPowerW(0.2)
            .maxRelayPowerW(0.3)
            .processingWPerMbps(0.001)
            .selectionThresholdDb(3)
            .revenuePerMbps(0.4)
            .reservePricePerMbps(0.35)
            .serveAll(true)
            .interferenceModel(InterferenceModel.UPLINK_RATE_LOSS)
            .interferencePrice(0.15)
            .interferenceCap(7)
            .alphaQuantiles(List.of(1.0, 2.5, 9.0))
            .modem(new Policy.Modem(0.6, -10.0, 30.0))
            .switchCost(0.1)
            .directShare(0.8)
            .build();

    /** Steps exclude a modem's other fields, so they need a sample of their own. */
    public static final Policy STEPPED = POLICY.toBuilder()
            .modem(Policy.Modem.ofSteps(List.of(new Policy.Modem.Step(1, 0.4), new Policy.Modem.Step(5, 0.8))))
            .build();

    public static final Relay RELAY = new Relay("r1", -90.0, -111.0, 0.5, 0.9);

    public static final Destination DESTINATION = Destination.builder("d1")
            .bsGainDb(-140.0)
            .bsInterferenceDbm(-112.0)
            .interferenceDbm(-105.0)
            .uplinkRxDbm(-80.0)
            .requiredRateMbps(12.0)
            .directRateMbps(1.5)
            .currentRelay("r9")
            .build();

    public static final Outcome OUTCOME = new Outcome(
            POLICY,
            true,
            List.of(
                    new Outcome.Assignment("d1", "r1", 0.2, 30, 0.5, 1.5, 10, true, 12.0),
                    new Outcome.Assignment("d3", "r3", 0.2, 1, 0.1, 0.1, 1, false, 0.5)),
            List.of(new Outcome.Unassigned("d2", Outcome.Reason.PRICED_OUT, "too dear", 3.0)),
            new Outcome.Totals(31, 0.6, 1.6, 11, 1, 0.1));

    public static final SettlementTerms TERMS = new SettlementTerms(0.1, 30, 120);

    public static final Settlement SETTLEMENT = new Settlement(
            Instant.parse("2030-01-02T03:04:05.678901Z"),
            true,
            List.of(new Settlement.Payment("d1", "r1", 30, new Delivery("d1", 9, 20.0), 0.5, 750_000)));

    private Samples() {}

    public static Snapshot snapshot(Relay relay, Destination destination) {
        return Snapshot.sparse(
                List.of(relay),
                List.of(destination),
                new LinkList().add(relay.id(), destination.id(), -100, 30, 0.1, 0.5));
    }
}
