package org.relayauctioneer.web.slot;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.web.auction.BidForm;
import org.relayauctioneer.web.auction.CsiForm;
import org.relayauctioneer.web.json.AtMost;

@Schema(name = "SlotRequest", description = "Opens a slot.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record SlotForm(
        @Schema(description = "The channels in this slot.") CsiForm csi,

        @Schema(description = "Bids that the controller places for relays. A relay can replace its own. Default: none.")
        @AtMost(Limits.RELAYS)
        @Nullable
        List<BidForm> bids,

        @Schema(description = "When the slot stops taking bids and closes itself. Default: it waits to be closed.")
        @Nullable
        Instant closesAt,

        @Schema(description = "Whether to clear the slot in this same call.", defaultValue = "false") @Nullable
        Boolean close) {

    /**
     * Throws {@link InvalidInputException} for a value that a client almost certainly sent to mean "none", such as a
     * gain of 0 or a deadline in 1970.
     */
    void refuseUnsetValues() {
        UnsetTimes.refuse("closesAt", closesAt);
        csi.refuseZeroForNone();
    }

    Opening toOpening() {
        return new Opening(
                csi.toSnapshot(),
                bids == null ? List.of() : bids.stream().map(BidForm::toBid).toList(),
                closesAt,
                Boolean.TRUE.equals(close));
    }
}
