package org.relayauctioneer.slot.internal.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Policy.Modem.Step;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.slot.SettlementTerms;

/** A policy as it is stored. The names of its components and of their enum constants never change. */
record StoredPolicy(
        @Nullable Integer format,
        @Nullable Mechanism mechanism,
        Rules rules,
        Scheme scheme,
        double bandwidthHz,
        double noiseDbmPerHz,
        double bsPowerW,
        @Nullable Double relayPowerW,
        double maxRelayPowerW,
        double processingWPerMbps,
        double selectionThresholdDb,
        double revenuePerMbps,
        @Nullable Double reservePricePerMbps,
        boolean serveAll,
        StoredInterference interference,
        @Nullable List<Double> alphaQuantiles,
        @Nullable StoredModem modem,
        @Nullable Double switchCost,
        @Nullable Double directShare,
        @Nullable StoredTerms settlement) {
    private static final int FORMAT = 1;

    record StoredInterference(@Nullable InterferenceModel model, double price, double cap) {}

    record StoredModem(
            double efficiency,
            @Nullable Double minSinrDb,
            @Nullable Double maxSinrDb,
            @Nullable List<StoredStep> steps) {
        static StoredModem of(Policy.Modem modem) {
            List<Step> steps = modem.steps();
            return new StoredModem(
                    modem.efficiency(),
                    modem.minSinrDb(),
                    modem.maxSinrDb(),
                    steps == null
                            ? null
                            : steps.stream()
                                    .map(step -> new StoredStep(step.sinrDb(), step.bitsPerHz()))
                                    .toList());
        }

        Policy.Modem toModem() {
            return new Policy.Modem(
                    efficiency,
                    minSinrDb,
                    maxSinrDb,
                    steps == null
                            ? null
                            : steps.stream()
                                    .map(step -> new Step(step.sinrDb(), step.bitsPerHz()))
                                    .toList());
        }
    }

    /** These are kept inside the policy, so that a replica which does not know them refuses it rather than pay in full. */
    record StoredTerms(double tolerance, double reportWithinS, double forgivenessS) {}

    record StoredStep(double sinrDb, double bitsPerHz) {}

    static StoredPolicy of(Policy policy, @Nullable SettlementTerms terms) {
        Policy.Interference interference = policy.interference();
        Policy.Modem modem = policy.modem();
        return new StoredPolicy(
                FORMAT,
                policy.mechanism(),
                policy.rules(),
                policy.scheme(),
                policy.bandwidthHz(),
                policy.noiseDbmPerHz(),
                policy.bsPowerW(),
                policy.relayPowerW(),
                policy.maxRelayPowerW(),
                policy.processingWPerMbps(),
                policy.selectionThresholdDb(),
                policy.revenuePerMbps(),
                policy.reservePricePerMbps(),
                policy.serveAll(),
                new StoredInterference(interference.model(), interference.price(), interference.cap()),
                policy.alphaQuantiles(),
                modem == null ? null : StoredModem.of(modem),
                policy.switchCost() == 0 ? null : policy.switchCost(),
                policy.directShare() == Policy.DEFAULT_DIRECT_SHARE ? null : policy.directShare(),
                terms == null ? null : new StoredTerms(terms.tolerance(), terms.reportWithinS(), terms.forgivenessS()));
    }

    @Nullable
    SettlementTerms toTerms() {
        return settlement == null
                ? null
                : new SettlementTerms(settlement.tolerance(), settlement.reportWithinS(), settlement.forgivenessS());
    }

    Policy toPolicy() {
        StoredJson.requireKnown("policy", format, FORMAT);
        return Policy.builder()
                .mechanism(mechanism)
                .rules(requireNonNull(rules))
                .scheme(requireNonNull(scheme))
                .bandwidthHz(bandwidthHz)
                .noiseDbmPerHz(noiseDbmPerHz)
                .bsPowerW(bsPowerW)
                .relayPowerW(relayPowerW)
                .maxRelayPowerW(maxRelayPowerW)
                .processingWPerMbps(processingWPerMbps)
                .selectionThresholdDb(selectionThresholdDb)
                .revenuePerMbps(revenuePerMbps)
                .reservePricePerMbps(reservePricePerMbps)
                .serveAll(serveAll)
                .interferenceModel(interference.model())
                .interferencePrice(interference.price())
                .interferenceCap(interference.cap())
                .alphaQuantiles(alphaQuantiles)
                .modem(modem == null ? null : modem.toModem())
                .switchCost(switchCost == null ? 0 : switchCost)
                .directShare(directShare == null ? Policy.DEFAULT_DIRECT_SHARE : directShare)
                .build();
    }
}
