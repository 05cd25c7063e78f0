package org.relayauctioneer.web.auction;

import io.swagger.v3.oas.annotations.media.Schema;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.Within;

@Schema(name = "Bid", description = "What a relay declares that its energy costs it.")
public record BidForm(
        @Schema(description = "The bidder's id in `csi.relays`.") @Id
        String relay,

        @Schema(description = "α, in money per watt for one slot.") @Within(Quantity.ALPHA)
        double alpha) {

    public static BidForm of(Bid bid) {
        return new BidForm(bid.relay(), bid.alpha());
    }

    public Bid toBid() {
        return new Bid(relay, alpha);
    }

    /** Leaves the amount out, because Spring logs request bodies at debug level. */
    @Override
    public String toString() {
        return "BidForm[relay=" + relay + "]";
    }
}
