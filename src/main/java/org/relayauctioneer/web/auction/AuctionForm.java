package org.relayauctioneer.web.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.web.json.AtMost;

@Schema(name = "AuctionRequest", description = "Everything that one auction needs.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record AuctionForm(
        @Schema(description = "The operator's terms; by default, the paper's Table 1.") @Valid @Nullable
        PolicyForm policy,

        // The snapshot and the bids have no @Valid, because the reader checks them as they stream in.
        @Schema(description = "The channels in this slot.") CsiForm csi,

        @Schema(description = "At most one for each relay. A relay without one takes no part.") @AtMost(Limits.RELAYS)
        List<BidForm> bids) {

    public Auction toAuction() {
        return Auction.of(PolicyForm.toPolicy(policy), csi.toSnapshot());
    }

    public List<Bid> toBids() {
        return bids.stream().map(BidForm::toBid).toList();
    }
}
