package org.relayauctioneer.auction;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Outcome.Totals;
import org.relayauctioneer.auction.Outcome.Unassigned;
import org.relayauctioneer.auction.Verdict.Offer;
import org.relayauctioneer.matching.Matching;
import org.relayauctioneer.matching.Prices;
import org.relayauctioneer.matching.Thresholds;
import org.relayauctioneer.matching.UnservableException;

/** One run of an auction: matches, then pays. Destinations are numbered in id order here. */
final class Clearing {

    private final Terms terms;
    private final Snapshot snapshot;
    private final List<Valuation> valuations;
    private final Matching matching;
    private final Prices prices;
    private final @Nullable Thresholds thresholds;

    Clearing(Terms terms, Snapshot snapshot, List<Valuation> valuations) {
        this.terms = terms;
        this.snapshot = snapshot;
        this.valuations = valuations;
        this.matching = match(snapshot.relays().size(), valuations);
        this.prices = matching.prices();
        this.thresholds = terms.paysThresholds()
                ? prices.thresholds(
                        (destination, link) -> valuations.get(destination).rateMbps(link))
                : null;
    }

    Outcome outcome(Policy resolved) {
        int[] positions = snapshot.destinationIds.inIdOrder;
        Assignment[] assignments = new Assignment[positions.length];
        Unassigned[] unassigned = new Unassigned[positions.length];
        Totals totals = Totals.ZERO;
        for (int destination = 0; destination < positions.length; destination++) {
            if (matching.linkOf(destination) == Matching.NONE) {
                unassigned[positions[destination]] = Explanation.of(valuations.get(destination));
            } else {
                Assignment assignment = assignment(destination);
                assignments[positions[destination]] = assignment;
                totals = totals.plus(assignment);
            }
        }
        return new Outcome(resolved, terms.truthful(), present(assignments), present(unassigned), totals);
    }

    private Assignment assignment(int destination) {
        Valuation valuation = valuations.get(destination);
        int link = matching.linkOf(destination);
        String relay =
                snapshot.relays().get(valuation.channel.links.relay(link)).id();
        if (prices.replacementWeight(destination) == Double.POSITIVE_INFINITY) {
            throw NoOutcomeException.irreplaceable(relay);
        }
        // The matching only hands back links of finite weight, and those have an offer.
        Offer offer = (Offer) valuation.verdict(link);
        double cost = valuation.declaredCost(link, offer.powerW());
        double price = thresholds != null
                ? thresholds.payment(destination)
                : prices.replacementWeight(destination) + (cost - offer.weight());
        // In exact arithmetic the price is never below the cost; rounding must not make it so.
        double payment = Math.max(cost, price);
        double utility = terms.stated().revenuePerMbps() * offer.rateMbps() - payment - offer.interferenceCost();
        return new Assignment(
                valuation.channel.destination.id(),
                relay,
                offer.powerW(),
                offer.rateMbps(),
                offer.interferenceCost(),
                payment,
                utility);
    }

    private static Matching match(int relays, List<Valuation> valuations) {
        try {
            return Matching.solve(
                    relays, valuations.stream().map(Valuation::choices).toList());
        } catch (UnservableException e) {
            List<String> ids = e.destinations().stream()
                    .map(at -> valuations.get(at).channel.destination.id())
                    .toList();
            if (ids.size() > 1) {
                throw NoOutcomeException.tooFewRelays(ids);
            }
            Unassigned alone = Explanation.of(valuations.get(e.destinations().get(0)));
            throw NoOutcomeException.unreachable(alone.destination(), alone.detail());
        }
    }

    private static <T> List<T> present(T[] withGaps) {
        return Arrays.stream(withGaps).filter(Objects::nonNull).toList();
    }
}
