package org.relayauctioneer.auction;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.relayauctioneer.radio.InterferenceModel;

/** Checks that a snapshot has all that a resolved policy needs, and states nothing that it would have to ignore. */
final class Requirements {

    private final Policy policy;
    private final Snapshot snapshot;
    private final Violations violations = new Violations();

    private Requirements(Policy policy, Snapshot snapshot) {
        this.policy = policy;
        this.snapshot = snapshot;
    }

    static void check(Policy policy, Snapshot snapshot) {
        Requirements requirements = new Requirements(policy, snapshot);
        requirements.checkStatedValues();
        requirements.checkRequiredRates();
        requirements.checkReliabilities();
        // With the mechanism in doubt, complaints about the gains it needs would mislead.
        requirements.violations.throwIfAny();
        requirements.checkBsGains();
        requirements.violations.throwIfAny();
    }

    private void checkStatedValues() {
        if (policy.mechanism() != Mechanism.CONSTANT_POWER) {
            refuse(LinkValue.RATE_MBPS, "CONSTANT_POWER, which policy.relayPowerW selects");
        }
        if (policy.mechanism() != Mechanism.CONSTANT_RATE) {
            refuse(LinkValue.POWER_W, "CONSTANT_RATE, which requiredRateMbps on the destinations selects");
        }
        if (policy.mechanism() == Mechanism.UTILITY_MAX) {
            refuse(LinkValue.INTERFERENCE_COST, "CONSTANT_POWER or CONSTANT_RATE, where the link's power is known");
        }
    }

    private void refuse(LinkValue value, String allowedUnder) {
        int link = snapshot.firstListedWith(value);
        if (link >= 0) {
            violations.add(
                    "csi.links[" + link + "]." + value.field(),
                    "cannot be stated under " + policy.mechanism() + "; it is for " + allowedUnder);
        }
    }

    private void checkRequiredRates() {
        List<Destination> destinations = snapshot.destinations();
        for (int at = 0; policy.mechanism() == Mechanism.CONSTANT_RATE && at < destinations.size(); at++) {
            if (destinations.get(at).requiredRateMbps() == null) {
                violations.add(
                        "csi.destinations[" + at + "].requiredRateMbps",
                        "is required of every destination in a CONSTANT_RATE auction");
            }
        }
    }

    private void checkReliabilities() {
        if (snapshot.relays().stream().allMatch(relay -> relay.effectiveReliability() == 1)) {
            return;
        }
        policy.objectionToReliability(highestStatedRateMbps()).ifPresent(objection -> {
            for (int at = 0; at < snapshot.relays().size(); at++) {
                if (snapshot.relays().get(at).effectiveReliability() < 1) {
                    violations.add("csi.relays[" + at + "].reliability", "cannot be below 1 with " + objection);
                }
            }
        });
    }

    private double highestStatedRateMbps() {
        double highest = 0;
        for (int at = 0; at < snapshot.destinations().size(); at++) {
            highest = Math.max(
                    highest,
                    Objects.requireNonNullElse(snapshot.destinations().get(at).requiredRateMbps(), 0.0));
            Links links = snapshot.linksTo(at);
            for (int link = 0; link < links.size(); link++) {
                double stated = links.value(LinkValue.RATE_MBPS, link);
                highest = stated > highest ? stated : highest;
            }
        }
        return highest;
    }

    private void checkBsGains() {
        List<Relay> relays = snapshot.relays();
        if (relays.stream().allMatch(relay -> relay.bsGainDb() != null)) {
            return;
        }
        boolean[] settled = new boolean[relays.size()];
        for (int destination = 0; destination < snapshot.destinations().size(); destination++) {
            Links links = snapshot.linksTo(destination);
            for (int link = 0; link < links.size(); link++) {
                int relay = links.relay(link);
                if (!settled[relay] && relays.get(relay).bsGainDb() == null) {
                    Optional<String> formula = formulaNeedingBsGain(destination, link);
                    settled[relay] = formula.isPresent();
                    formula.ifPresent(
                            name -> violations.add("csi.relays[" + relay + "].bsGainDb", "is required by " + name));
                }
            }
        }
    }

    private Optional<String> formulaNeedingBsGain(int destination, int link) {
        Links links = snapshot.linksTo(destination);
        boolean rateFromGain = Double.isNaN(links.value(LinkValue.RATE_MBPS, link))
                && Double.isNaN(links.value(LinkValue.POWER_W, link));
        if (rateFromGain && policy.scheme().usesFirstHop()) {
            return Optional.of("the " + policy.scheme() + " scheme");
        }
        if (policy.processingWPerMbps() > 0) {
            return Optional.of("processingWPerMbps");
        }
        boolean harmsUplink = policy.interference().model() == InterferenceModel.UPLINK_RATE_LOSS
                && snapshot.destinations().get(destination).uplinkRxDbm() != null
                && Double.isNaN(links.value(LinkValue.INTERFERENCE_COST, link));
        return harmsUplink ? Optional.of("the UPLINK_RATE_LOSS interference model") : Optional.empty();
    }
}
