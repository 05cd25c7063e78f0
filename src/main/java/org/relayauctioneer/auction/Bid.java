package org.relayauctioneer.auction;

/** What a relay declares that one watt costs it. */
public record Bid(String relay, double alpha) {

    public Bid {
        Ids.require("relay", relay);
        Quantity.ALPHA.require("alpha", alpha);
    }

    /** Leaves the amount out, so that no log line can break the seal. */
    @Override
    public String toString() {
        return "Bid[relay=" + relay + "]";
    }
}
