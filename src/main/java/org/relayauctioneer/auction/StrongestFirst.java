package org.relayauctioneer.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.relayauctioneer.auction.internal.clearing.OutcomeWriter;
import org.relayauctioneer.auction.internal.valuation.Valuation;
import org.relayauctioneer.auction.internal.valuation.Verdict.Offer;
import org.relayauctioneer.matching.Matching;
import org.relayauctioneer.radio.Scheme;

/**
 * How relays are chosen without an auction, for comparison. The strongest links are taken first, at constant power,
 * wherever the relay beats the direct link. Interference and switches are counted, but have no say.
 */
public final class StrongestFirst {
    /** A link that beats the direct one. Its destination is counted in id order, and its relay in the snapshot's. */
    record Candidate(int destination, int link, int relay, Offer offer, double gainDb) {}

    final Auction auction;

    /** Takes the relay power, the scheme and the prices from the policy, whatever its mechanism and rules. */
    public StrongestFirst(Policy policy, Snapshot snapshot) {
        // These rules make an offer of just those links that beat the direct one, with no regard to the cap.
        auction = Auction.of(
                policy.toBuilder()
                        .mechanism(Mechanism.CONSTANT_POWER)
                        .rules(Rules.VCG)
                        .serveAll(false)
                        .build(),
                snapshot);
    }

    /** Hires among the relays that have bid, and pays every one the same price for each watt. */
    public Outcome hire(List<Bid> bids, double pricePerWatt) {
        Snapshot snapshot = auction.snapshot();
        int[] positions = snapshot.destinationIds.inIdOrder;
        List<Valuation> valuations = auction.valuations(bids);
        List<Candidate> candidates = candidates(valuations);
        Comparator<Candidate> strength = Comparator.comparingDouble(Candidate::gainDb);
        if (auction.policy().scheme() == Scheme.STORE_AND_FORWARD) {
            // Such a path is only as strong as its weaker hop, which its rate reflects and the second hop's gain does
            // not.
            strength = Comparator.comparingDouble((Candidate each) -> each.offer.rateMbps())
                    .thenComparing(strength);
        }
        candidates.sort(strength.reversed());
        int[] linkOf = new int[positions.length];
        Arrays.fill(linkOf, Matching.NONE);
        boolean[] hired = new boolean[snapshot.relays().size()];
        for (Candidate next : candidates) {
            if (linkOf[next.destination] == Matching.NONE && !hired[next.relay]) {
                linkOf[next.destination] = next.link;
                hired[next.relay] = true;
            }
        }
        return new OutcomeWriter(auction.policy(), snapshot.relays(), valuations, positions)
                .write(
                        destination -> linkOf[destination],
                        (destination, offer) -> pricePerWatt * offer.energyW(),
                        false);
    }

    /** As {@link Auction#energyW}. */
    public double energyW(Outcome.Assignment assignment) {
        return auction.energyW(assignment);
    }

    /** What each destination gets without a relay, by its id. */
    public Map<String, Double> directRatesMbps() {
        return auction.directRatesMbps();
    }

    List<Candidate> candidates(List<Valuation> valuations) {
        Snapshot snapshot = auction.snapshot();
        int[] positions = snapshot.destinationIds.inIdOrder;
        List<Candidate> candidates = new ArrayList<>();
        for (int destination = 0; destination < positions.length; destination++) {
            Links links = snapshot.linksTo(positions[destination]);
            for (int link = 0; link < links.size(); link++) {
                double gainDb = links.value(LinkValue.GAIN_DB, link);
                if (valuations.get(destination).verdict(link) instanceof Offer offer) {
                    candidates.add(new Candidate(
                            destination,
                            link,
                            links.relay(link),
                            offer,
                            Double.isNaN(gainDb) ? Double.NEGATIVE_INFINITY : gainDb));
                }
            }
        }
        return candidates;
    }
}
