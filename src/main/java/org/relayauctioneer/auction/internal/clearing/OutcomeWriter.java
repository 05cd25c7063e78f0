package org.relayauctioneer.auction.internal.clearing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Outcome.Totals;
import org.relayauctioneer.auction.Outcome.Unassigned;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.internal.valuation.Explanation;
import org.relayauctioneer.auction.internal.valuation.Valuation;
import org.relayauctioneer.auction.internal.valuation.Verdict.Offer;
import org.relayauctioneer.matching.Matching;

/**
 * Writes up who serves whom.
 *
 * @param valuations one for each destination, in id order
 * @param positions each of those destinations' position in the snapshot, which is the order of an outcome's lists
 */
@SuppressWarnings("ArrayRecordComponent") // Writers are never compared.
public record OutcomeWriter(Policy policy, List<Relay> relays, List<Valuation> valuations, int[] positions) {
    /** Takes each destination's link, or {@link Matching#NONE}. */
    public Outcome write(IntUnaryOperator linkOf, PaymentRule payments, boolean truthful) {
        Assignment[] assignments = new Assignment[positions.length];
        Unassigned[] unassigned = new Unassigned[positions.length];
        Totals totals = new Totals(0, 0, 0, 0);
        for (int destination = 0; destination < positions.length; destination++) {
            int link = linkOf.applyAsInt(destination);
            if (link == Matching.NONE) {
                unassigned[positions[destination]] = Explanation.of(valuations.get(destination));
            } else {
                Assignment assignment = assignment(destination, link, payments);
                assignments[positions[destination]] = assignment;
                totals = plus(totals, assignment);
            }
        }
        return new Outcome(policy, truthful, present(assignments), present(unassigned), totals);
    }

    private Assignment assignment(int destination, int link, PaymentRule payments) {
        Valuation valuation = valuations.get(destination);
        Offer offer = valuation.offer(link);
        double payment = payments.payment(destination, offer);
        double utility = policy.revenuePerMbps() * offer.rateMbps()
                - payment
                - offer.interferenceCost()
                - valuation.switchCost(link);
        return new Assignment(
                valuation.destinationId(),
                relays.get(valuation.relay(link)).id(),
                offer.powerW(),
                offer.rateMbps(),
                offer.interferenceCost(),
                payment,
                utility,
                valuation.isNew(link),
                valuation.directRateMbps());
    }

    private Totals plus(Totals totals, Assignment won) {
        int newLinks = totals.newLinks() + (won.newLink() ? 1 : 0);
        return new Totals(
                totals.rateMbps() + won.rateMbps(),
                totals.interferenceCost() + won.interferenceCost(),
                totals.payment() + won.payment(),
                totals.bsUtility() + won.bsUtility(),
                newLinks,
                newLinks * policy.switchCost());
    }

    private static <T> List<T> present(T[] withGaps) {
        return Arrays.stream(withGaps).filter(Objects::nonNull).toList();
    }
}
