package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.NoOutcomeException;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;

/** From the bids counted to a slot's result, and from that to money. Closing and auditing both go this way. */
public final class Results {
    private Results() {}

    public static Result clear(Auctioneer auctioneer, Auction auction, List<SealedBid> counted, Instant now) {
        try {
            return new Result(now, Auction.ENGINE_VERSION, auctioneer.clear(auction, bidsOf(counted)), null);
        } catch (NoOutcomeException e) {
            Failure.Kind kind = switch (e.kind()) {
                case CANNOT_SERVE_ALL -> Failure.Kind.CANNOT_SERVE_ALL;
                case IRREPLACEABLE_RELAY -> Failure.Kind.IRREPLACEABLE_RELAY;
            };
            return failed(kind, String.valueOf(e.getMessage()), now);
        }
    }

    public static List<Credit> credits(@Nullable Outcome outcome) {
        return outcome == null
                ? List.of()
                : outcome.assignments().stream()
                        .map(won -> Credit.of(won.relay(), won.destination(), won.payment()))
                        .toList();
    }

    public static List<Bid> bidsOf(List<SealedBid> sealed) {
        return sealed.stream().map(SealedBid::bid).toList();
    }

    static Result failed(Failure.Kind kind, String detail, Instant now) {
        return new Result(now, Auction.ENGINE_VERSION, null, new Failure(kind, detail));
    }

    static Slot ended(Slot slot, int bidCount, Result result) {
        return new Slot(
                slot.id(),
                slot.policy(),
                slot.openedAt(),
                slot.closesAt(),
                bidCount,
                result,
                slot.settlementTerms(),
                null);
    }
}
