package org.relayauctioneer.simulation;

import java.util.List;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Snapshot;

/** A random cell with honest bids. Positions follow the snapshot's order, and uplink users that of destinations. */
public record Scenario(
        Snapshot snapshot,
        List<Bid> bids,
        List<Position> relayPositions,
        List<Position> destinationPositions,
        List<Position> uplinkUserPositions) {

    public Scenario {
        bids = List.copyOf(bids);
        relayPositions = List.copyOf(relayPositions);
        destinationPositions = List.copyOf(destinationPositions);
        uplinkUserPositions = List.copyOf(uplinkUserPositions);
    }
}
