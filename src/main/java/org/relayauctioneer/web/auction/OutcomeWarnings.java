package org.relayauctioneer.web.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.Scheme;

/** Points out results that follow from the policy, but that its author is unlikely to want. */
final class OutcomeWarnings {
    private static final int LEAST_GAIN_PERCENT = 5;
    private static final int MOST_NAMED = 5;

    private OutcomeWarnings() {}

    static List<String> of(Outcome outcome) {
        List<Assignment> needless = outcome.assignments().stream()
                .filter(OutcomeWarnings::addsLittle)
                .toList();
        if (needless.isEmpty()) {
            return List.of();
        }
        String named = needless.stream()
                .limit(MOST_NAMED)
                .map(OutcomeWarnings::describe)
                .collect(Collectors.joining(", "));
        return List.of((needless.size() == 1 ? "A hired relay adds" : needless.size() + " hired relays add")
                + " under " + LEAST_GAIN_PERCENT + "% to the direct rate: " + named
                + (needless.size() > MOST_NAMED ? ", and others" : "") + ". " + remedy(outcome.policy()));
    }

    private static boolean addsLittle(Assignment won) {
        Double directMbps = won.directRateMbps();
        return directMbps != null && won.rateMbps() < directMbps * (1 + LEAST_GAIN_PERCENT / 100.0);
    }

    private static String describe(Assignment won) {
        return String.format(
                Locale.ROOT,
                "%s gives %s %.2f Mbps against %.2f",
                won.relay(),
                won.destination(),
                won.rateMbps(),
                won.directRateMbps());
    }

    /** Suggests how to avoid such hires. It names only the settings that the policy does not have yet. */
    private static String remedy(Policy policy) {
        List<String> changes = new ArrayList<>();
        if (policy.serveAll()) {
            changes.add("turn serveAll off, since it hires whatever the direct rate is");
        }
        if (policy.scheme() != Scheme.STORE_AND_FORWARD) {
            changes.add("set scheme to STORE_AND_FORWARD if your relays send on whole packets");
        }
        if (policy.directShare() < 1) {
            changes.add("set directShare to 1 if a direct link has the whole slot");
        }
        if (policy.rules() != Rules.OPTIMAL && policy.mechanism() == Mechanism.CONSTANT_POWER) {
            changes.add(
                    "use the OPTIMAL rules, with alphaQuantiles, which hire a relay only if what it adds is worth its pay");
        }
        return changes.isEmpty()
                ? "To hire only for a larger gain, state a higher directRateMbps for the destination."
                : "In the policy, " + String.join("; ", changes) + ".";
    }
}
