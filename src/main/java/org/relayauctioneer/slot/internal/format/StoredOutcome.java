package org.relayauctioneer.slot.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Outcome.Totals;
import org.relayauctioneer.auction.Outcome.Unassigned;

/** An outcome as it is stored. The names of its components and of their enum constants never change. */
record StoredOutcome(
        @Nullable Integer format,
        StoredPolicy policy,
        boolean truthful,
        List<StoredAssignment> assignments,
        List<StoredUnassigned> unassigned,
        StoredTotals totals) {
    private static final int FORMAT = 1;

    /** A link is new unless it was kept, since the first format knew of no current relays. */
    record StoredAssignment(
            String destination,
            String relay,
            double powerW,
            double rateMbps,
            double interferenceCost,
            double payment,
            double bsUtility,
            @Nullable Boolean kept) {
        static StoredAssignment of(Assignment won) {
            return new StoredAssignment(
                    won.destination(),
                    won.relay(),
                    won.powerW(),
                    won.rateMbps(),
                    won.interferenceCost(),
                    won.payment(),
                    won.bsUtility(),
                    won.newLink() ? null : true);
        }

        Assignment toAssignment(Map<String, Double> directRates) {
            return new Assignment(
                    destination,
                    relay,
                    powerW,
                    rateMbps,
                    interferenceCost,
                    payment,
                    bsUtility,
                    kept == null,
                    directRates.get(destination));
        }
    }

    record StoredUnassigned(String destination, Outcome.Reason reason, String detail) {
        static StoredUnassigned of(Unassigned left) {
            return new StoredUnassigned(left.destination(), left.reason(), left.detail());
        }

        Unassigned toUnassigned(Map<String, Double> directRates) {
            return new Unassigned(destination, reason, detail, directRates.get(destination));
        }
    }

    record StoredTotals(
            double rateMbps,
            double interferenceCost,
            double payment,
            double bsUtility,
            @Nullable Double switchCost) {
        static StoredTotals of(Totals totals) {
            return new StoredTotals(
                    totals.rateMbps(),
                    totals.interferenceCost(),
                    totals.payment(),
                    totals.bsUtility(),
                    totals.switchCost() == 0 ? null : totals.switchCost());
        }

        Totals toTotals(int newLinks) {
            return new Totals(
                    rateMbps, interferenceCost, payment, bsUtility, newLinks, switchCost == null ? 0 : switchCost);
        }
    }

    static StoredOutcome of(Outcome outcome) {
        return new StoredOutcome(
                FORMAT,
                StoredPolicy.of(outcome.policy(), null),
                outcome.truthful(),
                outcome.assignments().stream().map(StoredAssignment::of).toList(),
                outcome.unassigned().stream().map(StoredUnassigned::of).toList(),
                StoredTotals.of(outcome.totals()));
    }

    /** By destination. Every outcome has these, so they are stored beside it, where an older replica does not see them. */
    static Map<String, @Nullable Double> directRates(Outcome outcome) {
        Map<String, @Nullable Double> rates = new LinkedHashMap<>();
        outcome.assignments().forEach(won -> rates.put(won.destination(), won.directRateMbps()));
        outcome.unassigned().forEach(left -> rates.put(left.destination(), left.directRateMbps()));
        return rates;
    }

    Outcome toOutcome(Map<String, Double> directRates) {
        StoredJson.requireKnown("outcome", format, FORMAT);
        return new Outcome(
                policy.toPolicy(),
                truthful,
                assignments.stream().map(won -> won.toAssignment(directRates)).toList(),
                unassigned.stream().map(left -> left.toUnassigned(directRates)).toList(),
                totals.toTotals((int)
                        assignments.stream().filter(won -> won.kept() == null).count()));
    }
}
