package org.relayauctioneer.auction;

import java.util.List;
import java.util.Objects;
import org.relayauctioneer.radio.InterferenceModel;

/** A policy with everything that it left open picked for one snapshot. No bid has any say in it. */
record Terms(Policy stated, Mechanism mechanism, InterferenceModel model) {

    static Terms pick(Policy policy, Snapshot snapshot) {
        List<Destination> destinations = snapshot.destinations();
        Mechanism mechanism = policy.mechanism();
        if (mechanism == null) {
            if (destinations.stream().anyMatch(destination -> destination.requiredRateMbps() != null)) {
                mechanism = Mechanism.CONSTANT_RATE;
            } else {
                mechanism = policy.relayPowerW() != null ? Mechanism.CONSTANT_POWER : Mechanism.UTILITY_MAX;
            }
        }
        InterferenceModel model = policy.interference().model();
        if (model == null) {
            boolean shared = destinations.stream().anyMatch(destination -> destination.uplinkRxDbm() != null);
            model = shared ? InterferenceModel.UPLINK_RATE_LOSS : InterferenceModel.LINEAR;
        }
        return new Terms(policy, mechanism, model);
    }

    double relayPowerW() {
        return Objects.requireNonNullElse(
                stated.relayPowerW(), Math.min(Policy.DEFAULT_RELAY_POWER_W, stated.maxRelayPowerW()));
    }

    double reservePricePerMbps() {
        return Objects.requireNonNullElse(stated.reservePricePerMbps(), stated.revenuePerMbps());
    }

    double bandwidthMhz() {
        return stated.bandwidthHz() / 1e6;
    }

    /** The interference cap in force; VCG has none. */
    double cap() {
        return stated.rules() == Rules.VCG
                ? Double.POSITIVE_INFINITY
                : stated.interference().cap();
    }

    boolean truthful() {
        return stated.rules() != Rules.PUBLISHED || mechanism == Mechanism.CONSTANT_POWER;
    }

    /** Whether link weights are costs per Mbps, paid for by the paper's threshold rule rather than Clarke's. */
    boolean paysThresholds() {
        return switch (mechanism) {
            case CONSTANT_POWER -> stated.rules() != Rules.VCG;
            case CONSTANT_RATE -> stated.rules() == Rules.PUBLISHED;
            case UTILITY_MAX -> false;
        };
    }

    Policy resolved() {
        return stated.toBuilder()
                .mechanism(mechanism)
                .relayPowerW(mechanism == Mechanism.CONSTANT_POWER ? Double.valueOf(relayPowerW()) : null)
                .reservePricePerMbps(reservePricePerMbps())
                .interferenceModel(model)
                .build();
    }
}
