package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.StandingBid;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.springframework.stereotype.Component;

/** Decides which bids count in a slot: those placed for it, and the standing bids of its other relays. */
@Component
public final class BidCount {
    private final BidRows bids;

    BidCount(BidRows bids) {
        this.bids = bids;
    }

    /** The relays of a snapshot that have none of these bids. Only their standing bids can count, so only those are read. */
    static List<String> relaysWithout(List<Bid> placed, Snapshot snapshot) {
        Set<String> bidders = placed.stream().map(Bid::relay).collect(Collectors.toSet());
        return snapshot.relays().stream()
                .map(Relay::id)
                .filter(relay -> !bidders.contains(relay))
                .toList();
    }

    /** The bids that count in a slot that closes now, given the standing bids of the relays that placed no bid for it. */
    static List<SealedBid> counted(Slot open, List<SealedBid> placed, List<StandingBid> standing, Instant now) {
        Instant cutOff = cutOff(open, now);
        List<SealedBid> counted = new ArrayList<>(placed);
        for (StandingBid bid : standing) {
            if (bid.isInForceAt(cutOff) && isInTime(bid.sealed(), cutOff, now)) {
                counted.add(bid.sealed());
            }
        }
        return counted;
    }

    /** The bid that would count for a relay if the slot closed now. */
    public Optional<SealedBid> pending(Slot open, String relay, Instant now) {
        Instant cutOff = cutOff(open, now);
        return bids.placed(open.id(), relay)
                .or(() -> bids.standing(open.id().cell(), relay, cutOff).filter(bid -> isInTime(bid, cutOff, now)));
    }

    /** A close that runs late, as after a restart, judges standing bids as of the deadline. */
    private static Instant cutOff(Slot open, Instant now) {
        Instant deadline = open.closesAt();
        if (deadline == null || deadline.isAfter(now)) {
            return now;
        }
        // A deadline set in the past must not revive bids that had run out when the slot opened.
        return deadline.isAfter(open.openedAt()) ? deadline : open.openedAt();
    }

    /** Until the deadline has passed every stored bid is in time, even one from a replica whose clock is ahead. */
    private static boolean isInTime(SealedBid bid, Instant cutOff, Instant now) {
        return cutOff.equals(now) || !bid.placedAt().isAfter(cutOff);
    }
}
