package org.relayauctioneer.auction;

import java.util.List;

/** Clears auctions whose outcome counts, as opposed to trials and re-runs; the place to observe them. */
@FunctionalInterface
public interface Auctioneer {

    /** As {@link Auction#clear}. */
    Outcome clear(Auction auction, List<Bid> bids);
}
