package org.relayauctioneer.auction;

import java.util.ArrayList;
import java.util.List;

/** Searches for a relay that gains by lying while the others stay honest. */
final class Misreports {

    static final double ROUNDING = 1e-9;

    private static final double[] FACTORS = {
        1e-6, 0.01, 0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 0.99, 1.01, 1.1, 1.3, 1.6, 2, 3, 5, 8, 13, 20, 50, 200, 1e4
    };

    private Misreports() {}

    static double largestGain(Auction auction, List<Bid> honest) {
        double largest = 0;
        for (int liar = 0; liar < honest.size(); liar++) {
            Bid truth = honest.get(liar);
            double honestUtility = utility(auction, honest, truth);
            for (double factor : FACTORS) {
                List<Bid> bids = new ArrayList<>(honest);
                bids.set(liar, new Bid(truth.relay(), truth.alpha() * factor));
                largest = Math.max(largest, utility(auction, bids, truth) - honestUtility);
            }
        }
        return largest;
    }

    static double utility(Auction auction, List<Bid> bids, Bid truth) {
        return auction.clear(bids).assignments().stream()
                .filter(won -> won.relay().equals(truth.relay()))
                .mapToDouble(won -> won.payment() - truth.alpha() * auction.energyW(won))
                .sum();
    }
}
