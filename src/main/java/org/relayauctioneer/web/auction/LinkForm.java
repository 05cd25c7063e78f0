package org.relayauctioneer.web.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.Within;

@Schema(name = "Link", description = "A channel from a relay to a destination. It needs a gain, a rate or a power.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LinkForm(
        @Schema(description = "The sender's id in `relays`.") @Id
        String relay,

        @Schema(description = "The receiver's id in `destinations`.") @Id
        String destination,

        @Schema(description = "Gain, in dB: the path loss with its sign changed.") @Within(Quantity.GAIN_DB) @Nullable
        Double gainDb,

        @Schema(description = "`CONSTANT_POWER` only: the rate, in Mbps, in place of the scheme's formula.")
        @Within(Quantity.RATE_MBPS)
        @Nullable
        Double rateMbps,

        @Schema(description = "`CONSTANT_RATE` only: the power needed, in watts, in place of the scheme's formula.")
        @Within(Quantity.POWER_W)
        @Nullable
        Double powerW,

        @Schema(description = "Not under `UTILITY_MAX`: the interference cost, in money, in place of the model's.")
        @Within(Quantity.MONEY)
        @Nullable
        Double interferenceCost) {}
