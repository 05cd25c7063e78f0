package org.relayauctioneer.replay.internal.lanes;

import org.relayauctioneer.auction.Outcome.Assignment;

/** What one destination has received in one lane, and what that cost. */
public final class DestinationAccount {
    private long stepsRelayed;
    private long newLinks;
    private double rateSumMbps;
    private double payments;

    public long stepsRelayed() {
        return stepsRelayed;
    }

    public long newLinks() {
        return newLinks;
    }

    /** The mean over so many steps, with the direct link's rate in those without a relay. */
    public double meanRateMbps(long steps) {
        return rateSumMbps / (double) steps;
    }

    public double payments() {
        return payments;
    }

    void addRelayed(Assignment won) {
        stepsRelayed++;
        newLinks += won.newLink() ? 1 : 0;
        rateSumMbps += won.rateMbps();
        payments += won.payment();
    }

    void addDirect(double rateMbps) {
        rateSumMbps += rateMbps;
    }
}
